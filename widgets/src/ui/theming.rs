//! The theme of the screen, and of its parts.

use super::{Painter, Ui};
use crate::style::Theme;

impl<'g> Ui<'g> {
    /// The theme of the next widget.
    pub fn theme(&self) -> &'g Theme {
        self.theme
    }

    /// Changes the screen's theme from the next frame on, and asks for that frame if it differs.
    pub fn set_theme(&mut self, theme: Theme) {
        self.state.set_theme(self.screen_theme, theme);
    }

    /// Shows the widgets inside in another theme, in this same frame. Each takes its slot as usual.
    ///
    /// ```
    /// use ssd2119_widgets::Ui;
    ///
    /// fn heater(ui: &mut Ui, percent: &mut u8) {
    ///     let hot = ui.theme().with_accent(ui.theme().danger);
    ///     ui.with_theme(&hot, |ui| ui.slider(percent, 0..=100));
    /// }
    /// ```
    pub fn with_theme<R>(&mut self, theme: &Theme, contents: impl FnOnce(&mut Ui<'_>) -> R) -> R {
        // `theme` does not live as long as the frame, so the contents get a `Ui` that does not either.
        let mut inner = Ui {
            theme,
            state: self.state,
            painter: Painter {
                scene: self.painter.scene.lend(),
                ..self.painter
            },
            targets: self.targets.lend(),
            sizes: self.sizes.lend(),
            identity: self.identity.clone(),
            ..*self
        };
        let result = contents(&mut inner);
        // Every field is named, so that a new one cannot be forgotten.
        let Ui {
            theme: _,
            screen_theme: _,
            state: _,
            stack_start: _,
            inherited: _,
            painter,
            targets,
            sizes,
            layout,
            identity,
            top_layer,
            too_deep,
            placed,
            title,
            top_title,
            reveal,
        } = inner;
        (
            self.painter.scene.tally,
            self.targets.tally,
            self.sizes.refused,
        ) = (painter.scene.tally, targets.tally, sizes.refused);
        (self.layout, self.identity, self.reveal) = (layout, identity, reveal);
        (self.top_layer, self.too_deep, self.placed) = (top_layer, too_deep, placed);
        (self.title, self.top_title) = (title, top_title);
        result
    }
}
