//! Compiled twice: see the parent module. `Driver`, `Bus`, `flavor` and the HAL traits are the
//! blocking or the async ones, as the including module names them.

mod bus_traits;
mod control;
mod drawing_calls;
mod pixel_sources;
mod power;
mod ram_writes;
mod rgb;
mod serial_buses;

use core::marker::PhantomData;

pub(crate) use bus_traits::Transport;
use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_hal::digital::OutputPin;

use super::{Bus, DelayNs, Driver, RgbDriver, SpiDevice, WriteOnlyDataCommand, flavor};
use crate::{
    Color, Config, Orientation,
    addressing::Mapping,
    driver::state::{Power, State},
    register::display,
    settings::Slot,
};

impl<B: Bus, C: Color, RST: OutputPin> Driver<B, C, RST> {
    /// Takes the bus and the reset pin, or [`NoPin`](crate::NoPin) if the board resets the chip
    /// after power-up. Nothing is sent until [`Self::init`].
    pub fn new(bus: B, reset: RST, config: Config) -> Self {
        Self {
            state: State::new(&config),
            bus,
            reset,
            color: PhantomData,
        }
    }
}

impl<B, C, RST> Driver<B, C, RST> {
    /// Gives back the bus and the reset pin. The chip carries on as it is.
    pub fn release(self) -> (B, RST) {
        (self.bus, self.reset)
    }

    /// How the picture lies on the glass.
    pub fn orientation(&self) -> Orientation {
        self.state.mapping.orientation()
    }

    /// Turns what is drawn from now on. Nothing is sent: what is on the glass stays where it is,
    /// and so do the scroll and the partial-display bands.
    pub fn set_orientation(&mut self, orientation: Orientation) {
        self.state.settled = false;
        self.state.mapping = Mapping::new(orientation, self.state.settings.get(Slot::SCROLL));
    }

    /// The scroll in the present orientation, 0 to 239. See [`Self::set_scroll`].
    pub fn scroll(&self) -> u16 {
        self.state.mapping.scroll()
    }

    /// Whether the display can be drawn on: initialized, and not asleep.
    pub fn is_awake(&self) -> bool {
        self.state.power == Power::Awake
    }

    /// Whether the picture can be seen: the display is awake and not [blanked](Self::set_display_on).
    pub fn is_showing(&self) -> bool {
        self.is_awake() && self.state.settings.get(Slot::DISPLAY) & display::VISIBLE != 0
    }

    /// A wrapping count that changes whenever the picture goes: by sleep, blanking or a reset. If
    /// it has changed, a finger that is on the glass may have landed in the dark.
    pub fn blackouts(&self) -> u8 {
        self.state.blackouts
    }
}

impl<B, C, RST> OriginDimensions for Driver<B, C, RST> {
    fn size(&self) -> Size {
        self.state.mapping.size()
    }
}
