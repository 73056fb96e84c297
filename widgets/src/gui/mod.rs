//! The toolkit's memory, and the steps of a frame.

mod describe;
mod error;
mod frame;

use embedded_graphics_core::{draw_target::DrawTarget, geometry::Size};
use heapless::Vec;

pub use error::{CapacityError, Error};
pub use frame::{Band, Frame};

use self::describe::{Tables, describe};
use crate::{
    canvas::BandColor,
    geometry::{Damage, PackedPoint},
    input::{InputFull, Key, Target, Touch, TouchEvent},
    raster::{Scene, Shape},
    scene::diff,
    style::Theme,
    ui::{Glass, SizeEntry, State, Ui, stack_depth},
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
/// [`CapacityError`] says what to raise it to. On a 32-bit MCU a shape takes 96 bytes of RAM and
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
    sizes: Vec<SizeEntry, SHAPES>,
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
            sizes: Vec::new(),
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
        let event = event.into();
        let touch = Touch {
            finger: event.id,
            phase: event.phase,
            position: PackedPoint::new(event.position),
            landing: 0,
        };
        self.state.note_input(now_ms);
        self.state.input.queue.push_touch(touch, now_ms)
    }

    /// Queues a key or an encoder step that happened at `now_ms`. Each takes a frame or two.
    ///
    /// # Errors
    /// If too many events are already waiting.
    pub fn key(&mut self, key: Key, now_ms: u32) -> Result<(), InputFull> {
        self.state.note_input(now_ms);
        self.state.input.focus.enable();
        self.state.input.queue.push_key(key)
    }

    /// The milliseconds from the last touch or key, or else the first frame, to `now_ms`. It is
    /// zero while a finger holds a widget, and stops growing after 12 days.
    pub fn idle_ms(&self, now_ms: u32) -> u32 {
        self.state.idle_ms(now_ms)
    }

    /// Lets go of all fingers, and drops all input until a frame has next been sent whole. Call it
    /// while the screen is dark and as it comes back, so that nothing unseen is clicked.
    /// `TouchScreen` does this itself.
    pub fn discard_input(&mut self) {
        self.state.glass = Glass::Dark;
        self.state.request_frame(0);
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
        self.compared_frame(size, now_ms, screen, |(shapes, bytes), new, damage| {
            diff(Scene { shapes, bytes }, new, damage)
        })
    }

    /// `compare` is given the last frame's shapes and bytes, which it may spoil, and this frame's.
    #[inline(always)]
    pub(crate) fn compared_frame(
        &mut self,
        size: Size,
        now_ms: u32,
        screen: impl FnOnce(&mut Ui<'_>),
        compare: impl FnOnce((&mut [Shape], &[u8]), Scene<'_>, &mut Damage),
    ) -> Frame<'_> {
        let [first, second] = &mut self.scenes;
        let (old, new) = if self.second_is_latest {
            (second, first)
        } else {
            (first, second)
        };
        let (theme, state) = (&mut self.theme, &mut self.state);
        state.begin_frame(theme, (old.scene(), &self.targets), size, now_ms);
        let local = 0;
        let tables = Tables {
            shapes: &mut new.shapes,
            bytes: &mut new.bytes,
            targets: &mut self.targets,
            sizes: &mut self.sizes,
            last: old.scene(),
        };
        let Some(needs) = describe(theme, state, tables, stack_depth(&local), screen) else {
            return Frame::new(old.scene(), state, Ok(()));
        };
        self.second_is_latest = !self.second_is_latest;
        compare(
            (&mut old.shapes, &old.bytes),
            new.scene(),
            &mut state.damage,
        );
        Frame::new(
            new.scene(),
            state,
            CapacityError::check(needs, SHAPES, BYTES),
        )
    }

    /// Whether a touch or a key waits for a frame.
    #[cfg(all(feature = "ssd2119", feature = "st1633"))]
    pub(crate) fn has_input(&self) -> bool {
        !self.state.input.queue.is_idle()
    }

    /// Starts the idle time afresh.
    #[cfg(all(feature = "ssd2119", feature = "st1633"))]
    pub(crate) fn note_input(&mut self, now_ms: u32) {
        self.state.note_input(now_ms);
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
