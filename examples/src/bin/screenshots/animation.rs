//! An animated PNG of a finger that drags and flings a list.

use std::{error::Error, fs::File, io::BufWriter, path::Path};

use embedded_graphics::{
    pixelcolor::Rgb888,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use printer_ui::Printer;
use ssd2119_widgets::{
    icons,
    preview::{Config, Harness},
};

const FRAME_MS: u16 = 40;
/// Each stroke's first row, its step in a frame, its frames, and the frames that pass after it.
const STROKES: [(i32, i32, i32, i32); 2] = [(170, -13, 9, 14), (50, 30, 5, 20)];

pub(crate) fn save_drag(path: &Path) -> Result<(), Box<dyn Error>> {
    let printer = Printer::new();
    let mut harness = Harness::with_gui(printer.gui(), Config::new(), printer, |ui, state| {
        state.show(ui)
    })?;
    harness.set_images(|printer| printer)?;
    harness.tap_text(&icons::FOLDER.to_string())?;
    let mut frames = Vec::new();
    for (start, step, moves, rests) in STROKES {
        for frame in 0..moves + rests {
            let finger = (frame < moves).then_some(Point::new(250, start + step * frame));
            match finger {
                Some(at) => harness.touch(0, at)?,
                None => harness.lift(0)?,
            }
            let mut picture = harness.picture();
            if let Some(at) = finger {
                let ring = PrimitiveStyle::with_stroke(Rgb888::CSS_CORAL, 3);
                Circle::with_center(at, 30)
                    .into_styled(ring)
                    .draw(&mut picture)?;
            }
            frames.push(picture);
            // The finger lifts while it is still moving.
            harness.advance(if frame + 1 == moves {
                0
            } else {
                FRAME_MS.into()
            })?;
        }
    }

    let Size { width, height } = frames[0].size();
    let mut encoder = png::Encoder::new(BufWriter::new(File::create(path)?), width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::High);
    let runs: Vec<_> = frames.chunk_by(|a, b| a == b).collect();
    encoder.set_animated(runs.len() as u32, 0)?;
    let mut writer = encoder.write_header()?;
    for run in runs {
        let bytes: Vec<_> = run[0]
            .pixels()
            .iter()
            .flat_map(|color| [color.r(), color.g(), color.b()])
            .collect();
        writer.set_frame_delay(FRAME_MS * run.len() as u16, 1000)?;
        writer.write_image_data(&bytes)?;
    }
    Ok(writer.finish()?)
}
