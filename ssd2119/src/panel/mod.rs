//! The analog values that suit one glass.

mod gamma;
mod voltages;

use core::fmt;

pub use gamma::Gamma;
pub use voltages::{PowerRegisters, Voltages};

use crate::register::{CORE_1V7, CORE_1V9};

/// R26 as the datasheet recommends it.
const ANALOG_RECOMMENDED: u16 = 0x3800;

/// The voltages and gamma for one glass: a preset, or a preset with values of your own.
///
/// ```
/// use ssd2119::{Gamma, Panel, PowerRegisters, Voltages};
///
/// let registers = PowerRegisters { r03: 0x6C64, r0c: 0x0004, r0d: 0x0009, r0e: 0x3000, r1e: 0x00B4 };
/// let gamma = [0, 0x0303, 0x0407, 0x0301, 0x0301, 0x0403, 0x0707, 0x0400, 0x0A00, 0x1000];
/// let panel = Panel::T350T14
///     .with_voltages(Voltages::new(registers, 3300)?)
///     .with_gamma(Gamma::new(gamma)?);
/// # Ok::<(), ssd2119::PanelError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Panel {
    voltages: Voltages,
    gamma: Gamma,
    pub(crate) core_power: u16,
    pub(crate) analog: u16,
}

impl Panel {
    /// Crystal Clear T350T14, the default, for a supply of 3.05 to 3.6 V. Its maker publishes no
    /// values. These are [`Self::CRYSTALFONTZ`] with the gates at ±11.2 V on 3.3 V, because the
    /// usual setting leaves VGL short of the module's -9 V.
    pub const T350T14: Self = Self::preset(
        [0x6C64, 0x0003, 0x000A, 0x2E00, 0x00B7],
        gamma::CRYSTALFONTZ,
    );

    /// Kentec BoosterPack (BOOSTXL-K350QVG), as in Texas Instruments' SPI driver. For 2.8 to 3.5 V.
    pub const KENTEC_BOOSTERPACK: Self = Self::preset(
        [0x6A64, 0x0005, 0x0007, 0x3100, 0x00BA],
        gamma::KENTEC_BOOSTERPACK,
    );

    /// Kentec K350QVG-V2 and the Embest STM32F4 Discovery display. For 3.05 to 3.6 V.
    pub const KENTEC_V2: Self = Self {
        core_power: CORE_1V7,
        ..Self::preset([0x6A64, 0x0005, 0x000A, 0x2E00, 0x00B2], gamma::KENTEC_V2)
    };

    /// Crystalfontz CFAF320240F, as in its maker's demo. For 3.05 to 3.6 V.
    pub const CRYSTALFONTZ: Self = Self::preset(
        [0x6A38, 0x0003, 0x000A, 0x2E00, 0x00B7],
        gamma::CRYSTALFONTZ,
    );

    /// The Crystalfontz values as NuttX, SBT Instruments' U-Boot and Linux drivers and others have
    /// them, with a higher VCOMH. For 3.05 to 3.6 V.
    pub const CRYSTALFONTZ_HIGH_VCOM: Self = Self {
        core_power: CORE_1V7,
        analog: 0x7800,
        ..Self::preset(
            [0x6A38, 0x0003, 0x000A, 0x2E00, 0x00BE],
            gamma::CRYSTALFONTZ,
        )
    };

    /// Silicon Labs' EFM32 development kits. As shipped, VCOMH works out at 5.04 V, just over the
    /// datasheet's 5 V, and VLCD63 needs a supply of 3.35 V: use it on those kits only.
    pub const EFM32_KIT: Self =
        Self::preset([0x6A38, 0x0005, 0x000D, 0x2D00, 0x00BE], gamma::EFM32_KIT);

    /// URT UMSH-8252MD, as in MakerBot's Linux driver. For 2.95 to 3.3 V.
    pub const UMSH_8252MD: Self = Self {
        core_power: CORE_1V7,
        ..Self::preset([0x6A38, 0x0004, 0x0009, 0x2600, 0x00AF], gamma::EFM32_KIT)
    };

    const fn preset([r03, r0c, r0d, r0e, r1e]: [u16; 5], gamma: Gamma) -> Self {
        Self {
            voltages: Voltages::published(PowerRegisters {
                r03,
                r0c,
                r0d,
                r0e,
                r1e,
            }),
            gamma,
            core_power: CORE_1V9,
            analog: ANALOG_RECOMMENDED,
        }
    }

    /// Replaces the voltages.
    #[must_use]
    pub const fn with_voltages(mut self, voltages: Voltages) -> Self {
        self.voltages = voltages;
        self
    }

    /// Replaces the gamma curve.
    #[must_use]
    pub const fn with_gamma(mut self, gamma: Gamma) -> Self {
        self.gamma = gamma;
        self
    }

    /// The voltages.
    pub const fn voltages(&self) -> Voltages {
        self.voltages
    }

    /// The gamma curve.
    pub const fn gamma(&self) -> Gamma {
        self.gamma
    }
}

impl Default for Panel {
    fn default() -> Self {
        Self::T350T14
    }
}

/// Why [`Voltages`] or [`Gamma`] values were refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PanelError {
    /// The register with this index has a reserved bit or code.
    Reserved(u8),
    /// The VCI supply is outside 2.5 to 3.6 V.
    Supply,
    /// VGH minus VGL would reach 30 V.
    GateSwing,
    /// VLCD63 would be less than 0.5 V below VCIX2, which R0C and the supply both limit.
    SourceHeadroom,
    /// VCOMH would be over 5 V.
    VcomHigh,
    /// VCOMH would be less than 0.4 V above the supply.
    VcomHeadroom,
    /// The VCOM swing would reach 6 V.
    VcomSwing,
    /// VGH would be outside 9 to 18 V.
    GateHigh,
    /// VGL would be outside -15 to -6 V.
    GateLow,
}

impl fmt::Display for PanelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Reserved(index) => return write!(f, "R{index:02X} has a reserved bit or code"),
            Self::Supply => "the VCI supply must be 2500 to 3600 mV",
            Self::GateSwing => "VGH minus VGL must stay below 30 V: change BT (R03) or VCIX2 (R0C)",
            Self::SourceHeadroom => "VLCD63 (R0D) must stay 0.5 V below VCIX2 (R0C), which reaches 1.7 times VCI at most",
            Self::VcomHigh => "VCOMH (R1E) must not exceed 5 V",
            Self::VcomHeadroom => "VCOMH (R1E) must be at least 0.4 V above the VCI supply",
            Self::VcomSwing => "the VCOM swing (R0E) must stay below 6 V",
            Self::GateHigh => "VGH must be 9 to 18 V: change BT (R03) or VCIX2 (R0C)",
            Self::GateLow => "VGL must be -15 to -6 V: change BT (R03) or VCIX2 (R0C)",
        })
    }
}

impl core::error::Error for PanelError {}
