//! Frames for a display that may scroll in hardware.

use super::follower::Status;
use crate::{
    gui::{Error, Frame, Gui},
    raster::ImageSource,
    scene::Roll,
    ui::Ui,
};

impl<const SHAPES: usize, const BYTES: usize> Gui<SHAPES, BYTES> {
    /// Also gives the scroll to set, if it changes. The frame counts on it, so it must reach the
    /// driver before anything can fail or be dropped. The driver then sends it until it arrives.
    pub(crate) fn scrolled_frame(
        &mut self,
        status: Status,
        may_scroll: bool,
        now_ms: u32,
        screen: impl FnOnce(&mut Ui<'_>),
    ) -> (Frame<'_>, Option<i32>) {
        let (size, mut further) = (status.orientation.size(), 0);
        let roll = Roll {
            sideways: size.width < size.height,
            lines: status.scroll.into(),
            allowed: may_scroll && status.awake,
        };
        let frame = self.compared_frame(size, now_ms, screen, |old, new, damage| {
            further = roll.diff(old, new, damage)
        });
        (frame, (further != 0).then_some(roll.lines + further))
    }
}

impl<S: ImageSource> Frame<'_, S> {
    /// Takes the display's answer to a scroll, and says whether it can scroll at all.
    pub(crate) fn scrolled<B, P, T>(
        &mut self,
        answer: Result<(), ssd2119::Error<B, P>>,
    ) -> Result<bool, Error<ssd2119::Error<B, P>, T>> {
        match answer {
            Ok(()) => Ok(true),
            Err(ssd2119::Error::ScrollWithPartial) => {
                self.invalidate();
                Ok(false)
            }
            Err(error) => Err(Error::Display(error)),
        }
    }
}
