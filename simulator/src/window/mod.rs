//! A desktop window. Needs the feature `window`, and SDL2.

mod event;

pub use event::{Button, Event, Key, Modifiers};

use crate::Picture;
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::{OutputSettingsBuilder, SimulatorDisplay};
use event::Translator;
use std::fmt;

/// The largest texture side that every SDL renderer takes.
const LONGEST_SIDE: u32 = 8192;

/// SDL falls back on these, which show nothing, when it finds no display.
const BLIND_DRIVERS: [&str; 3] = ["offscreen", "dummy", "evdev"];

/// A window that shows a [`Picture`] and reports the mouse and keyboard.
///
/// A program has one at a time, on its main thread.
///
/// ```no_run
/// use ssd2119_simulator::{Bus, GLASS_SIZE, Ssd2119Model, Window, window::Event};
///
/// let model = Ssd2119Model::new(Bus::Spi4);
/// let mut window = Window::open("Preview", GLASS_SIZE, 2)?;
/// while !window.events().contains(&Event::Quit) {
///     window.show(&model.glass());
/// }
/// # Ok::<(), ssd2119_simulator::window::WindowError>(())
/// ```
pub struct Window {
    window: embedded_graphics_simulator::Window,
    frame: SimulatorDisplay<Rgb888>,
    translator: Translator,
    /// Keeps the video driver that was checked in use.
    _video: sdl2::VideoSubsystem,
}

impl Window {
    /// Opens a black window for pictures of `size`, with each pixel `scale` times as wide and high.
    ///
    /// # Errors
    ///
    /// If there is no display, a window is already open, or a scaled side is not 1 to 8192.
    pub fn open(title: &str, size: Size, scale: u32) -> Result<Self, WindowError> {
        let fits = |side: u32| (1..=LONGEST_SIDE).contains(&side.saturating_mul(scale));
        if !fits(size.width) || !fits(size.height) {
            return Err(WindowError::InvalidSize { size, scale });
        }
        let sdl = sdl2::init().map_err(|_| WindowError::AlreadyOpen)?;
        let video = sdl.video().map_err(WindowError::NoDisplay)?;
        let driver = video.current_video_driver();
        if BLIND_DRIVERS.contains(&driver) {
            return Err(WindowError::NoDisplay(format!(
                "SDL found only its `{driver}` driver"
            )));
        }
        drop(sdl.event_pump().map_err(|_| WindowError::AlreadyOpen)?);

        let settings = OutputSettingsBuilder::new()
            .scale(scale)
            .pixel_spacing(0)
            .build();
        let mut window =
            embedded_graphics_simulator::Window::new(&title.replace('\0', " "), &settings);
        let frame = SimulatorDisplay::new(size);
        window.update(&frame);
        Ok(Self {
            window,
            frame,
            translator: Translator::default(),
            _video: video,
        })
    }

    /// Shows a picture at the top left, cut to the window's size or filled out with black.
    ///
    /// It sleeps as needed to keep a loop at 60 calls a second.
    pub fn show(&mut self, picture: &Picture) {
        let points = self.frame.bounding_box().points();
        let Ok(()) = self.frame.draw_iter(
            points.map(|point| Pixel(point, picture.pixel(point).unwrap_or(Rgb888::BLACK))),
        );
        self.window.update(&self.frame);
    }

    /// What the user did since the last call. It does not wait.
    pub fn events(&mut self) -> Vec<Event> {
        self.window
            .events()
            .filter_map(|event| self.translator.translate(event))
            .collect()
    }
}

impl fmt::Debug for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Window")
            .field("size", &self.frame.size())
            .finish_non_exhaustive()
    }
}

/// Why a [`Window`] could not be opened.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WindowError {
    /// There is nothing to show a window on. The text is SDL's reason.
    NoDisplay(String),
    /// This program already has a window.
    AlreadyOpen,
    /// The window would be empty or too large.
    InvalidSize {
        /// The size asked for.
        size: Size,
        /// The scale asked for.
        scale: u32,
    },
}

impl fmt::Display for WindowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoDisplay(reason) => {
                write!(f, "there is no display to open a window on ({reason})")
            }
            Self::AlreadyOpen => f.write_str("this program already has a window"),
            Self::InvalidSize { size, scale } => write!(
                f,
                "cannot show {size} at scale {scale}: each side must come to 1 to {LONGEST_SIDE} pixels"
            ),
        }
    }
}

impl std::error::Error for WindowError {}
