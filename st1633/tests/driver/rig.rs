use std::collections::BTreeMap;

use embedded_graphics_core::geometry::Point;
use embedded_hal::{delay::DelayNs, i2c};
use ssd2119_simulator::{BusError, Clock, SignalPin, St1633Model, touch as model};
use st1633::{Config, Phase, St1633, TouchEvent};

pub(crate) type Error = st1633::Error<BusError, BusError, BusError>;
pub(crate) type Item = Result<TouchEvent, Error>;

pub(crate) const A: Point = Point::new(30, 40);
pub(crate) const B: Point = Point::new(290, 200);

pub(crate) fn event(id: u8, phase: Phase, position: Point) -> TouchEvent {
    TouchEvent {
        id,
        phase,
        position,
    }
}

/// The fingers that a consumer of the events believes to be down. It checks their order.
#[derive(Debug, Default)]
pub(crate) struct Held(pub(crate) BTreeMap<u8, Point>);

impl Held {
    pub(crate) fn apply(
        &mut self,
        TouchEvent {
            id,
            phase,
            position,
        }: TouchEvent,
    ) {
        match phase {
            Phase::Down => assert_eq!(self.0.insert(id, position), None),
            Phase::Move => assert_ne!(self.0.insert(id, position).unwrap(), position),
            Phase::Up | Phase::Cancel => assert!(self.0.remove(&id).is_some()),
        }
    }

    pub(crate) fn positions(&self) -> Vec<Point> {
        self.0.values().copied().collect()
    }
}

/// A blocking and async bus that describes each transaction to a closure, once it is over.
pub(crate) struct Spy<F: FnMut(String)>(pub(crate) model::I2c, pub(crate) F);

impl<F: FnMut(String)> i2c::ErrorType for Spy<F> {
    type Error = BusError;
}

impl<F: FnMut(String)> i2c::I2c for Spy<F> {
    fn transaction(
        &mut self,
        address: u8,
        parts: &mut [i2c::Operation<'_>],
    ) -> Result<(), BusError> {
        let result = self.0.transaction(address, parts);
        self.1(format!("{address} {parts:?} {result:?}"));
        result
    }
}

#[cfg(feature = "async")]
impl<F: FnMut(String)> embedded_hal_async::i2c::I2c for Spy<F> {
    async fn transaction(
        &mut self,
        address: u8,
        parts: &mut [i2c::Operation<'_>],
    ) -> Result<(), BusError> {
        i2c::I2c::transaction(self, address, parts)
    }
}

pub(crate) struct Rig {
    pub(crate) chip: St1633Model,
    pub(crate) clock: Clock,
    pub(crate) touch: St1633<model::I2c, SignalPin, model::ResetPin>,
    pub(crate) held: Held,
}

impl Rig {
    pub(crate) fn unstarted(panel: model::Config, config: Config) -> Self {
        let chip = St1633Model::new(panel);
        let touch = St1633::new(chip.i2c(), chip.irq_pin(), chip.reset_pin(), config);
        Self {
            clock: chip.clock(),
            chip,
            touch,
            held: Held::default(),
        }
    }

    pub(crate) fn with(panel: model::Config, config: Config) -> Self {
        let mut rig = Self::unstarted(panel, config);
        rig.touch.init(&mut rig.clock).unwrap();
        assert_eq!(rig.poll(), []);
        rig
    }

    pub(crate) fn new() -> Self {
        Self::with(model::Config::new(), Config::new())
    }

    /// With finger 0 down at `A`.
    pub(crate) fn holding() -> Self {
        let mut rig = Self::new();
        rig.chip.touch(0, A);
        assert_eq!(rig.events(), [event(0, Phase::Down, A)]);
        rig
    }

    pub(crate) fn poll(&mut self) -> Vec<Item> {
        let before = self.clock.now();
        let items: Vec<_> = self.touch.poll(self.clock.now_ms()).collect();
        assert_eq!(self.clock.now(), before, "poll must not wait");
        items
            .iter()
            .flatten()
            .for_each(|&event| self.held.apply(event));
        items
    }

    pub(crate) fn events(&mut self) -> Vec<TouchEvent> {
        self.poll().into_iter().map(Result::unwrap).collect()
    }

    /// Polls every 10 ms.
    pub(crate) fn run(&mut self, ms: u32) -> Vec<Item> {
        let step = |_| {
            self.clock.delay_ms(10);
            self.poll()
        };
        (0..ms / 10).flat_map(step).collect()
    }

    pub(crate) fn assert_no_complaints(&self) {
        assert_eq!((self.chip.faults(), self.chip.warnings()), (vec![], vec![]));
    }
}
