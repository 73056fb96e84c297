//! From a glyph's curves to its pixels.

use skrifa::outline::OutlinePen;
use zeno::{Command, Transform, Vector};

use crate::mask::Mask;

/// In pixels from the start of the baseline, with y down.
#[derive(Default)]
pub(super) struct Outline {
    path: Vec<Command>,
    points: Vec<Vector>,
}

impl Outline {
    fn point(&mut self, x: f32, y: f32) -> Vector {
        self.points.push(Vector::new(x, -y));
        Vector::new(x, -y)
    }

    /// Left, top, right and bottom.
    pub(super) fn bounds(&self) -> [f32; 4] {
        let first = self.points.first().copied().unwrap_or_default();
        let grow =
            |[l, t, r, b]: [f32; 4], p: &Vector| [l.min(p.x), t.min(p.y), r.max(p.x), b.max(p.y)];
        (self.points.iter()).fold([first.x, first.y, first.x, first.y], grow)
    }

    fn coverage(&self, transform: Transform, width: u32, height: u32) -> Vec<u8> {
        let mut mask = zeno::Mask::new(self.path.as_slice());
        mask.transform(Some(transform)).size(width, height);
        mask.render().0
    }

    /// The glyph moved right by about `shift`: within a quarter pixel of that, wherever its stems
    /// fall on the fewest pixels.
    pub(super) fn sharpest(&self, shift: f32, em: f32) -> Mask {
        let [left, top, right, bottom] = self.bounds();
        let (left, top) = ((left + shift).floor() - 1.0, top.floor());
        let (width, height) = ((right + shift - left) as u32 + 2, (bottom - top) as u32 + 1);
        let candidates = [0.25, -0.25, 0.125, -0.125, 0.0].map(|nudge| Mask {
            left: left as i32,
            top: top as i32,
            width: width as usize,
            pixels: self.coverage(
                Transform::translation(shift + nudge - left, -top),
                width,
                height,
            ),
        });
        // Accents have no say, so that a letter is the same with and without them.
        let sharpness = |mask: &Mask| -> u64 {
            let rows = (mask.top..).zip(mask.rows());
            let body = rows.filter(|(y, _)| (-(em / 2.0) as i32..0).contains(y));
            let pixels = body.flat_map(|(_, row)| row);
            pixels.map(|&pixel| u64::from(pixel).pow(2)).sum()
        };
        candidates
            .into_iter()
            .max_by_key(sharpness)
            .unwrap_or_default()
    }

    /// The coverage of a square around `middle`. A glyph that would not fit is centered and shrunk.
    pub(super) fn in_square(&self, side: u32, middle: (f32, f32)) -> Vec<u8> {
        let ([left, top, right, bottom], half) = (self.bounds(), side as f32 / 2.0);
        let reach = [
            middle.0 - left,
            right - middle.0,
            middle.1 - top,
            bottom - middle.1,
        ];
        let (x, y, scale) = if reach.iter().all(|&reach| reach <= half + 0.25) {
            (middle.0, middle.1, 1.0)
        } else {
            let scale = side as f32 / (right - left).max(bottom - top);
            ((left + right) / 2.0, (top + bottom) / 2.0, scale.min(1.0))
        };
        let transform = Transform::new(scale, 0.0, 0.0, scale, half - x * scale, half - y * scale);
        self.coverage(transform, side, side)
    }
}

impl OutlinePen for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        let command = Command::MoveTo(self.point(x, y));
        self.path.push(command);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let command = Command::LineTo(self.point(x, y));
        self.path.push(command);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        let command = Command::QuadTo(self.point(cx, cy), self.point(x, y));
        self.path.push(command);
    }

    fn curve_to(&mut self, ax: f32, ay: f32, bx: f32, by: f32, x: f32, y: f32) {
        let command = Command::CurveTo(self.point(ax, ay), self.point(bx, by), self.point(x, y));
        self.path.push(command);
    }

    fn close(&mut self) {
        self.path.push(Command::Close);
    }
}
