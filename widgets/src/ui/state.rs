//! What lasts between frames, whatever the capacities.

use core::ptr;

use embedded_graphics_core::geometry::{Point, Size};

use super::{Dialogs, Popups};
use crate::{
    geometry::{Area, Damage},
    input::{Input, Sight, Target},
    raster::Scene,
    scene::Tiles,
    style::Theme,
};

/// Keeps a count of the screen's pixels within 32 bits.
const LARGEST_SCREEN: Size = Size::new_equal(8192);
/// Only a widget whose size feeds on itself would use more frames than this to settle.
const MOST_RELAYOUTS: u8 = 6;
/// An idle time stops growing here, so that it cannot wrap.
const LONGEST_IDLE_MS: u32 = 1 << 30;

/// How the glass stands to the last frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Glass {
    Whole,
    /// Sending began and did not finish, so the damaged areas may show anything.
    Torn,
    /// It shows nothing, so no input is meant for the screen.
    Dark,
}

/// The top layer of the last frame.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TopLayer {
    pub(crate) first_shape: u16,
    pub(crate) title: u16,
}

#[derive(Debug)]
#[repr(C)]
pub(crate) struct State {
    pub(crate) glass: Glass,
    pub(crate) top: TopLayer,
    /// Where the last frame's memos end among its bytes.
    pub(crate) memos_end: u16,
    pub(crate) now_ms: u32,
    pub(crate) last_frame_ms: u32,
    last_input_ms: u32,
    /// Counted from `now_ms`.
    next_frame_ms: Option<u32>,
    /// How many frames in a row have been asked for only to let the layout settle.
    relayouts: u8,
    relayout_wanted: bool,
    /// The last frame was not shown, so its targets are not what the user sees.
    withheld: bool,
    /// Where this was in the last frame, or zero. If it has moved, the application's state has too.
    address: usize,
    pub(crate) screen: Area,
    pub(crate) input: Input,
    pub(crate) popups: Popups,
    pub(crate) dialogs: Dialogs,
    pub(crate) damage: Damage,
    /// How far the frame being sent has come.
    pub(crate) tiles: Tiles,
    next_theme: Option<Theme>,
}

impl State {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            input: Input::new(),
            popups: Popups::new(),
            dialogs: Dialogs::new(),
            damage: Damage::new(),
            tiles: Tiles::START,
            screen: Area::EMPTY,
            glass: Glass::Whole,
            top: TopLayer {
                first_shape: 0,
                title: 0,
            },
            memos_end: 0,
            now_ms: 0,
            last_frame_ms: 0,
            last_input_ms: 0,
            next_theme: None,
            next_frame_ms: Some(0),
            relayouts: 0,
            relayout_wanted: false,
            withheld: false,
            address: 0,
        }
    }

    pub(crate) fn set_theme(&mut self, current: &Theme, next: Theme) {
        self.next_theme = (next != *current).then_some(next);
        if self.next_theme.is_some() {
            self.request_frame(0);
        }
    }

    #[inline(never)]
    pub(crate) fn request_frame(&mut self, delay_ms: u32) {
        self.next_frame_ms = Some(
            self.next_frame_ms
                .map_or(delay_ms, |other| other.min(delay_ms)),
        );
    }

    /// Asks for a frame because a size was misjudged in this one.
    pub(crate) fn relayout(&mut self) {
        self.relayout_wanted = true;
    }

    /// Whether the last frame asked for this one to let its layout settle.
    pub(crate) fn is_settling(&self) -> bool {
        self.relayouts > 0
    }

    pub(crate) fn next_frame_in(&self, now_ms: u32) -> Option<u32> {
        if !self.input.queue.is_idle() || !self.damage.areas().is_empty() {
            return Some(0);
        }
        self.next_frame_ms
            .map(|delay| delay.saturating_sub(now_ms.wrapping_sub(self.now_ms)))
    }

    pub(crate) fn note_input(&mut self, at_ms: u32) {
        self.last_input_ms = at_ms;
    }

    pub(crate) fn idle_ms(&self, now_ms: u32) -> u32 {
        let idle_ms = now_ms.wrapping_sub(self.last_input_ms);
        // Input may be stamped a little after the caller's own time.
        let is_ahead = idle_ms.wrapping_neg() <= u32::from(u16::MAX);
        match is_ahead || self.address == 0 || self.input.touches.any_down() {
            true => 0,
            false => idle_ms.min(LONGEST_IDLE_MS),
        }
    }

    #[inline(never)]
    fn sight<'a>(&self, scene: Scene<'a>, targets: &'a [Target]) -> Sight<'a> {
        let shapes = scene.shapes.get(self.top.first_shape.into()..);
        Sight {
            scene: Scene {
                shapes: shapes.unwrap_or_default(),
                ..scene
            },
            targets,
            title: self.top.title,
            screen_height: self.screen.height(),
        }
    }

    /// Takes the frame's input. `scene` and `targets` are the last frame's.
    #[inline(never)]
    pub(crate) fn begin_frame(
        &mut self,
        theme: &mut Theme,
        (scene, targets): (Scene<'_>, &[Target]),
        size: Size,
        now_ms: u32,
    ) {
        if let Some(next) = self.next_theme.take() {
            *theme = next;
        }
        self.last_input_ms = now_ms.wrapping_sub(self.idle_ms(now_ms));
        self.last_frame_ms = core::mem::replace(&mut self.now_ms, now_ms);
        let address = ptr::from_ref(self).addr();
        if core::mem::replace(&mut self.address, address) != address {
            self.input.forget_variables();
            self.popups.forget_variable();
        }

        if self.glass == Glass::Dark {
            self.input.discard();
        }
        // A widget that comes before the one that takes the input shows its effect a frame late.
        self.next_frame_ms = (!self.input.queue.is_idle()).then_some(0);
        if !self.withheld {
            let stale = match self.glass {
                Glass::Torn => self.damage.areas(),
                _ => &[],
            };
            let sight = self.sight(scene, targets);
            self.input.begin_frame(&sight, stale, now_ms);
        }

        let screen = Area::new(Point::zero(), size.component_min(LARGEST_SCREEN));
        if core::mem::replace(&mut self.screen, screen) != screen {
            self.damage.set_screen(screen);
            self.input.touches.cancel_all();
            self.popups.expect_change();
        }
    }

    /// Checks what is held against the finished frame. Says whether the frame is to be shown.
    #[inline(never)]
    pub(crate) fn end_frame(
        &mut self,
        (scene, targets): (Scene<'_>, &[Target]),
        top: TopLayer,
        top_layer: usize,
    ) -> bool {
        self.withheld = self.popups.end_frame();
        if self.withheld {
            self.input.focus.restart();
            self.request_frame(0);
            return false;
        }
        self.top = top;
        self.dialogs.end_frame();
        if self.input.end_frame(&self.sight(scene, targets), top_layer) {
            self.request_frame(0);
        }
        // Frames that are wanted at once anyway do not count.
        let so_far = if self.next_frame_ms == Some(0) {
            0
        } else {
            self.relayouts
        };
        self.relayouts = 0;
        if core::mem::take(&mut self.relayout_wanted) && so_far < MOST_RELAYOUTS {
            self.relayouts = so_far + 1;
            self.request_frame(0);
        }
        true
    }
}
