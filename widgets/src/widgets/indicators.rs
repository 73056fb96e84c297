//! The spinner and the status light.

use core::fmt::Display;

use embedded_graphics_core::{geometry::Size, pixelcolor::Rgb888};

use crate::{
    canvas::mix,
    input::Response,
    text::{Align, Line},
    ui::{ROUND, Ui},
};

const SPINNER: i32 = 28;
const SPINNER_STEPS: u32 = 24;
const SPINNER_STEP_MS: u32 = 40;
const LIGHT: i32 = 16;

impl Ui<'_> {
    /// An arc that turns for as long as it is shown, to say that something is under way. It is 28
    /// pixels across, or as large as a slot that is higher than a control.
    ///
    /// ```
    /// use ssd2119_widgets::{Length::*, Ui};
    ///
    /// fn connecting(ui: &mut Ui) {
    ///     ui.row([Fit, Flex(1)], |ui| {
    ///         ui.spinner();
    ///         ui.label("Connecting");
    ///     });
    /// }
    /// ```
    pub fn spinner(&mut self) -> Response {
        let (theme, area) = (self.theme(), self.allocate(Size::new_equal(SPINNER as u32)));
        let room = area.width().min(area.height());
        let side = if room > theme.control_size() {
            room
        } else {
            room.min(SPINNER)
        };
        let (ring, width) = (area.centered(side, side), (side / 8).clamp(2, 12) as u8);
        let step = self.now_ms() / SPINNER_STEP_MS % SPINNER_STEPS;
        let painter = self.painter();
        painter.arc(ring, 0, 360, width, theme.control);
        painter.arc(
            ring,
            (step * 360 / SPINNER_STEPS) as i16,
            100,
            width,
            theme.accent,
        );
        self.animate(ring, SPINNER_STEP_MS - self.now_ms() % SPINNER_STEP_MS);
        Response::new(area)
    }

    /// A round light of `color` before `text`. For one that is off, give the theme's `outline`.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
    /// use ssd2119_widgets::Ui;
    ///
    /// fn link(ui: &mut Ui, up: bool) {
    ///     ui.status_light(if up { Rgb888::CSS_SEA_GREEN } else { ui.theme().outline }, "Link");
    /// }
    /// ```
    pub fn status_light(&mut self, color: Rgb888, text: impl Display) -> Response {
        self.show_light(color, &text)
    }

    fn show_light(&mut self, color: Rgb888, text: &dyn Display) -> Response {
        let (theme, lead) = (self.theme(), LIGHT + self.theme().gap() * 3 / 4);
        let mut line = Line::new(theme.font, self.available().width() - lead);
        self.painter.fit(&mut line, text);
        let width = if line.width() > 0 {
            lead + line.width()
        } else {
            LIGHT
        };
        let height = theme.font.line_height().max(LIGHT);
        let area = self.allocate(Size::new(width as u32, height as u32));
        let halo = area.split_left(LIGHT).0.centered(LIGHT, LIGHT);
        let ground = if self.inherited.on_surface {
            theme.surface
        } else {
            theme.background
        };
        self.within(area, |ui| {
            ui.painter.rect(halo, ROUND, mix(ground, color, 72));
            ui.painter.rect(halo.inset(3, 3), ROUND, color);
            (ui.painter).add_line(area.split_left(lead).1, &line, Align::Left, theme.text);
        });
        Response::new(area)
    }
}
