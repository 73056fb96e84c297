use super::PanelError;
use crate::register;

pub(super) const KENTEC_BOOSTERPACK: Gamma = Gamma([
    0x0000, 0x0400, 0x0106, 0x0700, 0x0002, 0x0702, 0x0707, 0x0203, 0x1400, 0x0F03,
]);
pub(super) const KENTEC_V2: Gamma = Gamma([
    0x0000, 0x0303, 0x0407, 0x0301, 0x0301, 0x0403, 0x0707, 0x0400, 0x0A00, 0x1000,
]);
pub(super) const CRYSTALFONTZ: Gamma = Gamma([
    0x0000, 0x0104, 0x0100, 0x0305, 0x0505, 0x0305, 0x0707, 0x0300, 0x1200, 0x0800,
]);
pub(super) const EFM32_KIT: Gamma = Gamma([
    0x0000, 0x0101, 0x0100, 0x0305, 0x0707, 0x0305, 0x0707, 0x0201, 0x1200, 0x0900,
]);

/// R30 to R37 hold two 3-bit fields each; R3A and R3B a 5-bit and a 4-bit one.
const CURVE_REGISTERS: usize = 8;
const CURVE_BITS: u16 = 0x0707;
const AMPLITUDE_BITS: u16 = 0x1F0F;

/// A checked gamma curve. See [`Panel`](crate::Panel) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Gamma([u16; 10]);

impl Gamma {
    /// Takes the values of R30 to R37, R3A and R3B, as a panel's maker lists them.
    ///
    /// # Errors
    ///
    /// [`PanelError::Reserved`] names the first register with a bit outside its fields.
    pub const fn new(registers: [u16; 10]) -> Result<Self, PanelError> {
        let mut i = 0;
        while i < registers.len() {
            let fields = if i < CURVE_REGISTERS {
                CURVE_BITS
            } else {
                AMPLITUDE_BITS
            };
            if registers[i] & !fields != 0 {
                return Err(PanelError::Reserved(register::GAMMA[i]));
            }
            i += 1;
        }
        Ok(Self(registers))
    }

    /// The values of R30 to R37, R3A and R3B.
    pub const fn registers(&self) -> [u16; 10] {
        self.0
    }
}
