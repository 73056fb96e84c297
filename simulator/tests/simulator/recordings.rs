//! Other drivers' recorded traffic: the outside check on the model.

use crate::{host::scratch, replay::replay};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use ssd2119_simulator::{Picture, Trace};
use std::{
    env, fs,
    io::{self, Write},
    path::Path,
};

fn top_bits(path: &Path, red_and_blue: u8) -> Picture {
    let picture = Picture::load_png(path).unwrap();
    Picture::from_fn(picture.size(), |point| {
        let color = picture.pixel(point).unwrap();
        Rgb888::new(
            color.r() & red_and_blue,
            color.g() & 0xFC,
            color.b() & red_and_blue,
        )
    })
}

/// The recordings are not part of the repository, so this has nothing to check without them.
#[test]
fn each_recording_shows_its_picture() {
    const VARIABLE: &str = "SSD2119_RECORDINGS";
    let Some(folder) = env::var_os(VARIABLE).filter(|folder| !folder.is_empty()) else {
        // `eprintln!` would be hidden, since the test passes.
        let note = "to a folder with NAME.trace and NAME.png for each";
        return writeln!(
            io::stderr(),
            "no recordings were checked: set {VARIABLE} {note}"
        )
        .unwrap();
    };
    // A relative folder starts at the workspace, and not at this crate.
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .with_file_name("")
        .join(folder);
    let entries = fs::read_dir(&folder)
        .unwrap_or_else(|error| panic!("{VARIABLE} is {}: {error}", folder.display()));
    let paths = entries.map(|entry| entry.unwrap().path());
    let traces: Vec<_> = paths
        .filter(|path| {
            path.extension()
                .is_some_and(|extension| extension == "trace")
        })
        .collect();
    assert!(!traces.is_empty(), "{} has no trace", folder.display());
    for trace in traces {
        let png = scratch("recording.png");
        let (status, printed) = replay(&[&trace, &png]);
        assert_eq!(status, 0, "{}: {printed}", trace.display());

        let entry_mode = Trace::replay_file(&trace).unwrap().register(0x11);
        let mask = if entry_mode & 0x6000 == 0x4000 {
            0xFC
        } else {
            0xF8
        };
        let difference = top_bits(&png, mask).diff(&top_bits(&trace.with_extension("png"), mask));
        assert_eq!(difference, None, "{}", trace.display());
    }
}
