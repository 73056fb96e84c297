//! Any touches, keys and times leave the screen equal to a full repaint, and nothing pressed.

#![no_main]

#[path = "../../widgets/tests/toolkit/everything.rs"]
mod everything;

use embedded_graphics::prelude::*;
use everything::Everything;
use libfuzzer_sys::fuzz_target;
use ssd2119_simulator::Picture;
use ssd2119_widgets::{Gui, Key, Phase, Theme, TouchEvent};

const KEYS: [Key; 4] = [Key::Next, Key::Previous, Key::Activate, Key::Back];
const PHASES: [Phase; 4] = [Phase::Down, Phase::Move, Phase::Up, Phase::Cancel];
const FINGERS: u8 = 12;
/// Small, since painting is what limits the rate.
const SIZE: Size = Size::new(160, 128);

fuzz_target!(|input: &[u8]| {
    let (mut gui, mut state) = (Gui::<96, 1024>::new(Theme::LIGHT), Everything::default());
    let (mut picture, mut now_ms) = (Picture::new(SIZE), u32::MAX - 1000);
    let mut frame = |gui: &mut Gui<96, 1024>, picture: Option<&mut Picture>, now_ms| {
        let frame = gui.frame(SIZE, now_ms, |ui| Everything::show(ui, &mut state));
        if let Some(picture) = picture {
            frame.draw(picture, &mut [0; 2560]).unwrap();
        }
        state.pressed
    };
    frame(&mut gui, Some(&mut picture), now_ms);
    for &[action, a, b] in input.as_chunks().0 {
        let coordinate = |byte| {
            if byte == u8::MAX {
                i32::MIN
            } else {
                i32::from(byte)
            }
        };
        let position = Point::new(coordinate(a), coordinate(b));
        // A full queue may refuse an event.
        match action % 8 {
            phase @ 0..4 => {
                _ = gui.touch(
                    TouchEvent::new(action / 8 % FINGERS, PHASES[usize::from(phase)], position),
                    now_ms,
                )
            }
            4 => _ = gui.key(KEYS[usize::from(a % 4)], now_ms),
            5 => now_ms = now_ms.wrapping_add(u32::from(a) << (b % 32)),
            // Most frames are dropped unsent, so their damage must add up.
            _ => _ = frame(&mut gui, (a == 0).then_some(&mut picture), now_ms),
        }
    }
    for id in 0..FINGERS {
        _ = gui.touch(TouchEvent::new(id, Phase::Up, Point::zero()), now_ms);
    }
    let mut frames = 0;
    while gui.next_frame_in(now_ms).is_some() {
        assert!(frames < 128, "it never comes to rest");
        (frames, now_ms) = (frames + 1, now_ms.wrapping_add(500));
        frame(&mut gui, Some(&mut picture), now_ms);
    }
    let mut repainted = Picture::new(SIZE);
    gui.invalidate();
    assert!(!frame(&mut gui, Some(&mut repainted), now_ms));
    assert_eq!(picture.diff(&repainted), None);
});
