//! The module specification's mapping tables.

use crate::host::{Host, lit, rgb666};
use embedded_graphics_core::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use ssd2119_simulator::{Bus, Ssd2119Model, display::FaultKind};

#[test]
fn names_and_straps_follow_the_table() {
    let table = "spi4=1111 spi3=1110 8080-8=0011 8080-9=1011 8080-16=0010 8080-18=1010 6800-8=0001 \
        6800-9=1001 6800-16=0000 6800-18=1000 rgb-6=0111 rgb-9=0100 rgb-16=0101 rgb-18=0110";
    assert_eq!(
        Bus::ALL
            .map(|bus| format!("{bus}={:04b}", bus.straps()))
            .join(" "),
        table
    );
    for bus in Bus::ALL {
        assert_eq!(bus.name().to_uppercase().parse(), Ok(bus));
    }
    assert!(
        "spi5"
            .parse::<Bus>()
            .unwrap_err()
            .to_string()
            .contains("8080-16")
    );
}

#[test]
fn register_words_ignore_d9_and_d0() {
    let writes: [(Bus, &[u32], &[u32]); 5] = [
        (Bus::Spi4, &[0x11], &[0x68, 0x30]),
        (Bus::M6800x8, &[0x00, 0x11], &[0x68, 0x30]),
        (Bus::I8080x9, &[0x000, 0x023], &[0x0D1, 0x061]),
        (Bus::I8080x16, &[0x0011], &[0x6830]),
        (Bus::M6800x18, &[0x0_0223], &[0x1_A261]),
    ];
    for (bus, index, value) in writes {
        let model = Ssd2119Model::new(bus);
        model.pulse_reset();
        index
            .iter()
            .for_each(|&word| model.port().write_command(word).unwrap());
        model.data(value);
        assert_eq!(model.register(0x11), 0x6830, "{bus}");
        model.assert_clean();
    }
}

#[test]
fn one_262k_color_on_every_width() {
    // Red 101101, green 010011, blue 110001, with the unused bits set.
    let pixels: [(Bus, u16, &[u32]); 7] = [
        (Bus::Spi4, 0x4030, &[0xB7, 0x4F, 0xC7]),
        (Bus::Spi3, 0x4030, &[0xB4, 0x4C, 0xC4]),
        (Bus::I8080x8, 0x4030, &[0xB7, 0x4F, 0xC7]),
        (Bus::I8080x9, 0x4030, &[0x16A, 0x0F1]),
        (Bus::I8080x16, 0x4070, &[0xB74F, 0xFFC7]),
        (Bus::M6800x16, 0x40B0, &[0xB74F, 0xC7FF]),
        (Bus::M6800x18, 0x4030, &[0x2_D4F1]),
    ];
    for (bus, entry_mode, words) in pixels {
        let model = lit(bus);
        model.set(&[(0x11, entry_mode)]);
        model.draw(5, 7, words);
        assert_eq!(model.at(5, 7), rgb666(0x2D, 0x13, 0x31), "{bus}");
        assert_eq!(model.traffic().pixels, 1);
        model.assert_clean();
    }
}

#[test]
fn type_a_packs_two_pixels_in_three_words() {
    let model = lit(Bus::I8080x16);
    model.set(&[(0x11, 0x4030)]);
    model.draw(0, 0, &[0x0408, 0x0C10, 0x1418]);
    assert_eq!(
        [model.at(0, 0), model.at(1, 0)],
        [rgb666(1, 2, 3), rgb666(4, 5, 6)]
    );
    model.assert_clean();

    model.data(&[0x0408, 0x0C00]);
    model.index(0x4E);
    assert_eq!(model.fault_kinds(), [FaultKind::PartialPixel]);
    assert_eq!(model.traffic().pixels, 2);
}

#[test]
fn every_65k_color_shows_as_embedded_graphics_widens_it() {
    let model = lit(Bus::Spi4);
    let words: Vec<u32> = (0..=0xFFFF)
        .flat_map(|color| [color >> 8, color & 0xFF])
        .collect();
    model.draw(0, 0, &words);
    let glass = model.glass();
    let quantized = glass.quantized::<Rgb565>();
    for word in 0..=0xFFFF_usize {
        let color = Rgb565::new(
            (word >> 11) as u8,
            (word >> 5 & 63) as u8,
            (word & 31) as u8,
        );
        assert_eq!(glass.pixels()[word], Rgb666::from(color).into());
        assert_eq!(quantized.pixels()[word], color.into());
    }
    assert_eq!(glass.pixels()[0xFFFF], RgbColor::WHITE);
}

#[test]
fn formats_without_a_table_are_faults() {
    for (bus, entry_mode) in [
        (Bus::I8080x9, 0x6030),
        (Bus::M6800x18, 0x6030),
        (Bus::I8080x16, 0x40F0),
        (Bus::Spi4, 0x2030),
    ] {
        let model = lit(bus);
        model.set(&[(0x11, entry_mode)]);
        model.draw(0, 0, &[0; 6]);
        assert_eq!(model.fault_kinds(), [FaultKind::UndefinedFormat], "{bus}");
    }
}
