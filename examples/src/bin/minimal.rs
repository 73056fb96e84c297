//! A button, a slider and a list in a window.

use ssd2119_widgets::{
    Length::{Fit, Flex},
    ListState, Theme, Ui,
    preview::{Error, Harness},
};

#[derive(Default)]
struct App {
    rows: u16,
    list: ListState,
}

fn screen(ui: &mut Ui, app: &mut App) {
    ui.column([Fit, Flex(1), Fit], |ui| {
        ui.slider(&mut app.rows, 0..=1000);
        ui.list(&mut app.list, app.rows.into(), |ui, row| {
            ui.label(format_args!("Row {row}"));
        });
        if ui.button("Add a row").clicked() {
            app.list.scroll_to_row(app.rows.into());
            app.rows = app.rows.saturating_add(1);
        }
    });
}

fn main() -> Result<(), Error> {
    Harness::with_theme(Theme::DAY, App::default(), screen)?.run_window("minimal")
}
