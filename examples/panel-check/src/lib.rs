//! Walks the owner of a panel through what only a panel can settle, and ends with its `Config`.
//!
//! It needs only the embedded-hal traits, so it runs on any board:
//!
//! ```no_run
//! # use embedded_hal::{delay::DelayNs, digital::{InputPin, OutputPin}, i2c::I2c};
//! fn run(
//!     (bus, reset): (impl ssd2119::bus::Bus, impl OutputPin),
//!     touch: (impl I2c, impl InputPin, impl OutputPin),
//!     mut delay: impl DelayNs,
//!     now_ms: impl Fn() -> u32,
//! ) -> ! {
//!     let mut check = panel_check::PanelCheck::new((bus, reset), touch);
//!     loop {
//!         let _ = check.update(now_ms(), &mut delay);
//!         delay.delay_ms(panel_check::UPDATE_MS);
//!     }
//! }
//! ```
#![no_std]

#[cfg(feature = "simulator")]
extern crate std;

mod axes;
#[cfg(feature = "simulator")]
pub mod desk;
mod effect;
mod findings;
mod irq;
mod screens;
mod step;
mod walk;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
};
use ssd2119::{Ssd2119, bus::Bus};
use ssd2119_widgets::{Gui, Theme, TouchScreen};
use st1633::{NoPin, St1633};

pub use findings::Findings;
use step::Step;
use walk::Walk;

/// A good time to leave between updates.
pub const UPDATE_MS: u32 = 20;

/// The errors of the toolkit and of both drivers.
pub type Error<B, RST, I2C, TRST> = ssd2119_widgets::Error<
    ssd2119::Error<
        <B as ssd2119::bus::ErrorType>::Error,
        <RST as embedded_hal::digital::ErrorType>::Error,
    >,
    st1633::Error<
        <I2C as embedded_hal::i2c::ErrorType>::Error,
        core::convert::Infallible,
        <TRST as embedded_hal::digital::ErrorType>::Error,
    >,
>;

/// IRQ is under test, so the touch driver does without it.
type Screen<B, RST, I2C, TRST> = TouchScreen<Ssd2119<B, Rgb565, RST>, St1633<I2C, NoPin, TRST>>;

/// The check, with the buses and pins that it runs on.
#[derive(Debug)]
pub struct PanelCheck<B, RST, I2C, IRQ, TRST> {
    /// `None` only while the drivers are being made anew.
    screen: Option<Screen<B, RST, I2C, TRST>>,
    irq: IRQ,
    /// What each driver was last started with.
    started: (Option<ssd2119::Config>, Option<st1633::Config>),
    gui: Gui<48, 768>,
    band: [u8; 2560],
    walk: Walk,
}

impl<B, RST, I2C, IRQ, TRST> PanelCheck<B, RST, I2C, IRQ, TRST>
where
    B: Bus,
    RST: OutputPin,
    I2C: I2c,
    IRQ: InputPin,
    TRST: OutputPin,
{
    /// Takes the display's bus and reset pin, and the touch chip's bus, IRQ and reset pin.
    pub fn new((bus, reset): (B, RST), (i2c, irq, touch_reset): (I2C, IRQ, TRST)) -> Self {
        let display = Ssd2119::new(bus, reset, ssd2119::Config::new());
        let touch = St1633::new(i2c, NoPin, touch_reset, st1633::Config::new());
        Self {
            screen: Some(TouchScreen::new(display, touch)),
            irq,
            started: (None, None),
            gui: Gui::new(Theme::DARK),
            band: [0; 2560],
            walk: Walk::default(),
        }
    }

    /// What is known so far. `Display` gives the text of the last two pages.
    pub fn findings(&self) -> &Findings {
        &self.walk.findings
    }

    /// Whether the last page has been reached.
    pub fn is_finished(&self) -> bool {
        self.walk.is_finished
    }

    /// Does what is due. That takes a second or two when a chip has to be started.
    ///
    /// # Errors
    /// If the display's bus or pin fails; the next update starts the display again. Trouble with
    /// touch is a finding, and no error.
    pub fn update(
        &mut self,
        now_ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B, RST, I2C, TRST>> {
        match self.try_update(now_ms, delay) {
            Ok(()) | Err(ssd2119_widgets::Error::Touch(_)) => Ok(()),
            Err(error) => {
                if matches!(error, ssd2119_widgets::Error::Display(_)) {
                    self.started.0 = None;
                    self.walk.effect = effect::Effect::default();
                }
                Err(error)
            }
        }
    }

    fn try_update(
        &mut self,
        now_ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B, RST, I2C, TRST>> {
        self.walk.keep_time(now_ms);
        self.follow_findings(delay)?;
        let (Some(screen), walk) = (&mut self.screen, &mut self.walk) else {
            return Ok(());
        };

        let played = walk
            .effect
            .play(walk.step, now_ms, &mut screen.display, &mut self.gui, delay);
        played.map_err(ssd2119_widgets::Error::Display)?;
        if walk
            .effect
            .holds_the_glass(now_ms, self.gui.next_frame_in(now_ms).is_some())
        {
            return Ok(());
        }

        let touch = &mut screen.touch;
        if walk.findings.identity.is_none() {
            walk.findings.identity = touch
                .info()
                .and_then(|info| Some((info, touch.read_chip_id().ok()?)));
        }
        if walk.step.reads_raw_touches()
            && let Ok(report) = touch.read_report()
        {
            walk.sense(&report);
            if walk.step == Step::Irq {
                let probe = &mut walk.irq_probe;
                walk.findings.irq = walk
                    .findings
                    .irq
                    .or_else(|| probe.look(&report, touch, &mut self.irq, delay));
            }
        }
        screen.update(&mut self.gui, &mut self.band, now_ms, |ui| walk.show(ui))
    }

    /// Starts each driver anew when its `Config` has changed, so that the rest of the walk tries
    /// out the very lines that it will end with.
    fn follow_findings(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B, RST, I2C, TRST>> {
        let findings = &self.walk.findings;
        let wanted = (findings.display_config(), findings.touch_config());
        let is_stale = (
            self.started.0 != Some(wanted.0),
            self.started.1 != Some(wanted.1),
        );
        let Some(screen) = self.screen.take_if(|_| is_stale.0 || is_stale.1) else {
            return Ok(());
        };
        let (mut display, mut touch) = screen.release();
        let mut result = Ok(());
        if is_stale.0 {
            let (bus, reset) = display.release();
            display = Ssd2119::new(bus, reset, wanted.0);
            result = display.init(delay);
        }
        if is_stale.1 {
            let (i2c, irq, reset) = touch.release();
            touch = St1633::new(i2c, irq, reset, wanted.1);
            // Polling keeps trying a chip that fails, and the first page says that none answers.
            let _ = touch.init(delay);
        }
        self.screen = Some(TouchScreen::new(display, touch));
        self.started = (Some(wanted.0), Some(wanted.1));
        result.map_err(ssd2119_widgets::Error::Display)
    }
}
