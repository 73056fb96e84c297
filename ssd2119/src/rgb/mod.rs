//! The four RGB modes: the microcontroller streams every frame from its own memory, with an
//! LTDC-like peripheral or a PIO program, and sets the chip up over 3-wire SPI.
//!
//! | PS3..PS0 | Format | Lines | Colors | Framing |
//! |---|---|---|---|---|
//! | 0111 | [`Rgb6`] | D17:12 | 65k, 262k | DEN |
//! | 0100 | [`Rgb9`] | D17:9 | 65k, 262k | DEN |
//! | 0101 | [`Rgb16`] | D17:10, D8:1 | 65k | DEN or sync |
//! | 0110 | [`Rgb18`] | D17:0 | 65k, 262k | DEN or sync |
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
//! use ssd2119::rgb::{Framing, PIXELS, Rgb16, Signals, Ssd2119Rgb, Timing};
//! use ssd2119::{Config, TestCard, bus::Spi3Packed};
//! # fn start_lcd_controller(_: &Timing<Rgb16>, _: &[u16]) {}
//!
//! fn show(spi: impl SpiDevice, reset: impl OutputPin, delay: &mut impl DelayNs, memory: &mut [u16; PIXELS]) {
//!     let timing = Timing::<Rgb16>::new(Signals::new().with_framing(Framing::Sync)).unwrap();
//!     let mut buffer = [0; 27];
//!     let mut display = Ssd2119Rgb::new(Spi3Packed::new(spi, &mut buffer), reset, Config::new(), timing);
//!
//!     let mut screen = display.framebuffer::<Rgb565>(memory);
//!     let Ok(()) = TestCard::new().draw(&mut screen);
//!     display.init(delay, || start_lcd_controller(&timing, screen.pixels())).unwrap();
//! }
//! ```

mod format;
mod framebuffer;
mod signals;
mod timing;

pub use format::{Carries, Format, Rgb6, Rgb9, Rgb16, Rgb18};
pub use framebuffer::{Framebuffer, PIXELS};
pub use signals::{Blanking, ClockEdge, Framing, Polarity, Signals};
pub use timing::{Timing, TimingError};

pub use crate::driver::Ssd2119Rgb;
#[cfg(feature = "async")]
pub use crate::driver::Ssd2119RgbAsync;
