//! The toolkit's memory, and the steps of a frame.

use embedded_graphics_core::{
    draw_target::DrawTarget,
    geometry::{Point, Size},
};
use heapless::{Vec, VecView};

use crate::{
    Area, BandColor, CapacityError, Error, Frame, InputFull, Key, Theme, TouchEvent, Ui,
    area::PackedPoint,
    input::{Event, Input, Target, Targets},
    scene::{Damage, Scene, SceneWriter, Shape, diff},
    ui::Sizes,
    widgets::Overlays,
};

/// Keeps a count of the screen's pixels within 32 bits.
const LARGEST_SCREEN: Size = Size::new_equal(8192);

/// What lasts between frames, whatever the capacities.
#[derive(Debug)]
pub(crate) struct State {
    pub(crate) input: Input,
    pub(crate) overlays: Overlays,
    pub(crate) screen: Area,
    pub(crate) now_ms: u32,
    pub(crate) sizes: Sizes,
    next_theme: Option<Theme>,
    /// Counted from `now_ms`.
    next_frame_ms: Option<u32>,
    damage: Damage,
}

impl State {
    pub(crate) fn set_theme(&mut self, current: &Theme, next: Theme) {
        self.next_theme = (next != *current).then_some(next);
        if self.next_theme.is_some() {
            self.request_frame(0);
        }
    }

    pub(crate) fn request_frame(&mut self, delay_ms: u32) {
        self.next_frame_ms = Some(
            self.next_frame_ms
                .map_or(delay_ms, |other| other.min(delay_ms)),
        );
    }
}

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
            state: State {
                input: Input::new(),
                overlays: Overlays::new(),
                screen: Area::EMPTY,
                now_ms: 0,
                sizes: Sizes::new(),
                next_theme: None,
                next_frame_ms: Some(0),
                damage: Damage::new(),
            },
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
        let State {
            input,
            damage,
            next_frame_ms,
            ..
        } = &self.state;
        if !input.queue.is_idle() || !damage.areas().is_empty() {
            return Some(0);
        }
        next_frame_ms.map(|delay| delay.saturating_sub(now_ms.wrapping_sub(self.state.now_ms)))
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
    *theme = state.next_theme.take().unwrap_or(*theme);
    let screen = Area::new(Point::zero(), size.component_min(LARGEST_SCREEN));
    (state.screen, state.now_ms, state.next_frame_ms) = (screen, now_ms, None);
    state.damage.set_screen(screen);
    let had_input = state.input.begin_frame(targets, now_ms);

    let mut ui = Ui::new(theme, state, scene, Targets::new(targets));
    ui.painter.rect(screen, 0, theme.background);
    contents(&mut ui);

    let Ui {
        state,
        painter,
        targets,
        top_layer,
        ..
    } = &mut ui;
    let released = state.input.touches.end_frame(targets.list);
    let focus_moved = state.input.focus.end_frame(*top_layer);
    state.overlays.end_frame(*top_layer);
    state.sizes.end_frame();
    // A widget that is described before the one that took the input shows its effect a frame late.
    if had_input || released || focus_moved {
        state.request_frame(0);
    }
    let (shapes, bytes) = painter.scene.needed();
    (shapes.max(targets.needed), bytes)
}
