//! Filling a scene's fixed storage, and counting what did not fit.

use embedded_graphics_core::pixelcolor::Rgb888;
use heapless::VecView;

use crate::{
    geometry::{
        Area, PackedArea,
        shift::{insert, remove},
    },
    raster::{Art, Manner, Scene, Shape},
};

/// The screen and the overlays on it.
pub(crate) const LAYERS: usize = 8;
/// As a layer: above all the others, and kept when they are hidden.
pub(crate) const FLOATING: usize = LAYERS;

#[derive(Debug)]
pub(crate) struct SceneWriter<'g> {
    shapes: &'g mut VecView<Shape>,
    pub(super) bytes: &'g mut VecView<u8>,
    pub(crate) layer: usize,
    /// The next shape goes at this index, under those that are there.
    pub(crate) beneath: Option<u16>,
    pub(crate) tally: Tally,
}

/// How far a scene has been filled.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tally {
    /// Shapes are kept sorted by layer; these are the counts up to and including each.
    layer_ends: [u16; LAYERS],
    /// The layers under this one are out of sight.
    lowest_visible: usize,
    /// Where the data of the next shape starts, and whether some of it was lost.
    pub(super) data_start: usize,
    pub(super) data_lost: bool,
    /// Where the latest memo ends, or zero.
    pub(crate) memos_end: u16,
    /// What was asked for since the last clearing, and the most before it.
    wanted: (usize, usize),
    peak: (usize, usize),
}

impl<'g> SceneWriter<'g> {
    pub(crate) fn new(shapes: &'g mut VecView<Shape>, bytes: &'g mut VecView<u8>) -> Self {
        shapes.clear();
        bytes.clear();
        Self {
            shapes,
            bytes,
            layer: 0,
            beneath: None,
            tally: Tally::default(),
        }
    }

    /// The same for a shorter life. Its `tally` must be taken back.
    pub(crate) fn lend(&mut self) -> SceneWriter<'_> {
        SceneWriter {
            shapes: self.shapes,
            bytes: self.bytes,
            ..*self
        }
    }

    /// The shapes and bytes that the frame needs.
    pub(crate) fn needed(&self) -> (usize, usize) {
        (
            self.tally.wanted.0.max(self.tally.peak.0),
            self.tally.wanted.1.max(self.tally.peak.1),
        )
    }

    /// The lowest shape is always the screen's background.
    pub(crate) fn screen_width(&self) -> i32 {
        self.shapes
            .first()
            .map_or(0, |shape| shape.frame.get().right())
    }

    pub(crate) fn is_hidden(&self) -> bool {
        self.layer < self.tally.lowest_visible
    }

    /// Adds to the data of the next shape, which must then be pushed with visible bounds.
    #[inline(never)]
    pub(crate) fn write(&mut self, data: &[u8]) {
        self.tally.wanted.1 = self.tally.wanted.1.saturating_add(data.len());
        self.tally.data_lost |= self.bytes.extend_from_slice(data).is_err();
    }

    /// Puts a shape on top of the current layer and gives its index, if there is room.
    pub(crate) fn push(
        &mut self,
        bounds: Area,
        frame: Area,
        color: Rgb888,
        art: Art,
    ) -> Option<usize> {
        self.tally.wanted.0 = self.tally.wanted.0.saturating_add(1);
        let shape = Shape {
            bounds: PackedArea::new(bounds),
            frame: PackedArea::new(frame),
            color,
            manner: Manner::Plain,
            art,
            start: self.tally.data_start as u16,
            end: self.bytes.len() as u16,
        };
        let index = (self.beneath)
            .map_or(usize::MAX, usize::from)
            .min(self.layer_end());
        if core::mem::take(&mut self.tally.data_lost) || insert(self.shapes, index, shape).is_none()
        {
            self.bytes.truncate(self.tally.data_start);
            return None;
        }
        self.tally.data_start = self.bytes.len();
        self.tally
            .layer_ends
            .iter_mut()
            .skip(self.layer)
            .for_each(|end| *end += 1);
        Some(index)
    }

    /// Takes back a shape with no data that `push` gave `index` for.
    pub(crate) fn retract(&mut self, index: Option<usize>) {
        if self.is_hidden() {
            return;
        }
        self.tally.wanted.0 = self.tally.wanted.0.saturating_sub(1);
        if let Some(index) = index.filter(|&index| index < self.layer_end()) {
            remove(self.shapes, index);
            self.tally
                .layer_ends
                .iter_mut()
                .skip(self.layer)
                .for_each(|end| *end -= 1);
        }
    }

    /// The index that the current layer's next shape gets.
    #[inline(never)]
    pub(crate) fn layer_end(&self) -> usize {
        let end = self.tally.layer_ends.get(self.layer);
        end.map_or(self.shapes.len(), |&end| end.into())
    }

    /// The index of the first shape of `layer`.
    pub(crate) fn layer_start(&self, layer: usize) -> u16 {
        let below = self.tally.layer_ends.get(layer.wrapping_sub(1));
        below.copied().unwrap_or(0)
    }

    /// Every shape so far.
    pub(crate) fn scene(&self) -> Scene<'_> {
        Scene {
            shapes: self.shapes,
            bytes: self.bytes,
        }
    }

    /// The current layer's shapes so far.
    pub(crate) fn this_layer(&self) -> Scene<'_> {
        let shapes = self
            .shapes
            .get(self.layer_start(self.layer).into()..self.layer_end());
        Scene {
            shapes: shapes.unwrap_or_default(),
            bytes: self.bytes,
        }
    }

    /// The current layer's shapes from `index` on.
    pub(crate) fn since(&mut self, index: usize) -> &mut [Shape] {
        let end = self.layer_end();
        if self.is_hidden() {
            &mut []
        } else {
            self.shapes.get_mut(index..end).unwrap_or_default()
        }
    }

    /// The shapes of the [`FLOATING`] layer.
    pub(crate) fn floating(&self) -> &[Shape] {
        let start = self.layer_start(FLOATING).into();
        self.shapes.get(start..).unwrap_or_default()
    }

    /// Frees everything under the current layer, which is about to cover the whole screen.
    pub(crate) fn hide_lower_layers(&mut self) {
        let (floating, mut length) = (self.floating().len(), 0);
        let first = self.shapes.len() - floating;
        self.shapes.copy_within(first.., 0);
        self.shapes.truncate(floating);
        for shape in self
            .shapes
            .iter_mut()
            .filter(|shape| shape.start < shape.end)
        {
            self.bytes
                .copy_within(usize::from(shape.start)..shape.end.into(), length.into());
            (shape.start, shape.end) = (length, length + (shape.end - shape.start));
            length = shape.end;
        }
        self.bytes.truncate(length.into());
        self.tally = Tally {
            lowest_visible: self.layer,
            data_start: length.into(),
            wanted: (floating, length.into()),
            peak: self.needed(),
            ..Tally::default()
        };
    }
}
