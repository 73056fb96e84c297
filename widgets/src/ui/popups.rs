//! Which field the open keyboard or list of options belongs to.
//!
//! A field's `Id` changes when the layout does, its variable moves when a `Vec` does, and its text
//! changes as it is edited. So the pop-up remembers all of them. If no field of a frame is the same
//! in every way, that frame is not shown: the likeliest field is chosen, and the frame is run again.

use super::{EntryState, Page, Scroller, Ui, Variable};
use crate::{
    geometry::PackedArea,
    input::{Id, Response, Sense, Target},
};

/// What a field says of itself.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Subject {
    pub(crate) variable: Variable,
    /// A hash of its value, which is zero if many fields may hold that.
    pub(crate) value: u16,
    /// A hash of its kind and its hint.
    pub(crate) form: u16,
}

#[derive(Clone, Copy, Debug)]
struct Field {
    id: Id,
    variable: Variable,
    value: u16,
    /// A hash of the keys around it, or zero.
    item: u16,
    /// Hashes of its form with the words beside it, and of all the text beside and above it.
    caption: [u16; 2],
    captioned: bool,
    in_row: bool,
}

/// Why a field that is not the same in every way may still be the one, weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// It has the variable, which holds another value or stands by another caption.
    Changed,
    /// It has the value and the caption in another variable, as when a `Vec` shifts.
    Shifted,
    /// It is the same item, or the same variable in another place.
    Same,
}

#[derive(Clone, Copy, Debug)]
struct Open {
    field: Field,
    /// The `Id` of the pop-up itself, which outlasts the field's.
    id: Id,
    /// For this many frames, a changed value or caption is the application's answer to the user.
    answer_frames: u8,
    /// `field` has just been chosen, so it is found by its `Id` alone.
    chosen: bool,
    /// What this frame has shown so far.
    found: bool,
    variable_in_use: bool,
    equal_values: u8,
    likeliest: Option<(Likeness, Field)>,
    tied: bool,
    /// How many fields held its value in the last frame.
    were_equal: u8,
    /// Reached only through this, so that a program with no pop-up does not link it.
    end_frame: fn(&mut Option<Self>, [u8; 2]) -> bool,
}

#[derive(Debug)]
pub(crate) struct Popups {
    open: Option<Open>,
    /// How many fields this frame and the last have had.
    fields: [u8; 2],
    /// Set whenever the open field is described, for the list around it.
    pub(crate) described: bool,
    pub(crate) options: Options,
    pub(crate) entry: EntryState,
}

/// The open list of a drop-down.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    pub(crate) scroller: Scroller,
    pub(crate) selected: u32,
    /// Of the widest option so far.
    pub(crate) text_width: u16,
}

impl Open {
    fn new(field: Field, id: Id) -> Self {
        Self {
            field,
            id,
            answer_frames: 0,
            chosen: false,
            found: false,
            variable_in_use: false,
            equal_values: 0,
            likeliest: None,
            tied: false,
            were_equal: 0,
            end_frame: |open, fields| {
                *open = open.as_ref().and_then(|open| open.next_frame(fields));
                open.as_ref().is_some_and(|open| open.chosen)
            },
        }
    }

    fn likeness(&self, field: &Field) -> Option<Likeness> {
        let own = &self.field;
        let (id, value) = (field.id == own.id, field.value == own.value);
        let (words, caption) = (
            field.caption[0] == own.caption[0],
            field.caption == own.caption,
        );
        let variable = field.variable == own.variable || own.variable == Variable::NONE && id;
        let keyed = field.item != 0 && own.item != 0;
        if keyed && field.item != own.item {
            return None;
        }
        if value && (variable && caption || keyed && (caption || id && words)) {
            return Some(Likeness::Same);
        }
        if value && caption && field.id.is_kin(own.id) && (field.value != 0 || field.captioned) {
            return Some(Likeness::Shifted);
        }
        // A temporary, or a slot of a `Vec`, may now hold another item.
        let lasting = !field.variable.is_temporary() && (!field.in_row || keyed || id && value);
        let related = words && field.id.is_kin(own.id) || value && field.value != 0;
        (variable && (id || value) && (lasting && related || self.answer_frames > 0))
            .then_some(Likeness::Changed)
    }

    /// How it starts the next frame, unless it closes.
    fn next_frame(&self, fields: [u8; 2]) -> Option<Self> {
        let field = match self.found {
            true => self.field,
            false => self.heir(fields).filter(|_| !self.chosen)?,
        };
        Some(Self {
            answer_frames: self.answer_frames.saturating_sub(1),
            chosen: !self.found,
            were_equal: self.equal_values,
            ..Self::new(field, self.id)
        })
    }

