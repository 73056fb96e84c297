//! A UI, both drivers and both chip models, run frame by frame.

use core::{convert::Infallible, fmt, time::Duration};
use std::{boxed::Box, string::ToString, vec, vec::Vec};

use ssd2119::Orientation;
use ssd2119_simulator::{Clock, SignalPin, Ssd2119Model, St1633Model, touch};
use st1633::St1633;

use super::{
    Config, Error,
    display::{Display, connect},
};
use crate::{
    drivers::follower::{Follower, Status},
    gui::Gui,
    raster::ImageSource,
    style::Theme,
    ui::Ui,
};

/// Enough for every queued touch and its follow-ups.
const FRAMES_AT_ONCE: usize = 64;
/// How far time moves on when a screen asks for frames without end.
const BUSY_STEP_MS: u32 = 16;

type Screen<'a, S> = dyn FnMut(&mut Ui<'_>, &mut S) + 'a;

/// A UI with its state `S`, on simulated hardware. See the [module](super) for an example.
///
/// Positions and pictures are in screen coordinates, so they turn with the orientation.
///
/// # Errors
/// Every call that runs frames fails if a driver gives an error, a model finds a fault or the
/// screen does not fit.
pub struct Harness<'a, S, const SHAPES: usize = 64, const BYTES: usize = 512> {
    state: S,
    screen: Box<Screen<'a, S>>,
    images: Option<fn(&mut S) -> &mut dyn ImageSource>,
    pub(super) gui: Gui<SHAPES, BYTES>,
    pub(super) config: Config,
    follower: Follower,
    pub(super) may_scroll: bool,
    band: Vec<u8>,
    display: Box<dyn Display>,
    touch: St1633<touch::I2c, SignalPin, touch::ResetPin>,
    display_model: Ssd2119Model,
    touch_model: St1633Model,
}

