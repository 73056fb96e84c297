//! No capture of a finger-down report is known, so those here are constructed from the register map.

use embedded_graphics_core::geometry::{Point, Size};
use st1633::{Config, Gesture, Phase, Report, Tracker};

use crate::rig::{A, Held, Rig, event};

fn contacts(bytes: &[u8]) -> Vec<(u8, u16, u16, u8)> {
    Report::decode(bytes)
        .contacts()
        .map(|c| (c.slot, c.x, c.y, c.strength))
        .collect()
}

#[test]
fn each_valid_slot_gives_its_own_bytes() {
    let slots = [
        [0x91, 0x02, 0x03, 0x04],
        [0x11, 0x55, 0x66, 0x77], // stale: not valid
        [0xFF, 0xFF, 0xFE, 0x00], // the reserved bit is set
        [0x80, 0x00, 0x00, 0x09], // the origin is a real position
    ];
    let bytes = [&[0, 0], slots.as_flattened()].concat();
    assert_eq!(
        contacts(&bytes),
        [(0, 0x102, 0x103, 4), (2, 0x7FF, 0x7FE, 0), (3, 0, 0, 9)]
    );
}

#[test]
fn only_whole_slots_count_and_only_ten() {
    for (len, slots) in [(0, 0), (1, 0), (5, 0), (6, 1), (41, 9), (42, 10), (300, 10)] {
        assert_eq!(contacts(&vec![0xFF; len]).len(), slots, "{len} bytes");
    }
}

#[test]
fn the_header_gives_gesture_flags_and_keys() {
    use Gesture::*;
    let known = [
        DoubleTap,
        ZoomIn,
        ZoomOut,
        SwipeRight,
        SwipeLeft,
        SwipeDown,
        SwipeUp,
        Palm,
        Tap,
        LongPress,
        LongPressEnd,
        Drag,
        Unknown(13),
        Unknown(14),
        Unknown(15),
    ];
    for (gesture, code) in known.into_iter().zip(1..) {
        assert_eq!(Report::decode(&[0xF0 | code]).gesture(), Some(gesture));
    }
    let flags = |bytes: &[u8]| {
        let report = Report::decode(bytes);
        (
            report.gesture(),
            report.water(),
            report.proximity(),
            report.keys(),
        )
    };
    assert_eq!(flags(&[0x20, 0x05]), (None, true, false, 5));
    assert_eq!(flags(&[0x40, 0x80]), (None, false, true, 0x80));
    assert_eq!(flags(&[0x90]), (None, false, false, 0));
}

#[test]
fn the_driver_reads_ten_slots_and_the_header_in_one_transfer() {
    let mut rig = Rig::new();
    for id in [0, 4, 9] {
        rig.chip.touch(id, A * i32::from(id) / 2);
        rig.chip.set_strength(id, 100 + id);
    }
    rig.chip.set_gesture(8);
    rig.chip.set_keys(3);
    rig.chip.set_water(true);
    let before = rig.chip.transactions();
    let report = rig.touch.read_report().unwrap();
    assert_eq!(rig.chip.transactions() - before, 1);
    let found: Vec<_> = report
        .contacts()
        .map(|c| (c.slot, c.x, c.y, c.strength))
        .collect();
    assert_eq!(
        found,
        [(0, 0, 0, 100), (4, 60, 80, 104), (9, 135, 180, 109)]
    );
    assert_eq!(
        (report.gesture(), report.keys(), report.water()),
        (Some(Gesture::Palm), 3, true)
    );
}

#[test]
fn the_resolution_itself_is_the_edge_and_more_is_noise() {
    let mut tracker = Tracker::new(Config::new(), Size::new(320, 240));
    let corner = Point::new(319, 239);
    tracker
        .update(&Report::decode(&[0, 0, 0x90, 0x40, 0xF0, 0]))
        .unwrap();
    assert_eq!(tracker.next_event(), Some(event(0, Phase::Down, corner)));
    assert!(
        tracker
            .update(&Report::decode(&[0, 0, 0x90, 0x41, 0xF0, 0]))
            .is_err()
    );
    assert_eq!(tracker.next_event(), Some(event(0, Phase::Cancel, corner)));
}

#[test]
fn any_reports_give_events_in_order_even_if_some_are_left_untaken() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut side = || [0, 1, 2047, 2047, 2047, u32::MAX][rng.usize(..6)];
        let config = Config::new().with_size(Size::new(side(), side()));
        let mut tracker = Tracker::new(config, Size::new(side(), side()));
        let mut held = Held::default();
        for _ in 0..100 {
            let bytes: Vec<u8> = (0..rng.usize(..50)).map(|_| rng.u8(..)).collect();
            let _ = tracker.update(&Report::decode(&bytes));
            std::iter::from_fn(|| tracker.next_event())
                .take(rng.usize(..20))
                .for_each(|e| held.apply(e));
        }
        tracker.update(&Report::decode(&[])).unwrap();
        std::iter::from_fn(|| tracker.next_event()).for_each(|e| held.apply(e));
        assert_eq!(held.positions(), []);
    }
}
