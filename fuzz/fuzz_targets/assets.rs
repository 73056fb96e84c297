//! Any bytes as a font, an icon and an image draw without a panic.
#![no_main]

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use libfuzzer_sys::fuzz_target;
use ssd2119_widgets::{Area, ExternalImage, Font, Gui, Icon, Image, Label, Theme};

// The input is a file without its first three bytes, so that it always gets past them.
fuzz_target!(|bytes: &[u8]| {
    let [.., shift, side, wide] = *bytes else {
        return;
    };
    let (shift, wide, text) = (
        shift as i8,
        wide % 2 == 0,
        String::from_utf8_lossy(&bytes[..bytes.len().min(40)]),
    );
    // SAFETY: the toolkit holds these only in `gui`, which is dropped first.
    let bytes = unsafe { forever(bytes) };
    let with_magic = |kind: u8| [&[b'S', kind, 1], bytes].concat();
    let files = [b'F', b'C', b'I'].map(with_magic);
    let [font, icon, image] = [0, 1, 2].map(|index| unsafe { forever(&files[index][..]) });
    let (font, icon) = (Font::from_bytes(font), Icon::from_bytes(icon));
    let images = [
        Image::from_bytes(image),
        Image::from_rgb565(bytes, side.into()),
    ];
    let (font, icon, images) = unsafe { (forever(&font), forever(&icon), forever(&images)) };

    let mut gui = Gui::<80, 4096>::new(Theme::DAY);
    let frame = gui.frame(Size::new(96, 64), 0, |ui| {
        let area = Area::new(Point::new_equal(shift.into()), Size::new_equal(side.into()));
        let color = ui.theme().text;
        ui.add(Label::new(format_args!("Aé{icon}{text}")).font(font));
        ui.icon(icon);
        ui.painter().icon(area, icon, color);
        images
            .iter()
            .for_each(|image| ui.painter().image(area, image));
        ui.painter()
            .external_image(area, ExternalImage::converted(2, area.size()));
    });
    let (mut files, mut band) = ([0, 1, 2].map(|index| &files[index]), [0; 1500]);
    let mut frame = frame.with_images(&mut files[..]);
    match wide {
        true => while frame.next_band::<Rgb666>(&mut band).is_some() {},
        false => while frame.next_band::<Rgb565>(&mut band).is_some() {},
    }
});

/// Leaking each input would use up the memory within a long run.
unsafe fn forever<T: ?Sized>(value: &T) -> &'static T {
    unsafe { &*std::ptr::from_ref(value) }
}
