//! What the display is made to do while its owner watches.

use core::ops::Range;

use embedded_graphics::{Drawable, pixelcolor::Rgb565};
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use ssd2119::{Error, Ssd2119, TestCard, bus::Bus};
use ssd2119_widgets::Gui;

use crate::step::Step;

/// The lines that stay driven in partial display.
pub(crate) const PARTIAL_BANDS: [Range<u16>; 2] = [0..1, 150..180];

const READING_MS: u32 = 4000;
const PLAYING_MS: u32 = 1500;
const CARD_MS: u32 = 5000;
const MS_A_SCROLLED_LINE: u32 = 20;

/// How far a page's effect has got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Effect {
    #[default]
    New,
    /// There is time to read the page, which came up then.
    Announced(u32),
    Due,
    /// Since then.
    Playing(u32),
    Over,
}

impl Effect {
    /// Whether the toolkit is to leave the glass alone.
    pub(crate) fn holds_the_glass(self, now_ms: u32, is_frame_due: bool) -> bool {
        match self {
            Self::Announced(start_ms) => start_ms != now_ms && !is_frame_due,
            _ => matches!(self, Self::Playing(_)),
        }
    }

    pub(crate) fn play<B: Bus, RST: OutputPin, const SHAPES: usize, const BYTES: usize>(
        &mut self,
        step: Step,
        now_ms: u32,
        display: &mut Ssd2119<B, Rgb565, RST>,
        gui: &mut Gui<SHAPES, BYTES>,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        let since = |start_ms| now_ms.wrapping_sub(start_ms);
        let playing_ms = if step == Step::Card {
            CARD_MS
        } else {
            PLAYING_MS
        };
        match *self {
            Self::New if step.has_effect() => *self = Self::Announced(now_ms),
            Self::New => *self = Self::Over,
            Self::Announced(start_ms) if since(start_ms) >= READING_MS => *self = Self::Due,
            Self::Announced(_) | Self::Over => {}
            Self::Due => {
                *self = Self::Playing(now_ms);
                match step {
                    Step::Card => TestCard::new().draw(display)?,
                    Step::Partial => display.set_partial(&PARTIAL_BANDS)?,
                    Step::Sleep => display.sleep(delay)?,
                    Step::DeepSleep => display.deep_sleep(delay)?,
                    _ => {}
                }
            }
            Self::Playing(start_ms) if since(start_ms) < playing_ms => {
                if step == Step::Scroll {
                    display.set_scroll((since(start_ms) / MS_A_SCROLLED_LINE) as i32)?;
                }
            }
            Self::Playing(_) => {
                *self = Self::Over;
                match step {
                    Step::Scroll => display.set_scroll(0)?,
                    Step::Partial => display.set_partial(&[])?,
                    Step::Sleep | Step::DeepSleep => display.wake(delay)?,
                    _ => {}
                }
                if matches!(step, Step::Card | Step::DeepSleep) {
                    gui.invalidate();
                }
            }
        }
        Ok(())
    }
}
