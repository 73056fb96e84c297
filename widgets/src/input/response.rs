//! What the user did to a widget in this frame.

use embedded_graphics_core::geometry::Point;

use super::{Id, WidgetId, gestures::Stroke};
use crate::geometry::{Area, PackedPoint};

/// The way that a swipe went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards the left edge.
    Left,
    /// Towards the right edge.
    Right,
    /// Towards the top.
    Up,
    /// Towards the bottom.
    Down,
}

/// Two fingers on one widget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pinch {
    pub(super) before: [PackedPoint; 2],
    pub(super) now: [PackedPoint; 2],
}

fn distance([a, b]: [PackedPoint; 2]) -> i32 {
    let span = a.get() - b.get();
    (span.x.unsigned_abs().pow(2) + span.y.unsigned_abs().pow(2)).isqrt() as i32
}

impl Pinch {
    /// The point between the fingers.
    pub fn center(self) -> Point {
        (self.now[0].get() + self.now[1].get()) / 2
    }

    /// How much further apart the fingers are than in the last frame, in pixels.
    pub fn spread(self) -> i32 {
        distance(self.now) - distance(self.before)
    }

    /// `value` grown or shrunk as the distance between the fingers has since the last frame.
    pub fn scale(self, value: i32) -> i32 {
        let [now, before] = [self.now, self.before].map(|pair| i64::from(distance(pair).max(1)));
        let scaled = (2 * i64::from(value) * now + before).div_euclid(2 * before);
        scaled.clamp(i32::MIN.into(), i32::MAX.into()) as i32
    }
}

/// What the user did to a widget in this frame. Events such as [`clicked`](Self::clicked) are true
/// for one frame.
#[derive(Clone, Copy, Debug)]
pub struct Response {
    pub(crate) id: Id,
    pub(crate) layer: u8,
    pub(crate) area: Area,
    pub(crate) finger: Option<PackedPoint>,
    pub(crate) drag: Option<PackedPoint>,
    /// Zero but in the frame in which a drag lifts.
    pub(crate) velocity: PackedPoint,
    pub(crate) pinch: Option<Pinch>,
    pub(crate) stroke: Stroke,
    pub(crate) steps: i8,
    pub(crate) pressed: bool,
    pub(crate) clicked: bool,
    pub(crate) double_clicked: bool,
    pub(crate) long_pressed: bool,
    pub(crate) changed: bool,
    pub(crate) focused: bool,
    pub(crate) adjusting: bool,
    pub(crate) confirmed: bool,
    pub(crate) cancelled: bool,
    pub(crate) dismissed: bool,
}

impl Response {
    /// The response of a widget that takes no input.
    pub fn new(area: Area) -> Self {
        Self {
            id: Id::ROOT,
            layer: 0,
            area,
            finger: None,
            drag: None,
            velocity: PackedPoint::default(),
            pinch: None,
            stroke: Stroke::default(),
            steps: 0,
            pressed: false,
            clicked: false,
            double_clicked: false,
            long_pressed: false,
            changed: false,
            focused: false,
            adjusting: false,
            confirmed: false,
            cancelled: false,
            dismissed: false,
        }
    }

    /// Sets what [`changed`](Self::changed) says, in a widget of your own.
    #[must_use]
    pub fn with_changed(self, changed: bool) -> Self {
        Self { changed, ..self }
    }

    /// The widget's name. Of tabs or a radio group, it names the focused part or else the first.
    pub fn id(&self) -> WidgetId {
        WidgetId {
            id: self.id,
            layer: self.layer,
        }
    }

    /// Where the widget is, before clipping.
    pub fn area(&self) -> Area {
        self.area
    }

    /// A finger is holding or dragging it.
    pub fn pressed(&self) -> bool {
        self.pressed
    }

    /// It was tapped, activated by a key, or repeated while held.
    pub fn clicked(&self) -> bool {
        self.clicked
    }

    /// This click is the second of a quick pair.
    pub fn double_clicked(&self) -> bool {
        self.double_clicked
    }

    /// It has just been held for long enough.
    pub fn long_pressed(&self) -> bool {
        self.long_pressed
    }

    /// The user changed its value.
    pub fn changed(&self) -> bool {
        self.changed
    }

    /// The user accepted an entry, or ended adjusting with [`Key::Activate`](crate::Key::Activate).
    pub fn confirmed(&self) -> bool {
        self.confirmed
    }

    /// The user gave up an entry, and its variable is as it was.
    pub fn cancelled(&self) -> bool {
        self.cancelled
    }

    /// The user wants a [dialog](crate::Ui::dialog) closed: they tapped beside it, or pressed Back.
    pub fn dismissed(&self) -> bool {
        self.dismissed
    }

    /// It has the focus, and keys are in use.
    pub fn focused(&self) -> bool {
        self.focused
    }

    /// The keys are adjusting it rather than moving the focus.
    pub fn adjusting(&self) -> bool {
        self.adjusting
    }

    /// The steps up (or down, if negative) that keys or an encoder gave it.
    pub fn steps(&self) -> i32 {
        self.steps.into()
    }

    /// Where the finger that it captured is, up to and including the frame of the lift.
    pub fn finger(&self) -> Option<Point> {
        self.finger.map(PackedPoint::get)
    }

    /// While it owns a drag: how far the finger has moved since the last frame.
    pub fn dragged(&self) -> Option<Point> {
        self.drag.map(PackedPoint::get)
    }

    /// A drag has just ended as a swipe.
    pub fn swiped(&self) -> Option<Direction> {
        self.stroke.swipe(self.velocity.get())
    }

    /// Two fingers are on it.
    pub fn pinched(&self) -> Option<Pinch> {
        self.pinch
    }

    /// A drag that it owns has just ended.
    pub(crate) fn is_dropped(&self) -> bool {
        self.drag.is_some() && !self.pressed
    }

    /// Adds the response of another part of the same widget.
    pub(crate) fn merge(&mut self, part: &Self) {
        if self.id == Id::ROOT || part.focused {
            (self.id, self.layer) = (part.id, part.layer);
        }
        self.area = self.area.union(part.area);
        self.pressed |= part.pressed;
        self.clicked |= part.clicked;
        self.changed |= part.changed;
        self.focused |= part.focused;
    }
}
