/// The ADC and the panel's electrical values.
///
/// ```
/// let config = resistive_touch::Config::new().with_adc_bits(10).with_x_plate_ohms(300);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Config {
    pub(crate) adc_bits: u8,
    pub(crate) settle_us: u16,
    pub(crate) x_plate_ohms: u16,
    pub(crate) max_contact_ohms: u16,
}

impl Config {
    /// A 12-bit ADC, 500 µs to settle, a 600 Ω X plate, and contacts of up to 2,000 Ω.
    pub const fn new() -> Self {
        Self {
            adc_bits: 12,
            settle_us: 500,
            x_plate_ohms: 600,
            max_contact_ohms: 2000,
        }
    }

    /// The width of an ADC reading, limited to `8..=16`.
    #[must_use]
    pub const fn with_adc_bits(mut self, bits: u8) -> Self {
        self.adc_bits = match bits {
            ..8 => 8,
            8..=16 => bits,
            _ => 16,
        };
        self
    }

    /// The wait between driving the plates and reading. Filter capacitors on the wires need more.
    #[must_use]
    pub const fn with_settle_us(mut self, settle_us: u16) -> Self {
        self.settle_us = settle_us;
        self
    }

    /// The resistance from X+ to X-, as a meter shows it. It scales the contact resistance.
    #[must_use]
    pub const fn with_x_plate_ohms(mut self, ohms: u16) -> Self {
        self.x_plate_ohms = ohms;
        self
    }

    /// The lightest press that counts. Raise it if presses are missed, and lower it if light ones
    /// land in the wrong place.
    #[must_use]
    pub const fn with_max_contact_ohms(mut self, ohms: u16) -> Self {
        self.max_contact_ohms = ohms;
        self
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}
