//! The strip of accents that a long press on a letter opens.

use super::keyboard::{Keyboard, count};
use crate::{
    geometry::Area,
    input::{Id, Sense},
};

const MOST_KEYS: usize = 12;
const RIM: i32 = 3;

impl<'a, 'g> Keyboard<'a, 'g> {
    /// `letter` and those of its accents that can be shown and typed, or nothing.
    pub(super) fn accents(&self, letter: char) -> impl Iterator<Item = char> + use<'a> {
        let (font, allows) = (self.ui.theme().font, self.allows);
        let family = self.layout.family(letter).chars();
        family.filter(move |&accent| allows(accent) && !font.glyph(accent).is_missing())
    }

    /// Shows the strip over the held key, if there is one.
    pub(super) fn show_accents(&mut self, id: Id) {
        let letter = self.ui.state.popups.entry.accents_of.take();
        let Some((letter, key)) = letter.zip(self.held) else {
            return;
        };
        let family: heapless::String<{ 4 * MOST_KEYS }> =
            self.accents(letter).take(MOST_KEYS).collect();
        let screen = self.ui.screen().inset(RIM, RIM);
        let width = (count(&family) * key.width().max(32)).min(screen.width());
        let left = (key.left().min(screen.right() - width)).max(screen.left());
        let top = (key.top() - key.height() - RIM).max(screen.top());
        let strip = Area::from_edges(left, top, left + width, top + key.height());

        let (layout, allows, mut action) = (self.layout, self.allows, None);
        let dismissed = self.ui.overlay(id, |ui| {
            let (theme, plate) = (ui.theme(), strip.inset(-RIM, -RIM));
            ui.painter().rect(plate, theme.radius, theme.outline);
            ui.interact(plate, Sense::NONE);
            let mut keys = Keyboard {
                ui,
                layout,
                switches: false,
                allows,
                action: None,
                held: None,
            };
            keys.characters(strip, &family, false);
            action = keys.action;
        });
        self.action = self.action.or(action);
        let entry = &mut self.ui.state.popups.entry;
        entry.wants_accents = false;
        entry.accents_of = (!dismissed && action.is_none()).then_some(letter);
    }
}
