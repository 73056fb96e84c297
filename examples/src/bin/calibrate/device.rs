//! What would be the firmware: both drivers, the toolkit, and the main loop's body.

use embedded_graphics::geometry::Point;
use embedded_hal::delay::DelayNs;
use resistive_touch::{CalibrationError, Calibrator, Drive, FourWire, ResistiveTouch, Sense, Wire};
use ssd2119::{Ssd2119, bus::Spi4};
use ssd2119_examples::gallery::Gallery;
use ssd2119_simulator::{
    Bus, BusError, Clock, Picture, ResistiveModel, Ssd2119Model,
    display::{Pin, Spi},
    resistive,
};
use ssd2119_widgets::{
    Gui,
    Phase::{Cancel, Down, Move, Up},
    TouchEvent,
};

use crate::{Result, screen};

const POLL_MS: u32 = 10;

/// On a board, these would set four GPIO pins and read two ADC channels.
struct Wires(ResistiveModel);

impl FourWire for Wires {
    type Error = BusError;

    fn drive(&mut self, wire: Wire, drive: Drive) -> std::result::Result<(), BusError> {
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

    fn read(&mut self, sense: Sense) -> std::result::Result<u16, BusError> {
        self.0.read(match sense {
            Sense::XPlus => resistive::Wire::XPlus,
            Sense::YPlus => resistive::Wire::YPlus,
        })
    }
}

pub(crate) struct Device<'a> {
    pub(crate) panel: ResistiveModel,
    chip: Ssd2119Model,
    clock: Clock,
    display: Ssd2119<Spi4<'a, Spi, Pin>, embedded_graphics::pixelcolor::Rgb565, Pin>,
    touch: ResistiveTouch<Wires>,
    gui: Gui<64, 1024>,
    gallery: Gallery,
    /// Until calibration succeeds.
    calibrator: Option<Calibrator>,
    refusal: Option<CalibrationError>,
}

impl<'a> Device<'a> {
    pub(crate) fn new(seed: u64, calibrator: Calibrator, buffer: &'a mut [u8]) -> Result<Self> {
        let chip = Ssd2119Model::new(Bus::Spi4);
        let mut clock = chip.clock();
        let panel =
            ResistiveModel::with_clock(resistive::Config::new().with_seed(seed), clock.clone());
        let bus = Spi4::new(chip.spi(), chip.dc_pin(), buffer);
        let mut display = Ssd2119::new(bus, chip.reset_pin(), ssd2119::Config::new());
        display.init(&mut clock)?;
        let gallery = Gallery::new(false);
        Ok(Self {
            touch: ResistiveTouch::new(Wires(panel.clone()), resistive_touch::Config::new()),
            gui: gallery.gui(),
            calibrator: Some(calibrator),
            refusal: None,
            panel,
            chip,
            clock,
            display,
            gallery,
        })
    }

    pub(crate) fn glass(&self) -> Picture {
        self.chip.glass()
    }

    /// The target on the screen, or `None` once the gallery is showing.
    pub(crate) fn target(&self) -> Option<Point> {
        self.calibrator.as_ref().map(Calibrator::target)
    }

    /// Runs the main loop for about this long.
    pub(crate) fn run(&mut self, ms: u32) -> Result<()> {
        (0..ms.div_ceil(POLL_MS)).try_for_each(|_| self.step())
    }

    /// Waits for the next poll and gives its events, without passing them to the screen.
    pub(crate) fn poll(&mut self) -> resistive_touch::Events<BusError> {
        self.clock.delay_ms(POLL_MS - self.clock.now_ms() % POLL_MS);
        self.touch.poll(self.clock.now_ms(), &mut self.clock)
    }

    fn step(&mut self) -> Result<()> {
        let events = self.poll();
        let now_ms = self.clock.now_ms();
        for event in events {
            let event = event?;
            if self.calibrator.is_none() {
                let phase = [Down, Move, Up, Cancel][event.phase as usize];
                self.gui
                    .touch(TouchEvent::new(event.id, phase, event.position), now_ms)?;
            }
        }

        let contact = self.touch.contact();
        match self
            .calibrator
            .as_mut()
            .and_then(|calibrator| calibrator.update(contact))
        {
            Some(Ok(calibration)) => {
                // Firmware would keep `calibration.to_bytes()` in flash here.
                self.touch.set_calibration(calibration);
                self.calibrator = None;
            }
            Some(Err(refusal)) => self.refusal = Some(refusal),
            None => {}
        }

        let target = self.target();
        let mut band = [0; 2560];
        self.gui
            .draw(&mut self.display, &mut band, now_ms, |ui| match target {
                Some(target) => screen::show(ui, target, contact.is_some(), self.refusal),
                None => self.gallery.show(ui),
            })?;
        Ok(())
    }
}
