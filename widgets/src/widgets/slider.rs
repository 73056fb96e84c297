//! The slider and the progress bar.

use core::ops::RangeInclusive;

use embedded_graphics_core::geometry::Size;

use super::{FILL, Number, number::Scale};
use crate::{
    input::{Response, Sense},
    ui::{ROUND, Ui, Widget},
};

const KNOB: i32 = 24;
const TRACK: i32 = 6;
/// Keys cross a long range in this many steps.
const KEY_STEPS: u32 = 20;

/// A knob on a track. Drag it, or tap the track.
///
/// ```
/// use ssd2119_widgets::{Slider, Ui};
///
/// fn balance(ui: &mut Ui, value: &mut i8) -> bool {
///     ui.add(Slider::new(value, -50..=50).step(5)).changed()
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct Slider<'a, T> {
    value: &'a mut T,
    scale: Scale,
    step: Option<u32>,
}

impl<'a, T: Number> Slider<'a, T> {
    /// A slider with the start of `range` on the left.
    pub fn new(value: &'a mut T, range: RangeInclusive<T>) -> Self {
        Self {
            value,
            scale: Scale::new(&range),
            step: None,
        }
    }

    /// Makes it stop only at multiples of `step` from the start, and at the end.
    pub fn step(mut self, step: u32) -> Self {
        self.step = Some(step.max(1));
        self
    }
}

impl<T: Number> Widget for Slider<'_, T> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        let (variable, place) = (ui.variable(self.value), self.scale.place(*self.value));
        let (response, moved_to) =
            ui.control(variable, |ui| show(ui, self.scale, place, self.step));
        response.with_changed(moved_to.is_some_and(|place| self.scale.set(self.value, place)))
    }
}

fn show(ui: &mut Ui<'_>, scale: Scale, place: u32, step: Option<u32>) -> (Response, Option<u32>) {
    let area = ui.allocate_control(FILL);
    let response = ui.interact(
        area,
        Sense::TAP | Sense::DRAG_X | Sense::ADJUST | Sense::VALUED,
    );
    let inner = area.inset(4, 0);
    let side = KNOB.min(inner.height()).min(inner.width());
    let travel = inner.inset(side / 2, 0);
    let middle = travel.left() + scale.to_pixels(place, travel.width());
    let moved_to = match (aim(ui, &response, middle, side), response.steps()) {
        (Some(x), _) => {
            let exact = scale.at_pixel(x - travel.left(), travel.width());
            Some(snap(exact, step.unwrap_or(1), scale.span))
        }
        (None, 0) => None,
        (None, steps) => {
            // From between two stops, the first step goes to the nearer one that way.
            let grid = step.unwrap_or(1);
            let (below, step) = (
                place - place % grid,
                step.unwrap_or((scale.span / KEY_STEPS).max(1)),
            );
            Some(scale.stepped(below, steps + i32::from(steps < 0 && below < place), step))
        }
    };

    let theme = ui.theme();
    let offset = scale.to_pixels(moved_to.unwrap_or(place), travel.width());
    let track = inner.centered(inner.width(), TRACK.min(side));
    let knob = inner
        .split_left(side)
        .0
        .centered(side, side)
        .translate(offset, 0);
    ui.within(area, |ui| {
        let painter = ui.painter();
        painter.rect(track, ROUND, theme.control);
        painter.rect(track.split_left(offset + side / 2).0, ROUND, theme.accent);
        painter.rect(knob, ROUND, theme.accent);
        let rim = side * if response.pressed() { 8 } else { 5 } / KNOB;
        painter.rect(knob.inset(rim, rim), ROUND, theme.on_accent);
    });
    ui.focus_ring(&response);
    (response, moved_to)
}

/// Where the finger wants the middle of the knob, which is `side` wide and now at `middle`.
///
/// A finger that lands on the knob keeps its hold on it, and one on the track calls the knob over.
fn aim(ui: &mut Ui<'_>, response: &Response, middle: i32, side: i32) -> Option<i32> {
    // A grip is one of these, or else counts from `CENTERED` to where the knob is held.
    const UNKNOWN: i8 = 0;
    const ON_TRACK: i8 = -1;
    const CENTERED: i32 = 64;
    let x = response.finger()?.x;
    let (origin, grip) = ui.state.input.touches.grip(response)?;
    if *grip == UNKNOWN {
        let on_knob = (origin.x - middle).abs() <= side / 2;
        *grip = if on_knob {
            (CENTERED + origin.x - middle) as i8
        } else {
            ON_TRACK
        };
    }
    match *grip {
        ON_TRACK => (response.dragged().is_some() || response.clicked()).then_some(x),
        held => (response.dragged()?.x != 0).then_some(x + CENTERED - i32::from(held)),
    }
}

/// The nearest multiple of `step`, or `end` if that is nearer.
fn snap(place: u32, step: u32, end: u32) -> u32 {
    let below = place - place % step;
    let above = below.saturating_add(step).min(end);
    if place - below < above - place {
        below
    } else {
        above
    }
}

impl Ui<'_> {
    /// A slider. See [`Slider`] for more.
    #[track_caller]
    pub fn slider<T: Number>(&mut self, value: &mut T, range: RangeInclusive<T>) -> Response {
        self.add(Slider::new(value, range))
    }

    /// A bar that is filled as far as `value` is through `range`.
    #[track_caller]
    pub fn progress_bar<T: Number>(&mut self, value: T, range: RangeInclusive<T>) -> Response {
        const HEIGHT: i32 = 8;
        let (theme, scale) = (self.theme(), Scale::new(&range));
        let area = self.allocate(Size::new(u32::MAX, HEIGHT as u32));
        let track = area.centered(area.width(), HEIGHT.min(area.height()));
        // It eases as a share, which a change of its width leaves alone.
        let (id, place) = (self.identity.next(), scale.place(value));
        let share = scale.to_pixels(place, 1 << 12);
        let filled = match self.ease_in(id, track, share) {
            eased if eased == share => scale.to_pixels(place, track.width()),
            eased => (eased * track.width().min(1 << 16)) >> 12,
        };
        self.painter().rect(track, ROUND, theme.control);
        if filled > 0 {
            self.painter()
                .rect(track.split_left(filled.max(HEIGHT)).0, ROUND, theme.accent);
        }
        Response::new(area)
    }
}
