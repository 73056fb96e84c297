//! A driver, the model it is wired to, and the picture that the model must show.

use std::marker::PhantomData;

use embedded_graphics::pixelcolor::Rgb565;
use ssd2119::{Config, Ssd2119, bus::Bus};
use ssd2119_simulator::{Picture, Ssd2119Model, display::FaultKind, trace::Word};

use crate::{
    op::{Op, Outcome, TestColor, perform},
    reference::Reference,
    wiring::Wiring,
};

/// Takes a bus of any type.
pub(crate) trait Wire {
    type Output;
    fn to<B: Bus + 'static>(self, bus: B) -> Self::Output;
}

type Driver = Box<dyn FnMut(&Op) -> Outcome>;

struct NewDriver<C>(Ssd2119Model, Config, PhantomData<C>);

impl<C: TestColor> Wire for NewDriver<C> {
    type Output = Driver;

    fn to<B: Bus + 'static>(self, bus: B) -> Driver {
        let Self(model, config, _) = self;
        let mut display = Ssd2119::<B, C, _>::new(bus, model.reset_pin(), config);
        Box::new(move |op| perform(&mut display, op, &model))
    }
}

pub(crate) struct Rig {
    pub(crate) model: Ssd2119Model,
    pub(crate) reference: Reference,
    pub(crate) name: String,
    driver: Driver,
    follow: fn(&mut Reference, &Op),
}

impl Rig {
    /// Not yet initialized.
    pub(crate) fn new<C: TestColor>(wiring: Wiring, config: Config, buffer_words: usize) -> Self {
        let model = Ssd2119Model::new(wiring.straps());
        let driver = wiring.connect(
            &model,
            buffer_words,
            NewDriver::<C>(model.clone(), config, PhantomData),
        );
        Self {
            model,
            reference: Reference::new(config.orientation),
            name: format!(
                "{wiring:?}, {} bytes a pixel, {:?}, buffer {buffer_words}",
                C::BYTES,
                config.layout
            ),
            driver,
            follow: Reference::follow::<C>,
        }
    }

    pub(crate) fn started<C: TestColor>(wiring: Wiring, config: Config) -> Self {
        let mut rig = Self::new::<C>(wiring, config, 512);
        rig.run(&[Op::Init]);
        rig
    }

    /// The usual display: 65k colors on 4-wire SPI, initialized.
    pub(crate) fn spi() -> Self {
        Self::started::<Rgb565>(Wiring::Spi4, Config::new())
    }

    pub(crate) fn attempt(&mut self, op: &Op) -> Outcome {
        (self.driver)(op).inspect(|()| (self.follow)(&mut self.reference, op))
    }

    #[track_caller]
    pub(crate) fn run(&mut self, ops: &[Op]) {
        for op in ops {
            assert_eq!(self.attempt(op), Ok(()), "{op:?} on {}", self.name);
        }
    }

    /// The bus words that `ops` send.
    #[track_caller]
    pub(crate) fn words(&mut self, ops: &[Op]) -> Vec<Word> {
        self.model.start_trace();
        self.run(ops);
        traced_words(&self.model)
    }

    /// Checks that `op` is refused with nothing sent.
    #[track_caller]
    pub(crate) fn assert_refused(&mut self, op: &Op, error: ssd2119::Error<(), ()>) {
        let before = self.model.operations();
        assert_eq!(self.attempt(op), crate::op::refused(error), "{op:?}");
        assert_eq!(self.model.operations(), before, "{op:?} used the bus");
    }

    #[track_caller]
    pub(crate) fn assert_right(&self) {
        assert_shows(&self.model, &self.reference.glass, &self.name);
    }
}

pub(crate) fn traced_words(model: &Ssd2119Model) -> Vec<Word> {
    model.trace().unwrap().words().collect()
}

#[track_caller]
pub(crate) fn assert_shows(model: &Ssd2119Model, expected: &Picture, context: &str) {
    assert_eq!(model.faults(), [], "{context}");
    assert_eq!(model.warnings(), [], "{context}");
    assert_eq!(model.glass().diff(expected), None, "{context}");
}

/// After an injected failure: the cut itself may be held against the host, but nothing else.
#[track_caller]
pub(crate) fn assert_recovered(model: &Ssd2119Model, expected: &Picture, context: &str) {
    let mut faults = model.faults();
    faults.retain(|fault| {
        !matches!(
            fault.kind,
            FaultKind::PartialPixel | FaultKind::PartialValue | FaultKind::PartialFrame
        )
    });
    assert_eq!(faults, [], "{context}");
    assert_eq!(model.glass().diff(expected), None, "{context}");
    model.clear_reports();
}
