//! The UI scenes on our toolkit.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::primitives::Rectangle;
use embedded_hal::digital::OutputPin;
use ssd2119::Ssd2119;
use ssd2119::bus::Bus;
use ssd2119_widgets::Length::{Fit, Flex};
use ssd2119_widgets::{Area, Button, Error, Gui, List, ListState, Phase, Theme, TouchEvent, Ui};

use super::{
    BUTTON, BUTTON_LABELS, COUNTER, Finger, Input, LIST, ROW_HEIGHT, ROWS, RowText, SLIDER,
    SLIDER_MAX, Scene, TITLE,
};
use crate::SCREEN;

/// A toolkit with room for each of these screens, and little to spare.
pub type SceneGui = Gui<20, 176>;

/// The toolkit's error, from those of the bus and the reset pin.
pub type FrameError<B, RST> = Error<ssd2119::Error<B, RST>>;

/// The screen with a title, a list and buttons.
#[derive(Debug, Default)]
pub struct Inventory {
    list: ListState,
    /// The row that was selected when the first button was last pressed.
    pub accepted: Option<usize>,
}

impl Inventory {
    /// Describes the screen.
    pub fn show(&mut self, ui: &mut Ui<'_>) {
        ui.column([Fit, Flex(1), Fit], |ui| {
            ui.heading(TITLE);
            list(ui, &mut self.list);
            ui.row([Flex(1), Flex(1)], |ui| {
                if ui.add(Button::new(BUTTON_LABELS[0]).primary()).clicked() {
                    self.accepted = self.list.selected();
                }
                if ui.button(BUTTON_LABELS[1]).clicked() {
                    self.list.select(None);
                }
            });
        });
    }
}

fn list(ui: &mut Ui<'_>, state: &mut ListState) {
    let list = List::new(state, ROWS as usize, |ui, row| {
        ui.label(RowText(row as u32));
    });
    ui.add(list.row_height(ROW_HEIGHT as u16));
}

/// One scene's screen.
#[derive(Debug)]
pub struct Screen {
    gui: SceneGui,
    state: State,
}

#[derive(Debug)]
struct State {
    scene: Scene,
    inventory: Inventory,
    level: i16,
}

impl Screen {
    /// The screen before its first frame, with anti-aliased text.
    #[inline(always)]
    pub fn new(scene: Scene) -> Self {
        Self::with_theme(scene, Theme::DAY)
    }

    /// The same in another theme.
    #[inline(always)]
    pub fn with_theme(scene: Scene, theme: Theme) -> Self {
        Self {
            gui: Gui::new(theme),
            state: State {
                scene,
                inventory: Inventory::default(),
                level: 0,
            },
        }
    }

    /// Runs one frame from input to bus, and says whether the toolkit wants another.
    pub fn frame<B: Bus, RST: OutputPin>(
        &mut self,
        input: Input,
        display: &mut Ssd2119<B, Rgb565, RST>,
        band: &mut [u8],
    ) -> Result<bool, FrameError<B::Error, RST::Error>> {
        if let Some(finger) = input.finger {
            let event = match finger {
                Finger::Down(point) => TouchEvent::new(0, Phase::Down, point),
                Finger::Move(point) => TouchEvent::new(0, Phase::Move, point),
                Finger::Up(point) => TouchEvent::new(0, Phase::Up, point),
            };
            self.gui
                .touch(event, input.now_ms)
                .map_err(Error::InputFull)?;
        }
        let frame = self
            .gui
            .frame(SCREEN, input.now_ms, |ui| self.state.show(ui, input));
        frame.blit(display, band)?;
        Ok(self.gui.next_frame_in(input.now_ms).is_some())
    }

    /// The first row of the list that is in sight.
    pub fn top_row(&self) -> usize {
        self.state.inventory.list.top_row()
    }
}

impl State {
    fn show(&mut self, ui: &mut Ui<'_>, input: Input) {
        match self.scene {
            Scene::FirstFrame | Scene::Idle => self.inventory.show(ui),
            Scene::Button => fill(ui, BUTTON, |ui| {
                ui.button(BUTTON_LABELS[0]);
            }),
            Scene::Counter => fill(ui, COUNTER, |ui| {
                ui.label(format_args!("Speed {} rpm", 1000 + input.count));
            }),
            Scene::Slider => fill(ui, SLIDER, |ui| {
                ui.slider(&mut self.level, 0..=SLIDER_MAX);
            }),
            Scene::ListDrag | Scene::ListFling => {
                ui.heading(TITLE);
                fill(ui, LIST, |ui| list(ui, &mut self.inventory.list));
            }
        }
    }
}

/// Makes one widget exactly as large as `area`.
fn fill(ui: &mut Ui<'_>, area: Rectangle, widget: impl FnOnce(&mut Ui<'_>)) {
    ui.place(Area::new(area.top_left, area.size), |ui| {
        ui.column([Flex(1)], widget)
    });
}
