//! The same line and column as in the file beside this one, whose name is as long.

pub(crate) fn show(ui: &mut ssd2119_widgets::Ui<'_>) -> bool {
    ui.button("Go").clicked()
}
