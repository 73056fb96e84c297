//! The serial interfaces.

use super::Ssd2119Model;
use super::board::Board;
use super::findings::FaultKind;
use crate::{BusError, bus::Protocol, clock::yield_once, trace::Word};
use embedded_hal::spi::{self, ErrorType, Operation};
use embedded_hal_async::spi as spi_async;
use std::{marker::PhantomData, ops::Range, time::Duration};

mod sealed {
    pub trait Sealed: Copy + Into<u32> + 'static {
        const BITS: u32;
        const ZERO: Self;
    }

    impl Sealed for u8 {
        const BITS: u32 = 8;
        const ZERO: Self = 0;
    }

    impl Sealed for u16 {
        const BITS: u32 = 9;
        const ZERO: Self = 0;
    }
}

/// An SPI word: `u8` for eight bits, or `u16` for nine. This trait is sealed.
pub trait SpiWord: sealed::Sealed {}

impl SpiWord for u8 {}
impl SpiWord for u16 {}

const FRAME_BITS: u32 = 9;

impl Board {
    pub(super) fn serial_read(&mut self) {
        self.chip.findings.fault(
            FaultKind::SerialRead,
            "SPI is write-only, and the clocks of a read are taken as a write",
        );
    }

    fn shift_bytes(&mut self, bytes: &mut dyn Iterator<Item = u32>) {
        let is_data = self.dc_high;
        for byte in bytes {
            self.deliver(Word::new(is_data, byte));
        }
    }

    fn shift_frames(&mut self, words: &mut dyn Iterator<Item = u32>, width: u32) {
        for word in words {
            if word >> width != 0 {
                self.wrong_interface("an SPI word of more than 9 bits");
            }
            let shifter = &mut self.shifter;
            shifter.bits = shifter.bits << width | word & ((1 << width) - 1);
            shifter.count += width;
            if shifter.count >= FRAME_BITS {
                shifter.count -= FRAME_BITS;
                let frame = shifter.bits >> shifter.count;
                self.deliver(Word::new(frame & 0x100 != 0, frame & 0xFF));
            }
        }
    }

    fn shift_in(&mut self, words: &mut dyn Iterator<Item = u32>, width: u32) {
        match self.chip.bus.protocol() {
            _ if !self.selected => {}
            Protocol::FourWire if width == 8 => self.shift_bytes(words),
            Protocol::ThreeWire => self.shift_frames(words, width),
            Protocol::FourWire => self.wrong_interface("SPI with 9-bit words"),
            Protocol::Intel | Protocol::Motorola => self.wrong_interface("SPI"),
        }
    }
}

/// One transaction in progress. Dropping it raises chip select, if it lowered it.
struct Transfer<'a> {
    model: &'a Ssd2119Model,
    owns_cs: bool,
    /// The words left before an injected failure.
    allowance: Option<usize>,
}

impl<'a> Transfer<'a> {
    fn begin(model: &'a Ssd2119Model, owns_cs: bool) -> Result<Self, BusError> {
        let mut board = model.board();
        let allowance = board.begin_operation();
        if allowance == Some(0) {
            return Err(BusError::Injected);
        }
        if owns_cs {
            board.set_selected(true);
        }
        Ok(Self {
            model,
            owns_cs,
            allowance,
        })
    }

    /// Clocks out this part of an operation's words.
    fn send<W: SpiWord>(
        &mut self,
        operation: &Operation<'_, W>,
        part: Range<usize>,
    ) -> Result<(), BusError> {
        let allowed = part.len().min(self.allowance.unwrap_or(usize::MAX));
        self.allowance = self.allowance.map(|left| left - allowed);
        let outgoing: &[W] = match operation {
            Operation::Write(words) | Operation::Transfer(_, words) => words,
            Operation::TransferInPlace(words) => words,
            Operation::Read(_) | Operation::DelayNs(_) => &[],
        };
        let mut words = (part.start..part.start + allowed)
            .map(|at| outgoing.get(at).map_or(0, |&word| word.into()));
        self.model.board().shift_in(&mut words, W::BITS);
        if allowed < part.len() {
            Err(BusError::Injected)
        } else {
            Ok(())
        }
    }

    /// Does the part of an operation that is not sending.
    fn complete<W: SpiWord>(&self, operation: &mut Operation<'_, W>) {
        let mut board = self.model.board();
        match operation {
            Operation::Write(_) => {}
            Operation::DelayNs(ns) => board.chip.clock.advance(Duration::from_nanos((*ns).into())),
            Operation::Read(words)
            | Operation::Transfer(words, _)
            | Operation::TransferInPlace(words) => {
                words.fill(W::ZERO);
                if board.selected && !words.is_empty() {
                    board.serial_read();
                }
            }
        }
    }

