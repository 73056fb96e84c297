//! Tests of the models through their public API, with words taken from the specifications.

mod addressing;
mod faults;
mod formats;
mod glass;
mod host;
mod injection;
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
