//! The band being painted.

mod color;

use core::convert::Infallible;

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{Dimensions, Point, Size},
    pixelcolor::{IntoStorage, Rgb565, Rgb888, RgbColor},
    primitives::Rectangle,
};

pub use self::color::BandColor;
pub(crate) use self::color::mix;
use self::color::mix_channel;
use crate::geometry::Area;

/// The coverage of a pixel that a shape covers whole.
pub(crate) const FULL: i32 = 256;

/// How far what is disabled fades, of 256.
pub(crate) const FADE: i32 = 150;

/// A color as the band stores it; RGB565 uses the first two bytes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ink(pub(crate) [u8; 3]);

impl Ink {
    pub(crate) fn rgb565(self) -> [u8; 2] {
        [self.0[0], self.0[1]]
    }
}

/// The part of the screen being painted, as a [`DrawTarget`] in screen coordinates.
///
/// [`Painter::custom`](crate::Painter::custom) hands one to your function. Its bounding box is the
/// part that is wanted; anything drawn outside is dropped.
#[derive(Debug)]
pub struct Canvas<'a> {
    bytes: &'a mut [u8],
    band: Area,
    clip: Area,
    pixel_bytes: u8,
    /// The shape brings its own colors and is disabled, so they fade towards this.
    fade: Option<Ink>,
}

impl<'a> Canvas<'a> {
    /// `bytes` holds exactly the pixels of `band`, at two or three bytes each.
    pub(crate) fn new(bytes: &'a mut [u8], band: Area, pixel_bytes: usize) -> Self {
        Self {
            bytes,
            band,
            clip: band,
            pixel_bytes: pixel_bytes as u8,
            fade: None,
        }
    }

    pub(crate) fn band(&self) -> Area {
        self.band
    }

    pub(crate) fn clip(&self) -> Area {
        self.clip
    }

    pub(crate) fn set_clip(&mut self, clip: Area) {
        self.clip = clip.intersection(self.band);
    }

    /// Whether a pixel takes three bytes.
    pub(crate) fn is_wide(&self) -> bool {
        self.pixel_bytes == 3
    }

    /// Whether RGB565 pixels can be copied in as they are.
    pub(crate) fn takes_rgb565(&self) -> bool {
        !self.is_wide() && self.fade.is_none()
    }

    pub(crate) fn set_fade(&mut self, towards: Option<Ink>) {
        self.fade = towards;
    }

    /// For a shape that has one color, which is faded already.
    pub(crate) fn plain_ink(&self, color: Rgb888) -> Ink {
        let mut ink = [color.r(), color.g(), color.b()];
        if !self.is_wide() {
            let [high, low] = Rgb565::from(color).into_storage().to_be_bytes();
            ink = [high, low, 0];
        }
        Ink(ink)
    }

    pub(crate) fn ink(&self, color: Rgb888) -> Ink {
        let Ink(mut ink) = self.plain_ink(color);
        if let Some(background) = self.fade {
            mix_into(&mut ink, self.is_wide(), background, FADE);
        }
        Ink(ink)
    }

    /// Lays `color` over one pixel at `opacity`, from 0 (invisible) to 255.
    pub fn blend_pixel(&mut self, point: Point, color: Rgb888, opacity: u8) {
        self.blend_area(Area::new(point, Size::new_equal(1)), color, opacity);
    }

    /// Lays `color` over `area` at `opacity`, from 0 (invisible) to 255.
    pub fn blend_area(&mut self, area: Area, color: Rgb888, opacity: u8) {
        let coverage = i32::from(opacity) + i32::from(opacity >> 7);
        self.cover(area, self.ink(color), |_, _| coverage);
    }

    /// The bytes from a pixel inside the band to the band's end.
    pub(crate) fn bytes_at(&mut self, x: i32, y: i32) -> &mut [u8] {
        let index = (y - self.band.top()) * self.band.width() + x - self.band.left();
        self.bytes
            .get_mut(index as usize * usize::from(self.pixel_bytes)..)
            .unwrap_or_default()
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, point: Point, ink: Ink) {
        if self.clip.contains(point) {
            self.put(point.x, point.y, ink);
        }
    }

    /// Sets a pixel that is inside the clip.
    #[inline(always)]
    pub(crate) fn put(&mut self, x: i32, y: i32, Ink(ink): Ink) {
        let wide = self.is_wide();
        match self.bytes_at(x, y) {
            [red, green, blue, ..] if wide => [*red, *green, *blue] = ink,
            [high, low, ..] => [*high, *low] = [ink[0], ink[1]],
            _ => {}
        }
    }

    /// Covers `coverage`/256 of a pixel, which must be inside the clip.
    pub(crate) fn blend(&mut self, x: i32, y: i32, ink: Ink, coverage: i32) {
        if coverage > 0 {
            let wide = self.is_wide();
            mix_into(self.bytes_at(x, y), wide, ink, coverage);
        }
    }

