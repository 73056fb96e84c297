//! Touches to play, as text.
//!
//! ```text
//! down 0 160 200   # finger 0 to 9, X, Y
//! wait 50          # milliseconds
//! move 0 160 120
//! up 0
//! shot list.png
//! ```

use crate::{
    ParseError, file,
    lines::{self, LongLines},
    text::{self, quote},
};
use embedded_graphics_core::geometry::Point;
use std::{
    io::{self, Read},
    path::{Path, PathBuf},
};

const FINGERS: usize = 10;
const MOST_PIPED_MIB: u64 = 4;

/// One line of a [`Script`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// `down ID X Y`: a finger that was up touches the glass.
    Down {
        /// The finger, 0 to 9.
        id: u8,
        /// Where it lands.
        position: Point,
    },
    /// `move ID X Y`: a finger that is down moves.
    Move {
        /// The finger, 0 to 9.
        id: u8,
        /// Where it goes.
        position: Point,
    },
    /// `up ID`: a finger that was down lifts.
    Up {
        /// The finger, 0 to 9.
        id: u8,
    },
    /// `wait MS`: time passes.
    Wait {
        /// How long, in milliseconds.
        ms: u32,
    },
    /// `shot FILE`: the glass is saved as a PNG.
    Shot {
        /// The file, as the script spells it.
        path: PathBuf,
    },
}

/// A checked list of touches, waits and screenshots.
///
/// ```
/// use ssd2119_simulator::{Script, script::Step};
///
/// let script = Script::parse("down 0 10 20\nwait 50\nup 0\n")?;
/// assert_eq!(script.steps()[1], Step::Wait { ms: 50 });
///
/// let error = Script::parse("wait 50\nup 3\n").unwrap_err();
/// assert_eq!(error.to_string(), "line 2: finger 3 is not down");
/// # Ok::<(), ssd2119_simulator::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Script {
    steps: Vec<Step>,
    lines: Vec<usize>,
}

impl Script {
    /// The most that a script's waits may add up to: one hour.
    pub const MAX_WAIT_MS: u32 = 3_600_000;

    /// Reads a script from the contents of a file, in UTF-8 or UTF-16.
    ///
    /// # Errors
    ///
    /// The first bad line, with the cause. That includes moving or lifting a finger that is
    /// not down, a second `down`, an id above 9, and going past [`MAX_WAIT_MS`](Self::MAX_WAIT_MS).
    pub fn parse(file: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        Self::read(file.as_ref(), LongLines::Keep)
    }

    /// Reads a script from a file, and keeps only its steps in memory.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or is a pipe or device that gives over 4 MiB. What
    /// [`parse`](Self::parse) refuses, and a line with over 1 MiB before its comment, is
    /// [`InvalidData`](io::ErrorKind::InvalidData) that holds the [`ParseError`].
    pub fn load(path: impl AsRef<Path>) -> io::Result<Self> {
        let file = file::open(path.as_ref(), MOST_PIPED_MIB)?;
        Self::read(file, LongLines::Refuse).map_err(ParseError::into_io)
    }

    fn read(source: impl Read, long_lines: LongLines) -> Result<Self, ParseError> {
        let mut script = Self::default();
        let mut checker = Checker::default();
        lines::read(source, long_lines, |line, content| {
            if let Some(step) = parse_line(content)? {
                checker.check(&step, line)?;
                script.steps.push(step);
                script.lines.push(line);
            }
            Ok(())
        })?;
        Ok(script)
    }

    /// The steps, in order.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The steps with their line numbers, for reporting one that fails when it is played.
    pub fn numbered_steps(&self) -> impl Iterator<Item = (usize, &Step)> {
        self.lines.iter().copied().zip(&self.steps)
    }
}

