//! Going into a container and coming back out.

use embedded_graphics_core::geometry::Size;

use super::{Flow, Inherited, Layout, Length, Ui, identity::Scope, sizes::Late};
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
        let room = self.layout.room_for(flow, lengths).inset(padding, padding);
        let outer = self.descend(id, room, flow, self.painter.clip);
        let remembered = |slot| self.sizes.get(id.named(slot));
        self.layout.divide(&outer.layout, lengths, remembered);
        self.layout.settling = self.state.is_settling();
        outer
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
        let outer = self.descend(id, area, flow, clip);
        let result = contents(self);
        (result, self.ascend(&outer))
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

    #[inline(never)]
    pub(crate) fn restore(&mut self, outer: Enclosure) {
        (self.inherited, self.painter.clip) = (outer.inherited, outer.clip);
    }

    #[inline(never)]
    fn descend(&mut self, id: Id, area: Area, flow: Flow, clip: Area) -> Outer {
        Outer {
            layout: core::mem::replace(&mut self.layout, Layout::new(area, flow, self.theme)),
            scope: self.identity.enter(id),
            enclosure: self.enclose(id, clip),
        }
    }

    #[inline(never)]
    fn ascend(&mut self, outer: &Outer) -> Size {
        let used = self.layout.used();
        for index in 0..self.layout.slot_count() {
            if let Some((late, misjudged)) = self.layout.late_slot(index) {
                self.keep_size(self.identity.scope.id.named(index.into()), late, misjudged);
            }
        }
        self.layout = outer.layout;
        self.identity.leave(outer.scope);
        self.restore(outer.enclosure);
        used
    }

    /// Keeps what a slot of the open container took, and asks for a frame if that was `misjudged`.
    #[inline(never)]
    pub(super) fn keep_size(&mut self, slot: Id, late: Late, misjudged: bool) {
        let in_sight = self.painter.is_visible(self.layout.used_area());
        if self.sizes.set(slot, late, in_sight, misjudged) && misjudged {
            self.state.relayout();
        }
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
