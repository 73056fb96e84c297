//! Tests of the models through their public API, with words taken from the specifications.

mod addressing;
mod character_lcd;
mod faults;
mod formats;
mod glass;
mod graphic_lcd;
mod host;
mod injection;
mod long_files;
mod parallel;
mod picture;
mod recordings;
mod replay;
mod rgb;
mod script;
mod spi;
mod touch;
mod touch_trouble;
mod trace;
mod wsync;
