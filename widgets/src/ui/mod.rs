//! The object that a screen is described to.

mod alignment;
mod animation;
mod containers;
mod dialogs;
mod entry_state;
mod grid;
mod identity;
mod interaction;
mod layout;
mod lettering;
mod nesting;
mod overlay;
mod painter;
mod popups;
mod scroll_state;
mod scroller;
mod sizes;
mod snap;
mod state;
mod theming;

use embedded_graphics_core::geometry::Size;

pub use alignment::VerticalAlign;
pub(crate) use dialogs::{DialogState, Dialogs};
pub(crate) use entry_state::{EntryState, Page, Refusal};
use identity::Identity;
pub(crate) use identity::{Variable, hash_of, stack_depth};
pub use layout::Length;
pub(crate) use layout::{Filler, Flow, Layout};
pub use painter::Painter;
pub(crate) use popups::{Options, Popups, Subject};
pub(crate) use scroll_state::{Bar, Mark};
pub use scroll_state::{ListState, ScrollState};
pub(crate) use scroller::{Drift, FRICTION, Scroller, beside_bar};
pub(crate) use sizes::{SizeEntry, Sizes};
pub(crate) use snap::{Snap, Stops};
pub(crate) use state::{Glass, State, TopLayer};

use crate::{
    geometry::Area,
    input::{Id, Response, Target, Targets},
    raster::Scene,
    scene::{SceneWriter, recall},
    style::Theme,
};

/// The time between the frames of an animation.
pub(crate) const FRAME_MS: u32 = 16;
/// As a radius: a circle or a pill.
pub(crate) const ROUND: u8 = u8::MAX;

/// Something that can be [added](Ui::add) to a screen: it takes room, reads input and paints.
///
/// ```
/// use embedded_graphics::prelude::Size;
/// use ssd2119_widgets::{Response, Sense, Ui, Widget};
///
/// struct Led<'a>(&'a mut bool);
///
/// impl Widget for Led<'_> {
///     fn show(self, ui: &mut Ui) -> Response {
///         let area = ui.allocate(Size::new(36, 36));
///         let response = ui.interact(area, Sense::TAP | Sense::FOCUS);
///         *self.0 ^= response.clicked();
///         let color = if *self.0 { ui.theme().accent } else { ui.theme().control };
///         ui.painter().rect(area.centered(24, 24), u8::MAX, color);
///         ui.focus_ring(&response);
///         response.with_changed(response.clicked())
///     }
/// }
/// ```
pub trait Widget {
    /// Does all three for this frame.
    fn show(self, ui: &mut Ui<'_>) -> Response;
}

/// What containers pass down to their contents.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(crate) struct Inherited {
    /// The index of the target that gets the drags that a widget does not want.
    pub(crate) parent: u16,
    pub(crate) enabled: bool,
    pub(crate) focusable: bool,
    /// A scroll area can bring them into view.
    pub(crate) scrolls: bool,
    /// They lie on a card, so a list needs none of its own.
    pub(crate) on_surface: bool,
    pub(crate) in_row: bool,
    /// A hash of the keys around them, or zero.
    pub(crate) item: u16,
    /// A hash of the variable that the control changes, or zero.
    variable: u16,
}

impl Inherited {
    const ROOT: Self = Self {
        parent: Target::NO_PARENT,
        enabled: true,
        focusable: true,
        scrolls: false,
        on_surface: false,
        in_row: false,
        item: 0,
        variable: 0,
    };
}

/// The screen being described. Each call places one widget after the last.
///
/// At first widgets go down the screen inside a margin. [`row`](Self::row) and
/// [`column`](Self::column) arrange them otherwise.
///
/// ```
/// use ssd2119_widgets::Ui;
///
/// fn screen(ui: &mut Ui, level: &mut u8) {
///     ui.heading("Lamp");
///     ui.label(format_args!("Brightness {level} %"));
///     ui.slider(level, 0..=100);
///     if ui.button("Off").clicked() {
///         *level = 0;
///     }
/// }
/// ```
#[derive(Debug)]
pub struct Ui<'g> {
    theme: &'g Theme,
    /// The theme outside all of [`with_theme`](Self::with_theme).
    screen_theme: &'g Theme,
    pub(crate) state: &'g mut State,
    pub(crate) painter: Painter<'g>,
    pub(crate) targets: Targets<'g>,
    pub(crate) layout: Layout,
    pub(crate) identity: Identity,
    pub(crate) inherited: Inherited,
    pub(crate) sizes: Sizes<'g>,
    pub(crate) top_layer: usize,
    /// An overlay was left out for want of a layer.
    pub(crate) too_deep: bool,
    /// Something stands at a place of its own, so it must not move with a dialog.
    pub(crate) placed: bool,
    /// A hash of the title of this layer, once it has one, and of the top overlay's.
    pub(crate) title: Option<u16>,
    pub(crate) top_title: u16,
    /// An address on the stack, outside all that the screen's function puts there.
    stack_start: usize,
    /// Where the focus has just moved to, for the scroll areas around it.
    pub(crate) reveal: Option<Area>,
}

