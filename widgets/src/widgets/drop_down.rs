//! A field that opens a list of options.

use core::fmt::Display;

use embedded_graphics_core::pixelcolor::Rgb888;

use super::{FILL, Label, List, TEXT_PADDING, list::default_row_height};
use crate::{
    geometry::Area,
    input::{Id, Response, Sense},
    raster::Icon,
    style::icons,
    text::Align,
    ui::{ListState, Options, Scroller, Subject, Ui, Variable},
};

const POPUP_PADDING: i32 = 4;
/// This many options are measured when the list opens, and further ones as they come into sight.
const MEASURED_AT_ONCE: usize = 256;

impl Ui<'_> {
    /// A field that shows the option at index `selected`, and opens a list of them when tapped.
    #[track_caller]
    pub fn drop_down(&mut self, selected: &mut usize, options: &[impl Display]) -> Response {
        let variable = self.variable(selected);
        self.control(variable, |ui| {
            let option = |index| options.get(index).map(|option| option as &dyn Display);
            ui.show_drop_down(variable, selected, options.len(), &option)
        })
    }

    fn show_drop_down<'o>(
        &mut self,
        variable: Variable,
        selected: &mut usize,
        count: usize,
        option: &dyn Fn(usize) -> Option<&'o dyn Display>,
    ) -> Response {
        let (theme, before) = (self.theme(), *selected);
        let area = self.allocate_control(FILL);
        let (arrow, text) = area.inset(TEXT_PADDING / 2, 0).split_right(Icon::SIZE);
        let mark = self.painter.mark();
        self.painter().icon(arrow, &icons::DOWN, theme.muted);
        self.paint_value(
            text.split_left(TEXT_PADDING / 2).1,
            option(before).unwrap_or(&""),
            theme.text,
        );
        let response = self.interact(area, Sense::TAP | Sense::FOCUS | Sense::VALUED);
        self.paint_field(mark, &response);

        let opens = response.clicked() && count > 0;
        let subject = Subject {
            variable,
            value: 0,
            form: 0,
        };
        if let Some(id) = self.popup(&response, subject, opens) {
            *selected = self
                .choose(id, area, opens.then_some(before), count, option)
                .unwrap_or(before);
        }
        response.with_changed(*selected != before)
    }

    /// The text in a drop-down or a text field.
    pub(super) fn paint_value(&mut self, area: Area, text: &dyn Display, color: Rgb888) {
        let font = self.theme().font;
        self.within(area.inset(-TEXT_PADDING / 2, 0), |ui| {
            ui.painter().text(area, text, font, Align::Left, color);
        });
    }

    /// The box of a drop-down or a text field, under what has been painted since `mark`.
    pub(super) fn paint_field(&mut self, mark: u16, response: &Response) {
        let (theme, area) = (self.theme(), response.area());
        let face = if response.pressed() {
            theme.control
        } else {
            theme.surface
        };
        self.painter.rect_beneath(mark, area, theme.radius, face);
        self.painter().outline(area, theme.radius, 1, theme.outline);
        self.focus_ring(response);
    }

    /// Shows the list by `field`, and gives the option that the user has just picked. In its first
    /// frame it is `opening_at` the selected one.
    fn choose<'o>(
        &mut self,
        id: Id,
        field: Area,
        opening_at: Option<usize>,
        count: usize,
        option: &dyn Fn(usize) -> Option<&'o dyn Display>,
    ) -> Option<usize> {
        let theme = self.theme();
        let width_of = |index| {
            let text = option(index).unwrap_or(&"");
            theme.font.fitted_width(text, u16::MAX.into()) as u16
        };
        let (mut options, mut list) = (self.state.popups.options, ListState::new());
        if let Some(selected) = opening_at {
            options = Options {
                scroller: Scroller::new(),
                selected: selected.min(count) as u32,
                text_width: (0..count.min(MEASURED_AT_ONCE))
                    .map(width_of)
                    .max()
                    .unwrap_or(0),
            };
            list.scroll_to_row(selected);
        }
        (list.scroll, list.selected) = (options.scroller, Some(options.selected as usize));

        let height = (count.min(1 << 12) as i32) * default_row_height(self) + 2 * POPUP_PADDING;
        let width = i32::from(options.text_width) + 2 * (TEXT_PADDING + POPUP_PADDING);
        let popup = beside(
            field,
            width,
            height,
            self.screen().inset(theme.gap(), theme.gap()),
        );
        let (mut picked, mut widest) = (false, options.text_width);
        let dismissed = self.overlay(id, |ui| {
            ui.painter().rect(popup, theme.radius, theme.surface);
            ui.painter().outline(popup, theme.radius, 1, theme.outline);
            ui.state.input.focus.mark_popup();
            ui.place(popup.inset(POPUP_PADDING, POPUP_PADDING), |ui| {
                ui.inherited.on_surface = true;
                let rows = List::new(&mut list, count, |ui, index| {
                    widest = widest.max(width_of(index));
                    ui.add(Label::new(option(index).unwrap_or(&"")).max_lines(1));
                });
                picked = ui.add(rows).clicked();
            });
        });
        if widest > options.text_width {
            self.state.relayout();
        }
        self.state.popups.options = Options {
            scroller: list.scroll,
            selected: list.selected().map_or(u32::MAX, |row| row as u32),
            text_width: widest,
        };
        if picked || dismissed {
            self.state.popups.close();
        }
        list.selected().filter(|_| picked)
    }
}

/// An area of `height` under `field`, or over it, or failing those as near as `bounds` allow.
/// It is as wide as the field, or as `width` if that is more.
fn beside(field: Area, width: i32, height: i32, bounds: Area) -> Area {
    let height = height.min(bounds.height());
    let (under, over) = (field.bottom() + 2, field.top() - 2 - height);
    let top = if under + height > bounds.bottom() && over >= bounds.top() {
        over
    } else {
        under
    };
    let top = top.min(bounds.bottom() - height).max(bounds.top());
    let width = width.min(bounds.width()).max(field.width());
    let left = field.left().min(bounds.right().max(field.right()) - width);
    Area::from_edges(left, top, left + width, top + height)
}
