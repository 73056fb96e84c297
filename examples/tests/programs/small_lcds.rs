//! `small-lcds`, run as a user runs it.

use std::process::{Command, Output};

use ssd2119_simulator::Picture;

fn run(module: &str, text: &str, png: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_small-lcds"));
    command.current_dir(env!("CARGO_TARGET_TMPDIR"));
    command
        .args(["--module", module, "--text", text, "--png", png])
        .output()
        .unwrap()
}

/// Standard output, standard error and the picture of a run that must succeed.
fn shown(module: &str, text: &str, png: &str) -> (String, String, Picture) {
    let output = run(module, text, png);
    assert!(output.status.success(), "{output:?}");
    let picture = Picture::load_png(format!("{}/{png}", env!("CARGO_TARGET_TMPDIR"))).unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (text(output.stdout), text(output.stderr), picture)
}

#[test]
fn character_modules_print_their_visible_rows() {
    for (module, text, rows, note) in [
        (
            "c216x21",
            "-5°C\n3 µs → é",
            "-5°C            \n3 µs → ?        \n",
            "",
        ),
        (
            "c220x04",
            "",
            "                    \n                    \n",
            "",
        ),
        (
            "tmbc08265",
            "パン 0123456789abcd",
            "ﾊﾟﾝ 0123\n456789ab\n",
            "note: 2 characters did not fit\n",
        ),
    ] {
        let (stdout, stderr, _) = shown(module, text, "lcd-rows.png");
        assert_eq!((stdout.as_str(), stderr.as_str()), (rows, note));
    }
}

#[test]
fn every_module_draws_the_text_and_a_placeholder_for_what_it_lacks() {
    for module in ["c216x21", "c220x04", "tmbc08265", "f51320"] {
        let picture = |text| shown(module, text, "lcd-text.png").2;
        let question_mark = picture("?");
        assert_eq!(picture("😀"), question_mark);
        for text in ["", "ä", "Ω", "→", "ｱ"] {
            assert_ne!(picture(text), question_mark, "{module} {text}");
        }
    }
}

#[test]
fn the_graphic_module_holds_five_rows_of_21() {
    let (stdout, stderr, _) = shown("f51320", &"x".repeat(106), "lcd-full.png");
    assert_eq!(
        (stdout.as_str(), stderr.as_str()),
        ("", "note: 1 character did not fit\n")
    );
}

#[test]
fn the_graphic_module_keeps_words_whole() {
    let picture = |text| shown("f51320", text, "lcd-words.png").2;
    assert_eq!(
        picture("The quick brown fox jumps"),
        picture("The quick brown fox\r\njumps")
    );
}

#[test]
fn a_picture_that_cannot_be_saved_is_named() {
    let output = run("c216x21", "x", "no-such-folder/lcd.png");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("no-such-folder/lcd.png"));
}
