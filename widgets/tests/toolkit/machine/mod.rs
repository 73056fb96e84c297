//! Random nested screens that the application changes in mid-gesture. The property tests and the
//! `toolkit_input` fuzz target both run these.
//!
//! The oracle knows nothing of the toolkit's identities. Each widget is painted over in a color of
//! its own, so the pixel under a finger that lands says what the user saw there.

mod choices;
mod model;
mod view;

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use ssd2119_widgets::{Error, Gui, Key, Motion, Phase, Theme, TouchEvent};

pub(crate) use self::{choices::Choices, model::Names};
use self::{
    model::{Maker, Node, Number},
    view::{Log, number_at, show_all},
};

const KEYS: [Key; 5] = [
    Key::Next,
    Key::Next,
    Key::Previous,
    Key::Activate,
    Key::Activate,
];
const MOST_STEPS: usize = 48;

/// What a run did, to show that the checks had something to judge.
#[derive(Debug, Default)]
pub(crate) struct Tally {
    pub(crate) fired: usize,
    pub(crate) edited: usize,
    pub(crate) changes_under_a_finger: usize,
}

#[derive(Clone, Debug)]
struct Finger {
    position: Point,
    /// What the glass showed where it landed.
    saw: Vec<Number>,
}

pub(crate) struct Machine {
    gui: Box<Gui<256, 2048>>,
    maker: Maker,
    nodes: Vec<Node>,
    pub(crate) size: Size,
    /// Row by row.
    glass: Vec<[u8; 2]>,
    band: Vec<u8>,
    now_ms: u32,
    log: Log,
}

impl Machine {
    pub(crate) fn new(choices: &mut Choices<'_>, size: Size, names: Names) -> Self {
        let (mut maker, mut theme) = (Maker::new(names), Theme::LIGHT);
        if choices.one_in(2) {
            theme.motion = Motion::FULL;
        }
        Self {
            gui: Box::new(Gui::new(theme)),
            nodes: maker.screen(choices),
            maker,
            size,
            band: vec![0; 2 * 320 * 64],
            glass: vec![[0; 2]; (size.width * size.height) as usize],
            now_ms: u32::MAX - 1000,
            log: Log::default(),
        }
    }

    pub(crate) fn change(&mut self, choices: &mut Choices<'_>) {
        self.maker.change(&mut self.nodes, choices, 3);
    }

    /// Runs one frame. One that is not painted is dropped, so its damage must add up.
    fn frame(&mut self, painted: bool) {
        (self.log.pressed, self.log.focused) = (false, None);
        let screen =
            |ui: &mut ssd2119_widgets::Ui<'_>| show_all(ui, &mut self.nodes, &mut self.log);
        let mut frame = self.gui.frame(self.size, self.now_ms, screen);
        if painted {
            while let Some(band) = frame.next_band::<Rgb565>(&mut self.band) {
                let (corner, width) = (band.area().top_left, band.area().size.width as usize);
                for (y, row) in (corner.y..).zip(band.bytes().as_chunks().0.chunks(width)) {
                    let start = (y * self.size.width as i32 + corner.x) as usize;
                    self.glass[start..][..width].copy_from_slice(row);
                }
            }
            match frame.finish() {
                Err(Error::Capacity(error)) if error.too_many_overlays => {}
                outcome => outcome.unwrap(),
            }
        }
    }

    /// Runs frames for as long as they are due at once, as firmware does, and counts them.
    pub(crate) fn settle(&mut self) -> usize {
        (1..=16)
            .find(|_| {
                self.frame(true);
                self.gui.next_frame_in(self.now_ms) != Some(0)
            })
            .unwrap_or_else(|| panic!("it never comes to rest: {}", self.dump()))
    }

    pub(crate) fn dump(&self) -> String {
        format!("{:?}", self.nodes)
    }

    /// Lets toasts go and motions end, and says whether no frame is asked for then.
    pub(crate) fn comes_to_rest(&mut self) -> bool {
        (0..16).any(|_| {
            if self.gui.next_frame_in(self.now_ms).is_none() {
                return true;
            }
            self.now_ms = self.now_ms.wrapping_add(4000);
            self.settle();
            false
        })
    }

    /// Checks that a further frame changes nothing, and that the glass equals a full repaint.
    pub(crate) fn check_repaint(&mut self) {
        let shown = self.glass.clone();
        self.gui.invalidate();
        self.frame(true);
        assert!(shown == self.glass, "the picture changed: {}", self.dump());
    }

    fn touch(&mut self, id: usize, phase: Phase, position: Point) {
        let event = TouchEvent::new(id as u8, phase, position);
        self.gui.touch(event, self.now_ms).unwrap();
    }

    /// Whether too little shows there for its text to say which widget it is.
    fn is_sliver(&self, position: Point, numbers: &[Number]) -> bool {
        let column = self.glass[position.x as usize..]
            .iter()
            .step_by(self.size.width as usize);
        let height = |number| {
            column
                .clone()
                .filter(|&&color| number_at(color) == Some(number))
                .count()
        };
        numbers.iter().any(|&number| height(number) < 20)
    }

