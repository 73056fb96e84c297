//! The drive voltages that the power registers ask for.

use super::registers::{BT, NOTP, Registers, VCM, VCOMG, VDV, VRC, VRH, VSH};

/// The drive voltages that the power registers ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Voltages {
    /// The VCI supply in millivolts; see [`set_supply_mv`](super::Ssd2119Model::set_supply_mv).
    pub supply_mv: u32,
    /// What VCIX2 reaches on that supply, at the booster's typical efficiency, in millivolts.
    /// `None` for a reserved value, as are VGH and VGL.
    pub boosted_mv: Option<u32>,
    /// VGH in millivolts.
    pub vgh_mv: Option<i32>,
    /// VGL in millivolts. It is negative.
    pub vgl_mv: Option<i32>,
    /// VCOMH's counterpart VCOML in millivolts, if VCOMH and the swing are known.
    pub vcoml_mv: Option<i32>,
    /// The datasheet's name for the VGH setting in R03. VGH is less than this many times VCI.
    pub vgh_ratio: i8,
    /// The same for VGL. It is negative.
    pub vgl_ratio: i8,
    /// What VCIX2 aims at in millivolts, from R0C. `None` for a reserved value.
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

const BOOSTER_EFFICIENCY_PERCENT: u32 = 85;

/// VGH and VGL, which are pumped from VCIX2.
fn gate_levels(bt: u32, vci: i32, vcix2: i32) -> (i32, i32) {
    let vgh = match bt {
        0..=2 => 3 * vcix2,
        3..=5 => 2 * vcix2 + vci,
        _ => 2 * vcix2,
    };
    let vgl = match bt {
        0 | 4 | 7 => vci - vgh,
        1 | 5 => vcix2 - vgh,
        2 => -vcix2,
        _ => -vgh,
    };
    (vgh, vgl)
}

impl Voltages {
    pub(super) fn of(registers: &Registers, supply_mv: u32) -> Self {
        let field = |field| u32::from(registers.get(field));
        let (vgh_ratio, vgl_ratio) = GATE_RATIOS[field(BT) as usize];
        let vlcd63_mv = 2 * VLCD63_FACTORS[field(VRH) as usize];
        let swing_percent = match field(VDV) {
            step @ 0x00..=0x0E => Some(60 + 3 * step),
            step @ 0x10..=0x16 => Some(105 + 3 * (step - 0x10)),
            _ => None,
        };
        let vcix2_mv = (field(VRC) <= 5).then(|| 5100 + 200 * field(VRC));
        let boosted_mv =
            vcix2_mv.map(|aim| aim.min(2 * supply_mv * BOOSTER_EFFICIENCY_PERCENT / 100));
        let (vgh_mv, vgl_mv) = boosted_mv
            .map(|vcix2| gate_levels(field(BT), supply_mv as i32, vcix2 as i32))
            .unzip();
        let vcomh_mv = registers
            .is_set(NOTP)
            .then(|| vlcd63_mv * (36 + field(VCM)) / 100);
        let vcom_swing_mv = swing_percent
            .filter(|_| registers.is_set(VCOMG))
            .map(|percent| vlcd63_mv * percent / 100);
        Self {
            supply_mv,
            boosted_mv,
            vgh_mv,
            vgl_mv,
            vcoml_mv: vcomh_mv
                .zip(vcom_swing_mv)
                .map(|(high, swing)| (high * 9475 / 10_000) as i32 - swing as i32),
            vgh_ratio,
            vgl_ratio,
            vcix2_mv,
            vlcd63_mv,
            vcomh_mv,
            vcom_swing_mv,
            core_mv: 1300 + 100 * field(VSH),
        }
    }

    /// Each limit that is broken. Two of the datasheet's give way to shipping drivers: most have
    /// VCOML above its -1 V, and one has VCOMH only 0.43 V above VCI, where it asks for 0.5.
    pub(super) fn broken_limits(&self) -> impl Iterator<Item = String> {
        let signed = |mv: Option<u32>| mv.map(|mv| mv as i32);
        let supply = self.supply_mv as i32;
        let headroom = signed(self.boosted_mv).map(|vcix2| vcix2 - self.vlcd63_mv as i32);
        let gate_swing = self.vgh_mv.zip(self.vgl_mv).map(|(high, low)| high - low);
        let limits = [
            ("VCI", Some(supply), 2500, 3600),
            ("VCIX2 minus VLCD63", headroom, 500, i32::MAX),
            ("VGH", self.vgh_mv, 9000, 18_000),
            ("VGL", self.vgl_mv, -15_000, -6000),
            ("VGH minus VGL", gate_swing, 0, 29_999),
            ("VCOMH", signed(self.vcomh_mv), supply + 400, 5000),
            ("the VCOM swing", signed(self.vcom_swing_mv), 0, 5999),
        ];
        limits
            .into_iter()
            .filter_map(move |(name, mv, least, most)| {
                let mv = mv.filter(|mv| !(least..=most).contains(mv))?;
                let (side, limit) = if mv < least {
                    ("least", least)
                } else {
                    ("most", most)
                };
                Some(format!(
                    "{name} is {mv} mV and must be at {side} {limit} mV"
                ))
            })
    }
}
