//! Makes the pictures that the manual shows.

mod animation;
mod samples;
mod tours;

use std::{error::Error, fs, path::PathBuf};

use clap::Parser;
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd2119_widgets::preview::{Picture, Rotation};
use tours::{GALLERY, PRINTER, SUPPLY, THERMOSTAT};

const GAP: u32 = 8;
const MOUNT: Rgb888 = Rgb888::new(128, 134, 144);

/// Makes the pictures of the widgets, the gallery and the three products that the manual shows.
#[derive(Parser)]
struct Arguments {
    /// Where to put them
    #[arg(default_value = "docs/images")]
    folder: PathBuf,
}

/// Pictures of one size, in rows.
fn sheet(pictures: &[Picture], columns: u32) -> Picture {
    let cell = pictures[0].size() + Size::new_equal(GAP);
    let rows = (pictures.len() as u32).div_ceil(columns);
    Picture::from_fn(
        cell.component_mul(Size::new(columns, rows)) - Size::new_equal(GAP),
        |point| {
            let (x, y) = (point.x as u32, point.y as u32);
            let within = Point::new((x % cell.width) as i32, (y % cell.height) as i32);
            let picture = pictures.get((y / cell.height * columns + x / cell.width) as usize);
            picture
                .and_then(|picture| picture.pixel(within))
                .unwrap_or(MOUNT)
        },
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let Arguments { folder } = Arguments::parse();
    fs::create_dir_all(folder.join("widgets"))?;
    let path = |name: &str| folder.join(format!("{name}.png"));
    for (shape, rotation) in [("landscape", Rotation::Deg0), ("portrait", Rotation::Deg90)] {
        for (theme, dark) in [("light", false), ("dark", true)] {
            let pictures = GALLERY.pictures(dark, rotation)?;
            sheet(&pictures, 4).save_png(path(&format!("gallery-{theme}-{shape}")))?;
        }
        for tour in [THERMOSTAT, PRINTER, SUPPLY] {
            let pictures = tour.pictures(rotation == Rotation::Deg90, rotation)?;
            sheet(&pictures, 4).save_png(path(&format!("{}-{shape}", tour.name)))?;
        }
    }
    let firsts = [(PRINTER, false), (SUPPLY, true), (THERMOSTAT, false)]
        .map(|(tour, dark)| tour.picture(0, dark, Rotation::Deg0));
    sheet(&firsts.into_iter().collect::<Result<Vec<_>, _>>()?, 3).save_png(path("overview"))?;
    for (name, show) in samples::ALL {
        samples::picture(show)?.save_png(path(&format!("widgets/{name}")))?;
    }
    animation::save_drag(&path("drag"))
}
