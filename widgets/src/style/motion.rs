//! How things move by themselves.

use core::fmt;

/// The time in which the built-in widgets ease.
pub(crate) const EASE_MS: u16 = 180;
const BOUNCE_MS: u32 = 320;
/// Contents that are pulled past their end follow at half speed at first, and never this far.
const MOST_STRETCH: i32 = 64;
const MOST_PULL: i32 = 2000;

/// How much of a screen moves by itself. A fling, a spinner and a scrolling label always do.
///
/// ```
/// use ssd2119_widgets::{Motion, Theme};
///
/// const CALM: Theme = {
///     let mut theme = Theme::DAY;
///     theme.motion = Motion::OFF;
///     theme
/// };
/// ```
#[derive(Clone, Copy)]
pub struct Motion {
    level: Level,
    /// Reached only through this, so that a still theme does not link it.
    pub(crate) give: Option<fn(&mut Give, &mut i64, &Push) -> bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Level {
    Off,
    Minimal,
    Full,
}

impl Motion {
    /// Everything jumps to its place.
    pub const OFF: Self = Self {
        level: Level::Off,
        give: None,
    };
    /// Only the knob of a switch that is tapped slides, as in `Theme::LIGHT` and `Theme::DARK`.
    pub const MINIMAL: Self = Self {
        level: Level::Minimal,
        give: None,
    };
    /// [`Ui::ease`](crate::Ui::ease) eases. So do switches, tabs, progress bars, pages and
    /// `scroll_to_row`, and what scrolls gives way at its ends.
    pub const FULL: Self = Self {
        level: Level::Full,
        give: Some(Give::follow),
    };
}

impl PartialEq for Motion {
    fn eq(&self, other: &Self) -> bool {
        self.level == other.level
    }
}

impl Eq for Motion {}

impl fmt::Debug for Motion {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.level.fmt(formatter)
    }
}

/// The way still to go, of 4,096. It shrinks with the square of the time left, as when braking evenly.
pub(crate) fn to_go(elapsed_ms: u32, duration_ms: u16) -> i32 {
    let left_ms = u32::from(duration_ms).saturating_sub(elapsed_ms);
    let left = (left_ms << 12).checked_div(duration_ms.into()).unwrap_or(0);
    ((left * left) >> 12) as i32
}

/// What has happened to something that scrolls, in one frame.
pub(crate) struct Push {
    pub(crate) now_ms: u32,
    /// The offset before the finger or the fling moved it, and the largest that there is.
    pub(crate) before: i64,
    pub(crate) end: i64,
    pub(crate) held: bool,
    /// How far back the offset was before it was set to another.
    pub(crate) jumped: i32,
    /// The pixels a second at which a fling has hit an end.
    pub(crate) impact: i32,
}

/// How far scrolled contents are shown from where they belong.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Give {
    pub(crate) lag: i16,
    /// What the lag started from; or while held, how far the finger has pulled.
    from: i16,
    start_ms: u32,
    cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cause {
    Easing,
    Held,
    Bouncing,
}

impl Give {
    pub(crate) const NONE: Self = Self {
        lag: 0,
        from: 0,
        start_ms: 0,
        cause: Cause::Easing,
    };

    /// Says whether another frame is needed.
    fn follow(&mut self, offset: &mut i64, push: &Push) -> bool {
        let lag = i32::from(self.lag);
        if push.held {
            self.hold(offset, push);
            return false;
        }
        let start = match push.impact {
            _ if push.jumped != 0 || self.cause == Cause::Held => {
                Some((lag + push.jumped, Cause::Easing))
            }
            impact if impact != 0 && lag == 0 => {
                Some(((impact / 64).clamp(-32, 32), Cause::Bouncing))
            }
            _ => None,
        };
        if let Some((from, cause)) = start {
            (self.from, self.cause) = (from.clamp(-8192, 8192) as i16, cause);
            self.start_ms = push.now_ms;
        }
        let elapsed_ms = push.now_ms.wrapping_sub(self.start_ms);
        let (share, over) = match self.cause {
            // Out and back, furthest after a third of the time.
            Cause::Bouncing => {
                let share = to_go(elapsed_ms, BOUNCE_MS as u16) as u32;
                (
                    (share * elapsed_ms.min(BOUNCE_MS) * 27 / (4 * BOUNCE_MS)) as i32,
                    BOUNCE_MS,
                )
            }
            _ => (to_go(elapsed_ms, EASE_MS), EASE_MS.into()),
        };
        self.lag = (i32::from(self.from) * share / 4096) as i16;
        if elapsed_ms >= over {
            self.from = 0;
        }
        self.from != 0
    }

    /// The finger takes the contents where they are shown.
    fn hold(&mut self, offset: &mut i64, push: &Push) {
        let beyond = |offset: i64| (offset - offset.min(push.end).max(0)) as i32;
        let pull = match self.cause {
            Cause::Held => self.from.into(),
            _ => i32::from(self.lag) + beyond(push.before + i64::from(self.lag)),
        };
        *offset += i64::from(pull);
        let pull = beyond(*offset).clamp(-MOST_PULL, MOST_PULL);
        self.lag = stretch(pull) as i16;
        (self.from, self.cause) = (pull as i16, Cause::Held);
    }
}

/// How far contents follow a finger that has pulled them `pull` pixels past their end.
pub(crate) fn stretch(pull: i32) -> i32 {
    let far = pull.unsigned_abs().min(MOST_PULL as u32);
    (MOST_STRETCH as u32 * far / (far + 2 * MOST_STRETCH as u32)) as i32 * pull.signum()
}
