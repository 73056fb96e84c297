//! What the window adds to the picture: the overlay, the second finger and the status line.

use std::{
    collections::VecDeque,
    format,
    time::{Duration, Instant},
    vec::Vec,
};

use embedded_graphics_core::{
    geometry::{Point, Size},
    pixelcolor::{Rgb888, RgbColor},
};
use ssd2119_simulator::Picture;
use u8g2_fonts::{
    FontRenderer,
    fonts::u8g2_font_helvR10_tf,
    types::{FontColor, VerticalPosition},
};

use super::{WindowConfig, controls::SECOND_FINGER};
use crate::{
    canvas::mix,
    preview::{Harness, looking::to_glass},
};

const STATUS_HEIGHT: u32 = 20;
const TINT_LASTS: Duration = Duration::from_millis(300);
const RATE_OVER: Duration = Duration::from_secs(1);
const FINGERTIP_RADIUS: i32 = 10;

#[derive(Debug, Default)]
pub(super) struct Instruments {
    /// When each recent frame that sent anything ended.
    frames: VecDeque<Instant>,
    /// The points of the glass that the last of them wrote, in reading order, and its words.
    sent: Vec<Point>,
    words: u64,
}

impl Instruments {
    pub(super) fn record<S, const SHAPES: usize, const BYTES: usize>(
        &mut self,
        harness: &Harness<'_, S, SHAPES, BYTES>,
    ) {
        self.frames.retain(|frame| frame.elapsed() < RATE_OVER);
        let model = harness.display_model();
        if model.traffic().pixels > 0 {
            self.frames.push_back(Instant::now());
            self.sent = model.write_counts().written().collect();
            self.words = model.traffic().words;
        }
    }

    pub(super) fn compose<S, const SHAPES: usize, const BYTES: usize>(
        &self,
        harness: &Harness<'_, S, SHAPES, BYTES>,
        config: &WindowConfig,
    ) -> Picture {
        let (screen, orientation) = (harness.picture(), harness.config.orientation);
        let tinting = config.overlay
            && self
                .frames
                .back()
                .is_some_and(|last| last.elapsed() < TINT_LASTS);
        let was_sent = |at: Point| {
            self.sent
                .binary_search_by_key(&(at.y, at.x), |sent| (sent.y, sent.x))
                .is_ok()
        };
        let fingertip = harness.touch_model().finger(SECOND_FINGER);
        let under_finger = |at: Point| {
            fingertip.is_some_and(|tip| {
                (at.x - tip.x).pow(2) + (at.y - tip.y).pow(2) <= FINGERTIP_RADIUS.pow(2)
            })
        };
        let with_status = config.overlay || config.real_speed;
        let size = orientation.size() + Size::new(0, if with_status { STATUS_HEIGHT } else { 0 });
        let mut picture = Picture::from_fn(size, |point| {
            match (screen.pixel(point), to_glass(orientation, point)) {
                (None, _) => Rgb888::BLACK,
                (Some(color), at) if under_finger(at) => mix(color, Rgb888::new(255, 128, 0), 128),
                (Some(color), at) if tinting && was_sent(at) => mix(color, Rgb888::MAGENTA, 96),
                (Some(color), _) => color,
            }
        });
        if with_status {
            let mut status = format!("{}: {} words", harness.config.bus, self.words);
            if config.real_speed {
                status += &format!(", {} fps", self.frames.len());
            }
            let (at, color) = (
                Point::new(4, size.height as i32 - 5),
                FontColor::Transparent(Rgb888::WHITE),
            );
            // Cannot fail: the text is ASCII and a picture takes any pixel.
            let _ = FontRenderer::new::<u8g2_font_helvR10_tf>().render(
                status.as_str(),
                at,
                VerticalPosition::Baseline,
                color,
                &mut picture,
            );
        }
        picture
    }
}
