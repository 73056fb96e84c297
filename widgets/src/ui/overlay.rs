//! Modal layers above the screen.

use super::{Flow, Inherited, Layout, Ui};
use crate::{
    geometry::PackedArea,
    input::{Id, Sense},
    scene::LAYERS,
};

impl Ui<'_> {
    /// Runs `contents` on a new top layer, which takes all input from those under it.
    /// Says whether the user tapped beside the contents or pressed Back.
    pub(crate) fn overlay(&mut self, id: Id, contents: impl FnOnce(&mut Self)) -> bool {
        let screen = self.screen();
        let outer = (
            self.painter.scene.layer,
            self.painter.clip,
            self.painter.fade,
            self.inherited,
        );
        self.top_layer = (self.top_layer + 1).min(LAYERS - 1);
        (
            self.painter.scene.layer,
            self.painter.clip,
            self.painter.fade,
        ) = (self.top_layer, screen, None);
        self.inherited = Inherited::ROOT;
        self.targets.clear();
        self.state.input.focus.begin_overlay();

        let id = id.with(LAYERS as u32);
        let beside = self.interact_as(id, screen, Sense::TAP).clicked();
        self.nest(
            id,
            Layout::new(screen, Flow::Down, self.theme),
            screen,
            contents,
        );
        let dismissed = beside || self.back_pressed();

        (
            self.painter.scene.layer,
            self.painter.clip,
            self.painter.fade,
            self.inherited,
        ) = outer;
        self.reveal = None;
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
        if self.painter.scene.layer == self.top_layer {
            self.targets
                .list
                .iter_mut()
                .skip(first_target)
                .for_each(|target| shift(&mut target.area));
        }
    }
}
