//! A number between a minus and a plus button.

use core::ops::RangeInclusive;

use super::{
    Number, TEXT_PADDING,
    number::{Format, Reading, Scale},
};
use crate::{
    input::{Response, Sense},
    raster::Icon,
    style::icons,
    text::Align,
    ui::{Ui, Widget},
};

/// A number between a minus and a plus button, which repeat while held.
///
/// A value outside the range is shown as it is, and the first step brings it to the nearer end.
///
/// ```
/// use ssd2119_widgets::{Stepper, Ui};
///
/// fn target(ui: &mut Ui, tenths: &mut i16) {
///     ui.add(Stepper::new(tenths, 50..=300).step(5).decimals(1).suffix(" °C"));
/// }
/// ```
#[derive(Debug)]
#[must_use = "add it to a Ui"]
pub struct Stepper<'a, T> {
    value: &'a mut T,
    scale: Scale,
    step: u32,
    format: Format<'a>,
}

impl<'a, T: Number> Stepper<'a, T> {
    /// A stepper whose plus button moves towards the end of `range`.
    pub fn new(value: &'a mut T, range: RangeInclusive<T>) -> Self {
        Self {
            value,
            scale: Scale::new(&range),
            step: 1,
            format: Format {
                decimals: 0,
                suffix: "",
            },
        }
    }

    /// Sets how much one press changes the value.
    pub fn step(mut self, step: u32) -> Self {
        self.step = step.max(1);
        self
    }

    /// Shows the last digits, up to nine, as a fraction: with 1, the value 215 is `21.5`.
    pub fn decimals(mut self, decimals: u8) -> Self {
        self.format.decimals = decimals.min(9);
        self
    }

    /// Shows a unit after the number.
    pub fn suffix(mut self, suffix: &'a str) -> Self {
        self.format.suffix = suffix;
        self
    }
}

impl<T: Number> Widget for Stepper<'_, T> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        let Self {
            value,
            scale,
            step,
            format,
        } = self;
        let (variable, shown) = (ui.variable(value), value.widen());
        let (response, moved_to) = ui.control(variable, |ui| show(ui, scale, shown, step, format));
        response.with_changed(moved_to.is_some_and(|place| scale.set(value, place)))
    }
}

fn show(
    ui: &mut Ui<'_>,
    scale: Scale,
    value: i64,
    step: u32,
    format: Format<'_>,
) -> (Response, Option<u32>) {
    let theme = ui.theme();
    // As wide as either end of the range needs, so that the buttons stay put.
    let room = ui.available().width();
    let [first, last, own] = [scale.value(0), scale.value(scale.span), value]
        .map(|value| theme.font.fitted_width(&Reading(value, format), room));
    let (side, place) = (theme.control_size(), scale.place_of(value));
    let outside = scale.value(place) != value;
    let widest = first.max(last).max(if outside { own } else { 0 });
    let area = ui.allocate_control(widest + 2 * (side + TEXT_PADDING));
    let side = side.min(area.width() / 2);
    let mut response = ui.interact(area, Sense::ADJUST);
    let mut steps = response.steps();
    ui.painter().rect(area, theme.radius, theme.surface);
    // A value outside the range can only move towards it.
    let beyond_end = outside && scale.is_beyond_end(value);
    let can_fall = if outside { beyond_end } else { place > 0 };
    let can_rise = if outside {
        !beyond_end
    } else {
        place < scale.span
    };
    let buttons = [
        (area.split_left(side).0, &icons::MINUS, -1, can_fall),
        (area.split_right(side).0, &icons::PLUS, 1, can_rise),
    ];
    for (button, icon, direction, enabled) in buttons {
        ui.enabled(enabled, |ui| {
            let mark = ui.painter.mark();
            let glyph = button.centered(Icon::SIZE, Icon::SIZE).intersection(button);
            ui.painter().icon(glyph, icon, theme.text);
            let part = ui.interact(button, Sense::REPEAT | Sense::VALUED);
            steps += direction * i32::from(part.clicked());
            let face = theme.face(theme.control, part.pressed());
            ui.painter.rect_beneath(mark, button, theme.radius, face);
            response.merge(&part);
        });
    }
    let moves = steps < 0 && can_fall || steps > 0 && can_rise;
    let moved_to = moves.then(|| scale.stepped(place, if outside { 0 } else { steps }, step));
    let reading = Reading(moved_to.map_or(value, |place| scale.value(place)), format);
    ui.within(area, |ui| {
        (ui.painter()).text(
            area.inset(side, 0),
            reading,
            theme.font,
            Align::Center,
            theme.text,
        );
    });
    ui.focus_ring(&response);
    (response, moved_to)
}

impl Ui<'_> {
    /// A stepper. See [`Stepper`] for more.
    #[track_caller]
    pub fn stepper<T: Number>(&mut self, value: &mut T, range: RangeInclusive<T>) -> Response {
        self.add(Stepper::new(value, range))
    }
}
