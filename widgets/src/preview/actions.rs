//! What a user can do to a harness.

use std::boxed::Box;

use embedded_graphics_core::geometry::Point;
use ssd2119_simulator::{Script, script::Step};

use super::{Error, Harness, looking::to_glass};
use crate::input::Key;

const TAP_MS: u32 = 50;
/// Long enough for what a tap sets off to come to rest.
const AFTER_TAP_MS: u32 = 200;
const DRAG_STEP_MS: u32 = 10;

impl<S, const SHAPES: usize, const BYTES: usize> Harness<'_, S, SHAPES, BYTES> {
    /// Puts finger `id`, from 0 to 9, at `position`: it lands there or moves there.
    pub fn touch(&mut self, id: u8, position: Point) -> Result<(), Error> {
        self.touch_model()
            .touch(id, to_glass(self.config.orientation, position));
        self.settle()
    }

    /// Lifts finger `id`.
    pub fn lift(&mut self, id: u8) -> Result<(), Error> {
        self.touch_model().lift(id);
        self.settle()
    }

    /// Holds finger 0 at `position` for 50 ms, lifts it and waits 200 ms.
    pub fn tap(&mut self, position: Point) -> Result<(), Error> {
        self.touch(0, position)?;
        self.advance(TAP_MS)?;
        self.lift(0)?;
        self.advance(AFTER_TAP_MS)
    }

    /// Taps the line that [`find`](Self::find) finds.
    pub fn tap_text(&mut self, text: &str) -> Result<(), Error> {
        self.tap(self.find(text)?.center())
    }

    /// Moves finger 0 evenly from `from` to `to` in `ms`, and lifts it while it is still moving.
    pub fn drag(&mut self, from: Point, to: Point, ms: u32) -> Result<(), Error> {
        self.touch(0, from)?;
        let steps = ms.div_ceil(DRAG_STEP_MS).max(1);
        for step in 1..=steps {
            let between = |from: i32, to: i32| {
                let share = f64::from(step) / f64::from(steps);
                (f64::from(from) + (f64::from(to) - f64::from(from)) * share).round() as i32
            };
            self.pass(ms / steps);
            self.touch(0, Point::new(between(from.x, to.x), between(from.y, to.y)))?;
        }
        self.lift(0)
    }

    /// Presses a key, or turns or pushes the encoder.
    pub fn key(&mut self, key: Key) -> Result<(), Error> {
        self.gui
            .key(key, self.now_ms())
            .map_err(<crate::gui::Error>::InputFull)?;
        self.settle()
    }

    /// Plays a touch script. Its shots are saved as by [`picture`](Self::picture).
    pub fn play(&mut self, script: &Script) -> Result<(), Error> {
        for (line, step) in script.numbered_steps() {
            self.play_step(step).map_err(|cause| Error::Script {
                line,
                cause: Box::new(cause),
            })?;
        }
        Ok(())
    }

    fn play_step(&mut self, step: &Step) -> Result<(), Error> {
        match *step {
            Step::Down { id, position } | Step::Move { id, position } => self.touch(id, position),
            Step::Up { id } => self.lift(id),
            Step::Wait { ms } => self.advance(ms),
            Step::Shot { ref path } => Ok(self.picture().save_png(path)?),
            _ => Err(Error::Driver(std::format!(
                "this harness cannot play {step:?}"
            ))),
        }
    }
}
