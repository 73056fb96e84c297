//! Traces and scripts that are larger than the reader's blocks, or never end.

use crate::host::{as_people_save, scratch};
use ssd2119_simulator::{Script, Trace, script::Step};
use std::{fs, io::ErrorKind, path::PathBuf};

const MIB: usize = 1 << 20;
const START: &str = "bus 8080-16\nreset\nC 0\nD 1\nC 10\nD 0\nC 4E\nD 0\nC 4F\nD 0\nC 22\n";

fn saved(name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
    let path = scratch(name);
    fs::write(&path, contents).unwrap();
    path
}

#[test]
fn a_screen_on_one_long_line_plays_like_one_on_many() {
    let mut rng = fastrand::Rng::with_seed(6);
    let words: Vec<_> = (0..76_800)
        .map(|_| format!("{:01$X}", rng.u16(..), rng.usize(..70)))
        .collect();
    let many = format!("{START}D {}", words.join("\nD "));
    let expected = Trace::parse(many).unwrap().replay();

    let comment = "# 寸法 ".repeat(MIB / 4);
    let one = format!("{START}D {} {comment}\nC 28\nD A", words.join(" "));
    let model = Trace::replay_file(saved("one-line.trace", one)).unwrap();
    assert_eq!(model.ram().diff(&expected.ram()), None);
    let lines: Vec<_> = model.faults().iter().map(|fault| fault.line).collect();
    assert_eq!(lines, [Some(14)]);
}

#[test]
fn a_block_may_end_anywhere_in_a_character_or_a_line_end() {
    let end = "\r\nshot é😀.png\r\nwait 5";
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for short in 0..18 {
        let text = |units: usize| format!("{}{end}", "#".repeat(units - short));
        for file in [text(MIB).into_bytes(), utf16(&text(MIB / 2))] {
            let script = Script::load(saved("edge.script", file)).unwrap();
            let path = "é😀.png".into();
            let expected = [(2, &Step::Shot { path }), (3, &Step::Wait { ms: 5 })];
            assert!(script.numbered_steps().eq(expected), "{short}: {script:?}");
        }
    }
}

#[test]
fn the_way_a_file_is_saved_does_not_matter() {
    for file in as_people_save("bus spi4\nreset\nC 11\nD 68 30\n") {
        let model = Trace::replay_file(saved("saved.trace", &file)).unwrap();
        assert_eq!(model.register(0x11), 0x6830, "{file:02X?}");
    }
}

#[test]
fn a_line_that_cannot_be_split_is_refused_at_its_start() {
    let long = "0".repeat(3 * MIB);
    let trace = Trace::replay_file(saved("word.trace", format!("bus spi4\nD 1 2 {long}")));
    let script = Script::load(saved("word.script", format!("wait 1\nshot {long}")));
    for error in [trace.unwrap_err(), script.unwrap_err()] {
        assert_eq!(error.kind(), ErrorKind::InvalidData);
        assert_eq!(error.to_string(), "line 2: the line is over 1 MiB long");
    }
}

#[test]
#[cfg(unix)]
fn an_endless_device_is_refused_past_the_stated_size() {
    let script = Script::load("/dev/zero").unwrap_err();
    assert_eq!(
        script.to_string(),
        "a pipe or device may give at most 4 MiB"
    );
    let trace = Trace::replay_file("/dev/zero").unwrap_err();
    assert_eq!(
        trace.to_string(),
        "a pipe or device may give at most 256 MiB"
    );
}

/// Held as events, these two million words would take 80 MB.
#[test]
#[cfg(target_os = "linux")]
fn the_program_plays_a_long_piped_trace_in_little_memory() {
    use std::process::Command;

    let frame = format!("C 4E\nD 0\nC 4F\nD 0\nC 22\nD{}\n", " 1 2".repeat(38_400));
    let trace = saved("long.trace", format!("{START}{}", frame.repeat(26)));
    let output = Command::new("sh")
        .args([
            "-c",
            r#"ulimit -d 20000 && cat "$1" | "$0" /dev/stdin "$2""#,
        ])
        .arg(env!("CARGO_BIN_EXE_ssd2119-replay"))
        .args([trace, scratch("long.png")])
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
}