impl<'a, S> Harness<'a, S> {
    /// Starts the default hardware with the light theme, and draws the first frame.
    pub fn new(state: S, screen: impl FnMut(&mut Ui<'_>, &mut S) + 'a) -> Result<Self, Error> {
        Self::with_theme(Theme::LIGHT, state, screen)
    }

    /// Like [`new`](Self::new), in another theme.
    pub fn with_theme(
        theme: Theme,
        state: S,
        screen: impl FnMut(&mut Ui<'_>, &mut S) + 'a,
    ) -> Result<Self, Error> {
        Self::with_gui(Gui::new(theme), Config::new(), state, screen)
    }
}

impl<'a, S, const SHAPES: usize, const BYTES: usize> Harness<'a, S, SHAPES, BYTES> {
    /// Like [`new`](Harness::new), with the `Gui` and the hardware of your firmware.
    pub fn with_gui(
        gui: Gui<SHAPES, BYTES>,
        config: Config,
        state: S,
        screen: impl FnMut(&mut Ui<'_>, &mut S) + 'a,
    ) -> Result<Self, Error> {
        let mut clock = Clock::new();
        let (display_model, display) = start_display(config, &clock)?;
        let touch_model = St1633Model::with_clock(touch::Config::new(), clock.clone());
        let (i2c, irq, reset) = (
            touch_model.i2c(),
            touch_model.irq_pin(),
            touch_model.reset_pin(),
        );
        let mut touch = St1633::new(i2c, irq, reset, st1633::Config::new());
        touch
            .init(&mut clock)
            .map_err(crate::gui::Error::<Infallible, _>::Touch)?;
        display_model.trace_comment("drawing");
        let (screen, band) = (Box::new(screen), vec![0; config.band_bytes]);
        let mut harness = Self {
            state,
            screen,
            images: None,
            gui,
            config,
            follower: Follower::new(),
            may_scroll: false,
            band,
            display,
            touch,
            display_model,
            touch_model,
        };
        harness.settle()?;
        Ok(harness)
    }

    /// The application's state.
    pub fn state(&self) -> &S {
        &self.state
    }

    /// The application's state, to change before the next frame.
    pub fn state_mut(&mut self) -> &mut S {
        &mut self.state
    }

    /// The toolkit, to set its theme or feed it events directly.
    pub fn gui_mut(&mut self) -> &mut Gui<SHAPES, BYTES> {
        &mut self.gui
    }

    /// The display's model, to count traffic, take the trace or inject a failure.
    pub fn display_model(&self) -> &Ssd2119Model {
        &self.display_model
    }

    /// The touch chip's model, whose positions are on the glass.
    pub fn touch_model(&self) -> &St1633Model {
        &self.touch_model
    }

    /// Has external images read from the part of the state that `source` picks, and redraws.
    pub fn set_images(&mut self, source: fn(&mut S) -> &mut dyn ImageSource) -> Result<(), Error> {
        self.images = Some(source);
        self.gui.invalidate();
        self.settle()
    }

    /// Turns the picture and the touches, and redraws.
    pub fn set_orientation(&mut self, orientation: Orientation) -> Result<(), Error> {
        self.config.orientation = orientation;
        self.settle()
    }

    /// Turns on or off what [`TouchScreen::with_hardware_scroll`](crate::TouchScreen) does.
    pub fn set_hardware_scroll(&mut self, on: bool) {
        self.may_scroll = on;
    }

    /// Reads the touch chip and runs exactly one frame. No time passes.
    pub fn frame(&mut self) -> Result<(), Error> {
        let (status, now_ms) = (self.status(), self.now_ms());
        self.display.turn(status.orientation);
        // The scroll counts from the screen's origin, so it turns too.
        let status = Status {
            scroll: self.status().scroll,
            ..status
        };
        if let Some(turned) = self.follower.follow(status, &mut self.gui, now_ms) {
            self.touch.set_orientation(turned);
        }
        let mut touched = self.read_touches();
        let screen = |ui: &mut Ui<'_>| (self.screen)(ui, &mut self.state);
        let (frame, scroll) = (self.gui).scrolled_frame(status, self.may_scroll, now_ms, screen);
        if let Some(lines) = scroll {
            self.display.scroll_to(lines)?;
        }
        let none: &mut dyn ImageSource = &mut ();
        let frame = frame.with_images(self.images.map_or(none, |source| source(&mut self.state)));
        if status.awake {
            self.display.send(frame, &mut self.band)?;
        }
        if self.follower.is_back(status) {
            touched = touched.and(self.read_touches());
            self.follower.see();
        }
        self.display_model.trace_comment("frame");
        touched?;
        let display_fault = self.display_model.faults().first().map(ToString::to_string);
        let touch_fault = || self.touch_model.faults().first().map(ToString::to_string);
        display_fault
            .or_else(touch_fault)
            .map_or(Ok(()), |fault| Err(Error::Fault(fault)))
    }

    fn read_touches(&mut self) -> Result<(), Error> {
        let now_ms = self.now_ms();
        let events = self.touch.poll(now_ms);
        Ok((self.follower).feed::<Infallible, _, SHAPES, BYTES>(&mut self.gui, events, now_ms)?)
    }

    fn status(&self) -> Status {
        Status {
            orientation: self.config.orientation,
            ..self.display.status()
        }
    }

    /// Puts the display to sleep, as [`TouchScreen::sleep`](crate::TouchScreen::sleep) does.
    pub fn sleep(&mut self) -> Result<(), Error> {
        (self.display).set_awake(false, &mut self.display_model.clock())?;
        self.settle()
    }

    /// Wakes the display, and sends what has changed meanwhile.
    pub fn wake(&mut self) -> Result<(), Error> {
        (self.display).set_awake(true, &mut self.display_model.clock())?;
        self.settle()
    }

    /// Whether the display sleeps.
    pub fn is_asleep(&self) -> bool {
        !self.status().awake
    }

    /// The milliseconds since the last touch, key or waking.
    pub fn idle_ms(&self) -> u32 {
        self.gui.idle_ms(self.now_ms())
    }

    /// Lets `ms` pass, running a frame now, at the end, and whenever the firmware would in between.
    pub fn advance(&mut self, ms: u32) -> Result<(), Error> {
        self.settle()?;
        let mut left = ms;
        while left > 0 {
            let step = match self.next_update_in() {
                Some(0) => BUSY_STEP_MS,
                Some(due_ms) => due_ms,
                None => left,
            };
            self.pass(step.min(left));
            left = left.saturating_sub(step);
            self.settle()?;
        }
        Ok(())
    }

    /// The milliseconds until the firmware would wake without a touch, or `None` for never.
    pub fn next_update_in(&self) -> Option<u32> {
        self.follower.next_update_in(
            self.status(),
            self.gui.next_frame_in(self.now_ms()),
            self.touch.next_poll_ms(),
        )
    }

    /// Runs a frame, and more for as long as they are due at once.
    pub(super) fn settle(&mut self) -> Result<(), Error> {
        for _ in 0..FRAMES_AT_ONCE {
            self.frame()?;
            if self.next_update_in() != Some(0) {
                break;
            }
        }
        Ok(())
    }

    pub(super) fn now_ms(&self) -> u32 {
        self.display_model.clock().now_ms()
    }

    pub(super) fn pass(&self, ms: u32) {
        self.display_model
            .clock()
            .advance(Duration::from_millis(ms.into()));
    }

    /// Swaps the display for one on another bus.
    #[cfg(feature = "window")]
    pub(super) fn set_bus(&mut self, bus: ssd2119_simulator::Bus) -> Result<(), Error> {
        self.config.bus = bus;
        (self.display_model, self.display) =
            start_display(self.config, &self.display_model.clock())?;
        self.follower = Follower::new();
        Ok(())
    }
}

fn start_display(config: Config, clock: &Clock) -> Result<(Ssd2119Model, Box<dyn Display>), Error> {
    let model = Ssd2119Model::with_clock(config.bus, clock.clone());
    if config.trace {
        model.start_trace();
    }
    let display = connect(&model, config.colors)?;
    Ok((model, display))
}

impl<S, const SHAPES: usize, const BYTES: usize> fmt::Debug for Harness<'_, S, SHAPES, BYTES> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Harness")
            .field("config", &self.config)
            .finish_non_exhaustive()
    }
}