    /// The same for the widget that has the focus.
    fn is_focus_a_sliver(&self) -> bool {
        let rows = self.glass.chunks(self.size.width as usize);
        let has_it = |row: &&[[u8; 2]]| {
            row.iter()
                .any(|&color| number_at(color) == self.log.focused)
        };
        self.log.focused.is_some() && (1..20).contains(&rows.filter(has_it).count())
    }

    /// Whether a focus ring may hide all that shows of a row at `position`.
    fn is_on_ring(&self, position: Point) -> bool {
        let rings =
            [Theme::LIGHT.text, Theme::LIGHT.accent].map(|ring| Rgb565::from(ring).to_be_bytes());
        let near = Rectangle::with_center(position, Size::new_equal(5));
        let mut near = near
            .intersection(&Rectangle::new(Point::zero(), self.size))
            .points();
        number_at(self.pixel(position)).is_none()
            && near.any(|point| rings.contains(&self.pixel(point)))
    }

    fn pixel(&self, point: Point) -> [u8; 2] {
        self.glass[(point.y * self.size.width as i32 + point.x) as usize]
    }

    /// The widget at `position`. Under a scroll bar, a focus ring or a letter, those around it.
    fn seen_at(&self, position: Point) -> Vec<Number> {
        let screen = Rectangle::new(Point::zero(), self.size);
        let at = |point: Point| number_at(self.pixel(point));
        let near = Rectangle::with_center(position, Size::new(17, 7)).intersection(&screen);
        at(position).map_or_else(
            || near.points().filter_map(at).collect(),
            |number| vec![number],
        )
    }
}

/// Plays fingers, keys and changes, and panics if anything but what the user saw is acted on.
pub(crate) fn play(bytes: &[u8], size: Size, names: Names) -> Tally {
    let choices = &mut Choices(bytes);
    let (mut machine, mut tally) = (Machine::new(choices, size, names), Tally::default());
    let (mut fingers, mut opened) = ([None::<Finger>, None], None);
    machine.settle();
    for step in 0..MOST_STEPS {
        if choices.0.is_empty() {
            break;
        }
        let mut meant: Vec<_> = fingers
            .iter()
            .flatten()
            .flat_map(|finger| finger.saw.clone())
            .collect();
        let (id, mut by_key) = (usize::from(choices.one_in(5)), false);
        match (choices.below(10), fingers[id].clone()) {
            (0, _) if machine.is_focus_a_sliver() => continue,
            (0, _) => {
                machine
                    .gui
                    .key(KEYS[choices.below(KEYS.len())], machine.now_ms)
                    .unwrap();
                meant.extend(machine.log.focused);
                by_key = true;
            }
            (1, _) => machine.now_ms = machine.now_ms.wrapping_add(450),
            (action, None) => {
                let [x, y] = [size.width, size.height].map(|side| choices.within(0..side as i32));
                let position = Point::new(x, y);
                let saw = machine.seen_at(position);
                if machine.is_sliver(position, &saw) || machine.is_on_ring(position) {
                    continue;
                }
                meant.extend(&saw);
                machine.touch(id, Phase::Down, position);
                match action {
                    2 => machine.touch(id, Phase::Up, position),
                    _ => fingers[id] = Some(Finger { position, saw }),
                }
            }
            (2..=4, Some(mut finger)) => {
                finger.position += Point::new(choices.within(-20..20), choices.within(-12..12));
                machine.touch(id, Phase::Move, finger.position);
                fingers[id] = Some(finger);
            }
            (5, Some(_)) => {}
            (_, Some(finger)) => {
                machine.touch(id, Phase::Up, finger.position);
                fingers[id] = None;
            }
        }
        // The change and the input meet in one frame, which is the hardest case.
        if choices.one_in(3) {
            machine.change(choices);
            tally.changes_under_a_finger += usize::from(!meant.is_empty());
        }
        machine.settle();
        // Not at every step, since a frame that nothing asked for could hide other faults.
        let is_still = (machine.gui.next_frame_in(machine.now_ms)).is_none_or(|ms| ms > 16);
        if step % 2 == 1 && is_still {
            machine.check_repaint();
        }
        machine.now_ms = machine.now_ms.wrapping_add(20);

        let log = &mut machine.log;
        // Keys pick a row by the selection, which is the application's own state.
        log.fired.extend(log.rows.drain(..).filter(|_| !by_key));
        for number in log.edited.drain(..) {
            assert_eq!(
                Some(number),
                opened,
                "step {step}: the wrong field was edited"
            );
            tally.edited += 1;
        }
        for number in log.fired.drain(..) {
            assert!(
                meant.contains(&number),
                "step {step}: {number} fired, not one of {meant:?}, on {:?}",
                machine.nodes
            );
            tally.fired += 1;
        }
        opened = log.opened.take().or(opened);
    }

    (0..fingers.len()).for_each(|id| machine.touch(id, Phase::Cancel, Point::zero()));
    machine.frame(false);
    machine.settle();
    assert!(machine.comes_to_rest() && !machine.log.pressed);
    machine.check_repaint();
    tally
}
