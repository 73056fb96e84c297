//! embedded-gui: a retained tree, drawn with `render_dirty_buffered` and a band as large as ours.

use std::fmt::Debug;
use std::sync::LazyLock;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_gui::prelude::*;
use embedded_gui::{FontId, PointerButton, PointerState};
use ssd2119_scenes::ui::{self, Finger, Input, RowText, Scene};

/// Its list widget scrolls only by whole rows, and a scroll view needs a node for each row. So
/// the scrolling scenes get a scroll view with no more rows than they can reach.
const SCROLLED_ROWS: u32 = 40;

/// Its largest built-in font. It draws embedded-graphics fonts too high, and cuts them off.
const FONT: FontId = FontId::Scaled6x10;

type Gui = GuiContext<'static, 48, 16, 64>;

/// The toolkit keeps references to its text.
static ROW_TEXTS: LazyLock<Vec<String>> = LazyLock::new(|| {
    (0..SCROLLED_ROWS)
        .map(|row| RowText(row).to_string())
        .collect()
});
static ROWS: LazyLock<Vec<&str>> = LazyLock::new(|| ROW_TEXTS.iter().map(String::as_str).collect());
static SPEEDS: LazyLock<Vec<String>> = LazyLock::new(|| {
    (1000..1010)
        .map(|speed| format!("Speed {speed} rpm"))
        .collect()
});

/// One scene's screen.
pub struct Screen {
    scene: Scene,
    gui: Box<Gui>,
    /// The widget that the scene is about.
    subject: WidgetId,
    /// How far its rows have been moved, if it is a scroll view.
    offset: i32,
    previous: Input,
}

impl Debug for Screen {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Screen")
            .field(&self.scene)
            .finish_non_exhaustive()
    }
}

impl Screen {
    /// Builds the scene's widgets.
    pub fn new(scene: Scene) -> Self {
        let mut gui = Box::new(Gui::new(Rect::new(0, 0, 320, 240)));
        let subject = build(&mut gui, scene).expect("the context has room for the scene");
        Self {
            scene,
            gui,
            subject,
            offset: 0,
            previous: Input::default(),
        }
    }

    /// Runs one frame, and says whether anything was drawn.
    pub fn frame<D>(&mut self, input: Input, display: &mut D) -> bool
    where
        D: DrawTarget<Color = Rgb565, Error: Debug>,
    {
        self.update(input)
            .expect("the context has room for a frame's events");
        self.previous = input;
        let dirty = !self.gui.dirty_regions().is_empty();
        let band = &mut [Rgb565::BLACK; ui::BAND_BYTES / 2];
        self.gui
            .render_dirty_buffered(display, band)
            .expect("the model takes every write");
        self.gui.clear_dirty();
        dirty
    }

    fn update(&mut self, input: Input) -> Result<(), GuiError> {
        if let Some(finger) = input.finger {
            let (state, Point { x, y }) = match finger {
                Finger::Down(point) => (PointerState::Pressed, point),
                Finger::Move(point) => (PointerState::Moved, point),
                Finger::Up(point) => (PointerState::Released, point),
            };
            let button = PointerButton::Primary;
            self.gui.handle_input(InputEvent::Pointer {
                x,
                y,
                state,
                button,
            })?;
            // Its slider follows keys only, so the application moves the knob.
            if self.scene == Scene::Slider && state == PointerState::Moved {
                let value = (x - ui::SLIDER.top_left.x) as f32 / ui::SLIDER.size.width as f32;
                self.gui.set_slider_value(self.subject, value)?;
            }
        }
        if self.scene == Scene::Counter && input.count != self.previous.count {
            self.gui
                .set_text(self.subject, &SPEEDS[input.count as usize])?;
        }
        self.gui.tick_input(input.now_ms - self.previous.now_ms)?;
        while self.gui.pop_event().is_some() {}
        self.move_rows()
    }

    /// A scroll view keeps an offset, and leaves it to the application to move what is inside.
    fn move_rows(&mut self) -> Result<(), GuiError> {
        let offset = self.gui.scroll_offset(self.subject).unwrap_or(0);
        if offset == std::mem::replace(&mut self.offset, offset) {
            return Ok(());
        }
        let rows: Vec<_> = self
            .gui
            .children_of(self.subject)
            .map(|row| row.id)
            .collect();
        for (row, id) in (0..).zip(rows) {
            self.gui
                .set_widget_y(id, row * ui::ROW_HEIGHT as i32 - offset)?;
            // Rows that have left the view would have the title repainted too.
            self.gui.clear_dirty();
        }
        self.gui.mark_widget_dirty(self.subject)
    }
}

fn build(gui: &mut Gui, scene: Scene) -> Result<WidgetId, GuiError> {
    let mut theme = gui.theme();
    for style in [&mut theme.label, &mut theme.button, &mut theme.list] {
        style.font = FONT;
    }
    gui.set_theme(theme)?;
    let title = Rect::new(8, 8, 304, 24);
    match scene {
        Scene::FirstFrame | Scene::Idle => {
            gui.add_themed_label(title, ui::TITLE)?;
            gui.add_themed_button(Rect::new(8, 196, 148, 40), ui::BUTTON_LABELS[0])?;
            gui.add_themed_button(Rect::new(164, 196, 148, 40), ui::BUTTON_LABELS[1])?;
            gui.add_themed_list(Rect::new(0, 32, 320, 160), &ROWS, 0, 4)
        }
        Scene::Button => {
            // By default a pressed button looks like a focused one, and is not repainted.
            gui.set_state_transition_duration_ms(1);
            let mut style = WidgetStyle::new(theme.button);
            (style.pressed.background, style.pressed.gradient) = (Some(theme.button.accent), None);
            gui.add_button(rect(ui::BUTTON), ui::BUTTON_LABELS[0], style)
        }
        Scene::Counter => {
            // It repaints a whole label, so the label is made no larger than its text.
            let Point { x, y } = ui::COUNTER.top_left;
            let width = SPEEDS[0].len() as u32 * FONT.advance();
            gui.add_themed_label(Rect::new(x, y, width, FONT.line_height()), &SPEEDS[0])
        }
        Scene::Slider => {
            // Likewise a thin slider, where ours is as high as a finger.
            gui.add_themed_slider(
                Rect {
                    h: 20,
                    ..rect(ui::SLIDER)
                },
                0.0,
                0.0,
                1.0,
            )
        }
        Scene::ListDrag | Scene::ListFling => {
            gui.add_themed_label(title, ui::TITLE)?;
            let view =
                gui.add_themed_scroll_view(rect(ui::LIST), 0, SCROLLED_ROWS * ui::ROW_HEIGHT)?;
            for (row, text) in (0..).zip(ROWS.iter()) {
                let area = Rect::new(8, row * ui::ROW_HEIGHT as i32, 304, ui::ROW_HEIGHT);
                let label = gui.add_themed_label(area, text)?;
                gui.add_child(view, label)?;
            }
            Ok(view)
        }
    }
}

fn rect(Rectangle { top_left, size }: Rectangle) -> Rect {
    Rect::new(top_left.x, top_left.y, size.width, size.height)
}
