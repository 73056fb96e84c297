//! Mouse and keyboard input.

use embedded_graphics_core::geometry::Point;
use embedded_graphics_simulator::SimulatorEvent;
use sdl2::{
    keyboard::{Keycode, Mod},
    mouse::MouseButton,
};

/// Something that the user did in the [`Window`](super::Window).
///
/// Positions are in the picture's pixels, whatever the scale. During a drag they can be outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A mouse button went down.
    PointerDown {
        /// Which button.
        button: Button,
        /// Where the pointer is.
        position: Point,
        /// The modifier keys held.
        modifiers: Modifiers,
    },
    /// The pointer moved, with or without a button down.
    PointerMove {
        /// Where the pointer is.
        position: Point,
    },
    /// A mouse button went up.
    PointerUp {
        /// Which button.
        button: Button,
        /// Where the pointer is.
        position: Point,
    },
    /// The wheel turned.
    Wheel {
        /// Notches: positive `y` scrolls up, positive `x` to the right.
        delta: Point,
        /// Where the pointer was last seen.
        position: Point,
    },
    /// A key went down, or repeats.
    KeyDown {
        /// Which key.
        key: Key,
        /// The modifier keys held.
        modifiers: Modifiers,
    },
    /// A key went up.
    KeyUp {
        /// Which key.
        key: Key,
    },
    /// The window was closed, or Escape was pressed.
    Quit,
}

/// A mouse button.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Button {
    /// The left button.
    Left,
    /// The middle button.
    Middle,
    /// The right button.
    Right,
}

/// A key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The character on the key, space included. Shift makes ASCII letters upper case, and changes nothing else.
    Char(char),
    /// The up arrow.
    Up,
    /// The down arrow.
    Down,
    /// The left arrow.
    Left,
    /// The right arrow.
    Right,
    /// Tab.
    Tab,
    /// Either Enter key.
    Enter,
    /// Backspace.
    Backspace,
    /// Either Shift key.
    Shift,
    /// Either Ctrl key.
    Ctrl,
}

/// The modifier keys that are held.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Modifiers {
    /// Either Shift key.
    pub shift: bool,
    /// Either Ctrl key.
    pub ctrl: bool,
}

/// Turns SDL's events into ours, remembering what its mouse events leave out.
#[derive(Debug, Default)]
pub(super) struct Translator {
    modifiers: Modifiers,
    position: Point,
}

impl Translator {
    pub(super) fn translate(&mut self, event: SimulatorEvent) -> Option<Event> {
        Some(match event {
            SimulatorEvent::MouseButtonDown { mouse_btn, point } => {
                self.position = point;
                Event::PointerDown {
                    button: button(mouse_btn)?,
                    position: point,
                    modifiers: self.modifiers,
                }
            }
            SimulatorEvent::MouseButtonUp { mouse_btn, point } => Event::PointerUp {
                button: button(mouse_btn)?,
                position: point,
            },
            SimulatorEvent::MouseMove { point } => {
                self.position = point;
                Event::PointerMove { position: point }
            }
            SimulatorEvent::MouseWheel { scroll_delta, .. } => Event::Wheel {
                delta: scroll_delta,
                position: self.position,
            },
            SimulatorEvent::KeyDown {
                keycode, keymod, ..
            } => Event::KeyDown {
                key: self.key(keycode, keymod)?,
                modifiers: self.modifiers,
            },
            SimulatorEvent::KeyUp {
                keycode, keymod, ..
            } => Event::KeyUp {
                key: self.key(keycode, keymod)?,
            },
            SimulatorEvent::Quit => Event::Quit,
        })
    }

    fn key(&mut self, keycode: Keycode, held: Mod) -> Option<Key> {
        self.modifiers = Modifiers {
            shift: held.intersects(Mod::LSHIFTMOD | Mod::RSHIFTMOD),
            ctrl: held.intersects(Mod::LCTRLMOD | Mod::RCTRLMOD),
        };
        Some(match keycode {
            Keycode::UP => Key::Up,
            Keycode::DOWN => Key::Down,
            Keycode::LEFT => Key::Left,
            Keycode::RIGHT => Key::Right,
            Keycode::TAB => Key::Tab,
            Keycode::RETURN | Keycode::KP_ENTER => Key::Enter,
            Keycode::BACKSPACE => Key::Backspace,
            Keycode::LSHIFT | Keycode::RSHIFT => Key::Shift,
            Keycode::LCTRL | Keycode::RCTRL => Key::Ctrl,
            // The code of a printable key is its character.
            _ => {
                let character = char::from_u32(keycode.into_i32().try_into().ok()?)
                    .filter(|character| !character.is_control())?;
                Key::Char(if self.modifiers.shift {
                    character.to_ascii_uppercase()
                } else {
                    character
                })
            }
        })
    }
}

fn button(button: MouseButton) -> Option<Button> {
    match button {
        MouseButton::Left => Some(Button::Left),
        MouseButton::Middle => Some(Button::Middle),
        MouseButton::Right => Some(Button::Right),
        _ => None,
    }
}
