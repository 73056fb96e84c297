//! The drive voltages that the power registers ask for.

use super::registers::{BT, NOTP, Registers, VCM, VCOMG, VDV, VRC, VRH, VSH};

/// The drive voltages that the power registers ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Voltages {
    /// The booster's ratio for VGH, from R03.
    pub vgh_ratio: i8,
    /// The booster's ratio for VGL, from R03. It is negative.
    pub vgl_ratio: i8,
    /// VCIX2 in millivolts, from R0C. `None` for a reserved value.
    pub vcix2_mv: Option<u32>,
    /// VLCD63 in millivolts, from R0D.
    pub vlcd63_mv: u32,
    /// VCOMH in millivolts, from R1E. `None` while the factory trim applies.
    pub vcomh_mv: Option<u32>,
    /// The VCOM swing in millivolts, from R0E. `None` if it is off, external or reserved.
    pub vcom_swing_mv: Option<u32>,
    /// The core voltage in millivolts, from R12.
    pub core_mv: u32,
}

const GATE_RATIOS: [(i8, i8); 8] = [
    (6, -5),
    (6, -4),
    (6, -2),
    (5, -5),
    (5, -4),
    (5, -3),
    (4, -4),
    (4, -3),
];

/// VLCD63 in thousandths of the 2 V reference. The three highest come first.
const VLCD63_FACTORS: [u32; 16] = [
    2810, 2900, 3000, 1780, 1850, 1930, 2020, 2090, 2165, 2245, 2335, 2400, 2500, 2570, 2645, 2725,
];

const VCIX2_HEADROOM_MV: u32 = 500;
const VCOMH_LIMIT_MV: u32 = 5000;

impl Voltages {
    pub(super) fn of(registers: &Registers) -> Self {
        let field = |field| u32::from(registers.get(field));
        let (vgh_ratio, vgl_ratio) = GATE_RATIOS[field(BT) as usize];
        let vlcd63_mv = 2 * VLCD63_FACTORS[field(VRH) as usize];
        let swing_percent = match field(VDV) {
            step @ 0x00..=0x0E => Some(60 + 3 * step),
            step @ 0x10..=0x16 => Some(105 + 3 * (step - 0x10)),
            _ => None,
        };
        Self {
            vgh_ratio,
            vgl_ratio,
            vcix2_mv: (field(VRC) <= 5).then(|| 5100 + 200 * field(VRC)),
            vlcd63_mv,
            vcomh_mv: registers
                .is_set(NOTP)
                .then(|| vlcd63_mv * (36 + field(VCM)) / 100),
            vcom_swing_mv: swing_percent
                .filter(|_| registers.is_set(VCOMG))
                .map(|percent| vlcd63_mv * percent / 100),
            core_mv: 1300 + 100 * field(VSH),
        }
    }

    pub(super) fn broken_limit(&self) -> Option<String> {
        let vlcd63 = self.vlcd63_mv;
        match (self.vcix2_mv, self.vcomh_mv) {
            (Some(vcix2), _) if vlcd63 + VCIX2_HEADROOM_MV > vcix2 => Some(format!(
                "VLCD63 is {vlcd63} mV; it must stay {VCIX2_HEADROOM_MV} mV below VCIX2, which is {vcix2} mV"
            )),
            (_, Some(vcomh)) if vcomh > VCOMH_LIMIT_MV => Some(format!(
                "VCOMH is {vcomh} mV; the limit is {VCOMH_LIMIT_MV} mV"
            )),
            _ => None,
        }
    }
}
