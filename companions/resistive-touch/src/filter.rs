//! From measurements to a steady press.

use crate::{Contact, RawPoint};

/// Failed measurements in a row that make a release. Fewer are a bounce.
const RELEASE_MISSES: u8 = 3;
/// A longer step (about 3 px) is movement, and is followed without smoothing.
const JUMP: u16 = u16::MAX / 128;
/// A shorter step (about half a pixel) is noise, and is not passed on.
const DEAD_BAND: u16 = u16::MAX / 800;

/// The plates slide as they meet and part, so the first and the last measurement of each run of
/// good ones are dropped. To drop the last, each is held back until the next has been made.
#[derive(Clone, Copy, Debug)]
enum Run {
    Broken,
    Begun,
    Holding(Contact),
}

#[derive(Clone, Debug)]
pub(crate) struct Filter {
    run: Run,
    misses: u8,
    smoothed: RawPoint,
    contact: Option<Contact>,
}

impl Filter {
    pub(crate) const fn new() -> Self {
        Self {
            run: Run::Broken,
            misses: 0,
            smoothed: RawPoint { x: 0, y: 0 },
            contact: None,
        }
    }

    pub(crate) const fn contact(&self) -> Option<Contact> {
        self.contact
    }

    pub(crate) fn update(&mut self, measured: Option<Contact>) {
        let Some(measured) = measured else {
            self.run = Run::Broken;
            self.misses += 1;
            if self.misses == RELEASE_MISSES {
                *self = Self::new();
            }
            return;
        };
        self.misses = 0;
        self.run = match self.run {
            Run::Broken => Run::Begun,
            Run::Begun => Run::Holding(measured),
            Run::Holding(confirmed) => {
                self.accept(confirmed);
                Run::Holding(measured)
            }
        };
    }

    fn accept(&mut self, Contact { raw, ohms }: Contact) {
        let follows = self.contact.is_some() && distance(raw, self.smoothed) <= JUMP;
        self.smoothed = if follows {
            midpoint(raw, self.smoothed)
        } else {
            raw
        };
        let raw = match self.contact {
            Some(shown) if distance(shown.raw, self.smoothed) <= DEAD_BAND => shown.raw,
            _ => self.smoothed,
        };
        self.contact = Some(Contact { raw, ohms });
    }
}

fn distance(a: RawPoint, b: RawPoint) -> u16 {
    a.x.abs_diff(b.x).max(a.y.abs_diff(b.y))
}

fn midpoint(a: RawPoint, b: RawPoint) -> RawPoint {
    RawPoint {
        x: a.x.midpoint(b.x),
        y: a.y.midpoint(b.y),
    }
}
