//! The script format.

use crate::host::as_people_save;
use embedded_graphics_core::geometry::Point;
use ssd2119_simulator::{Script, script::Step};

/// Scripts like this one are stored, and must open in every later release.
const STORED: &str = "# drag\ndown 9 160 200\nwait 50\nmove 9 -4 120\nup 9\nshot 1/2 3\n";

#[test]
fn the_stored_form_reads_however_it_is_saved() {
    let steps = [
        Step::Down {
            id: 9,
            position: Point::new(160, 200),
        },
        Step::Wait { ms: 50 },
        Step::Move {
            id: 9,
            position: Point::new(-4, 120),
        },
        Step::Up { id: 9 },
        Step::Shot {
            path: "1/2 3".into(),
        },
    ];
    let script = Script::parse(STORED).unwrap();
    assert!(script.numbered_steps().eq((2..).zip(&steps)));
    for file in as_people_save(STORED.strip_suffix("shot 1/2 3\n").unwrap()) {
        assert_eq!(
            Script::parse(&file).unwrap().steps(),
            &steps[..4],
            "{file:02X?}"
        );
    }
}

#[test]
fn file_names_are_kept_as_written() {
    let names = [
        ("SHOT\tMenü Two.PNG  # note", "Menü Two.PNG"),
        ("shot no#1.png", "no#1.png"),
        ("shot \"a #2.png\" # b", "a #2.png"),
    ];
    for (line, path) in names {
        assert_eq!(
            Script::parse(line).unwrap().steps(),
            [Step::Shot { path: path.into() }]
        );
    }
}

#[test]
fn errors_give_the_line_and_cause() {
    let errors: [(&[u8], &str); 15] = [
        (b"tap 0 1 2", "line 1: a line starts with down"),
        (b"\ndown 0 1", "line 2: expected `down ID X Y`"),
        (b"up 0 1 2", "line 1: expected `up ID`"),
        (b"down 10 1 2", "line 1: the finger id 10 is not"),
        (
            b"down 0 1.5 2",
            "line 1: expected a whole decimal number for X",
        ),
        (
            b"down 0 1 9999999999",
            "line 1: `9999999999` is too large for Y",
        ),
        (b"move 1 1 2", "line 1: finger 1 is not down"),
        (b"down 0 1 2\nup 0\nup 0", "line 3: finger 0 is not down"),
        (
            b"down 0 1 2\ndown 0 1 2",
            "line 2: finger 0 is already down, since line 1",
        ),
        (b"wait 3600000\nwait 1", "line 2: the waits add up"),
        (b"wait 1\nwait 4294967295", "line 2: the waits add up"),
        (b"shot # none", "line 1: expected `shot FILE`"),
        (b"shot#not a name", "line 1: expected `shot FILE`"),
        (
            b"shot \"a.png",
            "line 1: the file name has no closing quote",
        ),
        (b"shot caf\xE9.png", "line 1: the file name `caf"),
    ];
    for (file, start) in errors {
        let message = Script::parse(file).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}
