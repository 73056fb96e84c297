//! Making an area a target, and telling its widget what happened there.

use super::{State, Ui, Variable};
use crate::{
    geometry::Area,
    input::{Claim, Focusable, Id, Response, Sense, Sight, WidgetId},
};

impl Ui<'_> {
    /// Makes `area` take the input in `sense`, and says what happened to it.
    ///
    /// A finger stays with what it landed on, unless it sets off in a direction that only a
    /// container around the widget wants. Text and icons in `area` are part of what it landed on:
    /// if they are painted after this call, a press and a click each come a frame later.
    #[track_caller]
    // Inlined, so that a `sense` that is known when compiling links only what it needs.
    #[inline(always)]
    pub fn interact(&mut self, area: Area, sense: Sense) -> Response {
        if sense.any(Sense::RARE) {
            self.state.input.touches.enable_rare();
        }
        self.interact_plainly(area, sense)
    }

    /// The same, but it does not enable the work for [`Sense::RARE`].
    #[track_caller]
    pub(crate) fn interact_plainly(&mut self, area: Area, sense: Sense) -> Response {
        let id = self.identity.next();
        let id = self.add_target(id, area, sense);
        self.respond(id, area, sense)
    }

    /// What a widget that wants `sense` can have here.
    pub(crate) fn allowed(&self, sense: Sense) -> Sense {
        let barred = Sense::KEYS.when(!self.inherited.focusable);
        sense.without(barred).when(self.inherited.enabled)
    }

    /// Gives `id`, or another if that is taken.
    #[inline(never)]
    pub(crate) fn add_target(&mut self, mut id: Id, area: Area, sense: Sense) -> Id {
        let visible = area.intersection(self.painter.clip);
        if self.is_on_top() && !visible.is_empty() {
            // Two items may have the same key.
            while self.inherited.item != 0 && self.targets.index_of(id).is_some() {
                id = id.twin();
            }
            (self.targets).add(id, visible, self.allowed(sense), self.inherited.parent);
        }
        id
    }

    #[inline(never)]
    pub(crate) fn respond(&mut self, id: Id, area: Area, sense: Sense) -> Response {
        let mut response = Response {
            id,
            layer: self.painter.scene.layer as u8,
            ..Response::new(area)
        };
        if !self.is_on_top() {
            return response;
        }
        let inherited = self.inherited;
        let State {
            input, top, screen, ..
        } = &mut *self.state;
        let claim = Claim {
            sight: Sight {
                scene: self.painter.scene.this_layer(),
                targets: self.targets.list,
                title: self.title.unwrap_or(top.title),
                screen_height: screen.height(),
            },
            variable: inherited.variable,
        };
        if sense.any(Sense::KEYS) && inherited.focusable {
            let in_reach = inherited.scrolls || !area.intersection(self.painter.clip).is_empty();
            let usable = inherited.enabled && in_reach;
            let widget = Focusable { sense, usable };
            input.focus.respond(&mut response, widget, &claim);
            if response.focused && input.focus.moved {
                self.reveal = Some(area);
            }
        }
        if sense.when(inherited.enabled) != Sense::NONE
            && let Some(delay_ms) = input.touches.respond(&mut response, &claim)
        {
            self.request_frame(delay_ms);
        }
        // Widgets before this one have not seen what the application does about it.
        if response.clicked || response.steps != 0 {
            self.request_frame(0);
        }
        response
    }

    /// What has been described of this layer.
    pub(super) fn sight(&self) -> Sight<'_> {
        Sight {
            scene: self.painter.scene.this_layer(),
            targets: self.targets.list,
            title: self.title.unwrap_or(self.state.top.title),
            screen_height: self.screen().height(),
        }
    }

    pub(crate) fn is_on_top(&self) -> bool {
        self.painter.scene.layer == self.top_layer
    }

    /// Runs `show` for a control that changes `variable`.
    #[track_caller]
    pub(crate) fn control<R>(
        &mut self,
        variable: Variable,
        show: impl FnOnce(&mut Self) -> R,
    ) -> R {
        // An item moves in memory when others come and go; its key or its row says which it is.
        let movable = self.inherited.item != 0 || self.inherited.in_row;
        let short = if movable { 0 } else { variable.short() };
        let outer = core::mem::replace(&mut self.inherited.variable, short);
        let id = self.identity.next();
        let scope = self.identity.enter(id);
        let result = show(self);
        self.identity.leave(scope);
        self.inherited.variable = outer;
        result
    }

    /// Runs `paint` with nothing drawn outside `area`.
    pub(crate) fn within<R>(&mut self, area: Area, paint: impl FnOnce(&mut Self) -> R) -> R {
        let outer = (self.painter.clip, self.painter.overhangs);
        (self.painter.clip, self.painter.overhangs) = (outer.0.intersection(area), false);
        let result = paint(self);
        (self.painter.clip, self.painter.overhangs) = outer;
        result
    }

    /// The widget that the keys would act on, if any has been reached by a key or a touch.
    pub fn focus(&self) -> Option<WidgetId> {
        self.state.input.focus.widget()
    }

    /// Moves the focus to `widget`, shows it and scrolls it into view. If the next frame has no
    /// such widget, the focus goes to the first one.
    ///
    /// ```
    /// use ssd2119_widgets::Ui;
    ///
    /// fn question(ui: &mut Ui, is_new: &mut bool) {
    ///     ui.button("Erase");
    ///     let keep = ui.button("Keep");
    ///     if core::mem::take(is_new) {
    ///         ui.set_focus(keep.id());
    ///     }
    /// }
    /// ```
    pub fn set_focus(&mut self, widget: WidgetId) {
        if self.state.input.focus.set(widget) {
            self.request_frame(0);
        }
    }

    /// Draws the ring that shows the focus, if `response` has it. Call it after painting.
    pub fn focus_ring(&mut self, response: &Response) {
        if response.focused {
            let theme = self.theme;
            let color = if response.adjusting {
                theme.accent
            } else {
                theme.text
            };
            self.painter.outline(response.area, theme.radius, 2, color);
        }
    }
}
