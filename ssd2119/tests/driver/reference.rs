//! A plain framebuffer that says what the glass must show.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use ssd2119::{Orientation, Rotation};
use ssd2119_simulator::{GLASS_SIZE, Picture};

use crate::op::{Image, Op, TestColor};

pub(crate) fn orientations() -> impl Iterator<Item = Orientation> {
    [
        Rotation::Deg0,
        Rotation::Deg90,
        Rotation::Deg180,
        Rotation::Deg270,
    ]
    .into_iter()
    .flat_map(|rotation| [false, true].map(|mirrored| Orientation { rotation, mirrored }))
}

pub(crate) struct Reference {
    pub(crate) glass: Picture,
    orientation: Orientation,
    /// How far the picture has moved up the glass.
    scrolled: i32,
}

impl Reference {
    pub(crate) fn new(orientation: Orientation) -> Self {
        Self {
            glass: Picture::new(GLASS_SIZE),
            orientation,
            scrolled: 0,
        }
    }

    fn is_portrait(&self) -> bool {
        matches!(
            self.orientation.rotation,
            Rotation::Deg90 | Rotation::Deg270
        )
    }

    fn size(&self) -> Point {
        if self.is_portrait() {
            Point::new(240, 320)
        } else {
            Point::new(320, 240)
        }
    }

    /// Flips the picture left to right if mirrored, then turns it clockwise.
    pub(crate) fn on_glass(&self, Point { x, y }: Point) -> Point {
        let x = if self.orientation.mirrored {
            self.size().x - 1 - x
        } else {
            x
        };
        match self.orientation.rotation {
            Rotation::Deg0 => Point::new(x, y),
            Rotation::Deg90 => Point::new(319 - y, x),
            Rotation::Deg180 => Point::new(319 - x, 239 - y),
            Rotation::Deg270 => Point::new(y, 239 - x),
        }
    }

    fn set(&mut self, point: Point, color: impl TestColor) {
        if (0..self.size().x).contains(&point.x) && (0..self.size().y).contains(&point.y) {
            self.glass
                .set_pixel(self.on_glass(point), color.in_ram().into());
        }
    }

    /// Gives `color` the index of each visible pixel of `area`.
    fn paint<C: TestColor>(&mut self, area: &Rectangle, color: impl Fn(u64) -> Option<C>) {
        let (left, top) = (i64::from(area.top_left.x), i64::from(area.top_left.y));
        let (width, height) = (i64::from(area.size.width), i64::from(area.size.height));
        for y in top.max(0)..(top + height).min(320) {
            for x in left.max(0)..(left + width).min(320) {
                if let Some(color) = color((y - top) as u64 * width as u64 + (x - left) as u64) {
                    self.set(Point::new(x as i32, y as i32), color);
                }
            }
        }
    }

    fn image<C: TestColor>(&mut self, area: &Rectangle, image: Image) {
        self.paint::<C>(area, |i| (i < image.pixels).then(|| image.color(i)));
    }

    /// Up in landscape and left in portrait, from the unscrolled place.
    fn scroll(&mut self, lines: i32) {
        let onwards = if self.is_portrait() {
            Point::new(1, 0)
        } else {
            Point::new(0, 1)
        };
        let direction = (self.on_glass(onwards) - self.on_glass(Point::zero())).y;
        let scrolled = direction * (lines % 240);
        let step = scrolled - std::mem::replace(&mut self.scrolled, scrolled);
        self.glass = Picture::from_fn(GLASS_SIZE, |point| {
            self.glass
                .pixel(Point::new(point.x, (point.y + step).rem_euclid(240)))
                .unwrap()
        });
    }

    /// Follows the calls that change RAM or its place on the glass.
    pub(crate) fn follow<C: TestColor>(&mut self, op: &Op) {
        match op {
            Op::Init | Op::DeepSleep => self.glass = Picture::filled(GLASS_SIZE, Rgb888::BLACK),
            Op::Clear(seed) => {
                self.glass = Picture::filled(GLASS_SIZE, C::from_seed(*seed).in_ram().into())
            }
            Op::Fill(area, seed) => self.paint(area, |_| Some(C::from_seed(*seed))),
            Op::Contiguous(area, image) | Op::Blit(area, image) => self.image::<C>(area, *image),
            Op::Pixels(dots) => dots
                .iter()
                .for_each(|&(point, seed)| self.set(point, C::from_seed(seed))),
            Op::Orient(orientation) => self.orientation = *orientation,
            Op::Scroll(lines) => self.scroll(*lines),
            _ => {}
        }
    }
}
