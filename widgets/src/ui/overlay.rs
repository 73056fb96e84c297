//! Modal layers above the screen.

use super::{Flow, Inherited, Ui};
use crate::{
    geometry::PackedArea,
    input::{Id, Sense},
    scene::LAYERS,
};

impl Ui<'_> {
    /// Runs `contents` on a new top layer, which takes all input from those under it.
    /// Says whether the user tapped beside the contents or pressed Back.
    pub(crate) fn overlay(&mut self, id: Id, contents: impl FnOnce(&mut Self)) -> bool {
        if self.top_layer + 1 == LAYERS {
            self.too_deep = true;
            return false;
        }
        let screen = self.screen();
        let (inherited, title, placed) = (self.inherited, self.title.take(), self.placed);
        self.top_layer += 1;
        let lower = self.painter.rise(self.top_layer, screen);
        self.inherited = Inherited::ROOT;
        self.targets.clear();
        self.state.input.focus.restart();

        let id = self.add_target(id.named(LAYERS as u32), screen, Sense::TAP);
        let layout = (screen, Flow::Down);
        self.nest(id, layout, screen, contents);
        if self.is_on_top() {
            self.top_title = *self.title.get_or_insert(0);
        }
        let dismissed = self.respond(id, screen, Sense::TAP).clicked() || self.back_pressed();

        self.painter.come_down(lower);
        (self.inherited, self.title, self.reveal) = (inherited, title, None);
        self.placed = placed;
        dismissed
    }

    /// Moves down the shapes and targets of this layer, from the given indexes on.
    pub(crate) fn shift_since(&mut self, first_shape: usize, first_target: usize, pixels: i32) {
        let shift = |area: &mut PackedArea| {
            *area = PackedArea::new(area.get().translate(0, pixels));
        };
        for shape in self.painter.scene.since(first_shape) {
            shift(&mut shape.bounds);
            shift(&mut shape.frame);
        }
        if self.is_on_top() {
            self.targets
                .list
                .iter_mut()
                .skip(first_target)
                .for_each(|target| shift(&mut target.area));
        }
    }
}
