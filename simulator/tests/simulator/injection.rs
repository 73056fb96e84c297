//! Failed operations and dropped futures.

use crate::host::{Host, lit, poll_times};
use embedded_hal::{
    digital::{InputPin, OutputPin},
    spi::SpiDevice,
};
use embedded_hal_async::{delay::DelayNs, spi as spi_async};
use ssd2119_simulator::{Bus, BusError, Clock, display::FaultKind};

#[test]
fn only_the_chosen_operation_fails() {
    let model = lit(Bus::Spi4);
    let (mut dc, before) = (model.dc_pin(), model.operations());
    model.fail_operation(1);
    assert_eq!(
        (dc.set_low(), dc.set_high(), dc.is_low()),
        (Ok(()), Err(BusError::Injected), Ok(true))
    );
    assert_eq!(
        (model.operations() - before, model.cancel_failure()),
        (3, false)
    );

    model.fail_operation_after(0, 1);
    assert_eq!(
        (dc.set_high(), dc.is_high()),
        (Err(BusError::Injected), Ok(true))
    );
    model.fail_operation(0);
    assert_eq!((model.cancel_failure(), dc.set_low()), (true, Ok(())));
}

#[test]
fn a_failure_can_cut_a_transfer_anywhere() {
    for allowed in 0..6 {
        let model = lit(Bus::Spi4);
        model.draw(0, 0, &[]);
        model.mark();
        model.fail_operation_after(0, allowed);
        assert_eq!(model.spi().write(&[0; 4]), Err(BusError::Injected));
        assert_eq!(model.traffic().words, allowed.min(4) as u64);
        assert_eq!(model.traffic().transactions, u64::from(allowed > 0));
    }
}

#[test]
fn a_dropped_future_leaves_nothing_or_half_a_pixel() {
    for (polls, words, faults) in [
        (1, 0, vec![]),
        (2, 5, vec![FaultKind::PartialPixel]),
        (3, 8, vec![]),
    ] {
        let model = lit(Bus::Spi4);
        model.draw(0, 0, &[]);
        model.mark();
        let outcome = poll_times(
            polls,
            spi_async::SpiDevice::write(&mut model.spi(), &[0; 8]),
        );
        assert_eq!(
            (outcome.is_some(), model.traffic().words),
            (polls == 3, words)
        );
        assert_eq!(model.cs_pin().is_high(), Ok(true));
        model.cs_pin().set_low().unwrap();
        model.index(0x4E);
        assert_eq!(model.fault_kinds(), faults);
    }
}

#[test]
fn an_async_delay_passes_only_when_it_ends() {
    let clock = Clock::new();
    assert_eq!(
        (poll_times(1, clock.clone().delay_ms(5)), clock.now_ms()),
        (None, 0)
    );
    embassy_futures::block_on(clock.clone().delay_ms(u32::MAX));
    embassy_futures::block_on(clock.clone().delay_ms(6));
    assert_eq!(clock.now_ms(), 5);
}
