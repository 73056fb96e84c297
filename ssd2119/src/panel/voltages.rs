use super::PanelError;
use crate::register;

/// VGH minus VGL as a multiple of VCI, for each BT code.
const GATE_SWING: [u32; 8] = [11, 10, 8, 10, 9, 8, 8, 7];
/// VLCD63 for each VRH code. The first three are the highest.
const VLCD63_MV: [u32; 16] = [
    5620, 5800, 6000, 3560, 3700, 3860, 4040, 4180, 4330, 4490, 4670, 4800, 5000, 5140, 5290, 5450,
];

const BOOSTER_BITS: u16 = 0xFEFE;
const HIGHEST_VRC: u16 = 5;
const HIGHEST_VRH: u16 = 15;
const VCOMG: u16 = 1 << 13;
const VDV_BITS: u16 = 0x1F00;
const EXTERNAL_VDV: u16 = 0x0F00;
const HIGHEST_VDV: u16 = 0x1600;
/// nOTP: VCOMH comes from VCM and not from the factory trim.
const USE_VCM: u16 = 1 << 7;
const VCM_BITS: u16 = 0x3F;

/// The five power registers, as a panel's maker lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PowerRegisters {
    /// Booster clocks, and the gate voltage ratios BT in bits 11:9.
    pub r03: u16,
    /// VRC: VCIX2 is 5.1 V plus 0.2 V a step, 0 to 5.
    pub r0c: u16,
    /// VRH: the source amplitude VLCD63, 3.56 V at 3 up to 5.45 V at 15; 0 to 2 are higher still.
    pub r0d: u16,
    /// VCOMG in bit 13, and the VCOM swing VDV in bits 12:8.
    pub r0e: u16,
    /// nOTP in bit 7, and VCM in bits 5:0: VCOMH is (36 + VCM) percent of VLCD63.
    pub r1e: u16,
}

/// Power register values that keep the chip's limits. See [`Panel`](crate::Panel) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Voltages(PowerRegisters);

impl Voltages {
    /// Checks `registers` for a board whose VCI supply is `supply_mv` millivolts.
    ///
    /// These are the chip's limits. A glass may have narrower ones.
    ///
    /// # Errors
    ///
    /// The [`PanelError`] names the reserved code or the limit that is broken.
    pub const fn new(registers: PowerRegisters, supply_mv: u16) -> Result<Self, PanelError> {
        if let Some(index) = first_reserved(registers) {
            return Err(PanelError::Reserved(index));
        }
        let PowerRegisters {
            r03, r0c, r0d, r1e, ..
        } = registers;
        let gate_swing_mv = GATE_SWING[(r03 >> 9 & 0b111) as usize] * supply_mv as u32;
        let vcix2_mv = 5100 + 200 * r0c as u32;
        let vlcd63_mv = VLCD63_MV[r0d as usize];
        let vcom_high_percent = 36 + (r1e & VCM_BITS) as u32;

        if supply_mv < 2500 || supply_mv > 3600 {
            Err(PanelError::Supply)
        } else if gate_swing_mv >= 30_000 {
            Err(PanelError::GateSwing)
        } else if vlcd63_mv + 500 > vcix2_mv {
            Err(PanelError::SourceHeadroom)
        } else if r1e & USE_VCM != 0 && vlcd63_mv * vcom_high_percent > 5000 * 100 {
            Err(PanelError::VcomHigh)
        } else {
            Ok(Self(registers))
        }
    }

    /// Values that ship with a board are taken as they are.
    pub(super) const fn published(registers: PowerRegisters) -> Self {
        Self(registers)
    }

    /// The register values.
    pub const fn registers(&self) -> PowerRegisters {
        self.0
    }
}

const fn first_reserved(
    PowerRegisters {
        r03,
        r0c,
        r0d,
        r0e,
        r1e,
    }: PowerRegisters,
) -> Option<u8> {
    let vdv = r0e & VDV_BITS;
    if r03 & !BOOSTER_BITS != 0 {
        Some(register::BOOSTER)
    } else if r0c > HIGHEST_VRC {
        Some(register::VCIX2)
    } else if r0d > HIGHEST_VRH {
        Some(register::VLCD63)
    } else if r0e & !(VCOMG | VDV_BITS) != 0 || vdv == EXTERNAL_VDV || vdv > HIGHEST_VDV {
        Some(register::VCOM_SWING)
    } else if r1e & !(USE_VCM | VCM_BITS) != 0 {
        Some(register::VCOM_HIGH)
    } else {
        None
    }
}
