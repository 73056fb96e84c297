use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use embedded_graphics::prelude::*;
use ssd2119_simulator::{Bus, GLASS_SIZE, Picture, Trace};

fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("test-card");
    fs::create_dir_all(&folder).unwrap();
    folder.join(name)
}

fn run(options: &str) -> Output {
    let mut program = Command::new(env!("CARGO_BIN_EXE_test-card"));
    program
        .current_dir(scratch(""))
        .args(options.split(' '))
        .output()
        .unwrap()
}

fn card(options: &str) -> Picture {
    let name = format!("{}.png", options.replace(' ', "_").replace("--", ""));
    let output = run(&format!("{options} --png {name}"));
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{options}: {output:?}"
    );
    Picture::load_png(scratch(&name)).unwrap()
}

#[test]
fn the_picture_is_the_same_on_every_bus() {
    for options in [
        "--colors 65k --rotation 270",
        "--colors 262k --rotation 180 --layout a",
    ] {
        let expected = card(options);
        for bus in Bus::ALL {
            if bus != Bus::Rgb16 || options.contains("65k") {
                assert_eq!(
                    card(&format!("--bus {bus} {options}")).diff(&expected),
                    None,
                    "{bus}"
                );
            }
        }
    }
}

#[test]
fn the_triangle_goes_round_clockwise() {
    let corners = [(6, 6), (313, 6), (313, 233), (6, 233)].map(Point::from);
    for (quarters, corner) in corners.into_iter().enumerate() {
        let card = card(&format!("--rotation {}", 90 * quarters));
        assert_eq!(card.size(), GLASS_SIZE);
        let lit = corners
            .into_iter()
            .filter(|&point| card.pixel(point) == Some(RgbColor::WHITE));
        assert_eq!(lit.collect::<Vec<_>>(), [corner]);
    }
}

#[test]
fn the_trace_replays_to_the_picture() {
    for (i, options) in ["--bus spi3", "--bus 6800-16 --colors 262k --layout c"]
        .into_iter()
        .enumerate()
    {
        let picture = card(&format!("{options} --trace {i}.trace"));
        let trace = Trace::parse(fs::read(scratch(&format!("{i}.trace"))).unwrap()).unwrap();
        let model = trace.replay();
        assert_eq!((model.faults(), model.warnings()), (vec![], vec![]));
        assert_eq!(model.glass().diff(&picture), None);
    }
}

#[test]
fn what_cannot_be_done_is_explained() {
    for (options, cause) in [
        ("--bus rgb-16 --colors 262k", "65k colors only"),
        ("--bus rgb-18 --trace out.trace", "use --png"),
        ("--bus i2c", "unknown bus"),
        ("--rotation 45", "270"),
        ("--trace no/such/folder", "no/such/folder"),
    ] {
        let output = run(options);
        assert_eq!(output.status.code(), Some(2), "{options}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains(cause),
            "{output:?}"
        );
    }
}

#[test]
fn the_manuals_pictures_are_current() {
    let folder = scratch("manual");
    fs::create_dir_all(&folder).unwrap();
    let status = Command::new(env!("CARGO_BIN_EXE_test-card-pictures"))
        .arg(&folder)
        .status();
    assert!(status.unwrap().success());

    let manual = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/images");
    let made: Vec<_> = fs::read_dir(&folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name())
        .collect();
    assert_eq!(made.len(), 9);
    for name in made {
        let [made, kept] =
            [&folder, &manual].map(|folder| Picture::load_png(folder.join(&name)).unwrap());
        assert_eq!(made.diff(&kept), None, "{name:?}: run test-card-pictures");
    }
}

#[test]
fn one_file_for_both_outputs_is_refused() {
    let output = run("--png both --trace both");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("the same file"));
}
