//! The calibration screen.

use embedded_graphics::geometry::{Point, Size};
use resistive_touch::CalibrationError;
use ssd2119_widgets::{Align, Area, Ui};

pub(crate) fn show(
    ui: &mut Ui<'_>,
    target: Point,
    pressed: bool,
    refusal: Option<CalibrationError>,
) {
    let (theme, screen) = (ui.theme(), ui.screen());
    // Clear of every target.
    let line = |top| Area::from_edges(0, top, screen.right(), top + 24);
    let painter = ui.painter();
    painter.text(
        line(52),
        "Touch calibration",
        theme.heading_font,
        Align::Center,
        theme.text,
    );
    let hint = if pressed {
        "Now let go"
    } else {
        "Press the middle of the cross"
    };
    painter.text(line(76), hint, theme.font, Align::Center, theme.muted);
    if let Some(refusal) = refusal {
        painter.text(
            line(144),
            "Once more, please:",
            theme.font,
            Align::Center,
            theme.danger,
        );
        painter.text(line(164), refusal, theme.font, Align::Center, theme.danger);
    }

    let around = |x: i32, y: i32| {
        Area::new(
            target - Point::new(x, y),
            Size::new(2 * x as u32 + 1, 2 * y as u32 + 1),
        )
    };
    painter.outline(
        around(9, 9),
        u8::MAX,
        if pressed { 5 } else { 2 },
        theme.accent,
    );
    painter.rect(around(15, 0), 0, theme.text);
    painter.rect(around(0, 15), 0, theme.text);
}
