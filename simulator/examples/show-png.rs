//! Shows a PNG in the window, such as one from `ssd2119-replay`, and prints each input event.

use embedded_graphics_core::geometry::OriginDimensions;
use ssd2119_simulator::{Picture, Window, window::Event};
use std::{env, error::Error, process::ExitCode};

fn main() -> ExitCode {
    show().map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn show() -> Result<(), Box<dyn Error>> {
    let picture = Picture::load_png(env::args_os().nth(1).ok_or("usage: show-png FILE")?)?;
    let mut window = Window::open("show-png", picture.size(), 2)?;
    loop {
        window.show(&picture);
        for event in window.events() {
            println!("{event:?}");
            if event == Event::Quit {
                return Ok(());
            }
        }
    }
}
