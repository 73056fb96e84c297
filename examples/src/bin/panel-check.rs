//! `panel-check`, which the firmware also runs, on a simulated panel that can be wired wrongly.

use std::{error::Error, path::PathBuf, process::ExitCode};

use clap::Parser;
use embedded_graphics::prelude::Size;
use panel_check::desk::Desk;
use ssd2119_examples::cli::{exit_code, read_script};
use ssd2119_simulator::touch::{self, IrqShape};

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

/// Walks through the hardware assumptions on a simulated panel, and prints what it finds.
///
/// With --script or --png it runs with no window, on simulated time.
#[derive(Parser)]
#[command(name = "panel-check")]
struct Options {
    /// Play a touch script, such as examples/panel-check/walk.txt [default: wait for the last page]
    #[arg(long, value_name = "FILE")]
    script: Option<PathBuf>,
    /// Save the last screen
    #[arg(long, value_name = "OUT")]
    png: Option<PathBuf>,
    /// Let the sensor's X run down the glass
    #[arg(long)]
    swap_xy: bool,
    /// Let the sensor's X count backwards
    #[arg(long)]
    reverse_x: bool,
    /// Let the sensor's Y count backwards
    #[arg(long)]
    reverse_y: bool,
    /// The sensor's positions along its X and Y
    #[arg(long, num_args = 2, value_names = ["X", "Y"], default_values_t = [320, 240],
        action = clap::ArgAction::Set, value_parser = clap::value_parser!(u32).range(1..=2047))]
    resolution: Vec<u32>,
    /// Let IRQ pulse, and not stay low until the chip is read
    #[arg(long)]
    irq_pulses: bool,
    /// Leave the touch panel unplugged
    #[arg(long)]
    no_touch: bool,
}

fn main() -> ExitCode {
    let outcome = run(&Options::parse()).map_err(|error| error as Box<dyn Error>);
    exit_code("panel-check", outcome.map(|()| ExitCode::SUCCESS))
}

fn run(options: &Options) -> Result<()> {
    let irq_shape = if options.irq_pulses {
        IrqShape::Pulse
    } else {
        IrqShape::Level
    };
    let mut desk = Desk::new(
        touch::Config::new()
            .with_swap_xy(options.swap_xy)
            .with_reversed_x(options.reverse_x)
            .with_reversed_y(options.reverse_y)
            .with_resolution(Size::new(options.resolution[0], options.resolution[1]))
            .with_irq_shape(irq_shape),
    );
    desk.touch.set_connected(!options.no_touch);

    match &options.script {
        Some(path) => desk.play(&read_script(path)?)?,
        #[cfg(feature = "window")]
        None if options.png.is_none() => show(&mut desk)?,
        None => {
            while !desk.check.is_finished() {
                desk.run(1000)?;
            }
        }
    }
    if let Some(path) = &options.png {
        desk.display.glass().save_png(path)?;
    }
    print!("{}", desk.check.findings());
    Ok(())
}

#[cfg(feature = "window")]
fn show(desk: &mut Desk) -> Result<()> {
    use ssd2119_simulator::window::{Button, Event};
    use ssd2119_simulator::{GLASS_SIZE, Window};

    /// The most simulated time that one frame catches up on.
    const LONGEST_FRAME_MS: u128 = 100;

    println!("The left mouse button is a finger, and the right one a second.");
    let finger = |button| u8::from(button != Button::Left);
    let mut window = Window::open("panel-check", GLASS_SIZE, 2)?;
    loop {
        let frame_start = std::time::Instant::now();
        window.show(&desk.display.glass());
        for event in window.events() {
            match event {
                Event::PointerDown {
                    button, position, ..
                } => desk.touch.touch(finger(button), position),
                Event::PointerMove { position } if desk.touch.finger(0).is_some() => {
                    desk.touch.touch(0, position)
                }
                Event::PointerUp { button, .. } => desk.touch.lift(finger(button)),
                Event::Quit => return Ok(()),
                _ => continue,
            }
            // A click can be shorter than a frame.
            desk.run(0)?;
        }
        desk.run(frame_start.elapsed().as_millis().min(LONGEST_FRAME_MS) as u32)?;
    }
}
