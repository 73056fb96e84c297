//! Any reports, through the decoder and the tracker, give well-ordered events on the screen.

#![no_main]

use embedded_graphics_core::geometry::Size;
use libfuzzer_sys::{
    arbitrary::{self, Arbitrary},
    fuzz_target,
};
use st1633::{Config, MAX_CONTACTS, Orientation, Phase, Report, Rotation, Tracker};

#[derive(Arbitrary, Debug)]
struct Input<'a> {
    glass: (u16, u16),
    resolution: (u16, u16),
    mounting: [bool; 3],
    steps: Vec<Step<'a>>,
}

#[derive(Arbitrary, Debug)]
enum Step<'a> {
    Report(&'a [u8]),
    Take(u8),
    Turn(u8, bool),
    Cancel,
}

fn take(tracker: &mut Tracker, count: usize, held: &mut [bool; MAX_CONTACTS], longer_side: i32) {
    for event in std::iter::from_fn(|| tracker.next_event()).take(count) {
        let is_down = matches!(event.phase, Phase::Down | Phase::Move);
        let was_down = std::mem::replace(&mut held[usize::from(event.id)], is_down);
        assert_eq!(was_down, event.phase != Phase::Down, "{event:?}");
        let screen = 0..longer_side;
        assert!(screen.contains(&event.position.x) && screen.contains(&event.position.y));
    }
}

fuzz_target!(|input: Input<'_>| {
    let size = |(width, height): (u16, u16)| Size::new(width.into(), height.into());
    let [swap, mirror_x, mirror_y] = input.mounting;
    let config = Config::new()
        .with_size(size(input.glass))
        .with_swap_xy(swap)
        .with_mirror_x(mirror_x)
        .with_mirror_y(mirror_y);
    let mut tracker = Tracker::new(config, size(input.resolution));
    let longer_side = input.glass.0.max(input.glass.1).max(1).into();
    let mut held = [false; MAX_CONTACTS];

    for step in input.steps {
        match step {
            Step::Report(bytes) => {
                let report = Report::decode(bytes);
                std::hint::black_box((report.gesture(), report.keys()));
                assert!(report.contacts().count() <= bytes.len().saturating_sub(2) / 4);
                let _ = tracker.update(&report);
            }
            Step::Take(count) => take(&mut tracker, count.into(), &mut held, longer_side),
            Step::Turn(turns, mirrored) => {
                use Rotation::*;
                let rotation = [Deg0, Deg90, Deg180, Deg270][usize::from(turns % 4)];
                tracker.set_orientation(Orientation { rotation, mirrored });
            }
            Step::Cancel => tracker.cancel(),
        }
    }

    tracker.update(&Report::decode(&[])).unwrap();
    take(&mut tracker, usize::MAX, &mut held, longer_side);
    assert_eq!(held, [false; MAX_CONTACTS], "a finger is stuck down");
});