impl<'g> Ui<'g> {
    pub(crate) fn new(
        theme: &'g Theme,
        state: &'g mut State,
        (scene, targets, sizes): (SceneWriter<'g>, Targets<'g>, Sizes<'g>),
        last: Scene<'g>,
        stack_start: usize,
    ) -> Self {
        let screen = state.screen;
        Self {
            theme,
            screen_theme: theme,
            state,
            painter: Painter {
                scene,
                last,
                clip: screen,
                overhangs: true,
                fade: None,
            },
            targets,
            layout: Layout::new(screen.inset(theme.gap(), theme.gap()), Flow::Down, theme),
            identity: Identity::new(),
            inherited: Inherited::ROOT,
            sizes,
            top_layer: 0,
            too_deep: false,
            placed: false,
            title: None,
            top_title: 0,
            stack_start,
            reveal: None,
        }
    }

    /// The whole screen.
    pub fn screen(&self) -> Area {
        self.state.screen
    }

    /// The time of this frame, in milliseconds. It wraps.
    pub fn now_ms(&self) -> u32 {
        self.state.now_ms
    }

    /// The milliseconds since the last touch or key. See [`Gui::idle_ms`](crate::Gui::idle_ms).
    pub fn idle_ms(&self) -> u32 {
        self.state.idle_ms(self.state.now_ms)
    }

    /// Asks for another frame within `delay_ms`, for an animation or a clock.
    /// See [`Gui::next_frame_in`](crate::Gui::next_frame_in).
    pub fn request_frame(&mut self, delay_ms: u32) {
        self.state.request_frame(delay_ms);
    }

    /// Whether [`Key::Back`](crate::Key::Back) was pressed with nothing open to close. It is true
    /// for the first caller only.
    pub fn back_pressed(&mut self) -> bool {
        self.state.input.focus.take_back(self.painter.scene.layer)
    }

    /// The calls that draw.
    pub fn painter(&mut self) -> &mut Painter<'g> {
        &mut self.painter
    }

    /// Places a widget.
    #[track_caller]
    pub fn add(&mut self, widget: impl Widget) -> Response {
        let id = self.identity.next();
        let outer = self.identity.enter(id);
        let response = widget.show(self);
        self.identity.leave(outer);
        response
    }

    /// The most room that the next widget can have.
    pub fn available(&self) -> Area {
        self.layout.available()
    }

    /// Takes the room for one widget that would like to be `wanted` in size.
    ///
    /// A column gives its whole width, and a [`Length`] other than `Fit` decides the size along a
    /// row or column. A row whose own height is decided, as by a `Px` or `Flex` slot or a list,
    /// gives all of that. Any other row gives the wanted height, and at least a control's, from its
    /// top, unless it is [aligned](Self::aligned_row). A width of `u32::MAX` asks for all that is left.
    pub fn allocate(&mut self, wanted: Size) -> Area {
        self.take_slot(wanted, false)
    }

    /// Takes the room for what has already been placed in [`available`](Self::available).
    pub(crate) fn take_room(&mut self, size: Size) -> Area {
        self.take_slot(size, true)
    }

    #[inline(never)]
    fn take_slot(&mut self, size: Size, placed: bool) -> Area {
        let area = self.layout.allocate(size, placed);
        if let Some(aligner) = self.layout.aligner {
            (aligner.after_slot)(self, area.height());
        }
        area
    }

    /// What `id` noted in the last frame.
    pub(crate) fn recall(&self, id: Id) -> Option<&'g [u8]> {
        recall(
            self.painter.last.bytes.get(..self.state.memos_end.into())?,
            id.bits(),
        )
    }

    /// Takes the room for a control of the theme's height.
    pub(crate) fn allocate_control(&mut self, width: i32) -> Area {
        self.allocate(Size::new(width as u32, self.theme.control_height.into()))
    }
}
