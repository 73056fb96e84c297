use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use ssd2119_simulator::{Picture, Trace};

/// Runs the gallery on a script, in a new folder, and gives that folder.
fn run(name: &str, script: impl AsRef<[u8]>, options: &[&str]) -> (PathBuf, Output) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join("gallery")
        .join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("script"), script).unwrap();
    let mut gallery = Command::new(env!("CARGO_BIN_EXE_gallery"));
    gallery
        .current_dir(&folder)
        .args(["--script", "script", "--png", "end.png"])
        .args(options);
    (folder, gallery.output().unwrap())
}

fn picture(folder: &Path, name: &str) -> Picture {
    Picture::load_png(folder.join(name)).unwrap()
}

const DRAG: &str =
    "# défilement\ndown 0 160 200\nwait 20\nmove 0 160 100\nwait 20\nup 0\nwait 3000\n";

#[test]
fn the_first_screen_is_still_until_touched_and_its_trace_replays() {
    let script = format!("shot first.png\nwait 600000\nshot later.png\n{DRAG}");
    let (folder, output) = run("still", script, &["--trace", "bus.trace"]);
    assert!(output.status.success(), "{output:?}");
    assert_eq!(picture(&folder, "first.png"), picture(&folder, "later.png"));
    assert_ne!(picture(&folder, "first.png"), picture(&folder, "end.png"));
    let replayed = Trace::parse(fs::read(folder.join("bus.trace")).unwrap())
        .unwrap()
        .replay();
    assert_eq!(replayed.faults(), []);
    assert_eq!(replayed.glass().diff(&picture(&folder, "end.png")), None);
}

#[test]
fn a_script_saved_on_windows_and_another_bus_give_the_same_picture() {
    let windows = format!(
        "\u{FEFF}{}",
        DRAG.to_uppercase()
            .replace(' ', "\t")
            .replace('\n', "\r\n\r\n")
    );
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let ((clean, _), (saved, _)) = (
        run("clean", DRAG, &[]),
        run("utf16", utf16, &["--bus", "6800-9"]),
    );
    assert_eq!(
        picture(&clean, "end.png").diff(&picture(&saved, "end.png")),
        None
    );
}

#[test]
fn a_bad_line_gets_its_number_and_cause() {
    for (script, cause) in [
        ("wait 5\njump 1\n", "jump"),
        ("wait 5\nshot no/such/folder.png\n", "folder.png"),
    ] {
        let (_, output) = run("bad", script, &[]);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2));
        assert!(
            message.contains("line 2") && message.contains(cause),
            "{message}"
        );
    }
}
