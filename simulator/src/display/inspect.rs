//! What a test can ask the model.

use super::findings::Findings;
use super::{Fault, PowerState, Ssd2119Model, Traffic, Voltages, Warning, WriteCounts};
use crate::trace::{Event, Recorder};
use crate::{Picture, Trace};

/// # Looking at the result
impl Ssd2119Model {
    /// What the glass shows, with the flex at the bottom. Undriven glass is white.
    ///
    /// RAM has six bits a channel, so a color `c` shows as `Rgb888::from(Rgb666::from(c))`
    /// on every bus; see also [`Picture::quantized`].
    pub fn glass(&self) -> Picture {
        self.board().chip.glass()
    }

    /// What RAM holds, at its own X and Y addresses.
    pub fn ram(&self) -> Picture {
        self.board().chip.ram_picture()
    }

    /// The value last written to a register, or its reset value.
    pub fn register(&self, index: u8) -> u16 {
        self.board().chip.registers.value(index)
    }

    /// Whether the chip is asleep, and whether it shows a picture.
    pub fn power_state(&self) -> PowerState {
        self.board().chip.power_state()
    }

    /// The frame rate that the registers give on the internal oscillator.
    pub fn frame_rate_hz(&self) -> f64 {
        self.board()
            .chip
            .registers
            .frame_time()
            .as_secs_f64()
            .recip()
    }

    /// The drive voltages that the registers ask for.
    pub fn voltages(&self) -> Voltages {
        let chip = &self.board().chip;
        Voltages::of(&chip.registers, chip.supply_mv)
    }

    /// Sets the VCI supply that the [voltages](Self::voltages) are made from and judged on. It is
    /// 3,300 mV at first.
    pub fn set_supply_mv(&self, supply_mv: u16) {
        self.board().chip.supply_mv = supply_mv.into();
    }

    /// The rules that the host has broken, oldest first.
    ///
    /// [`InvalidScreens`](super::FaultKind::InvalidScreens) and
    /// [`NotRedrawn`](super::FaultKind::NotRedrawn) judge the picture now on the glass,
    /// and go away when it is put right.
    pub fn faults(&self) -> Vec<Fault> {
        self.board().chip.audit().faults.to_vec()
    }

    /// What the host did that is doubtful but not known to be wrong, oldest first.
    pub fn warnings(&self) -> Vec<Warning> {
        self.board().chip.audit().warnings.to_vec()
    }

    /// Forgets the faults and warnings so far.
    pub fn clear_reports(&self) {
        self.board().chip.findings = Findings::default();
    }

    /// Starts [`traffic`](Self::traffic) and [`write_counts`](Self::write_counts) again from zero.
    pub fn mark(&self) {
        let mut board = self.board();
        board.traffic = Traffic::default();
        board.chip.ram.pixels_written = 0;
        board.chip.ram.write_counts.fill(0);
    }

    /// The traffic since the last [`mark`](Self::mark).
    pub fn traffic(&self) -> Traffic {
        let board = self.board();
        Traffic {
            pixels: board.chip.ram.pixels_written,
            bus_time: board.traffic.time_on(board.chip.bus),
            ..board.traffic
        }
    }

    /// How often each pixel was written since the last [`mark`](Self::mark).
    pub fn write_counts(&self) -> WriteCounts {
        self.board().chip.write_counts()
    }

    /// Starts a new trace, dropping any earlier one. Start before the reset for a trace that replays.
    ///
    /// A trace holds no reads. In an RGB mode it holds the register traffic, as `spi3`.
    pub fn start_trace(&self) {
        let recorder = Recorder::new(self.bus(), self.clock());
        self.board().recorder = Some(recorder);
    }

    /// Adds a comment line, such as `drawing` or `frame`, if a trace is being recorded.
    pub fn trace_comment(&self, text: &str) {
        for line in text
            .split(['\r', '\n'])
            .map(str::trim)
            .filter(|line| !line.is_empty())
        {
            self.board().record(Event::Comment(line.into()));
        }
    }

    /// The trace since [`start_trace`](Self::start_trace), or `None` if that was not called.
    pub fn trace(&self) -> Option<Trace> {
        self.board().recorder.as_mut().map(Recorder::trace)
    }
}
