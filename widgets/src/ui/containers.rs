//! Calls that hold other widgets.

use core::hash::Hash;

use embedded_graphics_core::geometry::Size;

use super::{Flow, Length, Ui, hash_of, layout::MAX_SLOTS};
use crate::{
    geometry::{Area, PackedArea},
    input::{Id, Response, Sense, shorten, stir},
};

impl Ui<'_> {
    /// Places widgets side by side. `lengths` gives the widths of up to eight, in order; any
    /// further ones are [`Length::Fit`].
    ///
    /// ```
    /// use ssd2119_widgets::{Length::*, Ui};
    ///
    /// fn name_and_value(ui: &mut Ui) {
    ///     ui.row([Flex(1), Px(80)], |ui| {
    ///         ui.label("Pump");
    ///         ui.button("Start");
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn row<const N: usize, R>(
        &mut self,
        lengths: [Length; N],
        contents: impl FnOnce(&mut Self) -> R,
    ) -> R {
        const {
            assert!(
                N <= MAX_SLOTS,
                "a row takes up to eight lengths: nest another row"
            )
        };
        self.contain(Flow::Right, &lengths, 0, contents).0
    }

    /// Places widgets one under another. `lengths` gives the heights of up to eight, in order; any
    /// further ones are [`Length::Fit`]. It takes all the width that it can.
    ///
    /// ```
    /// use ssd2119_widgets::{Length::*, ListState, Ui};
    ///
    /// fn screen(ui: &mut Ui, list: &mut ListState) {
    ///     ui.column([Fit, Flex(1), Fit], |ui| {
    ///         ui.heading("Log");
    ///         ui.list(list, 100, |ui, row| {
    ///             ui.label(row);
    ///         });
    ///         ui.button("Clear");
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn column<const N: usize, R>(
        &mut self,
        lengths: [Length; N],
        contents: impl FnOnce(&mut Self) -> R,
    ) -> R {
        const {
            assert!(
                N <= MAX_SLOTS,
                "a column takes up to eight lengths: nest another column"
            )
        };
        self.contain(Flow::Down, &lengths, 0, contents).0
    }

    /// A column with `pixels` of empty space around it.
    #[track_caller]
    pub fn padding<R>(&mut self, pixels: u8, contents: impl FnOnce(&mut Self) -> R) -> R {
        self.contain(Flow::Down, &[], pixels.into(), contents).0
    }

    /// A padded column on a rounded surface. See [`Card`](crate::Card) for more.
    #[track_caller]
    pub fn card<R>(&mut self, contents: impl FnOnce(&mut Self) -> R) -> R {
        self.surface(self.theme.gap(), self.theme.radius, contents)
            .0
    }

    #[track_caller]
    pub(crate) fn surface<R>(
        &mut self,
        padding: i32,
        radius: u8,
        contents: impl FnOnce(&mut Self) -> R,
    ) -> (R, Area) {
        // The surface goes under the contents, but its height is known only after them.
        let (room, clip) = (self.available(), self.painter.clip);
        let most = Area::from_edges(room.left(), room.top(), room.right(), clip.bottom());
        let reserved = self.painter.is_visible(most);
        let index = self.painter.add_rect(most, 0, 0, self.theme.surface);
        let shield = self.shield(most);
        let (result, area) = self.contain(Flow::Down, &[], padding, |ui| {
            ui.inherited.on_surface = true;
            contents(ui)
        });
        if let Some(id) = shield {
            self.targets.amend(id, area.intersection(clip), Sense::NONE);
        }
        let art = self.painter.surface_art(area, radius, self.theme);
        if reserved && area.intersection(clip).is_empty() {
            self.painter.scene.retract(index);
        } else if let Some(shape) =
            index.and_then(|index| self.painter.scene.since(index).first_mut())
        {
            shape.art = art;
            shape.frame = PackedArea::new(area);
            shape.bounds = PackedArea::new(area.intersection(clip));
        }
        (result, area)
    }

    /// Keeps touches in `area` from what has been placed, or has overflowed, under it.
    #[inline(never)]
    fn shield(&mut self, area: Area) -> Option<Id> {
        let id = self.identity.next();
        let covers = self.sight().has_stranger_in(area, self.inherited.parent);
        covers.then(|| self.add_target(id, area, Sense::NONE))
    }

    /// A column in `area`, which takes no room and shields the widgets under it from input.
    /// `ui.place(ui.screen(), ..)` does away with the screen's margin.
    #[track_caller]
    pub fn place<R>(&mut self, area: Area, contents: impl FnOnce(&mut Self) -> R) -> R {
        let id = self.interact(area, Sense::NONE).id;
        self.placed = true;
        self.nest(id, (area, Flow::Down), area, contents).0
    }

    /// A column in all the available room, which gets the input in `sense` that its widgets leave:
    /// touches between them, and drags in directions that they do not want.
    ///
    /// ```
    /// use ssd2119_widgets::{Direction, Sense, Ui};
    ///
    /// fn pages(ui: &mut Ui, page: &mut u8) {
    ///     let area = ui.gesture_area(Sense::DRAG_X, |ui| {
    ///         ui.label(format_args!("Page {page}"));
    ///     });
    ///     if area.swiped() == Some(Direction::Left) {
    ///         *page = page.wrapping_add(1);
    ///     }
    /// }
    /// ```
    #[track_caller]
    pub fn gesture_area(&mut self, sense: Sense, contents: impl FnOnce(&mut Self)) -> Response {
        let room = self.layout.elastic_room();
        let area = self.allocate(room.size());
        // What can be dragged is known by its place, since its contents move and change.
        let response = self.interact(area, sense | Sense::UNMARKED.when(sense.drags()));
        self.nest(response.id, (area, Flow::Down), area, contents);
        response
    }

    /// Unless `enabled`, the widgets inside are faded and take no input.
    pub fn enabled<R>(&mut self, enabled: bool, contents: impl FnOnce(&mut Self) -> R) -> R {
        let outer = (self.inherited.enabled, self.painter.fade);
        if !enabled {
            (self.inherited.enabled, self.painter.fade) = (false, Some(self.theme.background));
        }
        let result = contents(self);
        (self.inherited.enabled, self.painter.fade) = outer;
        result
    }

    /// Ties the widgets inside to `key`. Use it in a loop whose items can come, go or change
    /// order, so that a held finger, the focus and an open keyboard stay with their item.
    #[track_caller]
    pub fn keyed<R>(&mut self, key: impl Hash, contents: impl FnOnce(&mut Self) -> R) -> R {
        let key = hash_of(key);
        let outer = self.identity.enter(self.identity.place().named(key));
        let outer_item = self.enter_item(key);
        let result = contents(self);
        self.inherited.item = outer_item;
        self.identity.leave(outer);
        result
    }

    /// Makes what follows part of the item `key`, and gives the item to go back to.
    pub(crate) fn enter_item(&mut self, key: u32) -> u16 {
        let item = shorten(stir(self.inherited.item.into(), key));
        core::mem::replace(&mut self.inherited.item, item)
    }

    /// Sets the gap before each further widget of this row or column, in pixels. With `Flex`
    /// lengths, call it first.
    pub fn set_gap(&mut self, pixels: u8) {
        self.layout.gap = pixels;
    }

    /// Leaves a slot empty. In a `Flex` slot it pushes its neighbors apart.
    pub fn space(&mut self) {
        self.allocate(Size::zero());
    }
}
