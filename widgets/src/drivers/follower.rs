//! Keeping the toolkit and the touches in step with a display that turns, sleeps and wakes.

use ssd2119::{Orientation, Rotation};

use crate::{
    gui::{Error, Gui},
    input::{Phase, TouchEvent},
};

/// What a display driver says of itself.
#[derive(Clone, Copy)]
pub(crate) struct Status {
    pub(crate) orientation: Orientation,
    pub(crate) awake: bool,
    pub(crate) showing: bool,
    pub(crate) blackouts: u8,
    pub(crate) scroll: u8,
}

/// The [`Status`] of a blocking or an async driver.
macro_rules! status {
    ($display:expr) => {
        $crate::drivers::follower::Status {
            orientation: $display.orientation(),
            awake: $display.is_awake(),
            showing: $display.is_showing(),
            blackouts: $display.blackouts(),
            scroll: $display.scroll() as u8,
        }
    };
}

pub(crate) use status;

#[derive(Debug)]
pub(crate) struct Follower {
    /// The orientation of what is on the glass, unless that is nothing.
    drawn: Option<Orientation>,
    /// The display's count when its picture was last seen to be there.
    blackouts: u8,
    /// The glass does not show the screen yet, so a finger that lands means nothing by it.
    blind: bool,
    /// A call to sleep went through, so another need not wait for the display again.
    pub(crate) sleep_is_sent: bool,
    /// A poll has just read the touches for the next update.
    pub(crate) has_polled: bool,
}

impl Follower {
    pub(crate) const fn new() -> Self {
        Self {
            drawn: None,
            blackouts: 0,
            blind: true,
            sleep_is_sent: false,
            has_polled: false,
        }
    }

    /// Starts an update. If the display has turned, gives the same orientation for the touch driver.
    pub(crate) fn follow<const SHAPES: usize, const BYTES: usize>(
        &mut self,
        status: Status,
        gui: &mut Gui<SHAPES, BYTES>,
        now_ms: u32,
    ) -> Option<st1633::Orientation> {
        if !status.showing || self.has_returned(status) {
            self.blind = true;
            gui.discard_input();
        }
        if status.showing
            && core::mem::replace(&mut self.blackouts, status.blackouts) != self.blackouts
        {
            gui.note_input(now_ms);
        }
        if self.drawn.replace(status.orientation) == Some(status.orientation) {
            return None;
        }
        self.blind = true;
        gui.invalidate();
        let rotation = match status.orientation.rotation {
            Rotation::Deg0 => st1633::Rotation::Deg0,
            Rotation::Deg90 => st1633::Rotation::Deg90,
            Rotation::Deg180 => st1633::Rotation::Deg180,
            Rotation::Deg270 => st1633::Rotation::Deg270,
        };
        Some(st1633::Orientation::new(rotation).with_mirrored(status.orientation.mirrored))
    }

    /// Whether the picture has gone and come back since the last update.
    pub(crate) fn has_returned(&self, status: Status) -> bool {
        status.showing && status.blackouts != self.blackouts && self.drawn.is_some()
    }

    /// Whether the frame that has just been sent brought the picture back. The fingers that landed
    /// meanwhile must then be read before [`see`](Self::see) is called.
    pub(crate) fn is_back(&self, status: Status) -> bool {
        self.blind && status.showing
    }

    pub(crate) fn see(&mut self) {
        self.blind = false;
    }

    /// Queues every event, also those after an error, and gives the last error.
    pub(crate) fn feed<D, T, const SHAPES: usize, const BYTES: usize>(
        &self,
        gui: &mut Gui<SHAPES, BYTES>,
        events: st1633::Events<'_, T>,
        now_ms: u32,
    ) -> Result<(), Error<D, T>> {
        let mut result = Ok(());
        for event in events {
            let queued = event.map(TouchEvent::from).map(|mut event| {
                if self.blind && event.phase == Phase::Down {
                    event.phase = Phase::Cancel;
                }
                gui.touch(event, now_ms)
            });
            match queued {
                Ok(Ok(())) => {}
                Ok(Err(full)) => result = Err(Error::InputFull(full)),
                Err(error) => result = Err(Error::Touch(error)),
            }
        }
        result
    }

    /// `frame_ms` is the toolkit's wish, and `poll_ms` the touch driver's.
    pub(crate) fn next_update_in(
        &self,
        status: Status,
        frame_ms: Option<u32>,
        poll_ms: Option<u32>,
    ) -> Option<u32> {
        let stale = self.drawn != Some(status.orientation)
            || self.has_returned(status)
            || self.is_back(status);
        let frame_ms = if stale { Some(0) } else { frame_ms };
        [frame_ms.filter(|_| status.awake), poll_ms]
            .into_iter()
            .flatten()
            .min()
    }
}
