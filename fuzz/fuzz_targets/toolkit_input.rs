//! On any nested screen, changed in mid-gesture, input acts only on what the glass showed, and the
//! screen comes to rest equal to a full repaint.

#![no_main]

#[allow(dead_code, reason = "the property tests use the rest")]
#[path = "../../widgets/tests/toolkit/machine/mod.rs"]
mod machine;

use embedded_graphics::prelude::Size;
use libfuzzer_sys::fuzz_target;

/// Small, since painting is what limits the rate.
const SIZE: Size = Size::new(144, 112);

fuzz_target!(|input: &[u8]| {
    machine::play(input, SIZE, machine::Names::Letters);
});
