//! Going into a container and coming back out.

use embedded_graphics_core::geometry::Size;

use super::{Flow, Inherited, Layout, Length, Ui, identity::Scope};
use crate::{geometry::Area, input::Id};

impl Ui<'_> {
    /// Runs `contents` in the next slot, and takes the room that they used.
    #[track_caller]
    pub(crate) fn contain<R>(
        &mut self,
        flow: Flow,
        lengths: &[Length],
        padding: i32,
        contents: impl FnOnce(&mut Self) -> R,
    ) -> (R, Area) {
        let outer = self.open(flow, lengths, padding);
        let result = contents(self);
        (result, self.close(&outer, padding))
    }

    // What surrounds the contents is out of line, so that each container adds little flash or stack.
    #[track_caller]
    #[inline(never)]
    fn open(&mut self, flow: Flow, lengths: &[Length], padding: i32) -> Outer {
        let id = self.identity.next();
        let remembered = |slot| self.sizes.get(id.named(slot));
        let mut layout = self
            .layout
            .child(flow, lengths, padding, self.theme, remembered);
        layout.settling = self.state.is_settling();
        self.descend(id, layout, self.painter.clip)
    }

    #[inline(never)]
    fn close(&mut self, outer: &Outer, padding: i32) -> Area {
        let elastic = self.layout.elastic;
        let used = self.ascend(outer);
        self.layout.add_elastic(elastic);
        self.take_room(used + Size::new_equal(2 * padding as u32))
    }

    /// Runs `contents` in `area` as the children of `id`, and gives the size that they used.
    pub(crate) fn nest<R>(
        &mut self,
        id: Id,
        (area, flow): (Area, Flow),
        clip: Area,
        contents: impl FnOnce(&mut Self) -> R,
    ) -> (R, Size) {
        let outer = self.open_at(id, area, flow, clip);
        let result = contents(self);
        (result, self.ascend(&outer))
    }

    #[inline(never)]
    fn open_at(&mut self, id: Id, area: Area, flow: Flow, clip: Area) -> Outer {
        self.descend(id, Layout::new(area, flow, self.theme), clip)
    }

    /// Clips the widgets that follow, and makes them the children of `id`, until `restore`.
    pub(crate) fn enclose(&mut self, id: Id, clip: Area) -> Enclosure {
        let outer = Enclosure {
            inherited: self.inherited,
            clip: self.painter.clip,
        };
        self.painter.clip = outer.clip.intersection(clip);
        self.inherited.parent = self.targets.index_of(id).unwrap_or(outer.inherited.parent);
        outer
    }

    pub(crate) fn restore(&mut self, outer: Enclosure) {
        (self.inherited, self.painter.clip) = (outer.inherited, outer.clip);
    }

    #[inline(never)]
    fn descend(&mut self, id: Id, layout: Layout, clip: Area) -> Outer {
        Outer {
            layout: core::mem::replace(&mut self.layout, layout),
            scope: self.identity.enter(id),
            enclosure: self.enclose(id, clip),
        }
    }

    #[inline(never)]
    fn ascend(&mut self, outer: &Outer) -> Size {
        let used = self.layout.used();
        for (slot, late, misjudged) in self.layout.late_slots() {
            let in_sight = self.painter.is_visible(self.layout.used_area());
            let slot = self.identity.scope.id.named(slot);
            if self.sizes.set(slot, late, in_sight, misjudged) && misjudged {
                self.state.relayout();
            }
        }
        self.layout = outer.layout;
        self.identity.leave(outer.scope);
        self.restore(outer.enclosure);
        used
    }
}

/// What a container puts back after its contents.
struct Outer {
    layout: Layout,
    scope: Scope,
    enclosure: Enclosure,
}

#[derive(Clone, Copy)]
pub(crate) struct Enclosure {
    inherited: Inherited,
    clip: Area,
}
