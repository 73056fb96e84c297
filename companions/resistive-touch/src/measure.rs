//! One measurement of position and pressure.

use embedded_hal::delay::DelayNs;

use crate::{
    Config,
    Drive::{self, Float, High, Low},
    FourWire, Sense, Wire,
};

/// The drive of X+, X-, Y+ and Y-.
type Pattern = [Drive; 4];
const WIRES: [Wire; 4] = [Wire::XPlus, Wire::XMinus, Wire::YPlus, Wire::YMinus];

const ALONG_X: Pattern = [High, Low, Float, Float];
const ALONG_Y: Pattern = [Float, Float, High, Low];
/// Current flows only through a contact. Driving the minus ends leaves both ADC pins free.
const THROUGH_CONTACT: Pattern = [Float, Low, Float, High];
/// No current flows, pressed or not.
const REST: Pattern = [Float, Low, Float, Float];

/// A press's first position comes from one measurement, which must be good to a pixel.
const POSITION_READS: usize = 15;
const PRESSURE_READS: usize = 7;

/// With no contact the X plate is at ground, give or take this much noise.
const OPEN_LEVEL: u16 = u16::MAX / 128;
/// Conversions that differ by more than this were taken while the contact was changing.
const MAX_SPREAD: u16 = u16::MAX / 50;

/// A position along the two plates. Full scale is 65535 whatever the ADC's width.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RawPoint {
    /// From X- to X+.
    pub x: u16,
    /// From Y- to Y+.
    pub y: u16,
}

/// A press, before calibration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Contact {
    /// Where it is.
    pub raw: RawPoint,
    /// The resistance between the plates, which falls as the pressure rises.
    pub ohms: u16,
}

pub(crate) struct Meter<'a, W, D> {
    pub(crate) wires: &'a mut W,
    pub(crate) delay: &'a mut D,
    pub(crate) config: &'a Config,
}

impl<W: FourWire, D: DelayNs> Meter<'_, W, D> {
    /// A contact that was firm and steady throughout, if any. Leaves the plates at rest.
    pub(crate) fn measure(&mut self) -> Result<Option<Contact>, W::Error> {
        let contact = self.contact();
        let rested = self.apply(REST);
        contact.and_then(|contact| rested.map(|()| contact))
    }

    fn contact(&mut self) -> Result<Option<Contact>, W::Error> {
        let Some(before) = self.pressure()? else {
            return Ok(None);
        };
        self.settle(ALONG_X)?;
        let x = self.steady(Sense::YPlus, POSITION_READS)?;
        self.settle(ALONG_Y)?;
        let y = self.steady(Sense::XPlus, POSITION_READS)?;
        // A plate that lost contact in between gave its own charge, not a position.
        let (Some(x), Some(y), Some(after)) = (x, y, self.pressure()?) else {
            return Ok(None);
        };

        // R = Rx * (x / full scale) * (Z2 / Z1 - 1)
        let to_contact_ohms = (u32::from(self.config.x_plate_ohms) * u32::from(x)) >> 16;
        let ohms = |(z1, z2): (u16, u16)| {
            to_contact_ohms * u32::from(z2.saturating_sub(z1)) / u32::from(z1)
        };
        let ohms = u16::try_from(ohms(before).max(ohms(after))).ok();
        let firm = ohms.filter(|&ohms| ohms <= self.config.max_contact_ohms);
        Ok(firm.map(|ohms| Contact {
            raw: RawPoint { x, y },
            ohms,
        }))
    }

    /// Z1 and Z2, the voltages on the two sides of the contact. Z1 is never zero.
    fn pressure(&mut self) -> Result<Option<(u16, u16)>, W::Error> {
        self.settle(THROUGH_CONTACT)?;
        match self.steady(Sense::XPlus, PRESSURE_READS)? {
            Some(z1) if z1 > OPEN_LEVEL => Ok(self
                .steady(Sense::YPlus, PRESSURE_READS)?
                .map(|z2| (z1, z2))),
            _ => Ok(None),
        }
    }

    /// The mean of the middle half of `count` conversions, so that spikes do not count.
    fn steady(&mut self, sense: Sense, count: usize) -> Result<Option<u16>, W::Error> {
        let unused_bits = 16 - self.config.adc_bits;
        let mut sorted = [0; POSITION_READS];
        for done in 0..count {
            let mut level = self.wires.read(sense)?.min(u16::MAX >> unused_bits) << unused_bits;
            // An insertion sort: the library's costs kilobytes of flash.
            for kept in &mut sorted[..done] {
                if *kept > level {
                    core::mem::swap(kept, &mut level);
                }
            }
            sorted[done] = level;
        }
        let outer = count.div_ceil(4);
        let middle = &sorted[outer..count - outer];
        let (low, high) = (middle[0], middle[middle.len() - 1]);
        let mean = middle.iter().copied().map(u32::from).sum::<u32>() / middle.len() as u32;
        Ok((high - low <= MAX_SPREAD).then_some(mean as u16))
    }

    fn settle(&mut self, pattern: Pattern) -> Result<(), W::Error> {
        self.apply(pattern)?;
        self.delay.delay_us(self.config.settle_us.into());
        Ok(())
    }

    /// Lets go before it drives, so that the old and the new pattern never fight.
    fn apply(&mut self, pattern: Pattern) -> Result<(), W::Error> {
        for step in [Float, Low, High] {
            for (wire, drive) in WIRES.into_iter().zip(pattern) {
                if drive == step {
                    self.wires.drive(wire, drive)?;
                }
            }
        }
        Ok(())
    }
}
