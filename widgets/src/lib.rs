#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "simulator")]
extern crate std;

mod canvas;
mod drivers;
mod geometry;
mod gui;
mod input;
#[cfg(feature = "simulator")]
pub mod preview;
mod raster;
mod scene;
mod style;
mod text;
mod ui;
mod widgets;

pub use canvas::{BandColor, Canvas};
#[cfg(all(feature = "ssd2119", feature = "st1633"))]
pub use drivers::touch_screen::{StackBand, TouchScreen};
#[cfg(all(feature = "ssd2119", feature = "st1633", feature = "async"))]
pub use drivers::touch_screen_async::TouchScreenAsync;
pub use geometry::Area;
pub use gui::{Band, CapacityError, Error, Frame, Gui};
pub use heapless;
pub use input::{Direction, InputFull, Key, Phase, Pinch, Response, Sense, TouchEvent, WidgetId};
#[cfg(feature = "text-style")]
pub use raster::FontStyle;
pub use raster::{ExternalImage, Icon, Image, ImageSource, StaticImage};
pub use style::{Motion, Theme, fonts, icons};
pub use text::{Align, Font};
pub use u8g2_fonts;
pub use ui::{Length, ListState, Painter, ScrollState, Ui, VerticalAlign, Widget};
pub use widgets::{
    Button, Card, Chart, Column, EntryWords, Gauge, KeyboardLayout, Label, LineChart, List,
    Marquee, Number, NumberField, Roller, Slider, Stepper, Table, TextField, Toast,
};
