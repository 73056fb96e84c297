//! Filling a scene's fixed storage, and counting what did not fit.

use embedded_graphics_core::pixelcolor::Rgb888;
use heapless::VecView;

use crate::{
    geometry::{
        Area, PackedArea,
        shift::{insert, remove},
    },
    raster::{Art, Scene, Shape},
};

/// The screen and the overlays on it.
pub(crate) const LAYERS: usize = 8;

#[derive(Debug)]
pub(crate) struct SceneWriter<'g> {
    shapes: &'g mut VecView<Shape>,
    bytes: &'g mut VecView<u8>,
    /// Shapes are kept sorted by layer; these are the counts up to and including each.
    layer_ends: [u16; LAYERS],
    pub(crate) layer: usize,
    /// The next shape goes at this index, under those that are there.
    pub(crate) beneath: Option<u16>,
    /// The layers under this one are out of sight.
    lowest_visible: usize,
    /// Where the data of the next shape starts, and whether some of it was lost.
    data_start: usize,
    data_lost: bool,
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
            layer_ends: [0; LAYERS],
            layer: 0,
            beneath: None,
            lowest_visible: 0,
            data_start: 0,
            data_lost: false,
            wanted: (0, 0),
            peak: (0, 0),
        }
    }

    /// The shapes and bytes that the frame needs.
    pub(crate) fn needed(&self) -> (usize, usize) {
        (
            self.wanted.0.max(self.peak.0),
            self.wanted.1.max(self.peak.1),
        )
    }

    /// The lowest shape is always the screen's background.
    pub(crate) fn screen_width(&self) -> i32 {
        self.shapes
            .first()
            .map_or(0, |shape| shape.frame.get().right())
    }

    pub(crate) fn is_hidden(&self) -> bool {
        self.layer < self.lowest_visible
    }

    /// Adds to the data of the next shape, which must then be pushed with visible bounds.
    pub(crate) fn write(&mut self, data: &[u8]) {
        self.wanted.1 = self.wanted.1.saturating_add(data.len());
        self.data_lost |= self.bytes.extend_from_slice(data).is_err();
    }

    /// Puts a shape on top of the current layer and gives its index, if there is room.
    pub(crate) fn push(
        &mut self,
        bounds: Area,
        frame: Area,
        color: Rgb888,
        art: Art,
    ) -> Option<usize> {
        self.wanted.0 = self.wanted.0.saturating_add(1);
        let shape = Shape {
            bounds: PackedArea::new(bounds),
            frame: PackedArea::new(frame),
            color,
            faded: false,
            art,
            start: self.data_start as u16,
            end: self.bytes.len() as u16,
        };
        let index = (self.beneath)
            .map_or(usize::MAX, usize::from)
            .min(self.layer_end());
        if core::mem::take(&mut self.data_lost) || insert(self.shapes, index, shape).is_none() {
            self.bytes.truncate(self.data_start);
            return None;
        }
        self.data_start = self.bytes.len();
        self.layer_ends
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
        self.wanted.0 = self.wanted.0.saturating_sub(1);
        if let Some(index) = index.filter(|&index| index < self.layer_end()) {
            remove(self.shapes, index);
            self.layer_ends
                .iter_mut()
                .skip(self.layer)
                .for_each(|end| *end -= 1);
        }
    }

    /// The index that the current layer's next shape gets.
    pub(crate) fn layer_end(&self) -> usize {
        self.layer_ends[self.layer % LAYERS].into()
    }

    /// The index of the first shape of `layer`.
    pub(crate) fn layer_start(&self, layer: usize) -> u16 {
        let below = self.layer_ends.get(layer.wrapping_sub(1));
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

    /// Frees everything under the current layer, which is about to cover the whole screen.
    pub(crate) fn hide_lower_layers(&mut self) {
        self.peak = self.needed();
        self.wanted = (0, 0);
        self.shapes.clear();
        self.bytes.clear();
        self.data_start = 0;
        self.layer_ends = [0; LAYERS];
        self.lowest_visible = self.layer;
    }
}
