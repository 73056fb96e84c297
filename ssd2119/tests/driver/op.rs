//! Driver calls as data, so that one list of them can run on any bus, depth and flavor.

use std::ops::Range;

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666, raw::ToBytes},
    prelude::*,
    primitives::Rectangle,
};
use ssd2119::{
    Color, Error, FrameRate, Gamma, Orientation, Ssd2119, Ssd2119Async, Voltages, Wsync, WsyncEdge,
    bus,
};
use ssd2119_simulator::{Ssd2119Model, display::Pin};

/// A color that the tests can make from any number, and pack by the documented rule.
pub(crate) trait TestColor: Color + std::fmt::Debug + 'static {
    fn from_seed(seed: u32) -> Self;
    fn packed(self) -> Vec<u8>;
    /// What the chip's RAM holds for it.
    fn in_ram(self) -> Rgb666;
}

impl TestColor for Rgb565 {
    fn from_seed(seed: u32) -> Self {
        let color = Rgb666::from_seed(seed);
        Self::new(color.r() >> 1, color.g(), color.b() >> 1)
    }

    fn packed(self) -> Vec<u8> {
        self.to_be_bytes().to_vec()
    }

    fn in_ram(self) -> Rgb666 {
        self.into()
    }
}

impl TestColor for Rgb666 {
    fn from_seed(seed: u32) -> Self {
        let [r, g, b, _] = seed.wrapping_mul(0x9E37_79B1).to_be_bytes();
        Self::new(r >> 2, g >> 2, b >> 2)
    }

    /// With junk in the low bits, which must not matter.
    fn packed(self) -> Vec<u8> {
        [self.r(), self.g(), self.b()]
            .map(|channel| channel << 2 | self.g() & 3)
            .to_vec()
    }

    fn in_ram(self) -> Rgb666 {
        self
    }
}

/// The colors of an image: pixel `i` has the seed `seed + i`. Skipping takes no time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Image {
    pub(crate) seed: u32,
    pub(crate) pixels: u64,
}

impl Image {
    pub(crate) fn endless(seed: u32) -> Self {
        Self {
            seed,
            pixels: u64::MAX,
        }
    }

    pub(crate) fn color<C: TestColor>(self, i: u64) -> C {
        C::from_seed(self.seed.wrapping_add(i as u32))
    }

    pub(crate) fn colors<C: TestColor>(self) -> impl Iterator<Item = C> {
        Colors(0..self.pixels, move |i| self.color(i))
    }
}

struct Colors<F>(Range<u64>, F);

impl<C, F: Fn(u64) -> C> Iterator for Colors<F> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<C> {
        self.0.nth(n).map(&self.1)
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Op {
    Init,
    Sleep,
    DeepSleep,
    Wake,
    PowerOff,
    Clear(u32),
    Fill(Rectangle, u32),
    Contiguous(Rectangle, Image),
    Blit(Rectangle, Image),
    Pixels(Vec<(Point, u32)>),
    Orient(Orientation),
    Scroll(i32),
    Partial(Vec<Range<u16>>),
    DisplayOn(bool),
    Inverted(bool),
    EightColors(bool),
    FrameRate(FrameRate),
    Gamma(Gamma),
    Voltages(Voltages),
    Wsync(Wsync),
    WaitFor(WsyncEdge),
    Raw(u8, u16),
}

pub(crate) fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

impl Op {
    /// A blit of just the right length.
    pub(crate) fn blit(area: Rectangle, seed: u32) -> Self {
        let pixels = u64::from(area.size.width) * u64::from(area.size.height);
        Self::Blit(area, Image { seed, pixels })
    }
}

pub(crate) fn bytes<C: TestColor>(image: Image) -> Vec<u8> {
    image.colors().flat_map(C::packed).collect()
}

pub(crate) fn pixels<C: TestColor>(dots: &[(Point, u32)]) -> impl Iterator<Item = Pixel<C>> {
    dots.iter()
        .map(|&(point, seed)| Pixel(point, C::from_seed(seed)))
}

/// An [`Error`] in its `Debug` form, which is the same type on every bus.
pub(crate) type Outcome = Result<(), String>;

pub(crate) fn refused(error: Error<(), ()>) -> Outcome {
    Err(format!("{error:?}"))
}

macro_rules! perform {
    ($display:ident, $op:ident, $model:ident $(, $await:tt)?) => {{
        let delay = &mut $model.clock();
        match $op.clone() {
            Op::Init => $display.init(delay)$(.$await)?,
            Op::Sleep => $display.sleep(delay)$(.$await)?,
            Op::DeepSleep => $display.deep_sleep(delay)$(.$await)?,
            Op::Wake => $display.wake(delay)$(.$await)?,
            Op::PowerOff => $display.power_off(delay)$(.$await)?,
            Op::Clear(seed) => $display.clear(C::from_seed(seed))$(.$await)?,
            Op::Fill(area, seed) => $display.fill_solid(&area, C::from_seed(seed))$(.$await)?,
            Op::Contiguous(area, image) => $display.fill_contiguous(&area, image.colors())$(.$await)?,
            Op::Blit(area, image) => $display.blit(&area, &bytes::<C>(image))$(.$await)?,
            Op::Pixels(dots) => $display.draw_iter(pixels(&dots))$(.$await)?,
            Op::Orient(orientation) => {
                $display.set_orientation(orientation);
                Ok(())
            }
            Op::Scroll(lines) => $display.set_scroll(lines)$(.$await)?,
            Op::Partial(bands) => $display.set_partial(&bands)$(.$await)?,
            Op::DisplayOn(on) => $display.set_display_on(on)$(.$await)?,
            Op::Inverted(on) => $display.set_inverted(on)$(.$await)?,
            Op::EightColors(on) => $display.set_eight_colors(on)$(.$await)?,
            Op::FrameRate(rate) => $display.set_frame_rate(rate)$(.$await)?,
            Op::Gamma(gamma) => $display.set_gamma(gamma)$(.$await)?,
            Op::Voltages(voltages) => $display.set_voltages(voltages)$(.$await)?,
            Op::Wsync(wsync) => $display.set_wsync(wsync)$(.$await)?,
            Op::WaitFor(edge) => $display.wait_for_wsync(&mut $model.wsync_pin(), edge, delay)$(.$await)?,
            Op::Raw(index, value) => $display.write_register(index, value)$(.$await)?,
        }
        .map_err(|error| format!("{error:?}"))
    }};
}

pub(crate) fn perform<B: bus::Bus, C: TestColor>(
    display: &mut Ssd2119<B, C, Pin>,
    op: &Op,
    model: &Ssd2119Model,
) -> Outcome {
    perform!(display, op, model)
}

pub(crate) async fn perform_async<B: bus::BusAsync, C: TestColor>(
    display: &mut Ssd2119Async<B, C, Pin>,
    op: &Op,
    model: &Ssd2119Model,
) -> Outcome {
    perform!(display, op, model, await)
}
