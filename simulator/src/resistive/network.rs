//! The panel as five resistors: two halves of each plate, and the contact between the plates.

use super::Drive;

/// The output resistance of a GPIO pin.
const PIN_OHMS: f64 = 25.0;

/// One plate, split at the point that is pressed. Levels are fractions of the supply.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plate {
    pub(super) ohms: f64,
    /// From 0 at the minus end to 1 at the plus end.
    pub(super) split: f64,
    /// The minus end, then the plus end.
    pub(super) drives: [Drive; 2],
}

impl Plate {
    /// The conductance from the pressed point to one end's supply rail, and that rail's level.
    fn branch(&self, end: usize) -> Option<(f64, f64)> {
        let level = match self.drives[end] {
            Drive::Float => return None,
            Drive::Low => 0.0,
            Drive::High => 1.0,
        };
        let share = [self.split, 1.0 - self.split][end];
        Some((1.0 / (share * self.ohms + PIN_OHMS), level))
    }

    /// The Norton equivalent at the pressed point: conductance and current.
    fn norton(&self) -> (f64, f64) {
        let branches = (0..2).filter_map(|end| self.branch(end));
        branches.fold((0.0, 0.0), |(total, current), (siemens, level)| {
            (total + siemens, current + siemens * level)
        })
    }
}

/// The level at the pressed point of each plate, or `None` for one that nothing drives.
pub(super) fn solve(plates: [Plate; 2], contact_ohms: Option<f64>) -> [Option<f64>; 2] {
    let [(gx, ix), (gy, iy)] = plates.map(|plate| plate.norton());
    let Some(contact_ohms) = contact_ohms else {
        return [(gx > 0.0).then(|| ix / gx), (gy > 0.0).then(|| iy / gy)];
    };
    // Kirchhoff's current law at the two points.
    let contact = 1.0 / contact_ohms;
    let determinant = gx * gy + contact * (gx + gy);
    [ix * gy, iy * gx]
        .map(|own| (determinant > 0.0).then(|| (own + contact * (ix + iy)) / determinant))
}

#[cfg(test)]
mod tests {
    use super::{Drive::*, *};

    fn plates(x: [Drive; 2], y: [Drive; 2]) -> [Plate; 2] {
        [
            Plate {
                ohms: 700.0,
                split: 0.25,
                drives: x,
            },
            Plate {
                ohms: 350.0,
                split: 0.5,
                drives: y,
            },
        ]
    }

    fn millis(levels: [Option<f64>; 2]) -> [Option<u32>; 2] {
        levels.map(|level| level.map(|level| (level * 1000.0).round() as u32))
    }

    #[test]
    fn a_floating_plate_follows_the_divider_that_it_touches() {
        // (25 + 175) / (25 + 700 + 25)
        let plates = plates([Low, High], [Float, Float]);
        assert_eq!(millis(solve(plates, Some(900.0))), [Some(267), Some(267)]);
        assert_eq!(millis(solve(plates, None)), [Some(267), None]);
    }

    #[test]
    fn current_through_the_contact_meets_three_resistors_in_series() {
        // 200 + 600 + 200 ohms
        let plates = plates([Low, Float], [High, Float]);
        assert_eq!(millis(solve(plates, Some(600.0))), [Some(200), Some(800)]);
        assert_eq!(millis(solve(plates, None)), [Some(0), Some(1000)]);
    }
}
