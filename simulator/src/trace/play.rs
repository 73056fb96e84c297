//! Playing a trace's events into a model.

use super::Event;
use crate::{Bus, Ssd2119Model};

pub(super) struct Player {
    model: Ssd2119Model,
    /// The line to blame if the trace ends in the middle of a value or a pixel.
    last_word_line: Option<usize>,
}

impl Player {
    pub(super) fn new(bus: Bus) -> Self {
        Self {
            model: Ssd2119Model::new(bus),
            last_word_line: None,
        }
    }

    pub(super) fn play(&mut self, event: &Event, line: Option<usize>) {
        if let Event::Repeat(..) = event {
            self.last_word_line = line;
        }
        self.model.play(event, line);
    }

    pub(super) fn finish(self) -> Ssd2119Model {
        self.model.end_trace(self.last_word_line);
        self.model
    }
}
