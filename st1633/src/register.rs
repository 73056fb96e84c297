//! Register addresses and bits. A read runs on through the following addresses.

/// Read only: writing a key sequence here starts the bootloader.
pub(crate) const FIRMWARE_VERSION: u8 = 0x00;
pub(crate) const STATUS: u8 = 0x01;
pub(crate) const CONTROL: u8 = 0x02;
pub(crate) const IDLE_TIMEOUT: u8 = 0x03;
/// Three bytes, packed like a contact's position.
pub(crate) const RESOLUTION: u8 = 0x04;
/// Two bytes.
pub(crate) const SCAN_COUNTER: u8 = 0x07;
/// Four bytes.
pub(crate) const FIRMWARE_REVISION: u8 = 0x0C;
/// Gesture and flags, keys, then the slots.
pub(crate) const REPORT: u8 = 0x10;
pub(crate) const MAX_CONTACTS: u8 = 0x3F;
pub(crate) const CHIP_ID: u8 = 0xF4;

pub(crate) const CONTROL_SOFT_RESET: u8 = 1 << 0;
pub(crate) const CONTROL_POWER_DOWN: u8 = 1 << 1;
pub(crate) const IDLE_NEVER: u8 = 0xFF;

/// Unpacks two 11-bit values: their high bits share the first byte.
pub(crate) fn unpack_xy([high, x_low, y_low]: [u8; 3]) -> (u16, u16) {
    const HIGH_BITS: u8 = 0b111;
    (
        u16::from_be_bytes([(high >> 4) & HIGH_BITS, x_low]),
        u16::from_be_bytes([high & HIGH_BITS, y_low]),
    )
}
