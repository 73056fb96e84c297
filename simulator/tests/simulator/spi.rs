//! 4-wire and 3-wire SPI.

use crate::host::{Host, lit};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use embedded_hal::{
    digital::OutputPin,
    spi::{SpiBus, SpiDevice},
};
use embedded_hal_bus::spi::RefCellDevice;
use ssd2119_simulator::{Bus, display::FaultKind};
use std::cell::RefCell;

#[test]
fn a_pixel_survives_chip_select_and_another_device() {
    let model = lit(Bus::Spi4);
    model.draw(0, 0, &[]);
    model.mark();
    let wires = RefCell::new(model.spi_bus());
    let mut device = RefCellDevice::new(&wires, model.cs_pin(), model.clock()).unwrap();
    model.dc_pin().set_high().unwrap();
    device.write(&[0x07]).unwrap();
    wires
        .borrow_mut()
        .transfer_in_place(&mut [0xAA; 3])
        .unwrap();
    device.write(&[0xE0]).unwrap();
    assert_eq!(model.at(0, 0), Rgb888::GREEN);
    assert_eq!(
        (model.traffic().words, model.traffic().transactions),
        (2, 2)
    );
    model.assert_clean();
}

#[test]
fn three_wire_takes_nine_bit_words() {
    let model = lit(Bus::Spi3);
    model.spi_9bit().write(&[0x011, 0x140, 0x118]).unwrap();
    assert_eq!(model.register(0x11), 0x4018);
    model.spi_bus_9bit().write(&[0x00C, 0x100, 0x105]).unwrap();
    assert_eq!(
        model.register(0x0C),
        0x0004,
        "chip select is high after a transaction"
    );
    model.assert_clean();
}

#[test]
fn three_wire_takes_eight_frames_in_nine_bytes() {
    let model = lit(Bus::Spi3);
    // Five spare indexes, then 0 0001_0001, 1 0100_0000, 1 0001_1000.
    model
        .spi()
        .write(&[0, 0, 0, 0, 0, 0x00, 0x46, 0x81, 0x18])
        .unwrap();
    assert_eq!(model.register(0x11), 0x4018);
    model.assert_clean();

    model.spi().write(&[0x11, 0x00]).unwrap();
    assert_eq!(model.fault_kinds(), [FaultKind::PartialFrame]);
}

#[test]
fn a_read_is_a_fault_and_overwrites_pixels() {
    let model = lit(Bus::Spi4);
    model.draw(0, 0, &[]);
    model.spi().read(&mut [0xFF; 2]).unwrap();
    assert_eq!(model.at(0, 0), Rgb888::BLACK);
    model.port().read_data().unwrap();
    assert_eq!(model.fault_kinds(), [FaultKind::SerialRead; 2]);
}

#[test]
fn the_straps_decide_which_interface_works() {
    let (serial, parallel) = (lit(Bus::Spi4), lit(Bus::I8080x8));
    serial.port().write_command(0x122).unwrap();
    serial.spi_9bit().write(&[0x022]).unwrap();
    serial.wr_pin().set_low().unwrap();
    parallel.spi().write(&[0x22]).unwrap();
    parallel.data_pins::<9>()[8].set_high().unwrap();
    assert_eq!(serial.fault_kinds(), [FaultKind::WrongInterface; 3]);
    assert_eq!(parallel.fault_kinds(), [FaultKind::WrongInterface; 2]);
}
