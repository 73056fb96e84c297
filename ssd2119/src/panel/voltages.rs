use super::PanelError;
use crate::register;

/// VGH and minus VGL for each BT code, as so many times VCIX2 and so many times VCI.
const GATE_PUMPS: [[(i32, i32); 2]; 8] = [
    [(3, 0), (3, -1)],
    [(3, 0), (2, 0)],
    [(3, 0), (1, 0)],
    [(2, 1), (2, 1)],
    [(2, 1), (2, 0)],
    [(2, 1), (1, 1)],
    [(2, 0), (2, 0)],
    [(2, 0), (2, -1)],
];
/// VLCD63 for each VRH code. The first three are the highest.
const VLCD63_MV: [i32; 16] = [
    5620, 5800, 6000, 3560, 3700, 3860, 4040, 4180, 4330, 4490, 4670, 4800, 5000, 5140, 5290, 5450,
];
/// VCIX2 cannot pass twice VCI at the booster's typical efficiency of 85%.
const MOST_VCIX2_PERCENT_OF_VCI: i32 = 170;
const SOURCE_HEADROOM_MV: i32 = 500;
/// The datasheet asks for 500, but the UMSH-8252MD's driver ships with 427 on 3.3 V.
const VCOMH_OVER_VCI_MV: i32 = 400;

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
    /// Booster clocks, and the gate voltage setting BT in bits 11:9.
    pub r03: u16,
    /// VRC: VCIX2 aims at 5.1 V plus 0.2 V a step, 0 to 5. It reaches about 1.7 times VCI at most.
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
    /// These are the chip's limits, at its booster's typical efficiency. A glass may have narrower
    /// ones. VCOML is not checked, since most shipping drivers break the datasheet's limit for it.
    ///
    /// # Errors
    ///
    /// The [`PanelError`] names the reserved code or the limit that is broken.
    pub const fn new(registers: PowerRegisters, supply_mv: u16) -> Result<Self, PanelError> {
        if let Some(index) = first_reserved(registers) {
            return Err(PanelError::Reserved(index));
        }
        let PowerRegisters {
            r03,
            r0c,
            r0d,
            r0e,
            r1e,
        } = registers;
        let vci = supply_mv as i32;
        let vcix2_aim = 5100 + 200 * r0c as i32;
        let vcix2 = match vci * MOST_VCIX2_PERCENT_OF_VCI / 100 {
            most if most < vcix2_aim => most,
            _ => vcix2_aim,
        };
        let [high, low] = GATE_PUMPS[(r03 >> 9 & 0b111) as usize];
        let vgh = high.0 * vcix2 + high.1 * vci;
        let minus_vgl = low.0 * vcix2 + low.1 * vci;
        let vlcd63 = VLCD63_MV[r0d as usize];
        let sets_vcomh = r1e & USE_VCM != 0;
        let vcomh = vlcd63 * (36 + (r1e & VCM_BITS) as i32) / 100;
        // The steps of 3% go on across the code that selects an external resistor.
        let swing_steps = ((r0e & VDV_BITS) >> 8) as i32 - (r0e & VDV_BITS > EXTERNAL_VDV) as i32;
        let vcom_swing = vlcd63 * (60 + 3 * swing_steps) / 100;

        // What no supply can mend is named first.
        Err(if vci < 2500 || vci > 3600 {
            PanelError::Supply
        } else if r0e & VCOMG != 0 && vcom_swing >= 6000 {
            PanelError::VcomSwing
        } else if vlcd63 + SOURCE_HEADROOM_MV > vcix2_aim {
            PanelError::SourceHeadroom
        } else if sets_vcomh && vcomh > 5000 {
            PanelError::VcomHigh
        } else if vlcd63 + SOURCE_HEADROOM_MV > vcix2 {
            PanelError::SourceHeadroom
        } else if vgh + minus_vgl >= 30_000 {
            PanelError::GateSwing
        } else if vgh < 9000 || vgh > 18_000 {
            PanelError::GateHigh
        } else if minus_vgl < 6000 || minus_vgl > 15_000 {
            PanelError::GateLow
        } else if sets_vcomh && vcomh < vci + VCOMH_OVER_VCI_MV {
            PanelError::VcomHeadroom
        } else {
            return Ok(Self(registers));
        })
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
