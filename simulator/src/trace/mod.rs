//! What a host sent to an SSD2119, as text.
//!
//! ```text
//! bus spi4          # first: spi4, spi3, or 8080- or 6800- with a width of 8, 9, 16 or 18
//! reset             # a pulse on the reset pin
//! wait 30000        # microseconds, decimal
//! C 11              # words sent with D/C low, in hex
//! D 68 30 0*153600  # words sent with D/C high; *N (decimal) repeats a word
//! cs                # chip select went high; optional
//! ```

mod parse;
mod play;
mod record;

use play::Player;
pub(crate) use record::Recorder;

use crate::{Bus, Ssd2119Model};
use std::{fmt, iter};

/// One word on the bus: the pins in use, with the lowest in bit 0.
///
/// On 3-wire SPI it is a frame's eight payload bits, and the variant is the frame's first bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Word {
    /// Sent with D/C low.
    Command(u32),
    /// Sent with D/C high.
    Data(u32),
}

impl Word {
    pub(crate) fn new(is_data: bool, bits: u32) -> Self {
        if is_data {
            Self::Data(bits)
        } else {
            Self::Command(bits)
        }
    }

    pub(crate) fn bits(self) -> u32 {
        let (Self::Command(bits) | Self::Data(bits)) = self;
        bits
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Reset,
    WaitMicros(u64),
    Repeat(Word, u32),
    Deselect,
    Comment(String),
}

/// A recording of bus traffic. `Display` writes the text form, and [`parse`](Self::parse) reads it.
///
/// ```
/// use ssd2119_simulator::{Trace, trace::Word};
///
/// let trace = Trace::parse("bus 8080-16\nreset\nC 11\nD 6830\n")?;
/// assert!(trace.words().eq([Word::Command(0x11), Word::Data(0x6830)]));
/// assert_eq!(trace.replay().register(0x11), 0x6830);
/// # Ok::<(), ssd2119_simulator::ParseError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Trace {
    bus: Bus,
    /// Each event, with its line if it was parsed.
    events: Vec<(Event, Option<usize>)>,
}

impl Trace {
    /// The largest repeat count, over 40 frames on the slowest bus.
    pub const MAX_REPEAT: u32 = 10_000_000;

    /// The most words that [`parse`](Self::parse) accepts in one trace.
    pub const MAX_WORDS: u64 = 500_000_000;

    /// The bus that carried the words.
    pub fn bus(&self) -> Bus {
        self.bus
    }

    /// Every word in order, with repeats spelled out.
    pub fn words(&self) -> impl Iterator<Item = Word> + '_ {
        self.events()
            .filter_map(|event| match *event {
                Event::Repeat(word, count) => Some(iter::repeat_n(word, count as usize)),
                _ => None,
            })
            .flatten()
    }

    /// Plays the trace into a new model, whose faults and warnings carry their lines.
    pub fn replay(&self) -> Ssd2119Model {
        let mut player = Player::new(self.bus);
        for (event, line) in &self.events {
            player.play(event, *line);
        }
        player.finish()
    }

    fn events(&self) -> impl Iterator<Item = &Event> {
        self.events.iter().map(|(event, _)| event)
    }

    /// Appends an event, joining a word to a run of the same word on the same line.
    fn push(&mut self, event: Event, line: Option<usize>) {
        if let Event::Repeat(word, more) = event
            && let Some((Event::Repeat(last, count), last_line)) = self.events.last_mut()
            && (*last, *last_line) == (word, line)
            && *count + more <= Self::MAX_REPEAT
        {
            *count += more;
        } else {
            self.events.push((event, line));
        }
    }
}

/// Traces are equal when their text forms are, whatever lines they were read from.
impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        self.bus == other.bus && self.events().eq(other.events())
    }
}

impl Eq for Trace {}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const WORDS_PER_LINE: usize = 32;
        write!(f, "bus {}", self.bus)?;
        let mut open_line = None;
        for event in self.events() {
            match (event, open_line.take()) {
                (Event::Reset, _) => f.write_str("\nreset")?,
                (Event::WaitMicros(micros), _) => write!(f, "\nwait {micros}")?,
                (Event::Deselect, _) => f.write_str("\ncs")?,
                (Event::Comment(text), _) => write!(f, "\n# {text}")?,
                (&Event::Repeat(word, count), line) => {
                    let letter = if matches!(word, Word::Data(_)) {
                        'D'
                    } else {
                        'C'
                    };
                    let written = match line {
                        Some((same, written)) if same == letter && written < WORDS_PER_LINE => {
                            written
                        }
                        _ => {
                            write!(f, "\n{letter}")?;
                            0
                        }
                    };
                    write!(f, " {:X}", word.bits())?;
                    if count > 1 {
                        write!(f, "*{count}")?;
                    }
                    open_line = Some((letter, written + 1));
                }
            }
        }
        f.write_str("\n")
    }
}
