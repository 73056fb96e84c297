//! Every widget, a page for each family.

mod controls;
mod graphics;
mod lists;
mod signals;
mod structure;

use ssd2119_widgets::{
    Button, Gui, Label,
    Length::{Fit, Flex, Px},
    ListState, ScrollState, Theme, Ui, icons,
};

const DAY: Theme = Theme::DAY.with_full_fonts();
const NIGHT: Theme = Theme::NIGHT.with_full_fonts();

type Show = fn(&mut Gallery, &mut Ui<'_>);

const PAGES: [(&str, Show); 19] = [
    ("Buttons", |gallery, ui| {
        gallery.scrolling(ui, |gallery, ui| gallery.controls.buttons(ui))
    }),
    ("Toggles", |gallery, ui| {
        gallery.scrolling(ui, |gallery, ui| gallery.controls.toggles(ui))
    }),
    ("Sliders", |gallery, ui| gallery.controls.sliders(ui)),
    ("Fields", |gallery, ui| gallery.controls.fields(ui)),
    ("Live data", |gallery, ui| gallery.graphics.live_data(ui)),
    ("Million rows", |gallery, ui| gallery.lists.million_rows(ui)),
    ("Tabs", |gallery, ui| gallery.lists.tabs(ui)),
    ("Text", |gallery, ui| {
        gallery.scrolling(ui, |_, ui| lists::text(ui))
    }),
    ("Gestures", |gallery, ui| gallery.graphics.gestures(ui)),
    ("Drawing", |gallery, ui| gallery.graphics.drawing(ui)),
    ("Icons", |gallery, ui| {
        gallery.scrolling(ui, |_, ui| graphics::icons(ui))
    }),
    ("Entry", |gallery, ui| gallery.controls.entry(ui)),
    ("Style", |gallery, ui| {
        gallery.scrolling(ui, |gallery, ui| gallery.signals.style(ui))
    }),
    ("Feedback", |gallery, ui| gallery.signals.feedback(ui)),
    ("Table", |gallery, ui| gallery.structure.table(ui)),
    ("Sections", |gallery, ui| gallery.structure.sections(ui)),
    ("Pages", |gallery, ui| gallery.structure.pages(ui)),
    ("Rollers", |gallery, ui| gallery.structure.rollers(ui)),
    ("Chart", |_, ui| structure::chart(ui)),
];

/// The gallery's state.
#[derive(Debug, Default)]
pub struct Gallery {
    dark: bool,
    about: bool,
    page: Option<usize>,
    menu: ListState,
    scroll: ScrollState,
    controls: controls::Controls,
    graphics: graphics::Graphics,
    lists: lists::Lists,
    signals: signals::Signals,
    structure: structure::Structure,
}

impl Gallery {
    /// The gallery at its menu.
    pub fn new(dark: bool) -> Self {
        Self {
            dark,
            ..Self::default()
        }
    }

    /// A toolkit in the gallery's theme, with room for every page.
    pub fn gui(&self) -> Gui<64, 1024> {
        Gui::new(self.theme())
    }

    /// Describes the current page.
    pub fn show(&mut self, ui: &mut Ui<'_>) {
        match self.page.map(|page| PAGES[page]) {
            None => self.menu(ui),
            Some((title, show)) => {
                ui.row([Fit, Flex(1), Fit], |ui| {
                    if ui.add(Button::from_icon(&icons::LEFT).flat()).clicked() {
                        self.page = None;
                    }
                    ui.heading(title);
                    self.theme_button(ui);
                });
                show(self, ui);
                if ui.back_pressed() {
                    self.page = None;
                }
            }
        }
    }

    fn menu(&mut self, ui: &mut Ui<'_>) {
        ui.row([Flex(1), Px(76), Fit], |ui| {
            ui.heading("Gallery");
            self.about |= ui.add(Button::new("About").primary()).clicked();
            self.theme_button(ui);
        });
        let menu = ui.list(&mut self.menu, PAGES.len(), |ui, row| {
            ui.row([Flex(1), Px(24)], |ui| {
                ui.label(PAGES[row].0);
                ui.icon(&icons::RIGHT);
            });
        });
        if menu.clicked() {
            (self.page, self.scroll) = (self.menu.selected(), ScrollState::new());
        }
        if self.about {
            let dialog = ui.dialog(|ui| {
                ui.heading("About");
                let muted = ui.theme().muted;
                ui.add(
                    Label::new(
                        "Every pixel here went through the real driver into a model of the chip.",
                    )
                    .color(muted),
                );
                self.about = !ui.add(Button::new("Close").primary()).clicked();
            });
            self.about &= !dialog.dismissed();
        }
    }

    fn theme_button(&mut self, ui: &mut Ui<'_>) {
        if ui
            .add(Button::from_icon(if self.dark {
                &icons::SUN
            } else {
                &icons::MOON
            }))
            .clicked()
        {
            self.dark = !self.dark;
            ui.set_theme(self.theme());
        }
    }

    fn theme(&self) -> Theme {
        if self.dark { NIGHT } else { DAY }
    }

    fn scrolling(&mut self, ui: &mut Ui<'_>, show: Show) {
        let mut scroll = self.scroll;
        ui.scroll_area(&mut scroll, |ui| show(self, ui));
        self.scroll = scroll;
    }
}
