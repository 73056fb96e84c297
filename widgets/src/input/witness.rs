//! Whether the widget that has an `Id` is still the one that the user saw.
//!
//! An `Id` passes on to kin, and a widget can turn into another where it stands. So a press keeps
//! the [`Face`] that it landed on, and ends when a frame shows another. A widget hears of its input
//! before the frame is whole: while what has been described leaves a doubt, the input waits for
//! the next frame.

use super::{
    Id, Target,
    sight::{Face, Parts, Sight},
};

/// What is known of a widget at the moment when it asks for its input.
pub(crate) struct Claim<'a> {
    pub(crate) sight: Sight<'a>,
    /// A hash of the address of the variable that it changes, or zero.
    pub(crate) variable: u16,
}

/// A target among its kin.
#[derive(Clone, Copy, Debug, Default)]
struct Standing {
    /// Its telling parts include those that tell it from its kin.
    face: Face,
    /// How many kin are in sight, and how many of them have the same face.
    kin: u8,
    twins: u8,
    /// The keys of the kin before and after it, which take its `Id` if the rows shift by one.
    neighbors: [u16; 2],
}

impl Standing {
    /// Takes the standing of `target`, and says whether one of the kin looks like `before`.
    #[inline(never)]
    fn read<'a>(&mut self, sight: &Sight<'a>, target: &'a Target, before: &Face) -> bool {
        *self = Self::default();
        let face = &mut self.face;
        *face = sight.face(target);
        face.telling = face.telling.and(before.telling);
        let (mut neighbors, mut passed, mut moved) = ([None; 2], false, false);
        for other in sight.targets {
            if other.id == target.id {
                passed = true;
            } else if other.id.is_kin(target.id) && sight.is_named_by_marks(other) {
                let theirs = sight.face(other);
                match face.first_difference(&theirs) {
                    Some(part) => face.telling = face.telling.and(part),
                    None => self.twins = self.twins.wrapping_add(1),
                }
                self.kin = self.kin.wrapping_add(1);
                moved |= before.is_like(&theirs);
                if !passed || neighbors[1].is_none() {
                    neighbors[usize::from(passed)] = Some(theirs);
                }
            }
        }
        // With its text out of sight, it could be any of its kin.
        if self.kin > 0 && face.is_blank(sight.title) {
            self.twins = self.twins.max(1);
        }
        for (key, neighbor) in self.neighbors.iter_mut().zip(&neighbors) {
            *key = neighbor.as_ref().map_or(0, |other| other.key(face.telling));
        }
        moved
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Witness {
    standing: Standing,
    /// The key of what had been described when the widget last asked, or zero.
    early: u16,
    variable: u16,
    /// For this many frames, a new face is the widget's answer to its input.
    answer_frames: u8,
    /// All that tells it had been described when it last asked.
    was_whole: bool,
    stage: Stage,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Stage {
    #[default]
    Plain,
    /// The input waits for the end of this frame.
    Withheld,
    /// It waited, and the last frame bore it out.
    Checked,
    /// The widget now changes another variable.
    Refuted,
}

/// What a widget may be told.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trust {
    All,
    /// Only that it is still pressed, if it was.
    Pending,
    Nothing,
}

impl Witness {
    pub(super) fn new<'a>(sight: &Sight<'a>, target: &'a Target) -> Self {
        let mut witness = Self::default();
        witness.standing.read(sight, target, &Face::default());
        witness
    }

    /// A hash of what the user saw.
    pub(super) fn key(&self) -> u16 {
        self.standing.face.key(self.standing.face.telling)
    }

    /// Judges the widget `id`, which is to be told of something that cannot be taken back if `acts`.
    #[inline(never)]
    pub(super) fn hear(&mut self, id: Id, claim: &Claim<'_>, acts: bool) -> Trust {
        let Some(target) = claim.sight.find(id) else {
            return Trust::Nothing;
        };
        let before = core::mem::replace(&mut self.variable, claim.variable);
        if before != claim.variable && before != 0 && claim.variable != 0 {
            self.stage = Stage::Refuted;
            return Trust::Nothing;
        }
        let face = claim.sight.face(target);
        let whole = self.standing.face.is_like(&face);
        let early = face.key(self.standing.face.telling.and(Parts::BESIDE));
        let unchanged = match core::mem::replace(&mut self.early, early) {
            0 => whole,
            before => before == early,
        };
        let contradicted = core::mem::replace(&mut self.was_whole, whole) && !whole;
        let sure = unchanged && (!acts || whole && self.standing.twins == 0);
        if sure || self.stage == Stage::Checked && !contradicted {
            return Trust::All;
        }
        self.stage = Stage::Withheld;
        if contradicted && self.answer_frames == 0 {
            Trust::Nothing
        } else {
            Trust::Pending
        }
    }

    /// The widget has been told something new, which it may show in this frame or the next.
    pub(super) fn expect_answer(&mut self) {
        self.answer_frames = 2;
    }

    /// The application's variables have all moved.
    pub(super) fn forget_variable(&mut self) {
        self.variable = 0;
    }

    pub(super) fn is_waiting(&self) -> bool {
        matches!(self.stage, Stage::Withheld | Stage::Checked)
    }

    /// Whether `target`, in the finished frame, is still what the user saw.
    #[inline(never)]
    pub(super) fn end_frame<'a>(&mut self, sight: &Sight<'a>, target: &'a Target) -> bool {
        let old = self.standing;
        let moved = self.standing.read(sight, target, &old.face);
        let new = &self.standing;
        let told_apart = !new.face.is_like(&old.face);
        let shifted = moved && old.twins == 0
            || new.twins == 0 && old.neighbors.contains(&new.face.key(old.face.telling));
        let replaced = match (told_apart, self.answer_frames) {
            (true, 0) => true,
            (true, _) => shifted || new.kin != old.kin,
            (false, _) => {
                new.kin != old.kin && new.twins != old.twins
                    || old.twins > 0 && self.answer_frames == 0 && new.neighbors != old.neighbors
                    || new.kin < old.kin && !new.face.agrees(&old.face, Parts::ALL)
            }
        };
        let refuted = self.stage == Stage::Refuted;
        self.answer_frames = self.answer_frames.saturating_sub(1);
        self.stage = match self.stage {
            Stage::Withheld => Stage::Checked,
            _ => Stage::Plain,
        };
        !replaced && !refuted
    }
}
