//! Files through the converter and then through the toolkit, as a user's program takes them.

mod built_in;

use ssd2119_assets::{Face, Source};

fn inter() -> Face {
    Face::new(Source::bytes("Inter.ttf", ttf_inter::REGULAR))
}

fn lucide() -> Face {
    Face::new(Source::bytes("lucide.ttf", lucide_icons::LUCIDE_FONT_BYTES))
}
