//! A drum of values that spins and snaps.

use core::{fmt::Display, ops::RangeInclusive};

use embedded_graphics_core::geometry::Size;

use super::{Number, TEXT_PADDING, number::Scale};
use crate::{
    canvas::mix,
    geometry::Area,
    input::{Response, Sense},
    text::Align,
    ui::{Snap, Stops, Ui, Widget},
};

/// A spin goes as far as the finger would in this time, and takes twice as long.
const COAST_MS: i32 = 220;
/// A slower release, in pixels a second, is no spin.
const LEAST_SPEED: i32 = 150;

/// A drum of values that follows the finger, spins on and comes to rest on one. A tap on a
/// neighbor goes there.
///
/// The variable changes once, when the finger lifts, to the value where the drum will rest. It is
/// three controls high unless its slot says otherwise. A value that it does not have is left as it
/// is, and the drum stands at the nearest.
///
/// ```
/// use ssd2119_widgets::{Length::*, Roller, Ui};
///
/// fn alarm(ui: &mut Ui, day: &mut u8, hour: &mut u8, minute: &mut u8) {
///     ui.row([Flex(2), Flex(1), Flex(1)], |ui| {
///         ui.add(Roller::new(day, 0..=2).names(&["Daily", "Weekdays", "Weekends"]));
///         ui.add(Roller::new(hour, 0..=23).wrap());
///         ui.add(Roller::new(minute, 0..=55).step(5).digits(2).wrap());
///     });
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct Roller<'a, T> {
    value: &'a mut T,
    drum: Drum<'a>,
}

#[derive(Clone, Copy, Debug)]
struct Drum<'a> {
    scale: Scale,
    step: u32,
    digits: u8,
    wraps: bool,
    names: &'a [&'a str],
}

impl<'a, T: Number> Roller<'a, T> {
    /// A roller with the start of `range` at the top.
    pub fn new(value: &'a mut T, range: RangeInclusive<T>) -> Self {
        let drum = Drum {
            scale: Scale::new(&range),
            step: 1,
            digits: 0,
            wraps: false,
            names: &[],
        };
        Self { value, drum }
    }

    /// Gives it only the multiples of `step` from the start.
    pub fn step(mut self, step: u32) -> Self {
        self.drum.step = step.max(1);
        self
    }

    /// Pads the numbers with zeros to this many digits.
    pub fn digits(mut self, digits: u8) -> Self {
        self.drum.digits = digits;
        self
    }

    /// Has the first value follow the last.
    pub fn wrap(mut self) -> Self {
        self.drum.wraps = true;
        self
    }

    /// Shows these, from the top, in place of the numbers.
    pub fn names(mut self, names: &'a [&'a str]) -> Self {
        self.drum.names = names;
        self
    }
}

impl<T: Number> Widget for Roller<'_, T> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        let Self { value, drum } = self;
        let (variable, place) = (ui.variable(value), drum.scale.place(*value));
        let index = place.saturating_add(drum.step / 2) / drum.step;
        let (response, chosen) = ui.control(variable, |ui| drum.show(ui, index));
        response.with_changed(chosen.is_some_and(|index| drum.scale.set(value, index * drum.step)))
    }
}

impl Drum<'_> {
    /// Also gives the stop that the user has just chosen.
    fn show(&self, ui: &mut Ui<'_>, index: u32) -> (Response, Option<u32>) {
        let theme = ui.theme();
        let stops = Stops {
            last: self.scale.span / self.step,
            pitch: theme.control_size().max(theme.font.line_height()),
            wraps: self.wraps,
        };
        let width = match ui.layout.has_fixed_width() {
            true => 0,
            false => self.width(ui, stops.last),
        };
        let area = ui.allocate(Size::new(width as u32, 3 * stops.pitch as u32));
        let id = ui.identity.next();
        let mut snap = Snap::resume(ui, id, stops, index, 3);
        let sense = Sense::TAP | Sense::DRAG_Y | Sense::ADJUST | Sense::VALUED;
        let (mut response, was_moving) = (ui.interact(area, sense), snap.is_moving());
        // A finger that stops a spin means the value in the middle, wherever it lands.
        let grip = ui.state.input.touches.grip(&response).map(|(_, grip)| grip);
        let has_caught = grip.is_some_and(|grip| {
            *grip = if *grip == 0 {
                1 + i8::from(was_moving)
            } else {
                *grip
            };
            *grip == 2
        });

        snap.hold(
            &response,
            response.dragged().unwrap_or_default().y,
            i32::MAX,
        );
        let speed = -response.velocity.get().y;
        let speed = if speed.abs() >= LEAST_SPEED { speed } else { 0 };
        let lifted = response.clicked() || response.is_dropped();
        if lifted {
            let tapped = response
                .finger()
                .filter(|_| response.clicked() && !has_caught);
            let further = tapped.map_or(speed * COAST_MS / 1000, |at| at.y - area.center().y);
            snap.glide(stops.nearest(snap.shown() + further), speed);
        }
        snap.step(response.steps());
        snap.keep(ui, &response);
        ui.painter.surface(area, theme);
        ui.within(area.inset(1, 1), |ui| self.paint(ui, area, &snap, stops));
        ui.focus_ring(&response);
        response.clicked = false;
        (
            response,
            (lifted || response.steps() != 0).then_some(snap.index),
        )
    }

    /// As much as either end or any name needs.
    fn width(&self, ui: &Ui<'_>, last: u32) -> i32 {
        let indexes = (0..self.names.len().min(256) as u32).chain([0, last]);
        let (font, room) = (ui.theme().font, ui.available().width());
        let widths =
            indexes.map(|index| self.with_text(index, |text| font.fitted_width(text, room)));
        widths.max().unwrap_or(0) + 3 * TEXT_PADDING
    }

    fn with_text<R>(&self, index: u32, with: impl FnOnce(&dyn Display) -> R) -> R {
        let value = self.scale.value(index.saturating_mul(self.step));
        let (sign, digits) = (if value < 0 { "-" } else { "" }, usize::from(self.digits));
        match self.names.get(index as usize) {
            Some(name) => with(name),
            None => with(&format_args!(
                "{sign}{:0digits$}",
                value.unsigned_abs() as u32
            )),
        }
    }

    fn paint(&self, ui: &mut Ui<'_>, area: Area, snap: &Snap, stops: Stops) {
        let (theme, shown) = (ui.theme(), snap.shown());
        let middle = area.inset(4, 0).centered(area.width() - 8, stops.pitch);
        let band = mix(theme.surface, theme.accent, 56);
        ui.painter
            .rect(middle, theme.radius.saturating_sub(2), band);
        let (mark, nearest, seen) = (ui.painter.mark(), stops.nearest(shown), ui.painter.clip);
        let at = |y: i32| (y - middle.top() + shown).div_euclid(stops.pitch);
        for steps in at(seen.top())..=at(seen.bottom()) {
            if let Some(index) = stops.nth(snap.index, steps) {
                let place = middle.translate(0, steps * stops.pitch - shown);
                let color = if steps == nearest {
                    theme.text
                } else {
                    theme.muted
                };
                self.with_text(index, |text| {
                    ui.painter
                        .text(place, text, theme.font, Align::Center, color)
                });
            }
        }
        ui.painter.make_fleeting(mark);
    }
}