    /// Blends over the whole clip.
    pub(crate) fn shade(&mut self, ink: Ink, coverage: i32) {
        self.cover(self.clip, ink, |_, _| coverage);
    }

    /// Blends each visible pixel of `area` by what `coverage` says of it.
    pub(crate) fn cover(&mut self, area: Area, ink: Ink, coverage: impl Fn(i32, i32) -> i32) {
        let area = area.intersection(self.clip);
        for y in area.top()..area.bottom() {
            for x in area.left()..area.right() {
                self.blend(x, y, ink, coverage(x, y));
            }
        }
    }

    pub(crate) fn fill(&mut self, area: Area, ink: Ink) {
        let area = area.intersection(self.clip);
        if area.is_empty() {
            return;
        }
        // Rows as wide as the band follow one another in memory.
        let (rows, run) = if area.width() == self.band.width() {
            (1, area.width() * area.height())
        } else {
            (area.height(), area.width())
        };
        for y in area.top()..area.top() + rows {
            self.fill_row(area.left(), area.left() + run, y, ink);
        }
    }

    /// Fills pixels that are inside the clip.
    #[inline(always)]
    pub(crate) fn fill_row(&mut self, left: i32, right: i32, y: i32, Ink(ink): Ink) {
        let pixel_bytes = usize::from(self.pixel_bytes);
        let row = self
            .bytes_at(left, y)
            .get_mut(..(right - left) as usize * pixel_bytes);
        match (row, pixel_bytes) {
            (Some(row), 2) => fill_565(row, ink[0], ink[1]),
            (Some(row), _) => row.as_chunks_mut().0.fill(ink),
            (None, _) => {}
        }
    }
}

/// Covers `coverage`/256 of the first pixel of `bytes`.
#[inline]
fn mix_into(bytes: &mut [u8], wide: bool, ink: Ink, coverage: i32) {
    match bytes {
        [red, green, blue, ..] if wide => {
            for (channel, ink) in [red, green, blue].into_iter().zip(ink.0) {
                *channel = mix_channel(*channel, ink, coverage);
            }
        }
        [high, low, ..] => [*high, *low] = mix_565([*high, *low], ink.rgb565(), coverage),
        _ => {}
    }
}

fn fill_565(row: &mut [u8], high: u8, low: u8) {
    let (blocks, rest) = row.as_chunks_mut::<16>();
    for block in blocks {
        // Written as words, which the compiler keeps in one register.
        block.as_chunks_mut().0.fill([high, low, high, low]);
    }
    rest.as_chunks_mut().0.fill([high, low]);
}

/// Green moves to the upper half-word, so one multiplication serves all three channels.
pub(crate) fn mix_565(under: [u8; 2], over: [u8; 2], coverage: i32) -> [u8; 2] {
    const CHANNELS: u32 = 0x07E0_F81F;
    const ROUNDING: u32 = 0x0200_8010;
    let spread = |bytes| (u32::from(u16::from_be_bytes(bytes)) * 0x1_0001) & CHANNELS;
    let share = (coverage as u32 + 4) >> 3;
    let mixed = ((spread(under) * (32 - share) + spread(over) * share + ROUNDING) >> 5) & CHANNELS;
    ((mixed | mixed >> 16) as u16).to_be_bytes()
}

/// Calls `each` with those of `area`'s row-by-row `colors` that are inside `clip`.
pub(crate) fn for_each_visible<C>(
    area: &Rectangle,
    clip: Area,
    colors: impl IntoIterator<Item = C>,
    mut each: impl FnMut(Point, C),
) {
    let visible = Area::from(*area).intersection(clip);
    if visible.is_empty() {
        return;
    }
    let mut colors = colors.into_iter();
    let width = u64::from(area.size.width);
    let mut hidden = u64::from(visible.top().abs_diff(area.top_left.y)) * width
        + u64::from(visible.left().abs_diff(area.top_left.x));
    for y in visible.top()..visible.bottom() {
        for x in visible.left()..visible.right() {
            let skip = usize::try_from(core::mem::take(&mut hidden));
            let Some(color) = skip.ok().and_then(|skip| colors.nth(skip)) else {
                return;
            };
            each(Point::new(x, y), color);
        }
        hidden = width - visible.width() as u64;
    }
}

impl Dimensions for Canvas<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.clip.into()
    }
}

impl DrawTarget for Canvas<'_> {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<Rgb888>>,
    {
        pixels
            .into_iter()
            .for_each(|Pixel(point, color)| self.set(point, self.ink(color)));
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Rgb888>,
    {
        for_each_visible(area, self.clip, colors, |point, color| {
            self.set(point, self.ink(color))
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb888) -> Result<(), Infallible> {
        self.fill((*area).into(), self.ink(color));
        Ok(())
    }
}
