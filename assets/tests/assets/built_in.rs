//! The recipe for the toolkit's own fonts and icons, which are committed so that its users need not
//! build the converter. After a change, run these tests with `REMAKE=1`.

use std::{env, fs, path::Path};

use lucide_icons::Icon as Lucide;
use ssd2119_assets::{Font, Icon};

use crate::{inter, lucide};

/// Only in fonts: as icons, these are strokes. New icons go at the end, so that characters stay.
const STROKES: [Lucide; 9] = [
    Lucide::Check,
    Lucide::X,
    Lucide::Plus,
    Lucide::Minus,
    Lucide::ChevronLeft,
    Lucide::ChevronRight,
    Lucide::ChevronUp,
    Lucide::ChevronDown,
    Lucide::Menu,
];

const ICONS: [(&str, Lucide); 51] = [
    ("WIFI", Lucide::Wifi),
    ("WIFI_MEDIUM", Lucide::WifiHigh),
    ("WIFI_LOW", Lucide::WifiLow),
    ("WIFI_OFF", Lucide::WifiOff),
    ("BLUETOOTH", Lucide::Bluetooth),
    ("USB", Lucide::Usb),
    ("SIM_CARD", Lucide::CardSim),
    ("BATTERY_EMPTY", Lucide::Battery),
    ("BATTERY_LOW", Lucide::BatteryLow),
    ("BATTERY_MEDIUM", Lucide::BatteryMedium),
    ("BATTERY_FULL", Lucide::BatteryFull),
    ("BATTERY_CHARGING", Lucide::BatteryCharging),
    ("POWER", Lucide::Power),
    ("BOLT", Lucide::Zap),
    ("HOME", Lucide::House),
    ("SETTINGS", Lucide::Settings),
    ("WARNING", Lucide::TriangleAlert),
    ("ERROR", Lucide::CircleAlert),
    ("INFO", Lucide::Info),
    ("PLAY", Lucide::Play),
    ("PAUSE", Lucide::Pause),
    ("STOP", Lucide::Square),
    ("PREVIOUS", Lucide::SkipBack),
    ("NEXT", Lucide::SkipForward),
    ("VOLUME", Lucide::Volume2),
    ("MUTE", Lucide::VolumeX),
    ("BELL", Lucide::Bell),
    ("CLOCK", Lucide::Clock),
    ("CALENDAR", Lucide::Calendar),
    ("SUN", Lucide::Sun),
    ("MOON", Lucide::Moon),
    ("THERMOMETER", Lucide::Thermometer),
    ("FLAME", Lucide::Flame),
    ("SNOWFLAKE", Lucide::Snowflake),
    ("DROP", Lucide::Droplet),
    ("FAN", Lucide::Fan),
    ("LOCK", Lucide::Lock),
    ("UNLOCK", Lucide::LockOpen),
    ("EYE", Lucide::Eye),
    ("EYE_OFF", Lucide::EyeOff),
    ("FOLDER", Lucide::Folder),
    ("FILE", Lucide::File),
    ("SAVE", Lucide::Save),
    ("TRASH", Lucide::Trash2),
    ("EDIT", Lucide::Pencil),
    ("SEARCH", Lucide::Search),
    ("REFRESH", Lucide::RefreshCw),
    ("GLOBE", Lucide::Globe),
    ("USER", Lucide::User),
    ("MOVE", Lucide::Move),
    ("CHART", Lucide::ChartLine),
];

/// Name, size, weight, bits a pixel, line height and the size of icons.
const SIZES: [(&str, u32, u16, u8, u8, u32); 4] = [
    ("SMALL", 12, 500, 4, 16, 14),
    ("BODY", 15, 500, 3, 19, 16),
    ("HEADING", 18, 620, 3, 23, 20),
    ("LARGE", 32, 600, 3, 39, 30),
];

fn icons(size: u32) -> impl Iterator<Item = Icon> {
    let glyphs = STROKES.into_iter().chain(ICONS.map(|(_, glyph)| glyph));
    (glyphs.zip('\u{F700}'..)).map(move |(glyph, character)| {
        Icon::glyph(lucide(), glyph.unicode(), size).character(character)
    })
}

fn latin_1(size: u32, weight: u16, bits: u8, line_height: u8) -> Font {
    Font::new(inter().weight(weight), size)
        .range(' '..='ÿ')
        .chars("–—‘’‚“”„•…€™−\u{300}\u{301}\u{302}\u{303}\u{308}\u{30A}\u{327}")
        .tabular_digits()
        .line_height(line_height)
        .bits(bits)
}

#[track_caller]
fn assert_committed(file: &str, bytes: &[u8]) {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("../widgets/data");
    let path = data.join(file).with_extension("bin");
    if env::var_os("REMAKE").is_some() {
        fs::write(&path, bytes).unwrap();
    }
    assert!(
        fs::read(&path).unwrap() == bytes,
        "{file} is not what the converter makes"
    );
}

#[test]
fn the_icons_are_what_the_converter_makes() {
    for ((name, _), icon) in ICONS.iter().zip(icons(24).skip(STROKES.len())) {
        assert_committed(&format!("icons/{name}"), &icon.convert().unwrap());
    }
    let font = icons(16).fold(Font::new(inter(), 15).line_height(19), Font::icon);
    assert_committed("fonts/ICONS", &font.convert().unwrap());
}

#[test]
fn the_latin_1_fonts_are_what_the_converter_makes() {
    for (name, size, weight, bits, line_height, _) in SIZES {
        let font = latin_1(size, weight, bits, line_height);
        assert_committed(&format!("fonts/{name}"), &font.convert().unwrap());
    }
}

#[test]
fn the_font_for_readings_is_what_the_converter_makes() {
    let font =
        Font::new(inter().weight(600), 48).chars("0123456789+-−.,:/%°ACFVW\u{3A9}\u{2126}kmµ");
    assert_committed(
        "fonts/READING",
        &font.tabular_digits().bits(3).convert().unwrap(),
    );
}

#[test]
fn the_full_fonts_are_what_the_converter_makes() {
    for (name, size, weight, bits, line_height, icon_size) in SIZES {
        let font = latin_1(size, weight, bits, line_height)
            .available('Ā'..='ſ')
            .chars("ƏəƠơƯưȘșȚțẞẀẁẂẃẄẅʻʼ")
            .available('Ǎ'..='ǜ')
            .range('Ạ'..='ỹ')
            .range('΄'..='ώ')
            .range('Ѐ'..='џ')
            .chars("ҐґҒғҚқҢңҮүҰұҲҳҶҷҺһӘәӨө")
            .chars("\u{304}\u{306}\u{307}\u{30B}\u{30C}\u{323}\u{328}")
            .chars("‹›‰№₴₺₽\u{2126}←↑→↓≈≠≤≥∞");
        let font = icons(icon_size).fold(font, Font::icon);
        assert_committed(&format!("fonts/FULL_{name}"), &font.convert().unwrap());
    }
}
