use embedded_graphics_core::geometry::Point;
use resistive_touch::{Calibration, LoadError, RawPoint};

use crate::rig::GLASS;

/// Packed from the documented layout, with zlib's CRC-32. Never change it: devices hold such bytes.
///
/// With raw values as fractions, x = 400 raw.x + 8 raw.y - 50 and y = -4 raw.x - 320 raw.y + 280.
const VERSION_1: [u8; 36] = [
    0x52, 0x54, 0x43, 0x01, 0x40, 0x01, 0xF0, 0x00, 0x00, 0x00, 0x90, 0x01, 0x00, 0x00, 0x08, 0x00,
    0x00, 0x00, 0xCE, 0xFF, 0x00, 0x00, 0xFC, 0xFF, 0x00, 0x00, 0xC0, 0xFE, 0x00, 0x00, 0x18, 0x01,
    0xC8, 0x56, 0xE7, 0x16,
];

#[test]
fn version_1_reads_and_writes_as_documented() {
    let calibration = Calibration::from_bytes(&VERSION_1).unwrap();
    assert_eq!(calibration.size(), GLASS);
    assert_eq!(
        calibration.apply(RawPoint {
            x: 0x8000,
            y: 0x4000
        }),
        Point::new(152, 198)
    );
    assert_eq!(
        calibration.apply(RawPoint {
            x: 0x4000,
            y: 0xC000
        }),
        Point::new(56, 39)
    );
    assert_eq!(calibration.to_bytes(), VERSION_1);
}

#[test]
fn the_rest_of_a_flash_page_is_ignored() {
    let page = [&VERSION_1[..], &[0xFF; 221]].concat();
    assert_eq!(
        Calibration::from_bytes(&page).unwrap().to_bytes(),
        VERSION_1
    );
}

#[test]
fn blank_and_short_flash_is_refused() {
    assert_eq!(Calibration::from_bytes(&[0xFF; 36]), Err(LoadError::Blank));
    assert_eq!(Calibration::from_bytes(&[0x00; 64]), Err(LoadError::Blank));
    for len in 0..36 {
        assert_eq!(
            Calibration::from_bytes(&VERSION_1[..len]),
            Err(LoadError::TooShort)
        );
    }
}

#[test]
fn every_flipped_bit_is_refused() {
    for (index, bit) in (0..36).flat_map(|index| (0..8).map(move |bit| (index, bit))) {
        let mut bytes = VERSION_1;
        bytes[index] ^= 1 << bit;
        let expected = match index {
            3 => LoadError::UnknownVersion(bytes[3]),
            _ => LoadError::Damaged,
        };
        assert_eq!(Calibration::from_bytes(&bytes), Err(expected));
    }
}

#[test]
fn a_write_cut_short_by_power_loss_is_refused() {
    for written in 4..36 {
        let mut bytes = VERSION_1;
        bytes[written..].fill(0xFF);
        assert_eq!(Calibration::from_bytes(&bytes), Err(LoadError::Damaged));
    }
}
