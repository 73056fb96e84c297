//! The UI scenes: where things are and what the finger does, the same for every toolkit.

pub mod ours;
pub mod poll;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// The most bytes of band buffer that a toolkit is lent.
pub const BAND_BYTES: usize = 2560;
/// The band of the program that has to fit in 8 KB of RAM.
pub const SMALL_BAND_BYTES: usize = 1024;

/// The fixed title above a list.
pub const TITLE: &str = "Inventory";
/// The labels of the buttons.
pub const BUTTON_LABELS: [&str; 2] = ["Accept", "Cancel"];
/// The button that is pressed.
pub const BUTTON: Rectangle = Rectangle::new(Point::new(100, 100), Size::new(120, 40));
/// The label that counts.
pub const COUNTER: Rectangle = Rectangle::new(Point::new(20, 100), Size::new(280, 24));
/// The slider that is dragged.
pub const SLIDER: Rectangle = Rectangle::new(Point::new(20, 100), Size::new(280, 40));
/// The slider's highest value. It has more values than pixels, so the knob moves every frame.
pub const SLIDER_MAX: i16 = 1000;
/// The list that is dragged and flung.
pub const LIST: Rectangle = Rectangle::new(Point::new(0, 40), Size::new(320, 200));
/// The number of rows in a list.
pub const ROWS: u32 = 100_000;
/// The height of each.
pub const ROW_HEIGHT: u32 = 40;

const FRAMES_PER_SECOND: u32 = 30;
const DRAG_FRAMES: u32 = 60;
const DRAG_STEP: i32 = 4;
const FLING_STEP: i32 = 1500 / FRAMES_PER_SECOND as i32;
/// A toolkit that still moves after this many frames will never rest.
const FRAME_LIMIT: u32 = 20 * FRAMES_PER_SECOND;

/// The 24 characters of a row.
#[derive(Clone, Copy, Debug)]
pub struct RowText(pub u32);

impl core::fmt::Display for RowText {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        const NAMES: [&str; 7] = [
            "Hydraulic pump kit",
            "Spare drive pulley",
            "Brass gate valve 2",
            "Quick-release plug",
            "Water filter, long",
            "Magnetic jig clamp",
            "Oxygen sensor body",
        ];
        write!(f, "{:05} {}", self.0, NAMES[self.0 as usize % NAMES.len()])
    }
}

/// What the one finger does in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finger {
    /// It touches the glass.
    Down(Point),
    /// It moves to here.
    Move(Point),
    /// It lifts.
    Up(Point),
}

/// What a toolkit is told in one frame.
#[derive(Clone, Copy, Debug, Default)]
pub struct Input {
    /// The time.
    pub now_ms: u32,
    /// The finger's news, if any.
    pub finger: Option<Finger>,
    /// How far the counter has got from 1000.
    pub count: u32,
}

/// One interaction that a toolkit is measured on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scene {
    /// A screen with a title, a list and buttons appears.
    FirstFrame,
    /// That screen gets 60 frames with no input.
    Idle,
    /// A 120x40 button is pressed and released.
    Button,
    /// A label goes from `Speed 1000 rpm` to `Speed 1009 rpm`, one step a frame.
    Counter,
    /// The knob of a 280 px slider is dragged 4 px a frame.
    Slider,
    /// A 320x200 list is dragged 4 px a frame for 60 frames.
    ListDrag,
    /// The same list is flung at 1,500 px/s, and runs until it rests.
    ListFling,
}

impl Scene {
    /// Every scene, in the order of the reports.
    pub const ALL: [Self; 7] = [
        Self::FirstFrame,
        Self::Idle,
        Self::Button,
        Self::Counter,
        Self::Slider,
        Self::ListDrag,
        Self::ListFling,
    ];

    /// The name in reports and trace files.
    pub const fn name(self) -> &'static str {
        match self {
            Self::FirstFrame => "first-frame",
            Self::Idle => "idle",
            Self::Button => "button",
            Self::Counter => "counter",
            Self::Slider => "slider",
            Self::ListDrag => "list-drag",
            Self::ListFling => "list-fling",
        }
    }

    /// The most bytes that our toolkit may send over 4-wire SPI in one frame.
    pub const fn budget(self) -> u64 {
        match self {
            Self::FirstFrame => 156_000,
            Self::Idle => 0,
            Self::Button => 10_200,
            Self::Counter => 2_000,
            Self::Slider => 3_000,
            Self::ListDrag => 50_000,
            Self::ListFling => 75_000,
        }
    }

    /// Plays the scene. `frame` is given each frame's input and whether that frame is measured,
    /// and says whether the toolkit is still moving by itself.
    ///
    /// # Panics
    ///
    /// If the toolkit never rests.
    pub fn play(self, mut frame: impl FnMut(Input, bool) -> bool) {
        // Frame 0 brings up the screen, which only one scene is about.
        let mut moving = frame(Input::default(), self == Self::FirstFrame);
        for number in 1..FRAME_LIMIT {
            if number > self.scripted_frames() && !moving {
                return;
            }
            let input = Input {
                now_ms: number * 1000 / FRAMES_PER_SECOND,
                finger: self.finger(number),
                count: number.min(9),
            };
            moving = frame(input, true);
        }
        panic!("the scene never came to rest");
    }

    fn scripted_frames(self) -> u32 {
        match self {
            Self::FirstFrame => 0,
            Self::Idle => 60,
            Self::Counter => 9,
            // The press, the moves, the lift, and a frame for a toolkit that reacts late.
            _ => self.stroke().map_or(0, |stroke| stroke.moves + 3),
        }
    }

    fn stroke(self) -> Option<Stroke> {
        let list_bottom = Point::new(LIST.center().x, 239);
        let (start, step, moves) = match self {
            Self::FirstFrame | Self::Idle | Self::Counter => return None,
            Self::Button => (BUTTON.center(), Point::zero(), 6),
            Self::Slider => (
                SLIDER.top_left + Point::new(16, 12),
                Point::new(DRAG_STEP, 0),
                DRAG_FRAMES,
            ),
            Self::ListDrag => (list_bottom, Point::new(0, -DRAG_STEP), DRAG_FRAMES),
            Self::ListFling => (list_bottom, Point::new(0, -FLING_STEP), 4),
        };
        Some(Stroke { start, step, moves })
    }

    fn finger(self, frame: u32) -> Option<Finger> {
        let Stroke { start, step, moves } = self.stroke()?;
        let after = |steps: u32| start + step * steps as i32;
        match frame - 1 {
            0 => Some(Finger::Down(start)),
            steps if steps <= moves => Some(Finger::Move(after(steps))),
            steps if steps == moves + 1 => Some(Finger::Up(after(moves))),
            _ => None,
        }
    }
}

/// A finger's path: one step a frame in a straight line.
struct Stroke {
    start: Point,
    step: Point,
    moves: u32,
}