fn parse_line(content: &str) -> Result<Option<Step>, String> {
    let statement = content
        .split_once('#')
        .map_or(content, |(statement, _)| statement);
    let (keyword, rest) = text::first_word(statement);
    let arguments: Vec<_> = rest.split_whitespace().collect();
    let misfit = |form: &str| {
        Err(format!(
            "expected `{form}`, found {}",
            quote(statement.trim())
        ))
    };
    Ok(Some(
        match (keyword.to_ascii_lowercase().as_str(), arguments.as_slice()) {
            ("", _) => return Ok(None),
            ("down", [id, x, y]) => Step::Down {
                id: parse_id(id)?,
                position: parse_point(x, y)?,
            },
            ("move", [id, x, y]) => Step::Move {
                id: parse_id(id)?,
                position: parse_point(x, y)?,
            },
            ("up", [id]) => Step::Up { id: parse_id(id)? },
            ("wait", [ms]) => Step::Wait {
                ms: text::decimal(ms, "the wait in milliseconds")?,
            },
            ("shot", _) => Step::Shot {
                path: parse_path(content)?,
            },
            ("down", _) => return misfit("down ID X Y"),
            ("move", _) => return misfit("move ID X Y"),
            ("up", _) => return misfit("up ID"),
            ("wait", _) => return misfit("wait MS"),
            _ => {
                return Err(format!(
                    "a line starts with down, move, up, wait or shot, not {}",
                    quote(keyword)
                ));
            }
        },
    ))
}

fn parse_id(word: &str) -> Result<u8, String> {
    match text::decimal::<i64>(word, "the finger id")? {
        id if (0..FINGERS as i64).contains(&id) => Ok(id as u8),
        id => Err(format!("the finger id {id} is not between 0 and 9")),
    }
}

fn parse_point(x: &str, y: &str) -> Result<Point, String> {
    Ok(Point::new(text::decimal(x, "X")?, text::decimal(y, "Y")?))
}

/// A file name may hold spaces, and a `#` that does not follow a space. In quotes it may hold any `#`.
fn parse_path(content: &str) -> Result<PathBuf, String> {
    let (_, rest) = text::first_word(content);
    let name = if let Some(quoted) = rest.strip_prefix('"') {
        let (name, after) = quoted
            .split_once('"')
            .ok_or("the file name has no closing quote")?;
        if after
            .trim_start()
            .chars()
            .next()
            .is_some_and(|next| next != '#')
        {
            return Err(format!(
                "unexpected {} after the file name",
                quote(after.trim())
            ));
        }
        name
    } else {
        let starts_comment = |&at: &usize| at == 0 || rest[..at].ends_with(char::is_whitespace);
        let end = rest
            .match_indices('#')
            .map(|(at, _)| at)
            .find(starts_comment);
        rest[..end.unwrap_or(rest.len())].trim_end()
    };
    if name.is_empty()
        || content
            .trim_start()
            .get(.."shot#".len())
            .is_some_and(|start| start.ends_with('#'))
    {
        Err("expected `shot FILE`, found no file name".into())
    } else if name.contains(char::REPLACEMENT_CHARACTER) {
        Err(format!(
            "the file name {} is in an unknown encoding; save the script as UTF-8",
            quote(name)
        ))
    } else {
        Ok(name.into())
    }
}

/// The rules that span lines.
#[derive(Default)]
struct Checker {
    /// The line on which each finger went down.
    down_since: [Option<usize>; FINGERS],
    waited_ms: u32,
}

impl Checker {
    fn check(&mut self, step: &Step, line: usize) -> Result<(), String> {
        match *step {
            Step::Down { id, .. } => {
                if let Some(earlier) = self.down_since[usize::from(id)].replace(line) {
                    return Err(format!("finger {id} is already down, since line {earlier}"));
                }
            }
            Step::Move { id, .. } | Step::Up { id }
                if self.down_since[usize::from(id)].is_none() =>
            {
                return Err(format!("finger {id} is not down"));
            }
            Step::Up { id } => self.down_since[usize::from(id)] = None,
            Step::Wait { ms } => {
                self.waited_ms = self.waited_ms.saturating_add(ms);
                if self.waited_ms > Script::MAX_WAIT_MS {
                    return Err(format!(
                        "the waits add up to more than the limit of {} ms, one hour",
                        Script::MAX_WAIT_MS
                    ));
                }
            }
            Step::Move { .. } | Step::Shot { .. } => {}
        }
        Ok(())
    }
}
