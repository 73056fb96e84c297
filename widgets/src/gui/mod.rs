//! The toolkit's memory, and the steps of a frame.

mod error;
mod frame;

use embedded_graphics_core::{draw_target::DrawTarget, geometry::Size};
use heapless::{Vec, VecView};

pub use error::{CapacityError, Error};
pub use frame::{Band, Frame};

use crate::{
    geometry::PackedPoint,
    input::{Event, InputFull, Key, Target, Targets, TouchEvent},
    raster::{BandColor, Scene, Shape},
    scene::{SceneWriter, diff},
    style::Theme,
    ui::{State, Ui},
};

#[derive(Debug)]
struct Storage<const SHAPES: usize, const BYTES: usize> {
    shapes: Vec<Shape, SHAPES>,
    bytes: Vec<u8, BYTES>,
}

impl<const SHAPES: usize, const BYTES: usize> Storage<SHAPES, BYTES> {
    const fn new() -> Self {
        Self {
            shapes: Vec::new(),
            bytes: Vec::new(),
        }
    }

    fn scene(&self) -> Scene<'_> {
        Scene {
            shapes: &self.shapes,
            bytes: &self.bytes,
        }
    }
}

/// All the toolkit's memory. Feed it input, and describe the screen to it once a frame.
///
/// `SHAPES` is the most shapes, and the most touch targets, that can be in sight at once; a button
/// is two shapes. `BYTES` holds the text and other data in sight. If either is too small,
/// [`CapacityError`] says what to raise it to. On a 32-bit MCU a shape takes 88 bytes of RAM and
/// each of `BYTES` takes two.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*};
/// use ssd2119_widgets::{Gui, Phase, Theme, TouchEvent};
///
/// let mut display = MockDisplay::<Rgb565>::new();
/// # display.set_allow_overdraw(true);
/// let mut gui: Gui = Gui::new(Theme::LIGHT);
/// let mut band = [0; 2560];
/// let mut count = 0;
///
/// for (now_ms, phase) in [(0, None), (20, Some(Phase::Down)), (90, Some(Phase::Up))] {
///     if let Some(phase) = phase {
///         gui.touch(TouchEvent::new(0, phase, Point::new(30, 20)), now_ms)?;
///     }
///     gui.draw(&mut display, &mut band, now_ms, |ui| {
///         if ui.button(count).clicked() {
///             count += 1;
///         }
///     })?;
/// }
/// assert_eq!(count, 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Gui<const SHAPES: usize = 64, const BYTES: usize = 512> {
    theme: Theme,
    state: State,
    scenes: [Storage<SHAPES, BYTES>; 2],
    /// Which of the scenes is the latest.
    second_is_latest: bool,
    targets: Vec<Target, SHAPES>,
}

impl<const SHAPES: usize, const BYTES: usize> Gui<SHAPES, BYTES> {
    /// A toolkit that will paint the whole screen in its first frame.
    #[inline(always)]
    pub const fn new(theme: Theme) -> Self {
        const {
            assert!(
                SHAPES > 0 && SHAPES < 65535,
                "SHAPES must be from 1 to 65534"
            )
        };
        const { assert!(BYTES <= 65535, "BYTES must be at most 65535") };
        Self {
            theme,
            state: State::new(),
            scenes: [Storage::new(), Storage::new()],
            second_is_latest: false,
            targets: Vec::new(),
        }
    }

    /// Changes the theme from the next frame on.
    pub fn set_theme(&mut self, theme: Theme) {
        self.state.set_theme(&self.theme, theme);
    }

    /// Queues a touch that happened at `now_ms`, for the next frame. Up to ten fingers count.
    ///
    /// # Errors
    /// If too many events are already waiting.
    pub fn touch(&mut self, event: impl Into<TouchEvent>, now_ms: u32) -> Result<(), InputFull> {
        let TouchEvent {
            id,
            phase,
            position,
        } = event.into();
        let position = PackedPoint::new(position);
        self.state.input.queue.push(
            Event::Touch {
                finger: id,
                phase,
                position,
            },
            now_ms,
        )
    }

    /// Queues a key or an encoder step that happened at `now_ms`. Each takes a frame or two.
    ///
    /// # Errors
    /// If too many events are already waiting.
    pub fn key(&mut self, key: Key, now_ms: u32) -> Result<(), InputFull> {
        self.state.input.queue.push(Event::Key(key), now_ms)
    }

    /// Makes the next frame paint everything, after something else has changed the screen: a
    /// reset, a deep sleep, a new orientation or your own drawing.
    pub fn invalidate(&mut self) {
        self.state.damage.add_all();
    }

    /// The milliseconds from `now_ms` until the next frame is needed. With `None` the MCU can
    /// sleep until there is input or the application's own state changes.
    pub fn next_frame_in(&self, now_ms: u32) -> Option<u32> {
        self.state.next_frame_in(now_ms)
    }

    /// Runs one frame and sends what changed to any `DrawTarget`, painting it in `band`.
    ///
    /// Any `band` of 96 bytes or more works; 2,560 is a good size.
    ///
    /// # Errors
    /// If the target fails, in which case the next frame repairs the screen; if `band` is too
    /// small; or if the screen did not fit, in which case the part that did has been drawn.
    pub fn draw<D>(
        &mut self,
        target: &mut D,
        band: &mut [u8],
        now_ms: u32,
        screen: impl FnOnce(&mut Ui<'_>),
    ) -> Result<(), Error<D::Error>>
    where
        D: DrawTarget<Color: BandColor>,
    {
        self.frame(target.bounding_box().size, now_ms, screen)
            .draw(target, band)
    }

    /// Runs `screen` once for a display of `size`, and gives the bands to send.
    pub fn frame(
        &mut self,
        size: Size,
        now_ms: u32,
        screen: impl FnOnce(&mut Ui<'_>),
    ) -> Frame<'_> {
        self.second_is_latest = !self.second_is_latest;
        let [first, second] = &mut self.scenes;
        let (old, new) = if self.second_is_latest {
            (first, second)
        } else {
            (second, first)
        };
        let writer = SceneWriter::new(&mut new.shapes, &mut new.bytes);
        let (theme, state, targets) = (&mut self.theme, &mut self.state, &mut self.targets);
        let (shapes, bytes) = describe(theme, state, writer, targets, size, now_ms, screen);
        diff(old.scene(), new.scene(), &mut state.damage);
        Frame::new(
            new.scene(),
            &mut state.damage,
            CapacityError::check(shapes, SHAPES, bytes, BYTES),
        )
    }

    /// The latest frame's shapes and touch targets.
    #[cfg(feature = "simulator")]
    pub(crate) fn inspect(&self) -> (Scene<'_>, &[Target]) {
        (
            self.scenes[usize::from(self.second_is_latest)].scene(),
            &self.targets,
        )
    }
}

/// Gives the shapes and bytes that the screen needs. Kept apart so that its stack is free again
/// before painting starts.
#[inline(never)]
fn describe(
    theme: &mut Theme,
    state: &mut State,
    scene: SceneWriter<'_>,
    targets: &mut VecView<Target>,
    size: Size,
    now_ms: u32,
    contents: impl FnOnce(&mut Ui<'_>),
) -> (usize, usize) {
    state.begin_frame(theme, targets, size, now_ms);
    let mut ui = Ui::new(theme, state, scene, Targets::new(targets));
    ui.painter.rect(ui.screen(), 0, theme.background);
    contents(&mut ui);
    ui.state.end_frame(ui.targets.list, ui.top_layer);
    let (shapes, bytes) = ui.painter.scene.needed();
    (shapes.max(ui.targets.needed), bytes)
}
