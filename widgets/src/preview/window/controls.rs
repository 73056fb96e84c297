//! What the mouse and the keyboard do.

use embedded_graphics_core::geometry::Point;
use ssd2119::Rotation;
use ssd2119_simulator::{
    Bus,
    window::{Button, Event, Key as Pressed},
};

use super::WindowConfig;
use crate::{
    input::{Key, Phase, Sense, TouchEvent},
    preview::{Error, Harness, looking::to_glass},
};

pub(super) const SECOND_FINGER: u8 = 1;
/// The wheel drags with a finger that the touch chip does not have.
const WHEEL_FINGER: u8 = u8::MAX;
const WHEEL_STEP: i32 = 48;
const LARGEST_SCALE: u32 = 8;

/// The finger that follows the mouse, and the button that holds it.
#[derive(Debug, Default)]
pub(super) struct Pointer(Option<(u8, Button)>);

impl<S, const SHAPES: usize, const BYTES: usize> Harness<'_, S, SHAPES, BYTES> {
    pub(super) fn handle(
        &mut self,
        event: Event,
        pointer: &mut Pointer,
        config: &mut WindowConfig,
    ) -> Result<(), Error> {
        match event {
            Event::PointerDown {
                button,
                position,
                modifiers,
            } if pointer.0.is_none() => {
                let second = button == Button::Right || modifiers.ctrl;
                let id = if second { SECOND_FINGER } else { 0 };
                if second && self.touch_model().finger(id).is_some() {
                    return self.lift(id);
                }
                pointer.0 = Some((id, button));
                self.touch(id, position)
            }
            Event::PointerMove { position } => {
                // Like the chip's, only the latest position is seen by the next frame.
                if let Some((id, _)) = pointer.0 {
                    self.touch_model()
                        .touch(id, to_glass(self.config.orientation, position));
                }
                Ok(())
            }
            Event::PointerUp { button, .. } => match pointer.0.take_if(|(_, held)| *held == button)
            {
                Some((0, _)) => self.settle().and_then(|()| self.lift(0)),
                _ => Ok(()),
            },
            Event::Wheel { delta, position } if delta.y != 0 => self.wheel(position, delta.y),
            Event::KeyDown { key, modifiers } => match key {
                Pressed::Tab if modifiers.shift => self.key(Key::Previous),
                Pressed::Up | Pressed::Left => self.key(Key::Previous),
                Pressed::Down | Pressed::Right | Pressed::Tab => self.key(Key::Next),
                Pressed::Enter => self.key(Key::Activate),
                Pressed::Backspace => self.key(Key::Back),
                Pressed::Char(letter) => self.shortcut(letter, config),
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    fn wheel(&mut self, position: Point, notches: i32) -> Result<(), Error> {
        let (_, targets) = self.gui.inspect();
        let mut scrollers = targets
            .iter()
            .filter(|target| target.sense.any(Sense::DRAG_Y));
        if !scrollers.any(|target| target.area.get().contains(position)) {
            return self.key(if notches < 0 {
                Key::Next
            } else {
                Key::Previous
            });
        }
        let end = position + Point::new(0, notches.clamp(-100, 100) * WHEEL_STEP);
        for (phase, position) in [
            (Phase::Down, position),
            (Phase::Move, end),
            (Phase::Cancel, end),
        ] {
            let event = TouchEvent::new(WHEEL_FINGER, phase, position);
            self.gui
                .touch(event, self.now_ms())
                .map_err(<crate::gui::Error>::InputFull)?;
            if phase != Phase::Down {
                self.frame()?;
            }
        }
        Ok(())
    }

    fn shortcut(&mut self, letter: char, config: &mut WindowConfig) -> Result<(), Error> {
        let orientation = &mut self.config.orientation;
        match letter.to_ascii_lowercase() {
            'r' => {
                orientation.rotation = match orientation.rotation {
                    Rotation::Deg0 => Rotation::Deg90,
                    Rotation::Deg90 => Rotation::Deg180,
                    Rotation::Deg180 => Rotation::Deg270,
                    Rotation::Deg270 => Rotation::Deg0,
                };
            }
            'm' => orientation.mirrored ^= true,
            'b' => {
                let buses = Bus::ALL.into_iter().filter(|bus| !bus.is_rgb()).cycle();
                let next = buses.skip_while(|&bus| bus != self.config.bus).nth(1);
                self.set_bus(next.unwrap_or(Bus::Spi4))?;
            }
            'h' => self.may_scroll ^= true,
            'o' => config.overlay ^= true,
            's' => config.real_speed ^= true,
            '+' | '=' => config.scale = (config.scale + 1).min(LARGEST_SCALE),
            '-' => config.scale = (config.scale - 1).max(1),
            _ => {}
        }
        Ok(())
    }
}
