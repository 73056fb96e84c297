//! A harness in a desktop window.

mod controls;
mod instruments;

use std::{
    string::String,
    thread,
    time::{Duration, Instant},
};

use embedded_graphics_core::geometry::OriginDimensions;
use ssd2119_simulator::{Window, window::Event};

use self::{controls::Pointer, instruments::Instruments};
use super::{Error, Harness};

/// How the window starts. Keys change each of these but the title.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WindowConfig {
    /// The window's title.
    pub title: String,
    /// Desktop pixels for each of the display's. The default is 2.
    pub scale: u32,
    /// Whether the pixels just sent are tinted.
    pub overlay: bool,
    /// Whether each frame takes as long as its bus traffic would.
    pub real_speed: bool,
}

impl WindowConfig {
    /// The defaults, with this title.
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            scale: 2,
            overlay: false,
            real_speed: false,
        }
    }

    /// Sets the scale.
    #[must_use]
    pub fn with_scale(self, scale: u32) -> Self {
        Self { scale, ..self }
    }

    /// Sets whether the pixels just sent are tinted.
    #[must_use]
    pub fn with_overlay(self, overlay: bool) -> Self {
        Self { overlay, ..self }
    }

    /// Sets whether each frame takes as long as its bus traffic would.
    #[must_use]
    pub fn with_real_speed(self, real_speed: bool) -> Self {
        Self { real_speed, ..self }
    }
}

impl From<&str> for WindowConfig {
    fn from(title: &str) -> Self {
        Self::new(title)
    }
}

impl<S, const SHAPES: usize, const BYTES: usize> Harness<'_, S, SHAPES, BYTES> {
    /// Shows the screen in a window until it is closed. `config` can be just a title.
    ///
    /// | Input | Effect |
    /// |---|---|
    /// | Left button | A finger |
    /// | Right button, or Ctrl and left | A second finger, which stays down until the next such click |
    /// | Wheel | Scrolls what is under the pointer, or else turns the encoder |
    /// | Arrows and Tab, Enter, Backspace | The focus keys |
    /// | `R`, `M` | Rotates, mirrors |
    /// | `B` | The next bus |
    /// | `O` | Tints the pixels that are sent |
    /// | `S` | Runs at the bus's computed speed, and shows the frame rate |
    /// | `+`, `-` | Scales |
    ///
    /// # Errors
    /// Also if there is no display to open a window on.
    pub fn run_window(&mut self, config: impl Into<WindowConfig>) -> Result<(), Error> {
        let mut config = config.into();
        let (mut pointer, mut instruments) = (Pointer::default(), Instruments::default());
        let mut open = None;
        let mut simulated_until = Instant::now();
        loop {
            let picture = instruments.compose(self, &config);
            let shape = (picture.size(), config.scale);
            // There can be one window only, so one of the wrong shape closes first.
            let kept = open.take().filter(|(_, open_shape)| *open_shape == shape);
            let mut window = match kept {
                Some((window, _)) => window,
                None => Window::open(&config.title, shape.0, shape.1).map_err(Error::Window)?,
            };
            window.show(&picture);

            let elapsed_ms = simulated_until.elapsed().as_millis() as u32;
            simulated_until += Duration::from_millis(elapsed_ms.into());
            self.pass(elapsed_ms);
            self.display_model().mark();
            for event in window.events() {
                if event == Event::Quit {
                    return Ok(());
                }
                self.handle(event, &mut pointer, &mut config)?;
            }
            self.settle()?;
            instruments.record(self);
            if config.real_speed {
                let busy = self.display_model().traffic().bus_time;
                thread::sleep(busy.saturating_sub(simulated_until.elapsed()));
            }
            open = Some((window, shape));
        }
    }
}
