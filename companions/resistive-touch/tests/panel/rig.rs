use embedded_graphics_core::geometry::{Point, Size};
use embedded_hal::delay::DelayNs;
use resistive_touch::{
    Calibration, Calibrator, Config, Drive, Error, FourWire, ResistiveTouch, Sense, TouchEvent,
    Wire,
};
use ssd2119_simulator::{
    BusError,
    resistive::{self as model, ResistiveModel},
};

pub(crate) const GLASS: Size = Size::new(320, 240);

pub(crate) struct Board(ResistiveModel);

impl FourWire for Board {
    type Error = BusError;

    fn drive(&mut self, wire: Wire, drive: Drive) -> Result<(), BusError> {
        use model::{Drive::*, Wire::*};
        self.0.drive(
            [XPlus, XMinus, YPlus, YMinus][wire as usize],
            [Low, High, Float][drive as usize],
        )
    }

    fn read(&mut self, sense: Sense) -> Result<u16, BusError> {
        self.0
            .read([model::Wire::XPlus, model::Wire::YPlus][sense as usize])
    }
}

pub(crate) struct Rig {
    pub(crate) panel: ResistiveModel,
    pub(crate) touch: ResistiveTouch<Board>,
}

impl Rig {
    pub(crate) fn new(panel: model::Config, config: Config) -> Self {
        let panel = ResistiveModel::new(panel);
        Self {
            touch: ResistiveTouch::new(Board(panel.clone()), config),
            panel,
        }
    }

    pub(crate) fn calibrated(seed: u64) -> Self {
        let mut rig = Self::new(model::Config::new().with_seed(seed), Config::new());
        rig.calibrate(Calibrator::five_point(GLASS));
        rig
    }

    /// Polls, and then lets `ms` pass.
    pub(crate) fn poll(&mut self, ms: u32) -> Vec<Result<TouchEvent, Error<BusError>>> {
        let mut clock = self.panel.clock();
        let items = self.touch.poll(clock.now_ms(), &mut clock).collect();
        clock.delay_ms(ms);
        items
    }

    pub(crate) fn run(&mut self, polls: u32) -> Vec<TouchEvent> {
        (0..polls)
            .flat_map(|_| self.poll(10))
            .map(Result::unwrap)
            .collect()
    }

    pub(crate) fn tap(&mut self, at: Point) -> Vec<TouchEvent> {
        self.panel.touch(at);
        let mut events = self.run(8);
        self.panel.lift();
        events.extend(self.run(6));
        events
    }

    pub(crate) fn calibrate(&mut self, mut calibrator: Calibrator) -> Calibration {
        for step in 0..200 {
            match step % 30 {
                1 => self.panel.touch(calibrator.target()),
                20 => self.panel.lift(),
                _ => {}
            }
            self.run(1);
            if let Some(outcome) = calibrator.update(self.touch.contact()) {
                self.touch.set_calibration(outcome.unwrap());
                return self.touch.calibration();
            }
        }
        panic!("the calibrator did not finish");
    }
}

/// The distance, rounded up.
pub(crate) fn miss(a: Point, b: Point) -> u32 {
    f64::from(a.x - b.x).hypot(f64::from(a.y - b.y)).ceil() as u32
}
