//! The `ssd2119-replay` program.

use crate::host::scratch;
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use ssd2119_simulator::Picture;
use std::{fs, path::Path, process::Command};

const RED_DOT: &str =
    "bus 8080-16\nreset\nC 0\nD 1\nC 10\nD 0\nC 7\nD 33\nC 1\nD 30EF\nC 22\nD F800\n";

/// The exit status, and everything printed.
pub(crate) fn replay(arguments: &[&Path]) -> (i32, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_ssd2119-replay"))
        .args(arguments)
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

#[test]
fn the_status_tells_warnings_faults_and_bad_files_apart() {
    let cases = [
        ("", 0, "warning: line 8: only 0 us"),
        ("C 28\nD A", 1, "fault: line 14: R28=000A"),
        ("D 0*99999999999", 2, "line 13: `99999999999` is too large"),
    ];
    for (ending, status, text) in cases {
        let (trace, png) = (scratch("status.trace"), scratch("status.png"));
        fs::write(&trace, format!("{RED_DOT}{ending}")).unwrap();
        let _ = fs::remove_file(&png);
        let (found, printed) = replay(&[&trace, &png]);
        assert!(
            found == status && printed.contains(text),
            "{found}: {printed}"
        );
        let corner = Picture::load_png(&png)
            .ok()
            .and_then(|glass| glass.pixel(Point::new(319, 239)));
        assert_eq!(corner, (status < 2).then_some(Rgb888::RED));
    }
}

#[test]
fn bad_arguments_are_explained_and_lose_nothing() {
    let trace = scratch("arguments.trace");
    fs::write(&trace, RED_DOT).unwrap();
    let cases: [(&[&Path], _); 4] = [
        (&[], "Usage"),
        (
            &[&scratch("absent.trace"), &scratch("unused.png")],
            "cannot read",
        ),
        (&[&trace, &scratch("absent/out.png")], "cannot write"),
        (&[&trace, &trace], "would overwrite"),
    ];
    for (arguments, text) in cases {
        let (status, printed) = replay(arguments);
        assert!(status == 2 && printed.contains(text), "{status}: {printed}");
    }
    assert_eq!(fs::read_to_string(trace).unwrap(), RED_DOT);
}
