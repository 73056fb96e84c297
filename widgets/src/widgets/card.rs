//! A card with a look of its own.

use embedded_graphics_core::pixelcolor::Rgb888;

use crate::{
    geometry::Area,
    input::{Response, Sense},
    ui::{Flow, Ui, Widget},
};

/// A [card](Ui::card) with its own fill, border or padding, which can be tapped as a whole.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
/// use ssd2119_widgets::{Card, Ui};
///
/// fn tile(ui: &mut Ui, degrees: i16) -> bool {
///     let card = Card::new(|ui| {
///         ui.label("Nozzle");
///         ui.heading(format_args!("{degrees} °C"));
///     });
///     let warm = card.gradient(Rgb888::CSS_LINEN, Rgb888::CSS_PEACH_PUFF);
///     ui.add(warm.border(2, Rgb888::CSS_CORAL).tappable()).clicked()
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "add it to a Ui"]
pub struct Card<F> {
    contents: F,
    style: Style,
}

#[derive(Clone, Copy, Debug, Default)]
struct Style {
    color: Option<Rgb888>,
    /// The bottom's color, and what paints it. Only a program with a gradient links that.
    gradient: Option<(Rgb888, Gradient)>,
    border: Option<(u8, Rgb888)>,
    padding: Option<u8>,
    sense: Sense,
}

type Gradient = fn(&mut Ui<'_>, Area, Rgb888, Rgb888);

impl<F: FnOnce(&mut Ui<'_>)> Card<F> {
    /// A padded column of `contents` on the theme's surface.
    pub fn new(contents: F) -> Self {
        let style = Style::default();
        Self { contents, style }
    }

    /// Fills it with `color`.
    pub fn color(mut self, color: Rgb888) -> Self {
        (self.style.color, self.style.gradient) = (Some(color), None);
        self
    }

    /// Fills it from `top` down to `bottom`, with no bands.
    pub fn gradient(mut self, top: Rgb888, bottom: Rgb888) -> Self {
        let paint: Gradient = |ui, area, top, bottom| {
            ui.painter.gradient(area, ui.theme().radius, top, bottom);
        };
        (self.style.color, self.style.gradient) = (Some(top), Some((bottom, paint)));
        self
    }

    /// Draws a border just inside it, in place of the theme's edge. A `width` of zero leaves none.
    pub fn border(mut self, width: u8, color: Rgb888) -> Self {
        self.style.border = Some((width, color));
        self
    }

    /// Sets the room around the contents, in place of the theme's spacing.
    pub fn padding(mut self, pixels: u8) -> Self {
        self.style.padding = Some(pixels);
        self
    }

    /// Makes it a button. Controls in it still get their own input.
    pub fn tappable(mut self) -> Self {
        self.style.sense = Sense::BUTTON;
        self
    }
}

impl<F: FnOnce(&mut Ui<'_>)> Widget for Card<F> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        let Self { contents, style } = self;
        // Its height is known only after its contents.
        let (room, clip, mark) = (ui.available(), ui.painter.clip, ui.painter.mark());
        let most = Area::from_edges(room.left(), room.top(), room.right(), clip.bottom());
        let id = ui.identity.next();
        let id = ui.add_target(id, most, style.sense);
        let outer = ui.enclose(id, clip);
        ui.inherited.on_surface = true;
        let padding = style.padding.unwrap_or(ui.theme().spacing);
        let ((), area) = ui.contain(Flow::Down, &[], padding.into(), contents);
        ui.restore(outer);
        (ui.targets).amend(id, area.intersection(clip), ui.allowed(style.sense));
        if area.intersection(clip).is_empty() {
            ui.targets.retract(id);
        }
        let response = ui.respond(id, area, style.sense);
        style.paint(ui, mark, &response);
        response
    }
}

impl Style {
    fn paint(&self, ui: &mut Ui<'_>, mark: u16, response: &Response) {
        let (theme, area) = (ui.theme(), response.area());
        let face = |color| theme.face(color, response.pressed());
        let top = face(self.color.unwrap_or(theme.surface));
        ui.painter.scene.beneath = Some(mark);
        match self.gradient {
            Some((bottom, paint)) => paint(ui, area, top, face(bottom)),
            None => ui.painter.rect(area, theme.radius, top),
        }
        ui.painter.scene.beneath = None;
        let has_edge = theme.edges && self.color.is_none();
        let (width, color) = self.border.unwrap_or((has_edge.into(), theme.control));
        ui.painter.outline(area, theme.radius, width, color);
        ui.focus_ring(response);
    }
}
