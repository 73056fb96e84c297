//! Any file is refused with a line number, or writes back to the same words and replays.

#![no_main]

use libfuzzer_sys::fuzz_target;
use ssd2119_simulator::Trace;

/// Longer traces reach no other code, and would slow the search.
const MOST_WORDS: usize = 20_000;

fuzz_target!(|file: &[u8]| {
    let trace = match Trace::parse(file) {
        Ok(trace) => trace,
        Err(error) => return assert!((1..=file.len() + 1).contains(&error.line)),
    };
    if trace.words().nth(MOST_WORDS).is_some() {
        return;
    }
    let written = Trace::parse(trace.to_string()).expect("a written trace can be read");
    assert_eq!(written.bus(), trace.bus());
    assert!(written.words().eq(trace.words()));

    let model = trace.replay();
    assert_eq!(model.traffic().words, trace.words().count() as u64);
    assert!(model.faults().iter().all(|fault| fault.line.is_some()));
    assert!(model.frame_rate_hz().is_finite());
    model.glass();
});
