//! The push button.

use core::fmt::Display;

use embedded_graphics_core::pixelcolor::Rgb888;

use super::TEXT_PADDING;
use crate::{
    geometry::Area,
    input::{Response, Sense, Touches},
    raster::Icon,
    style::Theme,
    text::{Align, Line},
    ui::{Ui, Widget},
};

/// A button with text, an icon or both. It clicks when the finger lifts on it.
///
/// ```
/// use ssd2119_widgets::{Button, Ui, icons};
///
/// fn louder(ui: &mut Ui, volume: &mut u8) {
///     let button = Button::new("Louder").icon(&icons::PLUS).repeat().enabled(*volume < 100);
///     if ui.add(button).clicked() {
///         *volume += 1;
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "add it to a Ui"]
pub struct Button<T> {
    text: T,
    style: Style,
}

#[derive(Clone, Copy, Debug)]
enum Role {
    Plain,
    Primary,
    Danger,
    Flat,
    /// A face, and what gives the ink for it. Only a program that uses this links that.
    Colored(Rgb888, fn(&Theme, Rgb888) -> Rgb888),
}

#[derive(Clone, Copy, Debug)]
struct Style {
    /// With what paints it, which only a program with icons links.
    icon: Option<(&'static Icon, PaintIcon)>,
    role: Role,
    sense: Sense,
    /// Only a program with a button that can be held links the work for that.
    enable_holding: Option<fn(&mut Touches)>,
    enabled: bool,
}

type PaintIcon = fn(&mut Ui<'_>, Area, &'static Icon, Rgb888);

impl Button<&'static str> {
    /// A square button with no text.
    pub fn from_icon(icon: &'static Icon) -> Self {
        Self::new("").icon(icon)
    }
}

impl<T: Display> Button<T> {
    /// A plain button.
    pub fn new(text: T) -> Self {
        let sense = Sense::BUTTON;
        Self {
            text,
            style: Style {
                icon: None,
                role: Role::Plain,
                sense,
                enable_holding: None,
                enabled: true,
            },
        }
    }

    /// Puts an icon before the text.
    pub fn icon(mut self, icon: &'static Icon) -> Self {
        self.style.icon = Some((icon, |ui, area, icon, ink| ui.painter.icon(area, icon, ink)));
        self
    }

    /// Gives it the accent color, for a screen's main action.
    pub fn primary(self) -> Self {
        self.role(Role::Primary)
    }

    /// Gives it the danger color.
    pub fn danger(self) -> Self {
        self.role(Role::Danger)
    }

    /// Gives it any color, with text that can be read on that.
    pub fn color(self, color: Rgb888) -> Self {
        self.role(Role::Colored(color, |theme, face| {
            theme.with_accent(face).on_accent
        }))
    }

    /// Shows its face only while it is pressed, as in a title bar.
    pub fn flat(self) -> Self {
        self.role(Role::Flat)
    }

    /// Unless `enabled`, it is faded and takes no input.
    pub fn enabled(mut self, enabled: bool) -> Self {
        self.style.enabled = enabled;
        self
    }

    /// Holding it gives [`Response::long_pressed`] in place of a click.
    pub fn long_press(self) -> Self {
        self.held(Sense::LONG_PRESS)
    }

    /// Holding it clicks again and again.
    pub fn repeat(self) -> Self {
        self.held(Sense::REPEAT)
    }

    fn held(mut self, sense: Sense) -> Self {
        self.style.sense = self.style.sense | sense;
        self.style.enable_holding = Some(Touches::enable_rare);
        self
    }

    fn role(mut self, role: Role) -> Self {
        self.style.role = role;
        self
    }
}

impl<T: Display> Widget for Button<T> {
    fn show(self, ui: &mut Ui<'_>) -> Response {
        ui.enabled(self.style.enabled, |ui| show(ui, &self.text, &self.style))
    }
}

#[inline(never)]
fn show(ui: &mut Ui<'_>, text: &dyn Display, style: &Style) -> Response {
    const ICON_GAP: i32 = 4;
    const LEAST_PADDING: i32 = 4;
    let theme = ui.theme();
    // A converted icon keeps its own size, unless the button is too low for that.
    let side = (style.icon.map_or(Icon::SIZE, |(icon, _)| icon.size()))
        .min(theme.control_size().max(Icon::SIZE));
    let icon_width = style.icon.map_or(0, |_| side + ICON_GAP);
    let mut line = Line::new(
        theme.font,
        ui.available().width() - icon_width - 2 * LEAST_PADDING,
    );
    ui.painter.fit(&mut line, text);
    let (content_width, padding) = match line.width() {
        0 => (side, 0),
        width => (width + icon_width, TEXT_PADDING),
    };
    let area = ui.allocate_control((content_width + 2 * padding).max(theme.control_size()));
    let (face, ink) = match style.role {
        Role::Plain | Role::Flat => (theme.control, theme.text),
        Role::Primary => (theme.accent, theme.on_accent),
        Role::Danger => (theme.danger, theme.on_accent),
        Role::Colored(face, ink) => (face, ink(theme, face)),
    };
    let (mark, content) = (
        ui.painter.mark(),
        area.centered(content_width, area.height()),
    );
    ui.within(area, |ui| {
        if let Some((icon, paint)) = style.icon {
            paint(ui, content.split_left(side).0, icon, ink);
        }
        ui.painter.add_line(content, &line, Align::Right, ink);
    });
    if let Some(enable) = style.enable_holding {
        enable(&mut ui.state.input.touches);
    }
    let response = ui.interact_plainly(area, style.sense);
    let face = match style.role {
        Role::Flat => response.pressed().then_some(face),
        _ => Some(theme.face(face, response.pressed())),
    };
    if let Some(face) = face {
        ui.painter.rect_beneath(mark, area, theme.radius, face);
    }
    ui.focus_ring(&response);
    response
}

impl Ui<'_> {
    /// A plain button. See [`Button`] for more.
    #[track_caller]
    pub fn button(&mut self, text: impl Display) -> Response {
        self.add(Button::new(text))
    }
}
