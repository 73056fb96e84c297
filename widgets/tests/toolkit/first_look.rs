//! The pixels of rounded shapes and lines, which must stay those of release 0.1.0.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use ssd2119_widgets::{Area, Gui, Icon, Painter, Theme};

const SIZE: Size = Size::new(160, 120);
static ZIGZAG: Icon = Icon::new(&[&[(3, 5), (4, 20), (19, 21), (20, 3)], &[(1, 12), (23, 12)]]);

/// A sum over the pixels of 300 drawings, whatever order they come in.
fn checksum(draw: impl Fn(&mut Painter<'_>, Area, &mut Rng)) -> u64 {
    let mut sum = 0u64;
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let corner = Point::new(rng.i32(-30..60), rng.i32(-30..40));
        let most = [12, 60, 200][seed as usize % 3];
        let area = Area::new(corner, Size::new(rng.u32(..most), rng.u32(..most)));
        let mut buffer = vec![0; rng.usize(96..4000)];
        let mut gui = Gui::<4, 64>::new(Theme::DARK);
        let mut frame = gui.frame(SIZE, 0, |ui| draw(ui.painter(), area, &mut rng));
        while let Some(band) = frame.next_band::<Rgb888>(&mut buffer) {
            for (point, color) in band.area().points().zip(band.colors()) {
                let place = seed << 16 | (point.y as u64) << 8 | point.x as u64;
                let pixel = place << 24 | u64::from(color.into_storage());
                sum = sum.wrapping_add(Rng::with_seed(pixel).u64(..));
            }
        }
    }
    sum
}

/// The sums are what that release gives.
#[test]
fn shapes_keep_their_pixels() {
    let ink = Rgb888::WHITE;
    let point = |rng: &mut Rng| Point::new(rng.i32(-20..180), rng.i32(-20..140));
    let found = [
        checksum(|painter, area, rng| painter.rect(area, rng.u8(..60), ink)),
        checksum(|painter, area, rng| painter.outline(area, rng.u8(..60), rng.u8(..20), ink)),
        checksum(|painter, area, rng| {
            painter.arc(area, rng.i16(..), rng.u16(..400), rng.u8(..40), ink)
        }),
        checksum(|painter, area, rng| {
            let points = [(); 8].map(|()| point(rng) / rng.i32(1..8));
            painter.polyline(area, points, rng.u8(..7), ink)
        }),
        checksum(|painter, area, _| painter.icon(area, &ZIGZAG, ink)),
    ];
    let released = [
        7217551134567288512,
        10597643373475079258,
        2414082591237189843,
        10253801415730995745,
        15581339670180754740,
    ];
    assert_eq!(found, released);
}
