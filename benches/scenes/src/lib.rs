//! The benchmark scenes and the set-up of the displays that draw them.
//!
//! This crate is `no_std`, so that the desktop and Cortex-M measure the same code.

#![no_std]

pub mod displays;
pub mod driver;
pub mod product;
pub mod tap;
pub mod ui;
pub mod whole_frames;

use embedded_graphics::prelude::Size;

/// The size of the unrotated screen.
pub const SCREEN: Size = Size::new(320, 240);
/// The number of pixels on the screen.
pub const SCREEN_PIXELS: usize = (SCREEN.width * SCREEN.height) as usize;
