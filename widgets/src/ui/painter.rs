//! The calls with which widgets draw.

use core::fmt::Display;

use embedded_graphics_core::{
    Drawable,
    geometry::{OriginDimensions, Point, Size},
    pixelcolor::{Rgb888, RgbColor},
};

use crate::{
    canvas::{Canvas, FADE, mix},
    geometry::{Area, length},
    raster::{
        Art, ExternalImage, Figure, Icon, Manner, Scene, StaticImage, arc, gradient, polyline,
        recording,
    },
    scene::SceneWriter,
    style::Theme,
    text::{Align, Font},
};

/// Adds shapes to the frame, back to front. Get it from [`Ui::painter`](crate::Ui::painter).
///
/// Each call takes one of the [`Gui`](crate::Gui)'s `SHAPES`, unless it is out of sight. Curves
/// and slopes are anti-aliased against whatever is under them.
#[derive(Debug)]
pub struct Painter<'g> {
    pub(crate) scene: SceneWriter<'g>,
    /// The frame before.
    pub(super) last: Scene<'g>,
    pub(crate) clip: Area,
    /// The ink of a line that is inside the clip may hang over it.
    pub(crate) overhangs: bool,
    /// Disabled widgets fade towards this color.
    pub(crate) fade: Option<Rgb888>,
}

/// The layer, clip and fade to go back to.
pub(crate) struct Lower(usize, Area, Option<Rgb888>);

