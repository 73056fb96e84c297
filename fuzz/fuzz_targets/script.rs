//! Any file is refused with a line number, or plays on the touch model as the parser promises.

#![no_main]

use libfuzzer_sys::fuzz_target;
use ssd2119_simulator::{Script, St1633Model, script::Step, touch::Config};
use std::time::Duration;

fuzz_target!(|file: &[u8]| {
    let script = match Script::parse(file) {
        Ok(script) => script,
        Err(error) => return assert!((1..=file.len()).contains(&error.line)),
    };
    let model = St1633Model::new(Config::default());
    for step in script.steps() {
        match *step {
            Step::Down { id, position } | Step::Move { id, position } => {
                assert_eq!(
                    model.finger(id).is_some(),
                    matches!(step, Step::Move { .. })
                );
                model.touch(id, position);
                assert_eq!(model.finger(id), Some(position));
            }
            Step::Up { id } => {
                assert!(model.finger(id).is_some());
                model.lift(id);
            }
            Step::Wait { ms } => model.clock().advance(Duration::from_millis(ms.into())),
            Step::Shot { ref path } => assert!(!path.as_os_str().is_empty()),
            _ => unreachable!("a step that this target does not play"),
        }
    }
    assert!(model.clock().now_ms() <= Script::MAX_WAIT_MS);
});
