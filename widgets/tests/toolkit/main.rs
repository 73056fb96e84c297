//! The toolkit as its users meet it, through both drivers and both chip models.

mod charts;
mod controls;
mod drivers;
mod everything;
mod first_look;
mod focus;
mod fonts;
mod hardware_scroll;
mod identity;
mod images;
mod intent;
mod layout;
mod limits;
mod lists;
mod machine;
mod overlays;
mod ownership;
mod pages;
mod painting;
mod presses;
mod properties;
mod resting;
mod rooms;
mod scrolling;
mod text;
mod text_rules;
mod touch;

use embedded_graphics::prelude::Point;

type Outcome = Result<(), ssd2119_widgets::preview::Error>;

const fn at(x: i32, y: i32) -> Point {
    Point::new(x, y)
}
