//! A random nested screen as data, and the changes that an application makes to it.

use std::fmt;

use ssd2119_widgets::{Area, Length, ListState, ScrollState, Toast, heapless};

use super::Choices;

/// Every node has its own number, which no change passes on.
pub(crate) type Number = u16;

pub(crate) struct Node {
    pub(crate) number: Number,
    pub(crate) name: String,
    pub(crate) kind: Kind,
    pub(crate) children: Vec<Node>,
}

#[derive(Debug)]
pub(crate) enum Kind {
    Label,
    Button {
        repeats: bool,
    },
    /// A widget of the application's own, which paints after it has asked for its input.
    Custom,
    /// These stand beside a label with their name.
    Delete,
    Switch(bool),
    Slider(u8),
    Stepper(u8),
    Field(heapless::String<8>),
    DropDown(usize),
    Draft(heapless::String<8>),
    Number(u8),
    Roller(u8),
    /// A card that can be tapped.
    Tile,
    Toast(Toast<&'static str>),
    Grid(usize),
    Aligned([Length; 3]),
    Themed,
    Pager(usize),
    Row([Length; 3]),
    Column([Length; 3]),
    Card,
    Scroll(ScrollState),
    List {
        state: ListState,
        keyed: bool,
        build: Build,
    },
    Dialog,
    Place(Area),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Build {
    Even,
    Uneven,
    Table,
}

/// The tree in brief, for a test that fails.
impl fmt::Debug for Node {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.kind {
            Kind::Label => write!(formatter, "Label of {}", self.name.len()),
            Kind::Scroll(_) => write!(formatter, "Scroll"),
            Kind::List { keyed, build, .. } => write!(formatter, "{build:?}List(keyed: {keyed})"),
            Kind::Toast(_) => write!(formatter, "Toast"),
            Kind::Place(area) => write!(formatter, "Place{}", area.top_left()),
            kind => write!(formatter, "{kind:?}"),
        }?;
        write!(formatter, " #{}", self.number)?;
        match self.kind.is_container() {
            true => write!(formatter, " {:?}", self.children),
            false => Ok(()),
        }
    }
}

impl Kind {
    fn is_container(&self) -> bool {
        use Kind::*;
        matches!(
            self,
            Row(_)
                | Column(_)
                | Card
                | Scroll(_)
                | List { .. }
                | Dialog
                | Place(_)
                | Grid(_)
                | Aligned(_)
                | Themed
                | Pager(_)
        )
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Names {
    Letters,
    /// They differ only by a number, as in `No 7`. One such name alone may be a caption that
    /// counts, so the screen is three or more widgets of one kind.
    Numbers,
    /// Some labels are long enough to wrap.
    Wordy,
}

pub(crate) struct Maker {
    next: Number,
    names: Names,
    in_list: bool,
    /// With numbers for names, the choice that gives every node its kind.
    only_kind: Option<usize>,
}

impl Maker {
    pub(crate) fn new(names: Names) -> Self {
        Self {
            next: 1,
            names,
            in_list: false,
            only_kind: None,
        }
    }

    pub(crate) fn screen(&mut self, choices: &mut Choices<'_>) -> Vec<Node> {
        if self.names == Names::Numbers {
            self.only_kind = Some(2 + choices.below(7));
            let children = (0..3 + choices.below(6))
                .map(|_| self.node(choices, 0))
                .collect();
            let kind = match choices.below(3) {
                0 => Kind::Column([Length::Fit; 3]),
                which => Kind::List {
                    state: ListState::new(),
                    keyed: which == 1,
                    build: Build::Even,
                },
            };
            return vec![Node {
                number: 0,
                name: String::new(),
                kind,
                children,
            }];
        }
        (0..2 + choices.below(4))
            .map(|_| self.node(choices, 3))
            .collect()
    }

    fn node(&mut self, choices: &mut Choices<'_>, depth: u8) -> Node {
        let number = self.next;
        self.next += 1;
        let lengths = |choices: &mut Choices<'_>| {
            use Length::*;
            [(); 3].map(|()| [Flex(1), Fit, Fit, Flex(2), Px(60)][choices.below(5)])
        };
        let choice = choices.below(if depth > 0 { 20 } else { 11 });
        let choice = self.only_kind.unwrap_or(choice);
        // Each of these stands in for a kind that is much like it.
        let is_other = self.only_kind.is_none() && choices.one_in(3);
        let kind = match choice {
            0 if is_other => {
                let mut toast = Toast::new();
                toast.show_for("Note", 500);
                Kind::Toast(toast)
            }
            2 | 4 if is_other => Kind::Tile,
            7 if is_other => Kind::Roller(50),
            8 if is_other => Kind::Number(50),
            9 if is_other => Kind::Draft(heapless::String::new()),
            11 if is_other => Kind::Aligned(lengths(choices)),
            12 if is_other => Kind::Grid(1 + choices.below(3)),
            14 if is_other => Kind::Themed,
            13 | 15 if is_other => Kind::Pager(0),
            0 | 1 => Kind::Label,
            2 | 3 => Kind::Button {
                repeats: choice == 3,
            },
            4 => Kind::Custom,
            // Alone, it may stand by a status and not by its name, which must not cancel a press.
            5 if self.in_list || self.only_kind.is_some() => Kind::Delete,
            5 => Kind::Custom,
            6 => Kind::Switch(false),
            7 => Kind::Slider(50),
            8 => Kind::Stepper(50),
            9 => Kind::Field(heapless::String::new()),
            10 => Kind::DropDown(0),
            11 | 12 => Kind::Row(lengths(choices)),
            13 => Kind::Column(lengths(choices)),
            14 => Kind::Card,
            15 => Kind::Scroll(ScrollState::new()),
            16 | 17 => Kind::List {
                state: ListState::new(),
                keyed: choices.one_in(2),
                build: [Build::Even, Build::Uneven, Build::Table][choices.below(3)],
            },
            18 => Kind::Dialog,
            _ => {
                let (left, top) = (choices.within(0..100), choices.within(0..150));
                Kind::Place(Area::from_edges(
                    left,
                    top,
                    left + 140,
                    top + choices.within(30..150),
                ))
            }
        };
        let letter = |place: u16| char::from(b'a' + (number / place % 26) as u8);
        let mut name = match self.names == Names::Numbers {
            true => format!("No {number}"),
            false => format!("{}{}", letter(26), letter(1)),
        };
        if self.names == Names::Wordy && matches!(kind, Kind::Label) {
            name += &" and more".repeat(choices.below(10));
        }
        let (count, depth) = match kind {
            Kind::List { .. } => (1 + choices.below(9), 0),
            Kind::Scroll(_) => (1 + choices.below(7), depth - 1),
            _ if kind.is_container() => (1 + choices.below(3), depth - 1),
            _ => (0, 0),
        };
        let outer = std::mem::replace(&mut self.in_list, matches!(kind, Kind::List { .. }));
        let children = (0..count).map(|_| self.node(choices, depth)).collect();
        self.in_list = outer;
        Node {
            number,
            name,
            kind,
            children,
        }
    }

    /// Adds, removes, replaces or moves a node somewhere in `nodes`.
    pub(crate) fn change(&mut self, nodes: &mut Vec<Node>, choices: &mut Choices<'_>, depth: u8) {
        let index = choices.below(nodes.len());
        if let Some(node) = nodes.get_mut(index).filter(|node| node.kind.is_container())
            && (self.only_kind.is_some() || !choices.one_in(4))
        {
            let depth = if matches!(node.kind, Kind::List { .. }) {
                0
            } else {
                depth.saturating_sub(1)
            };
            return self.change(&mut node.children, choices, depth);
        }
        let other = choices.below(nodes.len());
        match choices.below(5) {
            _ if self.next > 600 => {}
            _ if nodes.is_empty() => nodes.push(self.node(choices, depth)),
            0 => nodes.insert(index, self.node(choices, depth)),
            1 if self.only_kind.is_some() && nodes.len() <= 3 => {}
            1 => _ = nodes.remove(index),
            2 => nodes.swap(index, other),
            3 => nodes[index] = self.node(choices, depth),
            _ => {
                nodes.remove(index);
                nodes.push(self.node(choices, depth));
            }
        }
    }
}
