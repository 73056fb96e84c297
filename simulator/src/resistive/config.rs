use embedded_graphics_core::geometry::Point;

/// The size of the glass.
const GLASS: (f64, f64) = (320.0, 240.0);
/// The share of each plate that lies over the picture, and where the picture's middle is on it.
const ACTIVE: (f64, f64) = (0.80, 0.74);
const MIDDLE: (f64, f64) = (0.52, 0.47);

/// How a [`ResistiveModel`](super::ResistiveModel) is built, mounted and read.
///
/// The default is a poor panel: turned by 2°, sheared, off center, with Y reversed, and with noise
/// of about a pixel and occasional spikes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Config {
    pub(super) seed: u64,
    pub(super) adc_bits: u8,
    pub(super) noise: f64,
    pub(super) spike_chance: f64,
    tilt_degrees: f64,
    shear: f64,
    swap_xy: bool,
    mirror: (bool, bool),
}

impl Config {
    /// The default, with a 12-bit ADC.
    pub const fn new() -> Self {
        Self {
            seed: 0,
            adc_bits: 12,
            noise: 0.0025,
            spike_chance: 0.02,
            tilt_degrees: 2.0,
            shear: -0.03,
            swap_xy: false,
            mirror: (false, true),
        }
    }

    /// Seeds the noise. The same seed gives the same readings.
    #[must_use]
    pub const fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The ADC's width, of which at most 16 bits are used.
    #[must_use]
    pub const fn with_adc_bits(self, bits: u8) -> Self {
        Self {
            adc_bits: if bits > 16 { 16 } else { bits },
            ..self
        }
    }

    /// The standard deviation of a reading as a fraction of full scale, and the chance that a
    /// reading is anything at all.
    #[must_use]
    pub const fn with_noise(self, noise: f64, spike_chance: f64) -> Self {
        Self {
            noise,
            spike_chance,
            ..self
        }
    }

    /// How far the panel is turned on the glass, and how many pixels X shifts for each one of Y.
    #[must_use]
    pub const fn with_skew(self, tilt_degrees: f64, shear: f64) -> Self {
        Self {
            tilt_degrees,
            shear,
            ..self
        }
    }

    /// Whether the two plates are swapped.
    #[must_use]
    pub const fn with_swap_xy(self, swap_xy: bool) -> Self {
        Self { swap_xy, ..self }
    }

    /// Whether the plus wire of the plate that runs across the glass is at the left.
    #[must_use]
    pub const fn with_mirror_x(mut self, mirror: bool) -> Self {
        self.mirror.0 = mirror;
        self
    }

    /// Whether the plus wire of the plate that runs down the glass is at the top.
    #[must_use]
    pub const fn with_mirror_y(mut self, mirror: bool) -> Self {
        self.mirror.1 = mirror;
        self
    }

    /// How far along the X and Y plates a pixel of the glass lies, from 0 to 1.
    pub(super) fn splits(&self, pixel: Point) -> [f64; 2] {
        let x = f64::from(pixel.x) + 0.5 - GLASS.0 / 2.0;
        let y = f64::from(pixel.y) + 0.5 - GLASS.1 / 2.0;
        let (sin, cos) = self.tilt_degrees.to_radians().sin_cos();
        let across = MIDDLE.0 + ACTIVE.0 * (x * cos - y * sin + y * self.shear) / GLASS.0;
        let down = MIDDLE.1 + ACTIVE.1 * (x * sin + y * cos) / GLASS.1;
        let across = if self.mirror.0 { 1.0 - across } else { across };
        let down = if self.mirror.1 { 1.0 - down } else { down };
        if self.swap_xy {
            [down, across]
        } else {
            [across, down]
        }
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}
