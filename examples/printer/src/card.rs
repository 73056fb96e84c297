//! A stand-in for an SD card: its files, and their thumbnails as they would be read.

use embedded_graphics_core::geometry::Size;
use ssd2119_widgets::ExternalImage;

pub(crate) const SIDE: u16 = 40;

pub(crate) struct File {
    pub(crate) folder: &'static str,
    pub(crate) name: &'static str,
    pub(crate) minutes: u16,
}

const fn file(folder: &'static str, name: &'static str, minutes: u16) -> File {
    File {
        folder,
        name,
        minutes,
    }
}

/// Sorted by folder.
pub(crate) static FILES: [File; 9] = [
    file("Dom", "Wazon żłobiony", 192),
    file("Dom", "Świecznik na trzy świece, wersja końcowa", 265),
    file("Dom", "Gałka szuflady", 38),
    file("Детали", "Шестерня 24 зуба", 54),
    file("Детали", "Втулка", 21),
    file("Детали", "Крышка корпуса", 140),
    file("Tests", "Calibration cone", 17),
    file("Tests", "Bridging tower", 46),
    file("Tests", "Spinning top", 29),
];

pub(crate) fn thumbnail(file: usize) -> ExternalImage {
    ExternalImage::rgb565(file as u32, Size::new_equal(SIDE.into()))
}

pub(crate) fn read_thumbnail(file: usize, offset: usize, buffer: &mut [u8]) -> usize {
    let side = usize::from(SIDE);
    let length = if file < FILES.len() {
        2 * side * side
    } else {
        0
    };
    let bytes =
        (offset..length).map(|at| pixel(file, at / 2 % side, at / 2 / side).to_be_bytes()[at % 2]);
    buffer
        .iter_mut()
        .zip(bytes)
        .map(|(slot, byte)| *slot = byte)
        .count()
}

/// A turned shape, lit from the left, with an outline and a color of its own for each file.
fn pixel(file: usize, x: usize, y: usize) -> u16 {
    const GROUND: [i32; 3] = [5, 12, 8];
    const COLORS: [[i32; 3]; 4] = [[31, 38, 6], [8, 50, 31], [14, 56, 14], [31, 26, 20]];
    // In quarters of a pixel, from top to bottom.
    const RADII: [[i32; 5]; 9] = [
        [30, 18, 44, 48, 26],
        [26, 10, 16, 10, 50],
        [24, 56, 44, 16, 30],
        [20, 60, 60, 60, 20],
        [52, 52, 32, 32, 32],
        [12, 40, 56, 60, 60],
        [2, 15, 28, 41, 54],
        [20, 34, 20, 34, 44],
        [6, 8, 58, 34, 2],
    ];
    let (across, down) = (4 * x as i32 - 78, y as i32 - 4);
    let mut color = GROUND;
    if (0..32).contains(&down) {
        let [upper, lower] = [0, 1].map(|next| RADII[file][down as usize / 8 + next]);
        let radius = upper + (lower - upper) * (down % 8) / 8;
        let cover = (radius - across.abs() + 2).clamp(0, 4);
        let light = 64 - 20 * (across + radius / 3).abs() / radius.max(8);
        for (channel, full) in color.iter_mut().zip(COLORS[file % COLORS.len()]) {
            *channel += (full * light.max(0) / 64 - *channel) * cover / 4;
        }
    }
    (color[0] << 11 | color[1] << 5 | color[2]) as u16
}
