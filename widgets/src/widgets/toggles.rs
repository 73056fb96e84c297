//! The checkbox, the switch and the radio group.

use core::fmt::Display;

use super::FILL;
use crate::{
    canvas::mix,
    geometry::Area,
    input::{Id, Response, SLOP, Sense},
    style::{Motion, icons, to_go},
    text::{Align, Line},
    ui::{FRAME_MS, ROUND, Ui, Variable},
};

const MARK: i32 = 22;
/// Keeps the mark and text clear of the focus ring.
const MARGIN: i32 = 4;
const SWITCH_WIDTH: i32 = 46;
const SWITCH_HEIGHT: i32 = 26;
const SLIDE_MS: u16 = 128;

impl Ui<'_> {
    /// A box with a tick, before `text`. Tapping either toggles `checked`.
    #[track_caller]
    pub fn checkbox(&mut self, checked: &mut bool, text: impl Display) -> Response {
        let (response, mark) = self.captioned(self.variable(checked), &text, MARK, Align::Left);
        *checked ^= response.clicked();
        let (theme, mark) = (self.theme(), square(mark));
        let radius = theme.radius.min(5);
        if *checked {
            self.painter()
                .rect(mark, radius, theme.face(theme.accent, response.pressed()));
            self.painter()
                .icon(mark.inset(1, 1), &icons::CHECK, theme.on_accent);
        } else {
            self.painter()
                .rect(mark, radius, theme.face(theme.surface, response.pressed()));
            self.painter().outline(mark, radius, 2, theme.outline);
        }
        response.with_changed(response.clicked())
    }

    /// `text` on the left and a sliding switch on the right. Tapping either toggles `on`, and
    /// sliding sets it.
    #[track_caller]
    pub fn switch(&mut self, on: &mut bool, text: impl Display) -> Response {
        let (response, track) =
            self.captioned(self.variable(on), &text, SWITCH_WIDTH, Align::Right);
        let before = *on;
        if response.clicked() {
            let grip = self.state.input.touches.grip(&response);
            let slid = grip.zip(response.finger());
            match slid.map_or(0, |((origin, _), finger)| finger.x - origin.x) {
                SLOP.. => *on = true,
                travel if travel <= -SLOP => *on = false,
                _ => *on = !before,
            }
            if *on == before {
                self.state.input.touches.forget_tap();
            }
        }
        let share_on = self.knob_share(response.id, track, *on);
        let height = SWITCH_HEIGHT.min(track.height()).min(track.width());
        let (theme, track) = (self.theme(), track.centered(track.width(), height));
        let color = mix(theme.outline, theme.accent, share_on);
        self.painter()
            .rect(track, ROUND, theme.face(color, response.pressed()));
        let knob = track.split_left(height).0.inset(3, 3);
        let travel = (track.width() - height) * share_on / 256;
        self.painter()
            .rect(knob.translate(travel, 0), ROUND, theme.on_accent);
        response.with_changed(*on != before)
    }

    /// How far a switch's knob is towards on, of 256.
    fn knob_share(&mut self, id: Id, track: Area, on: bool) -> i32 {
        if self.theme().motion != Motion::MINIMAL {
            return self.ease_in(id, track, 256 * i32::from(on));
        }
        let since_tap = self.state.input.touches.since_tap(id, self.now_ms());
        let to_go = since_tap.map_or(0, |elapsed_ms| to_go(elapsed_ms, SLIDE_MS) / 16);
        if since_tap.is_some_and(|elapsed_ms| elapsed_ms < u32::from(SLIDE_MS)) {
            self.request_frame(FRAME_MS);
        }
        if on { 256 - to_go } else { to_go }
    }

    /// One radio button for each option, each placed like any widget. `selected` is an index;
    /// beyond the options, none is marked.
    #[track_caller]
    pub fn radio_group(&mut self, selected: &mut usize, options: &[impl Display]) -> Response {
        let mut group = Response::new(Area::EMPTY);
        let before = *selected;
        for (index, option) in options.iter().enumerate() {
            let (response, mark) =
                self.captioned(self.variable(selected), option, MARK, Align::Left);
            if response.clicked() {
                *selected = index;
            }
            let (theme, mark) = (self.theme(), square(mark));
            self.painter()
                .rect(mark, ROUND, theme.face(theme.surface, response.pressed()));
            // The choice shows in the next frame, so that two are never marked at once.
            if index == before {
                self.painter().outline(mark, ROUND, 2, theme.accent);
                self.painter().rect(mark.inset(5, 5), ROUND, theme.accent);
            } else {
                self.painter().outline(mark, ROUND, 2, theme.outline);
            }
            group.merge(&response);
        }
        group.with_changed(*selected != before)
    }

    /// A tappable line of text, and the room for a mark on one `side` of it.
    #[track_caller]
    fn captioned(
        &mut self,
        variable: Variable,
        text: &dyn Display,
        mark_width: i32,
        side: Align,
    ) -> (Response, Area) {
        let theme = self.theme();
        let taken = mark_width + 2 * MARGIN;
        let mut line = Line::new(theme.font, self.available().width() - taken - theme.gap());
        self.painter.fit(&mut line, text);
        let width = match (line.width(), side) {
            (0, _) => taken,
            (_, Align::Right) => FILL,
            (text_width, _) => taken + theme.gap() + text_width,
        };
        let area = self.allocate_control(width.max(theme.control_size()));
        let inner = area.inset(MARGIN, 0);
        let (mark, caption) = match side {
            Align::Right => inner.split_right(mark_width),
            _ => (
                inner.split_left(mark_width).0,
                inner.split_left(mark_width + theme.gap()).1,
            ),
        };
        self.within(area, |ui| {
            ui.painter.add_line(caption, &line, Align::Left, theme.text)
        });
        let sense = Sense::BUTTON | Sense::VALUED.when(line.width() == 0);
        let response = self.control(variable, |ui| ui.interact(area, sense));
        self.focus_ring(&response);
        (response, mark)
    }
}

/// The box or the circle, which shrinks to fit `room`.
fn square(room: Area) -> Area {
    let side = room.width().min(room.height());
    room.centered(side, side)
}
