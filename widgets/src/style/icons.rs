//! The built-in icons. Only those in use take flash.

use crate::raster::Icon;

/// A tick.
pub static CHECK: Icon = Icon::new(&[&[(5, 13), (10, 17), (19, 7)]]);
/// A cross.
pub static CLOSE: Icon = Icon::new(&[&[(6, 6), (18, 18)], &[(18, 6), (6, 18)]]);
/// A plus sign.
pub static PLUS: Icon = Icon::new(&[&[(5, 12), (19, 12)], &[(12, 5), (12, 19)]]);
/// A minus sign.
pub static MINUS: Icon = Icon::new(&[&[(5, 12), (19, 12)]]);
/// A chevron that points left.
pub static LEFT: Icon = Icon::new(&[&[(15, 6), (9, 12), (15, 18)]]);
/// A chevron that points right.
pub static RIGHT: Icon = Icon::new(&[&[(9, 6), (15, 12), (9, 18)]]);
/// A chevron that points up.
pub static UP: Icon = Icon::new(&[&[(6, 15), (12, 9), (18, 15)]]);
/// A chevron that points down.
pub static DOWN: Icon = Icon::new(&[&[(6, 9), (12, 15), (18, 9)]]);
/// Three bars.
pub static MENU: Icon = Icon::new(&[
    &[(4, 6), (20, 6)],
    &[(4, 12), (20, 12)],
    &[(4, 18), (20, 18)],
]);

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
