//! The built-in icons. Only those in use take flash.
//!
//! [`CHECK`] to [`MENU`] are strokes. The others are Lucide's at 24 pixels, and a product that ships
//! them must carry their notice, as for [`fonts::inter`](crate::fonts::inter). All of them format as a
//! character of [`fonts::inter::ICONS`](crate::fonts::inter::ICONS).

use crate::raster::Icon;

/// A tick.
pub static CHECK: Icon = Icon::new(&[&[(5, 13), (10, 17), (19, 7)]]).standing_for('\u{F700}');
/// A cross.
pub static CLOSE: Icon =
    Icon::new(&[&[(6, 6), (18, 18)], &[(18, 6), (6, 18)]]).standing_for('\u{F701}');
/// A plus sign.
pub static PLUS: Icon =
    Icon::new(&[&[(5, 12), (19, 12)], &[(12, 5), (12, 19)]]).standing_for('\u{F702}');
/// A minus sign.
pub static MINUS: Icon = Icon::new(&[&[(5, 12), (19, 12)]]).standing_for('\u{F703}');
/// A chevron that points left.
pub static LEFT: Icon = Icon::new(&[&[(15, 6), (9, 12), (15, 18)]]).standing_for('\u{F704}');
/// A chevron that points right.
pub static RIGHT: Icon = Icon::new(&[&[(9, 6), (15, 12), (9, 18)]]).standing_for('\u{F705}');
/// A chevron that points up.
pub static UP: Icon = Icon::new(&[&[(6, 15), (12, 9), (18, 15)]]).standing_for('\u{F706}');
/// A chevron that points down.
pub static DOWN: Icon = Icon::new(&[&[(6, 9), (12, 15), (18, 9)]]).standing_for('\u{F707}');
/// Three bars.
pub static MENU: Icon = Icon::new(&[
    &[(4, 6), (20, 6)],
    &[(4, 12), (20, 12)],
    &[(4, 18), (20, 18)],
])
.standing_for('\u{F708}');

pub(crate) static SHIFT: Icon = Icon::new(&[&[
    (12, 4),
    (20, 13),
    (15, 13),
    (15, 19),
    (9, 19),
    (9, 13),
    (4, 13),
    (12, 4),
]]);
pub(crate) static BACKSPACE: Icon = Icon::new(&[
    &[(2, 12), (8, 5), (22, 5), (22, 19), (8, 19), (2, 12)],
    &[(12, 10), (16, 14)],
    &[(16, 10), (12, 14)],
]);

macro_rules! converted {
    ($($name:ident: $doc:literal,)*) => {$(
        #[doc = $doc]
        pub static $name: Icon =
            Icon::from_bytes(include_bytes!(concat!("../../data/icons/", stringify!($name), ".bin")));
    )*};
}

converted! {
    WIFI: "Wi-Fi at full strength.",
    WIFI_MEDIUM: "Wi-Fi with two arcs.",
    WIFI_LOW: "Wi-Fi with one arc.",
    WIFI_OFF: "Wi-Fi, struck through.",
    BLUETOOTH: "The Bluetooth rune.",
    USB: "The USB trident.",
    SIM_CARD: "A SIM card.",
    BATTERY_EMPTY: "An empty battery.",
    BATTERY_LOW: "A battery with one bar.",
    BATTERY_MEDIUM: "A battery with two bars.",
    BATTERY_FULL: "A battery with three bars.",
    BATTERY_CHARGING: "A battery with a bolt.",
    POWER: "The power symbol.",
    BOLT: "A lightning bolt.",
    HOME: "A house.",
    SETTINGS: "A gear wheel.",
    WARNING: "An exclamation mark in a triangle.",
    ERROR: "An exclamation mark in a circle.",
    INFO: "An i in a circle.",
    PLAY: "A triangle that points right.",
    PAUSE: "Two upright bars.",
    STOP: "A square.",
    PREVIOUS: "Back to the start.",
    NEXT: "On to the end.",
    VOLUME: "A loudspeaker.",
    MUTE: "A silent loudspeaker.",
    BELL: "A bell.",
    CLOCK: "A clock.",
    CALENDAR: "A calendar.",
    SUN: "The sun.",
    MOON: "A crescent moon.",
    THERMOMETER: "A thermometer.",
    FLAME: "A flame.",
    SNOWFLAKE: "A snowflake.",
    DROP: "A drop of water.",
    FAN: "A fan.",
    LOCK: "A closed padlock.",
    UNLOCK: "An open padlock.",
    EYE: "An eye.",
    EYE_OFF: "An eye, struck through.",
    FOLDER: "A folder.",
    FILE: "A sheet of paper.",
    SAVE: "A floppy disk.",
    TRASH: "A trash can.",
    EDIT: "A pencil.",
    SEARCH: "A magnifying glass.",
    REFRESH: "Two arrows in a circle.",
    GLOBE: "A globe, for the choice of language.",
    USER: "A person.",
    MOVE: "Arrows in four directions.",
    CHART: "A line chart.",
}
