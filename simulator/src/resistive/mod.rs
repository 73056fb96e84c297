//! A four-wire resistive touch panel as a resistor network. Start at [`ResistiveModel`].

mod config;
mod network;
mod panel;

use std::{cell::RefCell, rc::Rc};

pub use config::Config;
use embedded_graphics_core::geometry::Point;
use panel::Panel;

use crate::{BusError, Clock, Report};

/// One of the panel's four wires.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wire {
    /// One end of the X plate.
    XPlus,
    /// Its other end.
    XMinus,
    /// One end of the Y plate.
    YPlus,
    /// Its other end.
    YMinus,
}

/// What the host's pin does to a wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Drive {
    /// Output, low.
    Low,
    /// Output, high.
    High,
    /// Input, with no pull resistor.
    Float,
}

/// The host did something that cannot measure anything.
pub type Fault = Report<FaultKind>;

/// The host did something that measures badly.
pub type Warning = Report<WarningKind>;

/// The rule behind a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// The ADC read a pin that is an output.
    ReadOfOutput,
}

/// The reason for a [`Warning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The ADC read before the plates had settled.
    ShortWait,
}

/// A skewed, noisy panel on the glass, with the host's four pins and its ADC.
///
/// The plates are 600 Ω and 350 Ω, and settle with a time constant of 20 µs. A plate that nothing
/// drives keeps its charge. For 8 ms after a press and after a lift, the contact is lighter and
/// slides by up to 25 px. These values are typical ones, as none are published for the module.
/// Clones are handles to the same panel.
///
/// ```
/// use embedded_graphics_core::geometry::Point;
/// use embedded_hal::delay::DelayNs;
/// use ssd2119_simulator::resistive::{Config, Drive, ResistiveModel, Wire};
///
/// let panel = ResistiveModel::new(Config::new().with_noise(0.0, 0.0));
/// panel.touch(Point::new(160, 120));
/// panel.drive(Wire::XPlus, Drive::High)?;
/// panel.drive(Wire::XMinus, Drive::Low)?;
/// panel.clock().delay_ms(10);
/// assert!((2000..2200).contains(&panel.read(Wire::YPlus)?));
/// # Ok::<(), ssd2119_simulator::BusError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ResistiveModel(Rc<RefCell<Panel>>);

impl ResistiveModel {
    /// An untouched panel with all wires floating, and a clock of its own.
    pub fn new(config: Config) -> Self {
        Self::with_clock(config, Clock::new())
    }

    /// A panel on a clock shared with other models.
    pub fn with_clock(config: Config, clock: Clock) -> Self {
        Self(Rc::new(RefCell::new(Panel::new(config, clock))))
    }

    /// The model's clock, which is also the `DelayNs` to give to the code under test.
    pub fn clock(&self) -> Clock {
        self.0.borrow().clock.clone()
    }

    /// Sets the host's pin on a wire.
    ///
    /// # Errors
    ///
    /// Only after [`fail_operation`](Self::fail_operation).
    pub fn drive(&self, wire: Wire, drive: Drive) -> Result<(), BusError> {
        self.0.borrow_mut().drive(wire, drive)
    }

    /// Makes one ADC conversion on a wire.
    ///
    /// # Errors
    ///
    /// Only after [`fail_operation`](Self::fail_operation).
    pub fn read(&self, wire: Wire) -> Result<u16, BusError> {
        self.0.borrow_mut().read(wire)
    }

    /// Presses a point in glass coordinates, or slides there. A point off the glass counts as its
    /// nearest edge.
    pub fn touch(&self, point: Point) {
        self.0.borrow_mut().touch(point);
    }

    /// Ends the press, if there is one.
    pub fn lift(&self) {
        self.0.borrow_mut().lift();
    }

    /// Sets how hard presses are, as the resistance between the plates. It starts at 500 Ω.
    pub fn set_contact_ohms(&self, ohms: u32) {
        self.0.borrow_mut().contact_ohms = ohms.max(1).into();
    }

    /// Whether the pins drive current through the panel now.
    pub fn draws_current(&self) -> bool {
        self.0.borrow().draws_current()
    }

    /// Lets `skipped` calls of [`drive`](Self::drive) and [`read`](Self::read) succeed, then fails
    /// one.
    pub fn fail_operation(&self, skipped: u64) {
        self.0.borrow_mut().until_failure = Some(skipped);
    }

    /// Withdraws an injected failure, and says whether one was still to come.
    pub fn cancel_failure(&self) -> bool {
        self.0.borrow_mut().until_failure.take().is_some()
    }

    /// The rules that the host has broken, oldest first.
    pub fn faults(&self) -> Vec<Fault> {
        self.0.borrow().faults.to_vec()
    }

    /// What the host did that gives poor readings, oldest first.
    pub fn warnings(&self) -> Vec<Warning> {
        self.0.borrow().warnings.to_vec()
    }
}