    fn finish(self) -> Result<(), BusError> {
        self.allowance.map_or(Ok(()), |_| Err(BusError::Injected))
    }
}

impl Drop for Transfer<'_> {
    fn drop(&mut self) {
        if self.owns_cs {
            self.model.board().set_selected(false);
        }
    }
}

fn length<W>(operation: &Operation<'_, W>) -> usize {
    match operation {
        Operation::Write(words) => words.len(),
        Operation::Read(words) | Operation::TransferInPlace(words) => words.len(),
        Operation::Transfer(incoming, outgoing) => incoming.len().max(outgoing.len()),
        Operation::DelayNs(_) => 0,
    }
}

fn run<W: SpiWord>(
    model: &Ssd2119Model,
    owns_cs: bool,
    operations: &mut [Operation<'_, W>],
) -> Result<(), BusError> {
    let mut transfer = Transfer::begin(model, owns_cs)?;
    for operation in operations {
        transfer.send(operation, 0..length(operation))?;
        transfer.complete(operation);
    }
    transfer.finish()
}

async fn run_async<W: SpiWord>(
    model: &Ssd2119Model,
    owns_cs: bool,
    operations: &mut [Operation<'_, W>],
) -> Result<(), BusError> {
    yield_once().await;
    let mut transfer = Transfer::begin(model, owns_cs)?;
    for operation in operations {
        let length = length(operation);
        // An odd count, so that a future dropped here leaves a two-byte pixel cut in half.
        let cut = ((length / 2) | 1).min(length);
        transfer.send(operation, 0..cut)?;
        yield_once().await;
        transfer.send(operation, cut..length)?;
        transfer.complete(operation);
    }
    transfer.finish()
}

/// The chip as a blocking and async `SpiDevice`, which works chip select itself.
///
/// An async transaction is pending once before it starts, and once part-way through
/// each of its operations. Dropping it there cuts the transfer and raises chip select.
#[derive(Clone, Debug)]
pub struct Spi<W = u8>(pub(super) Ssd2119Model, pub(super) PhantomData<W>);

impl<W> ErrorType for Spi<W> {
    type Error = BusError;
}

impl<W: SpiWord> spi::SpiDevice<W> for Spi<W> {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), BusError> {
        run(&self.0, true, operations)
    }
}

impl<W: SpiWord> spi_async::SpiDevice<W> for Spi<W> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), BusError> {
        run_async(&self.0, true, operations).await
    }
}

/// The wires that the chip hangs on, as a blocking and async `SpiBus`.
///
/// The chip ignores them while its [`cs_pin`](Ssd2119Model::cs_pin) is high, so
/// embedded-hal-bus can share them with other devices.
#[derive(Clone, Debug)]
pub struct SpiBus<W = u8>(pub(super) Ssd2119Model, pub(super) PhantomData<W>);

impl<W> ErrorType for SpiBus<W> {
    type Error = BusError;
}

impl<W: SpiWord> spi::SpiBus<W> for SpiBus<W> {
    fn read(&mut self, words: &mut [W]) -> Result<(), BusError> {
        run(&self.0, false, &mut [Operation::Read(words)])
    }

    fn write(&mut self, words: &[W]) -> Result<(), BusError> {
        run(&self.0, false, &mut [Operation::Write(words)])
    }

    fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), BusError> {
        run(&self.0, false, &mut [Operation::Transfer(read, write)])
    }

    fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), BusError> {
        run(&self.0, false, &mut [Operation::TransferInPlace(words)])
    }

    fn flush(&mut self) -> Result<(), BusError> {
        run::<W>(&self.0, false, &mut [])
    }
}

impl<W: SpiWord> spi_async::SpiBus<W> for SpiBus<W> {
    async fn read(&mut self, words: &mut [W]) -> Result<(), BusError> {
        run_async(&self.0, false, &mut [Operation::Read(words)]).await
    }

    async fn write(&mut self, words: &[W]) -> Result<(), BusError> {
        run_async(&self.0, false, &mut [Operation::Write(words)]).await
    }

    async fn transfer(&mut self, read: &mut [W], write: &[W]) -> Result<(), BusError> {
        run_async(&self.0, false, &mut [Operation::Transfer(read, write)]).await
    }

    async fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), BusError> {
        run_async(&self.0, false, &mut [Operation::TransferInPlace(words)]).await
    }

    async fn flush(&mut self) -> Result<(), BusError> {
        run_async::<W>(&self.0, false, &mut []).await
    }
}
