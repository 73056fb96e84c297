//! Reading a trace's text form.

use super::{Event, Player, Trace, Word};
use crate::{
    Bus, ParseError, Ssd2119Model, file,
    lines::{self, LongLines},
    text::{self, quote},
};
use std::{
    io::{self, Read},
    path::Path,
};

const MOST_PIPED_MIB: u64 = 256;

impl Trace {
    /// Reads a trace from the contents of a file, in UTF-8 or UTF-16.
    ///
    /// # Errors
    ///
    /// The first line that cannot be read, with the cause. That includes a word too wide
    /// for the bus, and going past [`MAX_REPEAT`](Self::MAX_REPEAT) or [`MAX_WORDS`](Self::MAX_WORDS).
    pub fn parse(file: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        read(file.as_ref(), LongLines::Keep)
    }

    /// Plays a trace file into a new model as it is read, in a few megabytes at any length.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, or is a pipe or device that gives over 256 MiB. What
    /// [`parse`](Self::parse) refuses, and a word over 1 MiB long, is
    /// [`InvalidData`](io::ErrorKind::InvalidData) that holds the [`ParseError`].
    pub fn replay_file(path: impl AsRef<Path>) -> io::Result<Ssd2119Model> {
        let file = file::open(path.as_ref(), MOST_PIPED_MIB)?;
        let player = read(file, LongLines::Split).map_err(ParseError::into_io)?;
        Ok(Player::finish(player))
    }
}

/// What the events go to as they are read.
trait Sink {
    fn on(bus: Bus) -> Self;
    fn take(&mut self, event: Event, line: usize);
}

impl Sink for Trace {
    fn on(bus: Bus) -> Self {
        let events = Vec::new();
        Self { bus, events }
    }

    fn take(&mut self, event: Event, line: usize) {
        self.push(event, Some(line));
    }
}

impl Sink for Player {
    fn on(bus: Bus) -> Self {
        Self::new(bus)
    }

    fn take(&mut self, event: Event, line: usize) {
        self.play(&event, Some(line));
    }
}

fn read<S: Sink>(source: impl Read, long_lines: LongLines) -> Result<S, ParseError> {
    let mut parser = Parser {
        started: None,
        words: 0,
    };
    lines::read(source, long_lines, |line, content| {
        parser.read_line(line, content)
    })?;
    let (_, sink) = parser.started.ok_or_else(|| ParseError {
        line: 1,
        cause: "the trace is empty; it must start with a line such as `bus spi4`".into(),
    })?;
    Ok(sink)
}

struct Parser<S> {
    /// `None` until the `bus` line.
    started: Option<(Bus, S)>,
    words: u64,
}

impl<S: Sink> Parser<S> {
    fn read_line(&mut self, line: usize, content: &str) -> Result<(), String> {
        let (statement, comment) = content.split_once('#').unwrap_or((content, ""));
        let (keyword, rest) = text::first_word(statement);
        let lower_case = keyword.to_ascii_lowercase();
        let Some((bus, sink)) = &mut self.started else {
            return match lower_case.as_str() {
                "" => Ok(()),
                "bus" => {
                    let bus = parse_bus(rest)?;
                    self.started = Some((bus, S::on(bus)));
                    Ok(())
                }
                _ => Err(format!(
                    "a trace starts with a line such as `bus spi4`, not {}",
                    quote(keyword)
                )),
            };
        };
        let event = match lower_case.as_str() {
            "" if comment.trim().is_empty() => return Ok(()),
            "" => Event::Comment(comment.trim().into()),
            "reset" | "cs" if !rest.is_empty() => {
                return Err(format!("unexpected {} after `{keyword}`", quote(rest)));
            }
            "reset" => Event::Reset,
            "cs" => Event::Deselect,
            "wait" => Event::WaitMicros(text::decimal(rest, "the wait in microseconds")?),
            "c" | "d" if rest.is_empty() => return Err(format!("no words after `{keyword}`")),
            "c" | "d" => {
                for token in rest.split_whitespace() {
                    let (bits, count) = parse_run(token, *bus)?;
                    self.words += u64::from(count);
                    if self.words > Trace::MAX_WORDS {
                        return Err(format!("the trace has over {} words", Trace::MAX_WORDS));
                    }
                    let word = Word::new(lower_case == "d", bits);
                    sink.take(Event::Repeat(word, count), line);
                }
                return Ok(());
            }
            "bus" => return Err("a second `bus` line; a trace has one bus".into()),
            _ => {
                return Err(format!(
                    "a line starts with C, D, cs, wait or reset, not {}",
                    quote(keyword)
                ));
            }
        };
        sink.take(event, line);
        Ok(())
    }
}

fn parse_bus(name: &str) -> Result<Bus, String> {
    name.parse()
        .ok()
        .filter(|bus: &Bus| !bus.is_rgb())
        .ok_or_else(|| {
            let names: Vec<_> = Bus::ALL
                .into_iter()
                .filter(|bus| !bus.is_rgb())
                .map(Bus::name)
                .collect();
            format!(
                "{} is not a trace's bus; those are {}",
                quote(name),
                names.join(", ")
            )
        })
}

/// Parses `WORD` or `WORD*COUNT`.
fn parse_run(token: &str, bus: Bus) -> Result<(u32, u32), String> {
    let (word, count) = token.split_once('*').unwrap_or((token, "1"));
    let digits = word
        .strip_prefix("0x")
        .or(word.strip_prefix("0X"))
        .unwrap_or(word);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Err(format!("{} is not a hex word", quote(token)));
    }
    let bits = u32::from_str_radix(digits, 16)
        .ok()
        .filter(|&bits| bits <= bus.mask())
        .ok_or_else(|| {
            format!(
                "{} does not fit the {} bits of {bus}",
                quote(word),
                bus.width()
            )
        })?;
    match text::decimal(count, "the repeat count")? {
        count @ 1..=Trace::MAX_REPEAT => Ok((bits, count)),
        count => Err(format!(
            "the repeat count {count} is not between 1 and {}",
            Trace::MAX_REPEAT
        )),
    }
}