impl Painter<'_> {
    /// Fills `area`, with corners rounded to `radius`. `u8::MAX` makes a circle or a pill.
    pub fn rect(&mut self, area: Area, radius: u8, color: Rgb888) {
        self.add_rect(area, radius, 0, color);
    }

    /// Fills `area` like [`rect`](Self::rect), from the color `top` down to `bottom`. It is
    /// dithered, so it shows no bands, and takes four `BYTES`.
    pub fn gradient(&mut self, area: Area, radius: u8, top: Rgb888, bottom: Rgb888) {
        let (radius, bottom) = (Art::radius_in(area, radius), self.faded(bottom));
        self.add(area, top, Art::Figure(gradient::FIGURE), |scene| {
            scene.write(&[radius, bottom.r(), bottom.g(), bottom.b()])
        });
    }

    /// Draws a border `width` pixels wide just inside `area`.
    pub fn outline(&mut self, area: Area, radius: u8, width: u8, color: Rgb888) {
        if width > 0 {
            self.add_rect(area, radius, width, color);
        }
    }

    /// Lays `color` over `area` at `opacity`, from 0 (invisible) to 255.
    pub fn shade(&mut self, area: Area, color: Rgb888, opacity: u8) {
        self.add(
            area,
            color,
            Art::Rect {
                radius: 0,
                stroke: 0,
                opacity,
            },
            |_| {},
        );
    }

    /// Draws one line of text in the middle of `area`'s height, cut with an ellipsis if too wide.
    /// It takes its UTF-8 length in `BYTES`.
    pub fn text(
        &mut self,
        area: Area,
        text: impl Display,
        font: &'static Font,
        align: Align,
        color: Rgb888,
    ) {
        self.add_text(area, &text, font, align, color);
    }

    /// Draws `icon` in the largest square in the middle of `area`.
    pub fn icon(&mut self, area: Area, icon: &'static Icon, color: Rgb888) {
        let side = area.width().min(area.height());
        self.add(area.centered(side, side), color, Art::Figure(icon), |_| {});
    }

    /// Draws part of the largest circle in `area`, with round ends. The angles are degrees
    /// clockwise; `start` counts from twelve o'clock.
    pub fn arc(&mut self, area: Area, start: i16, sweep: u16, width: u8, color: Rgb888) {
        let diameter = area.width().min(area.height()).min(arc::MAX_DIAMETER);
        let arc = arc::Arc {
            start: start.rem_euclid(360) as u16,
            sweep: sweep.min(360),
            width: i32::from(width).min(diameter / 2) as u8,
        };
        let frame = area.centered(diameter, diameter);
        self.add(frame, color, Art::Figure(arc::FIGURE), |scene| {
            scene.write(&arc.to_bytes())
        });
    }

    /// Joins `points`, which count from the corner of `area` and are clipped to it. Each takes
    /// four `BYTES`.
    pub fn polyline(
        &mut self,
        area: Area,
        points: impl IntoIterator<Item = Point>,
        width: u8,
        color: Rgb888,
    ) {
        self.add(area, color, Art::Figure(polyline::FIGURE), |scene| {
            scene.write(&[width]);
            let points = points.into_iter().take(u16::MAX.into());
            points.for_each(|point| scene.write(&polyline::encode(point)));
        });
    }

    /// Draws an [`Image`](crate::Image), an `ImageRaw` or a `tinybmp::Bmp` in the middle of `area`
    /// and clipped to it. It takes no `BYTES`, and is repainted when it moves or is another image.
    pub fn image<I: StaticImage>(&mut self, area: Area, image: &'static I) {
        self.add_image(area, image.size(), image, &[]);
    }

    /// Like [`image`](Self::image), for one in RAM or on an SD card.
    pub fn external_image(&mut self, area: Area, image: ExternalImage) {
        self.add_image(area, image.size(), ExternalImage::FIGURE, &image.to_bytes());
    }

    fn add_image(&mut self, area: Area, size: Size, figure: &'static dyn Figure, data: &[u8]) {
        let frame = area.centered(length(size.width), length(size.height));
        let (bounds, art) = (frame.intersection(area), Art::Figure(figure));
        let index = self.add_within(bounds, frame, Rgb888::BLACK, art, |scene| scene.write(data));
        self.fade_own_colors(index);
    }

    /// Draws any embedded-graphics [`Drawable`], with the corner of `area` as its origin and
    /// clipped to it.
    ///
    /// What it draws is kept in `BYTES`: three for each horizontal run of pixels, nine for a
    /// rectangle and four for a change of color. For large or many-colored drawings, use
    /// [`image`](Self::image) or [`custom`](Self::custom).
    pub fn drawable<D>(&mut self, area: Area, drawable: &D)
    where
        D: Drawable<Color: Into<Rgb888>>,
    {
        let bounds = area.intersection(self.clip);
        let index = self.add(
            area,
            Rgb888::BLACK,
            Art::Figure(recording::FIGURE),
            |scene| {
                let mut write = |data: &[u8]| scene.write(data);
                let mut recorder = recording::Recorder::new(&mut write, area, bounds);
                let Ok(_) = drawable.draw(&mut recorder);
                recorder.flush();
            },
        );
        self.fade_own_colors(index);
    }

    /// Has `paint` called with `area` and a copy of `data` for each band that needs it.
    ///
    /// The drawing may be any size and takes only `data.len()` `BYTES`. It is repainted when
    /// `area` or `data` change, so it must depend on nothing else.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::*};
    /// use ssd2119_widgets::{Area, Canvas, Ui};
    ///
    /// fn lamp(canvas: &mut Canvas, area: Area, data: &[u8]) {
    ///     let style = PrimitiveStyle::with_fill(Rgb888::new(data[0], data[0], 0));
    ///     let Ok(()) = Circle::with_center(area.center(), 60).into_styled(style).draw(canvas);
    /// }
    ///
    /// fn screen(ui: &mut Ui, brightness: u8) {
    ///     let area = ui.allocate(Size::new(60, 60));
    ///     ui.painter().custom(area, &[brightness], lamp);
    /// }
    /// ```
    pub fn custom(&mut self, area: Area, data: &[u8], paint: fn(&mut Canvas<'_>, Area, &[u8])) {
        let index = self.add(area, Rgb888::BLACK, Art::Custom(paint), |scene| {
            scene.write(data)
        });
        self.fade_own_colors(index);
    }

    /// Fades what brings its own colors.
    fn fade_own_colors(&mut self, index: Option<usize>) {
        if let Some((background, index)) = self.fade.zip(index)
            && let Some(shape) = self.scene.since(index).first_mut()
        {
            (shape.color, shape.manner) = (background, Manner::Faded);
        }
    }

    #[inline(never)]
    pub(super) fn faded(&self, color: Rgb888) -> Rgb888 {
        self.fade
            .map_or(color, |background| mix(color, background, FADE))
    }

    pub(crate) fn surface(&mut self, area: Area, theme: &Theme) {
        let art = self.surface_art(area, theme.radius, theme);
        self.add(area, theme.surface, art, |_| {});
    }

    /// The art of a card or a list: with the line around it, if the theme has those.
    pub(crate) fn surface_art(&self, area: Area, radius: u8, theme: &Theme) -> Art {
        if !theme.edges {
            return Art::rounded(area, radius, 0);
        }
        Art::Panel {
            radius: Art::radius_in(area, radius),
            edge: self.faded(theme.control),
        }
    }

    /// Paints on `layer` with nothing inherited, until [`come_down`](Self::come_down).
    pub(crate) fn rise(&mut self, layer: usize, screen: Area) -> Lower {
        let lower = Lower(self.scene.layer, self.clip, self.fade);
        (self.scene.layer, self.clip, self.fade) = (layer, screen, None);
        lower
    }

    pub(crate) fn come_down(&mut self, Lower(layer, clip, fade): Lower) {
        (self.scene.layer, self.clip, self.fade) = (layer, clip, fade);
    }

    /// Where the next shape goes, for [`rect_beneath`](Self::rect_beneath).
    pub(crate) fn mark(&self) -> u16 {
        self.scene.layer_end() as u16
    }

    /// Puts a rectangle under all that has been painted since `mark`. A widget paints its caption
    /// before it asks for its input, and its face, which depends on that, afterwards.
    pub(crate) fn rect_beneath(&mut self, mark: u16, area: Area, radius: u8, color: Rgb888) {
        self.scene.beneath = Some(mark);
        self.rect(area, radius, color);
        self.scene.beneath = None;
    }

    /// Has the text that has been painted since `mark` say nothing of the widgets around it.
    pub(crate) fn make_fleeting(&mut self, mark: u16) {
        (self.scene.since(mark.into()).iter_mut())
            .for_each(|shape| shape.manner = Manner::Fleeting);
    }

    pub(crate) fn is_visible(&self, area: Area) -> bool {
        !self.scene.is_hidden() && !area.intersection(self.clip).is_empty()
    }

    #[inline(never)]
    pub(crate) fn add_rect(
        &mut self,
        area: Area,
        radius: u8,
        stroke: u8,
        color: Rgb888,
    ) -> Option<usize> {
        self.add(area, color, Art::rounded(area, radius, stroke), |_| {})
    }

    pub(crate) fn add(
        &mut self,
        frame: Area,
        color: Rgb888,
        art: Art,
        write: impl FnOnce(&mut SceneWriter<'_>),
    ) -> Option<usize> {
        self.add_within(frame, frame, color, art, write)
    }

    fn add_within(
        &mut self,
        extent: Area,
        frame: Area,
        color: Rgb888,
        art: Art,
        write: impl FnOnce(&mut SceneWriter<'_>),
    ) -> Option<usize> {
        if !self.is_visible(extent) {
            return None;
        }
        write(&mut self.scene);
        self.push(extent, frame, color, art)
    }

    #[inline(never)]
    fn push(&mut self, extent: Area, frame: Area, color: Rgb888, art: Art) -> Option<usize> {
        let color = self.faded(color);
        self.scene
            .push(extent.intersection(self.clip), frame, color, art)
    }
}
