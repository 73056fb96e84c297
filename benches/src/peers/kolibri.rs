//! kolibri-embedded-gui: immediate mode, with a smartstate on each widget and a widget buffer.

use std::fmt::Debug;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use kolibri_embedded_gui::button::Button;
use kolibri_embedded_gui::label::{HashLabel, Hasher, Label};
use kolibri_embedded_gui::slider::Slider;
use kolibri_embedded_gui::smartstate::SmartstateProvider;
use kolibri_embedded_gui::style::medsize_rgb565_style;
use kolibri_embedded_gui::ui::{Interaction, Ui};
use ssd2119_scenes::ui::{self, Finger, Input, Scene};

/// The buffer of its README: 12,000 bytes.
const BUFFER_PIXELS: usize = 100 * 60;

/// One scene's screen.
pub struct Screen {
    scene: Scene,
    smartstates: SmartstateProvider<4>,
    hasher: Hasher,
    level: i16,
}

impl Debug for Screen {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Screen")
            .field("scene", &self.scene)
            .finish_non_exhaustive()
    }
}

impl Screen {
    /// The scene's screen, unless it needs a list, which this toolkit does not have. Its idle
    /// screen has only the title and the buttons.
    pub fn new(scene: Scene) -> Option<Self> {
        let possible = matches!(
            scene,
            Scene::Idle | Scene::Button | Scene::Counter | Scene::Slider
        );
        possible.then(|| Self {
            scene,
            smartstates: SmartstateProvider::new(),
            hasher: Hasher::new(),
            level: 0,
        })
    }

    /// Runs one frame.
    pub fn frame(&mut self, input: Input, display: &mut impl DrawTarget<Color = Rgb565>) {
        let mut style = medsize_rgb565_style();
        style.spacing.window_border_padding = Size::zero();
        if input.now_ms == 0 {
            let cleared = Ui::new_fullscreen(display, style).clear_background();
            cleared.expect("the model takes every write");
        }
        let top_left = match self.scene {
            Scene::Button => {
                // A button is as large as its label, 54x15, and its padding.
                style.spacing.button_padding = Size::new(33, 12);
                style.default_widget_height = ui::BUTTON.size.height;
                ui::BUTTON.top_left
            }
            Scene::Slider => ui::SLIDER.top_left,
            _ => ui::COUNTER.top_left,
        };

        let mut buffer = [Rgb565::BLACK; BUFFER_PIXELS];
        let bounds = Rectangle::with_corners(top_left, Point::new(319, 239));
        let mut screen = Ui::new(display, bounds, style);
        screen.set_buffer(&mut buffer);
        screen.interact(match input.finger {
            Some(Finger::Down(point)) => Interaction::Click(point),
            Some(Finger::Move(point)) => Interaction::Drag(point),
            Some(Finger::Up(point)) => Interaction::Release(point),
            None => Interaction::None,
        });

        let states = &mut self.smartstates;
        states.restart_counter();
        let response = match self.scene {
            Scene::Button => screen.add(Button::new(ui::BUTTON_LABELS[0]).smartstate(states.nxt())),
            Scene::Counter => {
                let text = format!("Speed {} rpm", 1000 + input.count);
                screen.add(HashLabel::new(&text, states.nxt(), &self.hasher))
            }
            Scene::Slider => {
                let width = ui::SLIDER.size.width - 2 * style.spacing.button_padding.width;
                let slider = Slider::new(&mut self.level, 0..=ui::SLIDER_MAX);
                screen.add(slider.width(width).smartstate(states.nxt()))
            }
            _ => {
                for label in ui::BUTTON_LABELS {
                    screen.add(Button::new(label).smartstate(states.nxt()));
                }
                screen.add(Label::new(ui::TITLE).smartstate(states.nxt()))
            }
        };
        assert_eq!(
            response.error(),
            None,
            "kolibri could not draw {:?}",
            self.scene
        );
    }
}
