//! Pages side by side, which follow the finger.

use crate::{
    geometry::Area,
    input::{Response, Sense},
    text::Align,
    ui::{Flow, ROUND, Snap, Stops, Ui},
};

const DOT: i32 = 8;
const DOT_PITCH: i32 = 16;
/// With more pages, a number takes the place of the dots.
const MOST_DOTS: u32 = 9;
/// A page that is let go at this many pixels a second goes on, however little it has moved.
const FLICK_SPEED: i32 = 300;

impl Ui<'_> {
    /// `count` pages in all the available room, with a dot for each below. They follow a finger
    /// sideways, and `page` changes when it lifts. Keys turn them by adjusting the dots.
    ///
    /// `contents` is called with the index of each page in sight, and fills a column.
    ///
    /// ```
    /// use ssd2119_widgets::Ui;
    ///
    /// fn rooms(ui: &mut Ui, page: &mut usize, lights: &mut [bool; 3]) {
    ///     ui.pager(page, lights.len(), |ui, room| {
    ///         ui.heading(["Hall", "Kitchen", "Study"][room]);
    ///         ui.switch(&mut lights[room], "Light");
    ///     });
    /// }
    /// ```
    #[track_caller]
    pub fn pager(
        &mut self,
        page: &mut usize,
        count: usize,
        mut contents: impl FnMut(&mut Ui<'_>, usize),
    ) -> Response {
        self.show_pages(page, count, &mut contents)
    }

    #[track_caller]
    fn show_pages(
        &mut self,
        page: &mut usize,
        count: usize,
        contents: &mut dyn FnMut(&mut Ui<'_>, usize),
    ) -> Response {
        let room = self.layout.elastic_room();
        let (area, theme) = (self.allocate(room.size()), self.theme());
        let (dots, view) = area.split_bottom(theme.font.line_height());
        let narrow = |index: usize| index.min(u32::MAX as usize) as u32;
        let stops = Stops {
            last: narrow(count.saturating_sub(1)),
            pitch: (view.width() + theme.gap()).max(1),
            wraps: false,
        };
        let id = self.identity.next();
        let mut snap = Snap::resume(self, id, stops, narrow(*page), 1);
        let turning = Sense::DRAG_X | Sense::ADJUST | Sense::GRAB.when(snap.is_moving());
        let sense = (turning | Sense::UNMARKED).when(count > 1);
        let id = self.add_target(id, area, sense);
        let (response, before) = (self.respond(id, area, sense), snap.index);

        snap.hold(
            &response,
            response.dragged().unwrap_or_default().x,
            stops.pitch,
        );
        if response.is_dropped() {
            let (speed, shown) = (-response.velocity.get().x, snap.shown());
            let steps = match speed.abs() >= FLICK_SPEED {
                true => (speed.signum() + shown.signum()) / 2,
                false => stops.nearest(shown),
            };
            snap.glide(steps, 0);
        }
        snap.step(response.steps());
        snap.keep(self, &response);
        if snap.index != before {
            *page = snap.index as usize;
        }

        let (outer, shown) = (self.enclose(id, view), snap.shown());
        // The chosen page comes first, so that it alone gives the screen its title.
        let left = shown.div_euclid(stops.pitch);
        for (steps, is_chosen) in [(0, true), (left, false), (left + 1, false)] {
            let place = view.translate(steps * stops.pitch - shown, 0);
            let wanted = count > 0 && (is_chosen || steps != 0 && self.painter.is_visible(place));
            if let Some(index) = stops.nth(snap.index, steps).filter(|_| wanted) {
                let title = self.title;
                self.nest(id.named(index), (place, Flow::Down), view, |ui| {
                    ui.inherited.focusable &= is_chosen;
                    contents(ui, index as usize);
                });
                if !is_chosen {
                    self.title = title;
                }
            }
        }
        self.restore(outer);
        if count > 1 {
            let nearest = stops.nth(snap.index, stops.nearest(shown));
            let area = self.within(dots, |ui| {
                ui.paint_dots(dots, nearest.unwrap_or(snap.index), stops.last)
            });
            self.focus_ring(&Response { area, ..response });
        }
        response.with_changed(snap.index != before)
    }

    /// Gives the room that they take.
    fn paint_dots(&mut self, strip: Area, current: u32, last: u32) -> Area {
        let (theme, mark) = (self.theme(), self.painter.mark());
        if last >= MOST_DOTS {
            let [page, pages] = [current, last].map(|index| index.saturating_add(1));
            let painter = self.painter();
            painter.text(
                strip,
                format_args!("{page} / {pages}"),
                theme.font,
                Align::Center,
                theme.muted,
            );
            painter.make_fleeting(mark);
            return strip;
        }
        let row = strip.centered((last as i32 + 1) * DOT_PITCH, strip.height());
        for index in 0..=last {
            let cell = row
                .split_left(DOT_PITCH)
                .0
                .translate(index as i32 * DOT_PITCH, 0);
            let (side, color) = if index == current {
                (DOT, theme.accent)
            } else {
                (DOT - 2, theme.outline)
            };
            self.painter().rect(cell.centered(side, side), ROUND, color);
        }
        row.inset(-DOT, 0).intersection(strip)
    }
}
