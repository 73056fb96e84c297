//! Touches from an ST1633.

use crate::input::{Phase, TouchEvent};

impl From<st1633::TouchEvent> for TouchEvent {
    fn from(event: st1633::TouchEvent) -> Self {
        let phase = match event.phase {
            st1633::Phase::Down => Phase::Down,
            st1633::Phase::Move => Phase::Move,
            st1633::Phase::Up => Phase::Up,
            st1633::Phase::Cancel => Phase::Cancel,
        };
        Self::new(event.id, phase, event.position)
    }
}
