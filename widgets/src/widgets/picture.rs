//! Images and other embedded-graphics drawings as widgets.

use embedded_graphics_core::{
    Drawable,
    geometry::{OriginDimensions, Size},
    pixelcolor::Rgb888,
};

use crate::{
    input::Response,
    raster::{ExternalImage, Icon, StaticImage},
    ui::Ui,
};

impl Ui<'_> {
    /// An [`Image`](crate::Image), an `ImageRaw` or a `tinybmp::Bmp` in flash, in the middle of
    /// its slot.
    pub fn image<I: StaticImage>(&mut self, image: &'static I) -> Response {
        let area = self.allocate(image.size());
        self.painter().image(area, image);
        Response::new(area)
    }

    /// An image in RAM or on an SD card, in the middle of its slot.
    pub fn external_image(&mut self, image: ExternalImage) -> Response {
        let area = self.allocate(image.size());
        self.painter().external_image(area, image);
        Response::new(area)
    }

    /// An icon at its own size in the muted color, as at the end of a list's row.
    pub fn icon(&mut self, icon: &'static Icon) -> Response {
        let area = self.allocate(Size::new_equal(icon.size() as u32));
        let (place, color) = (area.centered(icon.size(), icon.size()), self.theme().muted);
        self.painter().icon(place.intersection(area), icon, color);
        Response::new(area)
    }

    /// Any embedded-graphics `Drawable` in a slot of `size`, whose corner is its origin.
    /// See [`Painter::drawable`](crate::Painter::drawable) for the memory that it takes.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
    /// use ssd2119_widgets::Ui;
    ///
    /// fn dot(ui: &mut Ui) {
    ///     let circle = Circle::new(Point::zero(), 30);
    ///     ui.drawable(Size::new(30, 30), &circle.into_styled(PrimitiveStyle::with_fill(Rgb565::RED)));
    /// }
    /// ```
    pub fn drawable(
        &mut self,
        size: Size,
        drawable: &impl Drawable<Color: Into<Rgb888>>,
    ) -> Response {
        let area = self.allocate(size);
        self.painter().drawable(area, drawable);
        Response::new(area)
    }
}
