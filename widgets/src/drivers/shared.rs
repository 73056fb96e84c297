//! All that `TouchScreen` and `TouchScreenAsync` have in common, written once.

use crate::gui::Error;

/// The errors of both drivers, from those of the bus, the display's reset pin, I2C, IRQ and the
/// touch chip's reset pin.
pub(super) type DriverError<Bus, Reset, I2c, Irq, TouchReset> =
    Error<ssd2119::Error<Bus, Reset>, st1633::Error<I2c, Irq, TouchReset>>;

/// Defines the type. `Bus`, `I2c` and `DelayNs` must be in scope, in the drivers' own flavor.
macro_rules! touch_screen {
    ($(#[$doc:meta])* $name:ident, $display:ident, $touch:ident, $band:ty, $blit:path $(, $async:ident $await:ident)?) => {
        use embedded_graphics_core::primitives::Rectangle;
        use embedded_hal::digital::{InputPin, OutputPin};
        use ssd2119::{Color, Orientation};

        use $crate::{
            canvas::BandColor,
            drivers::{
                follower::{Follower, status},
                shared::DriverError,
            },
            gui::{Error, Gui},
            raster::ImageSource,
            ui::Ui,
        };

        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<D, T, const SCROLLS: bool = false> {
            /// The display, for its other settings. If its picture is lost, as in deep sleep, call
            /// [`Gui::invalidate`].
            pub display: D,
            /// The touch chip.
            pub touch: T,
            follower: Follower,
            may_scroll: bool,
        }

        impl<D, T> $name<D, T> {
            /// Joins the two drivers.
            pub const fn new(display: D, touch: T) -> Self {
                Self { display, touch, follower: Follower::new(), may_scroll: false }
            }

            /// Has the chip move the picture when that sends less, as when a list is dragged along
            /// the screen's 240-pixel axis. Only a program that calls this links the code.
            ///
            /// The chip moves fixed bars too, so they are out of place for the few milliseconds
            /// until they are repainted. No panel has yet confirmed the direction of the move.
            #[must_use]
            pub fn with_hardware_scroll(self) -> $name<D, T, true> {
                let Self { display, touch, follower, .. } = self;
                $name { display, touch, follower, may_scroll: true }
            }
        }

        impl<D, T> $name<D, T, true> {
            /// Pauses or resumes hardware scroll. It pauses itself if the display has partial
            /// bands. The display keeps the scroll that it has reached.
            pub fn set_hardware_scroll(&mut self, on: bool) {
                self.may_scroll = on;
            }
        }

        impl<D, T, const SCROLLS: bool> $name<D, T, SCROLLS> {
            /// Gives the drivers back.
            pub fn release(self) -> (D, T) {
                (self.display, self.touch)
            }
        }

        #[allow(clippy::type_complexity, reason = "each HAL's error is kept")]
        impl<B, C, RST, I2C, IRQ, TRST, const SCROLLS: bool>
            $name<$display<B, C, RST>, $touch<I2C, IRQ, TRST>, SCROLLS>
        where
            B: Bus,
            C: Color + BandColor,
            RST: OutputPin,
            I2C: I2c,
            IRQ: InputPin,
            TRST: OutputPin,
        {
            /// Resets and starts both chips. The next update paints the whole screen, so this also
            /// serves after a brown-out.
            ///
            /// # Errors
            /// Those of the drivers. If only the touch chip fails, updates still draw, and keep
            /// trying it.
            #[inline(never)]
            pub $($async)? fn init(
                &mut self,
                delay: &mut impl DelayNs,
            ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                self.follower = Follower::new();
                self.display.init(delay)$(.$await)?.map_err(Error::Display)?;
                self.touch.init(delay)$(.$await)?.map(drop).map_err(Error::Touch)
            }

            /// Turns the picture and the touches together, from the next update on.
            pub fn set_orientation(&mut self, orientation: Orientation) {
                self.display.set_orientation(orientation);
            }

            /// Puts the display to sleep, unless it sleeps already. Updates then send nothing and
            /// are due only for touches, which click nothing but reset [`idle_ms`](Self::idle_ms).
            ///
            /// # Errors
            /// Those of the display.
            pub $($async)? fn sleep(
                &mut self,
                delay: &mut impl DelayNs,
            ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                if self.is_asleep() && self.follower.sleep_is_sent {
                    return Ok(());
                }
                self.follower.sleep_is_sent = false;
                self.display.sleep(delay)$(.$await)?.map_err(Error::Display)?;
                self.follower.sleep_is_sent = true;
                Ok(())
            }

            /// Wakes the display, if it sleeps. The next update sends what has changed meanwhile,
            /// and a finger counts only if it lands after that.
            ///
            /// # Errors
            /// Those of the display.
            pub $($async)? fn wake(
                &mut self,
                delay: &mut impl DelayNs,
            ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                self.follower.sleep_is_sent = false;
                self.display.wake(delay)$(.$await)?.map_err(Error::Display)
            }

            /// Whether the display sleeps, or has not been started.
            pub fn is_asleep(&self) -> bool {
                !self.display.is_awake()
            }

            /// The milliseconds from the last touch, key or waking to `now_ms`.
            pub fn idle_ms<const SHAPES: usize, const BYTES: usize>(
                &self,
                gui: &Gui<SHAPES, BYTES>,
                now_ms: u32,
            ) -> u32 {
                match self.follower.has_returned(status!(self.display)) {
                    true => 0,
                    false => gui.idle_ms(now_ms),
                }
            }

            /// Says whether an update has anything to do, reading the touches if need be. It
            /// costs a small part of an update, so a loop with no interrupt can call it often.
            /// It cannot know that the application's own state has changed.
            ///
            /// # Errors
            /// The touch chip's. An update should then follow, to let go of held fingers.
            pub $($async)? fn poll<const SHAPES: usize, const BYTES: usize>(
                &mut self,
                gui: &mut Gui<SHAPES, BYTES>,
                now_ms: u32,
            ) -> Result<bool, DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                let frame_ms = gui.next_frame_in(now_ms);
                if self.follower.next_update_in(status!(self.display), frame_ms, None) == Some(0) {
                    return Ok(true);
                }
                self.read_touches(gui, now_ms)$(.$await)??;
                self.follower.has_polled = gui.has_input();
                Ok(self.follower.has_polled)
            }

            /// Reads the touches, runs one frame of `screen` and sends what changed.
            ///
            /// # Errors
            /// The display's or the frame's if there is one, else the touch chip's. None needs
            /// handling beyond another update.
            pub $($async)? fn update<const SHAPES: usize, const BYTES: usize>(
                &mut self,
                gui: &mut Gui<SHAPES, BYTES>,
                band: &mut [u8],
                now_ms: u32,
                screen: impl FnOnce(&mut Ui<'_>),
            ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                self.update_with_images(gui, band, now_ms, (), |ui, ()| screen(ui))$(.$await)?
            }

            /// Like [`update`](Self::update), for a screen with
            /// [`ExternalImage`](crate::ExternalImage)s. `images` is lent to `screen` first, so it
            /// can be the application's whole state.
            ///
            /// # Errors
            /// As for `update`.
            pub $($async)? fn update_with_images<const SHAPES: usize, const BYTES: usize, S: ImageSource>(
                &mut self,
                gui: &mut Gui<SHAPES, BYTES>,
                band: &mut [u8],
                now_ms: u32,
                images: S,
                screen: impl FnOnce(&mut Ui<'_>, &mut S),
            ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                self.update_through(gui, band, now_ms, images, screen)$(.$await)?
            }

            #[inline(never)]
            pub(super) $($async)? fn update_through<const SHAPES: usize, const BYTES: usize, S: ImageSource>(
                &mut self,
                gui: &mut Gui<SHAPES, BYTES>,
                band: $band,
                now_ms: u32,
                mut images: S,
                screen: impl FnOnce(&mut Ui<'_>, &mut S),
            ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                let status = status!(self.display);
                if let Some(turned) = self.follower.follow(status, gui, now_ms) {
                    self.touch.set_orientation(turned);
                }
                let mut touched = match core::mem::take(&mut self.follower.has_polled) {
                    true => Ok(()),
                    false => self.read_touches(gui, now_ms)$(.$await)?,
                };
                let screen = |ui: &mut Ui<'_>| screen(ui, &mut images);
                let (mut frame, scroll) = match SCROLLS {
                    true => gui.scrolled_frame(status, self.may_scroll, now_ms, screen),
                    false => (gui.frame(status.orientation.size(), now_ms, screen), None),
                };
                if SCROLLS && let Some(lines) = scroll {
                    self.may_scroll = frame.scrolled(self.display.set_scroll(lines)$(.$await)?)?;
                }
                if !status.awake {
                    // An empty write tells sleep from a display that was never started.
                    return match self.display.blit(&Rectangle::zero(), &[])$(.$await)? {
                        Ok(()) | Err(ssd2119::Error::Asleep) => touched,
                        Err(error) => Err(Error::Display(error)),
                    };
                }
                let sent = $blit(frame.with_images(images), &mut self.display, band)$(.$await)?;
                if self.follower.is_back(status) && !matches!(sent, Err(Error::Display(_))) {
                    touched = touched.and(self.read_touches(gui, now_ms)$(.$await)?);
                    self.follower.see();
                }
                sent.map_err(Error::with_touch).and(touched)
            }

            /// Kept apart so that its stack is free again before the frame.
            #[inline(never)]
            $($async)? fn read_touches<const SHAPES: usize, const BYTES: usize>(
                &mut self,
                gui: &mut Gui<SHAPES, BYTES>,
                now_ms: u32,
            ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
                self.follower.feed(gui, self.touch.poll(now_ms)$(.$await)?, now_ms)
            }

            /// The milliseconds from `now_ms` until the next update is due. With `None` the MCU
            /// can sleep until IRQ is low or the application's own state changes.
            pub fn next_update_in<const SHAPES: usize, const BYTES: usize>(
                &self,
                gui: &Gui<SHAPES, BYTES>,
                now_ms: u32,
            ) -> Option<u32> {
                let (frame_ms, poll_ms) = (gui.next_frame_in(now_ms), self.touch.next_poll_ms());
                self.follower.next_update_in(status!(self.display), frame_ms, poll_ms)
            }
        }
    };
}

pub(super) use touch_screen;
