use embedded_touch::{Phase, Touch, traits::TouchInputDevice};
use ssd2119_simulator::BusError;
use st1633::{Error, TouchDevice};

use crate::rig::{A, B, Rig};

fn summary<'a>(touches: impl IntoIterator<Item = &'a Touch>) -> Vec<(u8, Phase, i32)> {
    touches
        .into_iter()
        .map(|touch| (touch.id, touch.phase, touch.location.x))
        .collect()
}

#[test]
fn it_lists_every_finger_and_gives_cancels_before_an_error() {
    let Rig {
        chip, clock, touch, ..
    } = Rig::new();
    let mut device = TouchDevice::new(touch, clock);
    let mut next = || device.touches().map(summary);
    chip.touch(0, A);
    assert_eq!(next(), Ok(vec![(0, Phase::Started, A.x)]));
    chip.touch(1, B);
    assert_eq!(
        next(),
        Ok(vec![(0, Phase::Moved, A.x), (1, Phase::Started, B.x)])
    );
    chip.lift(1);
    assert_eq!(
        next(),
        Ok(vec![(0, Phase::Moved, A.x), (1, Phase::Ended, B.x)])
    );
    chip.inject_naks(3);
    assert_eq!(next(), Ok(vec![(0, Phase::Cancelled, A.x)]));
    assert_eq!(next(), Err(Error::Bus(BusError::Nak)));
    assert_eq!(next(), Ok(vec![(0, Phase::Started, A.x)]));

    device.driver_mut().sleep().unwrap();
    assert_eq!(
        device.touches().map(summary),
        Ok(vec![(0, Phase::Cancelled, A.x)])
    );
    assert_eq!(device.touches().map(summary), Err(Error::Asleep));
}

#[cfg(feature = "async")]
#[test]
fn the_async_trait_gives_a_tap() {
    use embedded_touch::traits::AsyncTouchInputDevice;

    let (chip, touch) = crate::asynch::started(Default::default());
    let mut device = TouchDevice::new(touch, chip.clock());
    let mut next = || embassy_futures::block_on(device.touches()).map(summary);
    chip.touch(0, A);
    assert_eq!(next(), Ok(vec![(0, Phase::Started, A.x)]));
    chip.lift(0);
    assert_eq!(next(), Ok(vec![(0, Phase::Ended, A.x)]));
}
