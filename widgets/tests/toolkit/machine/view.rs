//! Describing the nodes. One function adds them all, so their places in the source tell nothing.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ssd2119_widgets::{
    Align, Area, Button, Card, Column, Length::*, List, NumberField, Response, Roller, Sense,
    Table, TextField, Ui, VerticalAlign,
};

use super::model::{Build, Kind, Node, Number};

/// What the nodes were told in a frame.
#[derive(Debug, Default)]
pub(crate) struct Log {
    /// Clicked, or changed by a finger or key of their own.
    pub(crate) fired: Vec<Number>,
    /// Changed through their keyboard or options.
    pub(crate) edited: Vec<Number>,
    pub(crate) opened: Option<Number>,
    pub(crate) pressed: bool,
    pub(crate) focused: Option<Number>,
    /// The rows of lists that were clicked.
    pub(crate) rows: Vec<Number>,
}

/// The blue of every mark. No color of the theme has it with so little green, dimmed or not.
const MARK: u8 = 30;

/// Paints `area` in a color from which [`number_at`] gets `number` back.
fn mark(ui: &mut Ui<'_>, area: Area, number: Number) {
    let color = Rgb565::new((number % 32) as u8, (number / 32) as u8, MARK);
    // As an outline it is no background, so the text under it still counts as shown.
    ui.painter().outline(area, 0, u8::MAX, color.into());
}

pub(crate) fn number_at(pixel: [u8; 2]) -> Option<Number> {
    let pixel = u16::from_be_bytes(pixel);
    let (red, green, blue) = (pixel >> 11, pixel >> 5 & 63, pixel as u8 & 31);
    (blue == MARK && green < 32).then_some(green * 32 + red)
}

pub(crate) fn show_all(ui: &mut Ui<'_>, nodes: &mut [Node], log: &mut Log) {
    nodes.iter_mut().for_each(|node| show(ui, node, log));
}

fn show(ui: &mut Ui<'_>, node: &mut Node, log: &mut Log) {
    let Node {
        number,
        name,
        kind,
        children,
    } = node;
    let (number, name) = (*number, name.as_str());
    let mut inside = |ui: &mut Ui<'_>| show_all(ui, children, log);
    let pops_up = matches!(
        kind,
        Kind::Field(_) | Kind::DropDown(_) | Kind::Draft(_) | Kind::Number(_)
    );
    let response = match kind {
        Kind::Label => {
            ui.label(name);
            return;
        }
        Kind::Button { repeats: true } => ui.add(Button::new(name).repeat()),
        Kind::Button { .. } => ui.button(name),
        Kind::Custom => {
            let area = ui.allocate(Size::new(70, 30));
            let response = ui.interact(area, Sense::TAP | Sense::FOCUS);
            let theme = ui.theme();
            (ui.painter()).text(area, name, theme.font, Align::Left, theme.text);
            response
        }
        Kind::Delete => named(ui, name, |ui| ui.button("Delete")),
        Kind::Switch(on) => named(ui, name, |ui| ui.switch(on, "")),
        Kind::Slider(level) => named(ui, name, |ui| ui.slider(level, 0..=100)),
        Kind::Stepper(count) => named(ui, name, |ui| ui.stepper(count, 0..=100)),
        Kind::Field(text) => named(ui, name, |ui| ui.text_field(text)),
        Kind::DropDown(choice) => named(ui, name, |ui| ui.drop_down(choice, &["A", "B", "C"])),
        Kind::Draft(text) => named(ui, name, |ui| {
            ui.add(TextField::new(text).cancellable().password())
        }),
        Kind::Number(value) => named(ui, name, |ui| ui.add(NumberField::new(value, 0..=255))),
        Kind::Roller(value) => named(ui, name, |ui| {
            let height = if ui.available().height() < 60 {
                Flex(1)
            } else {
                Px(60)
            };
            ui.column([height], |ui| ui.add(Roller::new(value, 0..=100)))
        }),
        Kind::Tile => ui.add(Card::new(|ui| _ = ui.label(name)).tappable()),
        Kind::Toast(toast) => return ui.toast(toast),
        Kind::Grid(columns) => {
            return ui.grid(*columns, children.len(), |ui, index| {
                show(ui, &mut children[index], log)
            });
        }
        Kind::Aligned(lengths) => return ui.aligned_row(VerticalAlign::Center, *lengths, inside),
        Kind::Themed => return ui.with_theme(&ui.theme().with_accent(ui.theme().danger), inside),
        Kind::Pager(page) => {
            ui.pager(page, children.len(), |ui, index| {
                show(ui, &mut children[index], log)
            });
            return;
        }
        Kind::Row(lengths) => return ui.row(*lengths, inside),
        Kind::Column(lengths) => return ui.column(*lengths, inside),
        Kind::Card => return ui.card(inside),
        Kind::Scroll(state) => {
            ui.scroll_area(state, inside);
            return;
        }
        Kind::Dialog => {
            ui.dialog(inside);
            return;
        }
        Kind::Place(area) => {
            return ui.place(*area, |ui| {
                let surface = ui.theme().surface;
                ui.painter().rect(*area, 0, surface);
                inside(ui);
            });
        }
        Kind::List {
            state,
            keyed,
            build,
        } => {
            let numbers: Vec<_> = children.iter().map(|child| child.number).collect();
            let (count, key) = (numbers.len(), |row: usize| numbers[row]);
            let mut row = |ui: &mut Ui<'_>, row: usize| {
                mark(ui, ui.available().inset(-12, -2), numbers[row]);
                show(ui, &mut children[row], log);
            };
            let height = |row| 40 + key(row) % 3 * 9;
            let header = |row| (key(row) % 4 == 0).then_some("Part");
            let columns = [Column::new("Name", Flex(1))];
            let list = match (*build, *keyed) {
                (Build::Even, false) => ui.list(state, count, row),
                (Build::Even, true) => ui.add(List::new(state, count, row).keys(key)),
                (Build::Uneven, false) => ui.add(List::new(state, count, row).row_heights(height)),
                (Build::Uneven, true) => ui.add(
                    List::new(state, count, row)
                        .keys(key)
                        .row_heights(height)
                        .sections(header),
                ),
                (Build::Table, _) => ui.add(
                    Table::new(state, &columns, count, |ui, index, _| row(ui, index)).keys(key),
                ),
            };
            // A table's cell clips the mark of its row, so the glass cannot say who owns the margins.
            let is_marked = !matches!(build, Build::Table);
            if let Some(row) = state.selected().filter(|_| is_marked && list.clicked()) {
                log.rows.push(numbers[row]);
            }
            return;
        }
    };
    mark(ui, response.area(), number);
    log.pressed |= response.pressed();
    log.focused = log.focused.or(response.focused().then_some(number));
    log.opened = log
        .opened
        .or((pops_up && response.clicked()).then_some(number));
    if pops_up && response.changed() {
        // One that is squeezed out of sight has no caption to be told by.
        log.edited
            .extend((!response.area().is_empty()).then_some(number));
    } else if response.clicked() || response.changed() {
        log.fired.push(number);
    }
}

fn named(ui: &mut Ui<'_>, name: &str, control: impl FnOnce(&mut Ui<'_>) -> Response) -> Response {
    ui.row([Px(56), Flex(1)], |ui| {
        ui.label(name);
        control(ui)
    })
}
