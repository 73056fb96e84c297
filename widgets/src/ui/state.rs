//! What lasts between frames, whatever the capacities.

use embedded_graphics_core::geometry::{Point, Size};

use super::{Overlays, Sizes};
use crate::{
    geometry::{Area, Damage},
    input::{Input, Target},
    style::Theme,
};

/// Keeps a count of the screen's pixels within 32 bits.
const LARGEST_SCREEN: Size = Size::new_equal(8192);

#[derive(Debug)]
pub(crate) struct State {
    pub(crate) input: Input,
    pub(crate) overlays: Overlays,
    pub(crate) sizes: Sizes,
    pub(crate) damage: Damage,
    pub(crate) screen: Area,
    pub(crate) now_ms: u32,
    next_theme: Option<Theme>,
    /// Counted from `now_ms`.
    next_frame_ms: Option<u32>,
}

impl State {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self {
            input: Input::new(),
            overlays: Overlays::new(),
            sizes: Sizes::new(),
            damage: Damage::new(),
            screen: Area::EMPTY,
            now_ms: 0,
            next_theme: None,
            next_frame_ms: Some(0),
        }
    }

    pub(crate) fn set_theme(&mut self, current: &Theme, next: Theme) {
        self.next_theme = (next != *current).then_some(next);
        if self.next_theme.is_some() {
            self.request_frame(0);
        }
    }

    pub(crate) fn request_frame(&mut self, delay_ms: u32) {
        self.next_frame_ms = Some(
            self.next_frame_ms
                .map_or(delay_ms, |other| other.min(delay_ms)),
        );
    }

    pub(crate) fn next_frame_in(&self, now_ms: u32) -> Option<u32> {
        if !self.input.queue.is_idle() || !self.damage.areas().is_empty() {
            return Some(0);
        }
        self.next_frame_ms
            .map(|delay| delay.saturating_sub(now_ms.wrapping_sub(self.now_ms)))
    }

    /// `targets` are the last frame's.
    #[inline(never)]
    pub(crate) fn begin_frame(
        &mut self,
        theme: &mut Theme,
        targets: &[Target],
        size: Size,
        now_ms: u32,
    ) {
        if let Some(next) = self.next_theme.take() {
            *theme = next;
        }
        self.screen = Area::new(Point::zero(), size.component_min(LARGEST_SCREEN));
        self.damage.set_screen(self.screen);
        self.now_ms = now_ms;
        // A widget that comes before the one that takes the input shows its effect a frame late.
        self.next_frame_ms = self.input.begin_frame(targets, now_ms).then_some(0);
    }

    #[inline(never)]
    pub(crate) fn end_frame(&mut self, targets: &[Target], top_layer: usize) {
        let released = self.input.touches.end_frame(targets);
        let focus_moved = self.input.focus.end_frame(top_layer);
        if released || focus_moved {
            self.request_frame(0);
        }
        self.overlays.end_frame(top_layer);
        self.sizes.end_frame();
    }
}
