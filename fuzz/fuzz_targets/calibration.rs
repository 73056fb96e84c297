//! Any saved bytes and any points are refused, or give a calibration that stays on the glass.

#![no_main]

use crc::{CRC_32_ISO_HDLC, Crc};
use embedded_graphics_core::{
    geometry::{Point, Size},
    primitives::Rectangle,
};
use libfuzzer_sys::{
    arbitrary::{self, Arbitrary},
    fuzz_target,
};
use resistive_touch::{Calibration, RawPoint};

#[derive(Arbitrary, Debug)]
enum Source<'a> {
    Bytes(&'a [u8]),
    /// Given a right checksum, which the fuzzer would seldom find.
    Sealed([u8; 32]),
    Points((u16, u16), [(i16, i16, u16, u16); 5], bool),
}

fn load(bytes: &[u8]) -> Option<Calibration> {
    let calibration = Calibration::from_bytes(bytes).ok()?;
    assert_eq!(calibration.to_bytes(), bytes[..Calibration::LEN]);
    Some(calibration)
}

fuzz_target!(|input: ((u16, u16), Source<'_>)| {
    let ((x, y), source) = input;
    let calibration = match source {
        Source::Bytes(bytes) => load(bytes),
        Source::Sealed(body) => {
            let checksum = Crc::<u32>::new(&CRC_32_ISO_HDLC).checksum(&body);
            load(&[&body[..], &checksum.to_le_bytes()].concat())
        }
        Source::Points((width, height), points, use_five) => {
            let size = Size::new(width.into(), height.into());
            let points =
                points.map(|(u, v, x, y)| (Point::new(u.into(), v.into()), RawPoint { x, y }));
            let [a, b, c, ..] = points;
            match use_five {
                true => Calibration::from_five_points(size, points).ok(),
                false => Calibration::from_three_points(size, [a, b, c]).ok(),
            }
        }
    };
    if let Some(calibration) = calibration {
        let glass = Rectangle::new(Point::zero(), calibration.size());
        assert!(glass.contains(calibration.apply(RawPoint { x, y })));
        assert_eq!(
            Calibration::from_bytes(&calibration.to_bytes()),
            Ok(calibration)
        );
    }
});
