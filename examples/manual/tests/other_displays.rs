//! The first program's screen on an ILI9341, and under a resistive panel.

use std::{cell::RefCell, convert::Infallible};

use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
};
use embedded_hal::{
    delay::DelayNs,
    digital::{self, OutputPin},
    spi::{self, Operation, SpiDevice},
};
use notes::Notes;
use resistive_touch::{Calibrator, Config, Drive, FourWire, ResistiveTouch, Sense, Wire};
use ssd2119_simulator::{BusError, Clock, Picture, ResistiveModel, resistive};
use ssd2119_widgets::{
    Gui, Theme,
    preview::{Config as Hardware, Harness, Rotation},
};

/// The same screen after a tap on its button, through the SSD2119.
fn expected(rotation: Rotation) -> Picture {
    let (gui, hardware): (Gui, _) = (
        Gui::new(Theme::DAY),
        Hardware::new().with_orientation(rotation.into()),
    );
    let mut harness = Harness::with_gui(gui, hardware, Notes::default(), notes::screen).unwrap();
    harness.tap_text("Add").unwrap();
    harness.picture().quantized::<Rgb565>()
}

/// What an ILI9341 is sent: each command with its data.
#[derive(Default)]
struct Recording {
    commands: Vec<(u8, Vec<u8>)>,
    is_data: bool,
}

struct Wired<'a>(&'a RefCell<Recording>);

impl spi::ErrorType for Wired<'_> {
    type Error = Infallible;
}

impl SpiDevice for Wired<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let Recording { commands, is_data } = &mut *self.0.borrow_mut();
        for operation in operations {
            match (operation, commands.last_mut()) {
                (Operation::Write(bytes), Some((_, data))) if *is_data => data.extend(*bytes),
                (Operation::Write([command]), _) => commands.push((*command, Vec::new())),
                (other, _) => panic!("{other:?}"),
            }
        }
        Ok(())
    }
}

impl digital::ErrorType for Wired<'_> {
    type Error = Infallible;
}

impl OutputPin for Wired<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = false;
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = true;
        Ok(())
    }
}

impl Recording {
    /// Plays the column, page and memory writes of MIPI's command set.
    fn picture(&self) -> Picture {
        let (mut picture, mut window) = (Picture::new(Size::new(240, 320)), [0..=0, 0..=0]);
        for (command, data) in &self.commands {
            let words: Vec<_> = data
                .as_chunks()
                .0
                .iter()
                .map(|&word| u16::from_be_bytes(word))
                .collect();
            match command {
                0x2A | 0x2B => {
                    window[usize::from(command - 0x2A)] = words[0].into()..=words[1].into()
                }
                0x2C => {
                    let points = window[1]
                        .clone()
                        .flat_map(|y| window[0].clone().map(move |x| Point::new(x, y)));
                    for (point, word) in points.zip(words) {
                        picture.set_pixel(point, Rgb565::from(RawU16::new(word)).into());
                    }
                }
                _ => {}
            }
        }
        picture
    }
}

#[test]
fn a_tap_adds_a_note_on_mipidsi() {
    let (recording, mut notes) = (RefCell::default(), Notes::default());
    let finger = |poll| {
        (3..8)
            .contains(&poll)
            .then_some(Point::new(120 + poll as i32, 294))
    };
    let mut polls = (0..40).map(|poll| (10 * poll, finger(poll)));
    let wires = (Wired(&recording), Wired(&recording));
    notes::ili9341::run(
        wires,
        &mut Clock::new(),
        || polls.next(),
        |ui| notes::screen(ui, &mut notes),
    )
    .unwrap();
    assert_eq!(notes.count, 1);
    assert_eq!(
        recording
            .borrow()
            .picture()
            .diff(&expected(Rotation::Deg90)),
        None
    );
}

struct Wires(ResistiveModel);

impl FourWire for Wires {
    type Error = BusError;

    fn drive(&mut self, wire: Wire, drive: Drive) -> Result<(), BusError> {
        let wire = match wire {
            Wire::XPlus => resistive::Wire::XPlus,
            Wire::XMinus => resistive::Wire::XMinus,
            Wire::YPlus => resistive::Wire::YPlus,
            Wire::YMinus => resistive::Wire::YMinus,
        };
        let drive = match drive {
            Drive::Low => resistive::Drive::Low,
            Drive::High => resistive::Drive::High,
            Drive::Float => resistive::Drive::Float,
        };
        self.0.drive(wire, drive)
    }

    fn read(&mut self, sense: Sense) -> Result<u16, BusError> {
        self.0.read(if sense == Sense::XPlus {
            resistive::Wire::XPlus
        } else {
            resistive::Wire::YPlus
        })
    }
}

#[test]
fn a_press_adds_a_note_under_a_resistive_panel() {
    let panel = ResistiveModel::new(resistive::Config::new());
    let (mut touch, mut clock) = (
        ResistiveTouch::new(Wires(panel.clone()), Config::new()),
        panel.clock(),
    );
    let mut calibrator = Calibrator::five_point(Size::new(320, 240));
    let calibration = (0..500).find_map(|poll| {
        if poll % 40 < 30 {
            panel.touch(calibrator.target())
        } else {
            panel.lift()
        }
        clock.delay_ms(10);
        touch.poll(clock.now_ms(), &mut clock).for_each(drop);
        calibrator.update(touch.contact())
    });
    touch.set_calibration(calibration.unwrap().unwrap());

    let (mut gui, mut notes) = (Gui::new(Theme::DAY), Notes::default());
    let mut picture = Picture::new(Size::new(320, 240));
    for poll in 0..60 {
        match poll {
            5 => panel.touch(Point::new(160, 214)),
            15 => panel.lift(),
            _ => {}
        }
        let (parts, time) = (
            (&mut picture.color_converted(), &mut touch),
            (clock.now_ms(), &mut clock),
        );
        notes::resistive::step(parts, &mut gui, time, |ui| notes::screen(ui, &mut notes)).unwrap();
        clock.delay_ms(10);
    }
    assert_eq!((notes.count, panel.faults()), (1, vec![]));
    assert_eq!(picture.diff(&expected(Rotation::Deg0)), None);
}
