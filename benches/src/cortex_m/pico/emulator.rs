//! The emulator's process, and the lines of text that pass to and from it.
//!
//! The two sides take turns, so a run repeats exactly. Times are nanoseconds since power-up, and
//! bytes are in hex. This side sends:
//!
//! | Line | Meaning |
//! |---|---|
//! | `load OFFSET BYTES`, `start` | Fill the flash, then reset the core |
//! | `input PIN LEVEL`, `hold-scl LEVEL` | Drive a pin; hold the I2C clock low or let it go |
//! | `profile PIN` | Count cycles by address whenever this pin is high |
//! | `run TIME` | Run until then |
//! | `ack BYTES`, `nak` | The answer to a question, with what a read would give |

use std::fmt::{Display, Write as _};
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use super::{Image, repository};

const STOPPED: &str = "the emulator has stopped";

/// What the emulator reports. Each line is a name, the time, and then the fields in this order.
#[derive(Debug)]
pub(super) enum Event {
    /// `spi`: these bytes have left SPI0.
    Spi(Vec<u8>),
    /// `pin`: an output has changed. `asleep` is the core's total so far.
    Pin {
        pin: u8,
        high: bool,
        asleep: Duration,
    },
    /// `i2c-start`: the controller wants the bus.
    I2cStart,
    /// `i2c-address`, a question: does anything acknowledge?
    I2cAddress { address: u8, read: bool },
    /// `i2c-write`: a write has ended.
    I2cWrite(Vec<u8>),
    /// `i2c-read`, a question, since IRQ may follow: a read of so many bytes has ended.
    I2cRead(usize),
    /// `profile`: addresses and their cycles, for the pulse that is ending.
    Profile(Vec<(u64, u64)>),
    /// `paused`: the time is up.
    Paused { address: u64, asleep: Duration },
    /// `crashed`: the program cannot go on.
    Crashed { address: u64, cause: String },
}

#[derive(Debug)]
pub(super) struct Emulator {
    process: Child,
    to: BufWriter<ChildStdin>,
    from: BufReader<ChildStdout>,
}

impl Emulator {
    pub(super) fn start(image: &Image) -> Result<Self> {
        let mut process = Command::new("node")
            .arg(repository("scripts/pico/main.js"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot start node: run scripts/firmware pico")?;
        let pipes = process.stdin.take().zip(process.stdout.take());
        let (to, from) = pipes.expect("both are piped");
        let (to, from) = (BufWriter::new(to), BufReader::new(from));
        let mut emulator = Self { process, to, from };
        const PAGE: usize = 4096;
        for (page, bytes) in image.flash.chunks(PAGE).enumerate() {
            emulator.send(format_args!("load {} {}", page * PAGE, hex(bytes)))?;
        }
        emulator.send("start")?;
        Ok(emulator)
    }

    pub(super) fn send(&mut self, line: impl Display) -> Result<()> {
        writeln!(self.to, "{line}").context(STOPPED)
    }

    /// The next event and its time. Emulated time always advances, so one always comes.
    pub(super) fn receive(&mut self) -> Result<(Duration, Event)> {
        self.to.flush().context(STOPPED)?;
        let mut line = String::new();
        ensure!(self.from.read_line(&mut line)? > 0, STOPPED);
        parse(&line).with_context(|| format!("the emulator said {line:?}"))
    }
}

impl Drop for Emulator {
    fn drop(&mut self) {
        // It may have ended already.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn parse(line: &str) -> Option<(Duration, Event)> {
    let words: Vec<_> = line.split_ascii_whitespace().collect();
    let (&[name, time], fields) = words.split_first_chunk()?;
    let nanos = |word: &str| word.parse().ok().map(Duration::from_nanos);
    let event = match (name, fields) {
        ("spi", [bytes]) => Event::Spi(unhex(bytes)?),
        ("pin", [pin, level, asleep]) => Event::Pin {
            pin: pin.parse().ok()?,
            high: *level == "1",
            asleep: nanos(asleep)?,
        },
        ("i2c-start", []) => Event::I2cStart,
        ("i2c-address", [address, direction]) => Event::I2cAddress {
            address: address.parse().ok()?,
            read: *direction == "read",
        },
        ("i2c-write", bytes) => Event::I2cWrite(unhex(&bytes.concat())?),
        ("i2c-read", [count]) => Event::I2cRead(count.parse().ok()?),
        ("profile", pairs) => {
            let pair = |[at, cycles]: &[&str; 2]| at.parse().ok().zip(cycles.parse().ok());
            Event::Profile(
                pairs
                    .as_chunks()
                    .0
                    .iter()
                    .map(pair)
                    .collect::<Option<_>>()?,
            )
        }
        ("paused", [address, asleep]) => Event::Paused {
            address: address.parse().ok()?,
            asleep: nanos(asleep)?,
        },
        ("crashed", [address, cause @ ..]) => Event::Crashed {
            address: address.parse().ok()?,
            cause: cause.join(" "),
        },
        _ => return None,
    };
    Some((nanos(time)?, event))
}

pub(super) fn hex(bytes: &[u8]) -> String {
    bytes.iter().fold(String::new(), |mut text, byte| {
        let _ = write!(text, "{byte:02x}");
        text
    })
}

fn unhex(text: &str) -> Option<Vec<u8>> {
    let byte = |at| u8::from_str_radix(text.get(at..at + 2)?, 16).ok();
    (0..text.len()).step_by(2).map(byte).collect()
}