    /// The field that takes over, given how many there are and were.
    fn heir(&self, [fields, before]: [u8; 2]) -> Option<Field> {
        let (likeness, field) = self.likeliest.filter(|_| !self.tied)?;
        let has_value = field.value != 0 && field.value == self.field.value;
        let fair = match likeness {
            Likeness::Same => true,
            Likeness::Shifted if has_value && self.were_equal == 1 => {
                self.variable_in_use || fields != before || field.id != self.field.id
            }
            Likeness::Shifted => field.in_row || self.variable_in_use && fields != before,
            // If the field has gone, the next may have slid into its place.
            Likeness::Changed => fields >= before || has_value,
        };
        fair.then_some(field)
    }
}

impl Popups {
    pub(crate) const fn new() -> Self {
        Self {
            open: None,
            fields: [0; 2],
            described: false,
            options: Options {
                scroller: Scroller::new(),
                selected: 0,
                text_width: 0,
            },
            entry: EntryState::new(Page::Lower),
        }
    }

    pub(crate) fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// Whether the field `id` had the pop-up in the last frame.
    pub(crate) fn is_open_for(&self, id: Id) -> bool {
        self.open.as_ref().is_some_and(|open| open.field.id == id)
    }

    /// Whether a keyboard lies over all of `layer`.
    pub(crate) fn hides(&self, layer: usize) -> bool {
        self.is_open() && layer < usize::from(self.entry.layer)
    }

    pub(crate) fn close(&mut self) {
        self.open = None;
    }

    /// The user has edited the field, which now holds `value`.
    pub(crate) fn edited(&mut self, value: u16) {
        self.expect_change();
        self.open
            .iter_mut()
            .for_each(|open| open.field.value = value);
    }

    pub(crate) fn expect_change(&mut self) {
        self.open.iter_mut().for_each(|open| open.answer_frames = 2);
    }

    pub(crate) fn forget_variable(&mut self) {
        (self.open.iter_mut()).for_each(|open| open.field.variable = Variable::NONE);
    }

    /// Closes a pop-up whose field has gone. Says whether the frame must be run again instead,
    /// because the field came in another guise.
    pub(crate) fn end_frame(&mut self) -> bool {
        let fields = self.fields;
        self.fields = [0, fields[0]];
        let end_frame = self.open.as_ref().map(|open| open.end_frame);
        end_frame.is_some_and(|end_frame| end_frame(&mut self.open, fields))
    }
}

impl Ui<'_> {
    /// Opens a pop-up for the field of `response` if `opens`, and gives the pop-up's `Id` while it
    /// is this field's. It closes when the field is gone, disabled or under a dialog.
    pub(crate) fn popup(
        &mut self,
        response: &Response,
        subject: Subject,
        opens: bool,
    ) -> Option<Id> {
        let popups = &mut self.state.popups;
        popups.fields[0] = popups.fields[0].wrapping_add(1);
        if popups.open.is_none() && !opens {
            return None;
        }
        let [words, all] = self.caption(response);
        let field = Field {
            id: response.id,
            variable: subject.variable,
            value: subject.value,
            item: self.inherited.item,
            caption: [words ^ subject.form, all],
            captioned: all != 0,
            in_row: self.inherited.in_row,
        };
        let reachable = self.inherited.enabled && self.is_on_top();
        let popups = &mut self.state.popups;
        if opens {
            (popups.open, popups.entry.layer) = (Some(Open::new(field, field.id)), 0);
        }
        let open = popups.open.as_mut()?;
        open.equal_values =
            (open.equal_values).saturating_add((field.value == open.field.value).into());
        if !reachable || open.found {
            return None;
        }
        open.variable_in_use |= field.variable == open.field.variable;
        let likeness = open.likeness(&field);
        if field.id == open.field.id
            && (likeness == Some(Likeness::Same) || open.chosen && likeness.is_some())
        {
            (open.field, open.found, popups.described) = (field, true, true);
            return Some(open.id);
        }
        let best = open.likeliest.map(|(likeness, _)| likeness);
        if likeness >= best {
            open.tied = likeness == best;
        }
        if likeness > best {
            open.likeliest = likeness.map(|likeness| (likeness, field));
        }
        None
    }

    /// Hashes of the text that has been described beside and above a field.
    fn caption(&self, response: &Response) -> [u16; 2] {
        let target = Target {
            id: response.id,
            area: PackedArea::new(response.area),
            sense: Sense::NONE,
            parent: self.inherited.parent,
        };
        self.sight().caption(&target)
    }
}
