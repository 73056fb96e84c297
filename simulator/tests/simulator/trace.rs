//! The trace format.

use crate::host::{Host, as_people_save, power_up};
use embedded_hal::spi::SpiDevice;
use ssd2119_simulator::{Bus, Ssd2119Model, Trace, display::FaultKind, trace::Word};

/// Traces like this one are stored, and must open in every later release.
const STORED: &str = "bus spi4\nreset\nwait 30000\nC 11\nD 68 30\ncs\nC 22\nD F8 0*5\n";

#[test]
fn the_stored_form_reads_and_writes_back() {
    let trace = Trace::parse(STORED).unwrap();
    assert_eq!(trace.to_string(), STORED);
    let start = [
        Word::Command(0x11),
        Word::Data(0x68),
        Word::Data(0x30),
        Word::Command(0x22),
        Word::Data(0xF8),
    ];
    assert!(
        trace
            .words()
            .eq(start.into_iter().chain([Word::Data(0); 5]))
    );
}

#[test]
fn the_way_a_file_is_saved_does_not_matter() {
    let mut files = as_people_save(STORED);
    files.push(STORED.replace("68 30", "0x68\nD 0X0030").into());
    for file in files {
        assert_eq!(Trace::parse(&file), Trace::parse(STORED), "{file:02X?}");
    }
}

#[test]
fn errors_give_the_line_and_cause() {
    let errors = [
        ("", "line 1: the trace is empty"),
        ("# note\nC 11", "line 2: a trace starts with"),
        ("bus rgb-16", "line 1: `rgb-16` is not a trace's bus"),
        ("bus spi4\nbus spi3", "line 2: a second `bus`"),
        ("bus spi4\r\n\r\n68 30", "line 3: a line starts with C, D"),
        ("bus spi4\rD 1G", "line 2: `1G` is not a hex word"),
        ("bus spi4\nD +1", "line 2: `+1` is not a hex word"),
        ("bus spi4\nD", "line 2: no words"),
        ("bus spi3\nD 100", "line 2: `100` does not fit the 8 bits"),
        (
            "bus 8080-18\nD FFFFFFFFF",
            "line 2: `FFFFFFFFF` does not fit",
        ),
        ("bus spi4\nD 0*0", "line 2: the repeat count 0 is not"),
        (
            "bus spi4\nD 0*10000001",
            "line 2: the repeat count 10000001 is not",
        ),
        (
            "bus spi4\nD 0*99999999999999999999",
            "line 2: `99999999999999999999` is too large",
        ),
        ("bus spi4\nD 0*", "line 2: the repeat count is missing"),
        (
            "bus spi4\nwait -1",
            "line 2: expected a whole decimal number",
        ),
        ("bus spi4\nreset 5", "line 2: unexpected `5`"),
        (
            &format!("bus spi4{}", "\nD 0*10000000".repeat(51)),
            "line 52: the trace has over",
        ),
    ];
    for (text, start) in errors {
        let message = Trace::parse(text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn a_recording_replays_to_the_same_glass() {
    for bus in Bus::ALL {
        let model = Ssd2119Model::new(bus);
        model.start_trace();
        power_up(&model);
        model.trace_comment("drawing");
        model.set(&[(0x11, 0x4070)]);
        model.draw(0, 0, &(0..600).map(|word| word / 4).collect::<Vec<_>>());
        let text = model.trace().unwrap().to_string();
        assert!(text.contains("\nwait 30000\n") && text.contains("\n# drawing\n"));

        let replayed = Trace::parse(&text).unwrap().replay();
        assert_eq!(replayed.glass(), model.glass(), "{bus}");
        assert_eq!(replayed.traffic().words, model.traffic().words);
        replayed.assert_clean();
    }
}

#[test]
fn transactions_and_comments_are_recorded() {
    let model = Ssd2119Model::new(Bus::Spi3);
    assert_eq!(model.trace(), None);
    model.start_trace();
    model.spi_9bit().write(&[0x010, 0x100, 0x100]).unwrap();
    model.trace_comment("one\rC 28");
    model.wait_ms(2);
    assert_eq!(
        model.trace().unwrap().to_string(),
        "bus spi3\nC 10\nD 0*2\ncs\n# one\n# C 28\nwait 2000\n"
    );
}

#[test]
fn faults_carry_their_lines_to_the_very_end() {
    let text =
        "bus spi4\nreset\nC 10\nD 0 0\nC 28\nD 0\nD A\nC 22\nD 0*3\nwait 18446744073709551615\n";
    let faults = Trace::parse(text).unwrap().replay().faults();
    let found: Vec<_> = faults
        .iter()
        .map(|fault| (fault.kind, fault.line))
        .collect();
    assert_eq!(
        found,
        [
            (FaultKind::OtpWrite, Some(7)),
            (FaultKind::PartialPixel, Some(9))
        ]
    );
}

#[test]
fn any_register_values_replay_without_a_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    for bus in Bus::ALL {
        let model = Ssd2119Model::new(bus);
        power_up(&model);
        for _ in 0..30 {
            for _ in 0..20 {
                let value = random.u16(..) >> random.u32(..16);
                model.set(&[(random.u8(..0x50), value), (0x10, 0), (0x00, 1)]);
            }
            model.draw(random.u16(..400), random.u16(..300), &[0x55; 700]);
            model.set(&[(0x07, random.u16(..) | 0x33)]);
            assert_eq!(model.glass().pixels().len(), 320 * 240);
            assert!(model.frame_rate_hz().is_finite() && model.faults().len() < 500);
        }
    }
}
