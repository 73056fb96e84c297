use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use crate::buffer::{Buffer, HEIGHT};
use crate::command::{self, END_PENDING_VOLUME, ENTER_POWER_SAVE, LEAVE_POWER_SAVE, SET_VOLUME};
use crate::{Bus, Config, Error, Register, Rotation};

/// Both the length of the reset pulse and the wait after it.
const RESET_US: u32 = 1_000;
/// For V1-V5 to drain before VDD is cut.
const DISCHARGE_MS: u32 = 250;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Power {
    Off,
    /// The panel may be powered, but `init` has not finished.
    Starting,
    Awake,
    Asleep,
}

/// The F-51320 module and a buffer of its 128x64 pixels: about 1.2 KB in all.
///
/// Draw on it with embedded-graphics, then [`flush`](Self::flush).
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
/// # use sed1565::{Config, GpioBus, Sed1565};
/// # use ssd2119_simulator::{Sed1565Model, graphic_lcd::{Protocol, Supply}};
/// # let model = Sed1565Model::new(Protocol::Intel8080, Supply::FiveVolts);
/// # let (reset, mut delay, now_ms) = (model.reset_pin(), model.clock(), 0);
/// # let bus = GpioBus::new_8080(model.a0_pin(), model.wr_pin(), model.data_pins(), model.clock());
///
/// let mut lcd = Sed1565::new(bus, reset, Config::F51320);
/// lcd.init(&mut delay)?;
///
/// // In the main loop:
/// lcd.fill_solid(&Rectangle::new(Point::new(8, 8), Size::new(40, 8)), BinaryColor::On)?;
/// lcd.flush()?;
/// lcd.refresh_if_due(now_ms)?;
///
/// // Before VDD goes:
/// lcd.power_off(&mut delay)?;
/// # assert_eq!(model.faults(), []);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Every call that talks to the module can fail with [`Error::Bus`] and, but for `init` and
/// `power_off`, with [`Error::NotInitialized`]. After `Error::Bus` the driver still holds what was
/// asked for, be it pixels, a setting or sleep, and the next `flush` brings the module up to date.
#[derive(Debug)]
pub struct Sed1565<B, RST> {
    pub(crate) bus: B,
    reset: RST,
    pub(crate) buffer: Buffer,
    pub(crate) config: Config,
    pub(crate) inverted: bool,
    pub(crate) start_line: u8,
    pub(crate) power: Power,
    /// Set by a bus error, after which the chip's settings are unknown.
    pub(crate) settings_in_doubt: bool,
    pub(crate) refreshed_at_ms: Option<u32>,
}

impl<B: Bus, RST: OutputPin> Sed1565<B, RST> {
    /// Makes the driver, with a blank buffer. Nothing is sent until [`init`](Self::init).
    ///
    /// Create the `reset` pin low: the module wants /RES low while its supply rises.
    pub const fn new(bus: B, reset: RST, config: Config) -> Self {
        Self {
            bus,
            reset,
            buffer: Buffer::BLANK,
            config,
            inverted: false,
            start_line: 0,
            power: Power::Off,
            settings_in_doubt: false,
            refreshed_at_ms: None,
        }
    }

    /// Gives back the bus and the reset pin. The module keeps showing its picture.
    pub fn release(self) -> (B, RST) {
        (self.bus, self.reset)
    }

    /// Resets the module, powers the panel and shows the buffer. Call it once VDD has settled.
    ///
    /// The buffer and the settings are kept, so it also restores the screen after a brown-out.
    /// The panel must be powered within 5 ms of the end of reset, or it may flash dark. That takes
    /// 1 ms and seven bytes, so `delay` must not overshoot, nor interrupts intrude, by 4 ms.
    ///
    /// # Errors
    /// [`Error::VoltageOutOfRange`] before anything is sent, [`Error::Reset`] or
    /// [`Error::Bus`]. It can be tried again.
    pub fn init(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<B::Error, RST::Error>> {
        if !self.config.allows(self.config.contrast) {
            return Err(Error::VoltageOutOfRange);
        }
        if self.settings_in_doubt {
            // Ends a bus cycle that the failure left open, which must not land after the reset.
            self.commands(&[])?;
        }
        if self.power != Power::Off {
            // Even if the pin reports an error, it may have reset the chip.
            self.power = Power::Starting;
        }
        self.reset.set_low().map_err(Error::Reset)?;
        self.power = Power::Off;
        delay.delay_us(RESET_US);
        self.reset.set_high().map_err(Error::Reset)?;
        self.power = Power::Starting;
        delay.delay_us(RESET_US);

        self.send_drive_settings()?;
        self.clear_ram()?;
        self.send_view_settings()?;
        self.buffer.mark_all_unsent();
        self.send_changes()?;
        self.commands(&[command::DISPLAY_ON])?;
        self.power = Power::Awake;
        self.settings_in_doubt = false;
        self.refreshed_at_ms = None;
        Ok(())
    }

    /// Enters power save: the glass goes blank and the panel's supplies stop. The module keeps
    /// its RAM and settings, and every call still works.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors).
    pub fn sleep(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.change(|lcd| lcd.power = Power::Asleep, &ENTER_POWER_SAVE)
    }

    /// Leaves power save.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors).
    pub fn wake(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.change(|lcd| lcd.power = Power::Awake, &LEAVE_POWER_SAVE)
    }

    /// Enters power save and waits 250 ms for the panel to discharge, after which VDD can be cut.
    /// Leave /RES high until then. Only [`init`](Self::init) starts the module again.
    ///
    /// It also serves after a failed `init`, and does nothing if the module is already off.
    ///
    /// # Errors
    /// [`Error::Bus`]: the panel may still be powered, so try again.
    pub fn power_off(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        if self.power == Power::Off {
            return Ok(());
        }
        if self.settings_in_doubt {
            self.commands(&[END_PENDING_VOLUME])?;
        }
        self.commands(&ENTER_POWER_SAVE)?;
        delay.delay_ms(DISCHARGE_MS);
        self.power = Power::Off;
        Ok(())
    }

    /// Sets the contrast, as [`Config::with_contrast`] does.
    ///
    /// # Errors
    /// [`Error::VoltageOutOfRange`] outside the [`Config::contrast_range`], with nothing changed,
    /// and see [`Sed1565`](Self#errors).
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error, RST::Error>> {
        if !self.config.allows(contrast) {
            return Err(Error::VoltageOutOfRange);
        }
        self.change(
            |lcd| lcd.config.contrast = contrast,
            &[SET_VOLUME, contrast],
        )
    }

    /// Swaps dark and light on the glass. The buffer does not change.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors).
    pub fn set_inverted(&mut self, inverted: bool) -> Result<(), Error<B::Error, RST::Error>> {
        let commands = [command::inversion(inverted)];
        self.change(|lcd| lcd.inverted = inverted, &commands)
    }

    /// Scrolls the picture up so that what is drawn at y = `line` is at its top, in either
    /// rotation. The lines above come round at the bottom. Drawing coordinates do not change.
    ///
    /// # Errors
    /// [`Error::PositionOutOfRange`] above 63, and see [`Sed1565`](Self#errors).
    pub fn set_start_line(&mut self, line: u8) -> Result<(), Error<B::Error, RST::Error>> {
        if line >= HEIGHT {
            return Err(Error::PositionOutOfRange);
        }
        self.change(|lcd| lcd.start_line = line, &[command::start_line(line)])
    }

    /// Turns the picture. The chip mirrors only what is written later, so this also flushes the
    /// whole buffer.
    ///
    /// # Errors
    /// See [`Sed1565`](Self#errors).
    pub fn set_rotation(&mut self, rotation: Rotation) -> Result<(), Error<B::Error, RST::Error>> {
        let turn = |lcd: &mut Self| {
            lcd.config.rotation = rotation;
            lcd.buffer.mark_all_unsent();
        };
        self.change(turn, &command::scan_directions(rotation))?;
        self.send_changes()
    }

    /// Records a change before sending it, so that it outlives a bus error.
    fn change(
        &mut self,
        record: impl FnOnce(&mut Self),
        commands: &[u8],
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.check_running()?;
        record(self);
        self.recover()?;
        self.commands(commands)
    }

    pub(crate) fn check_running(&self) -> Result<(), Error<B::Error, RST::Error>> {
        match self.power {
            Power::Awake | Power::Asleep => Ok(()),
            Power::Off | Power::Starting => Err(Error::NotInitialized),
        }
    }

    pub(crate) fn commands(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error, RST::Error>> {
        let outcome = self.bus.write(Register::Command, bytes);
        self.note_failure(outcome)
    }

    pub(crate) fn note_failure<T>(
        &mut self,
        outcome: Result<T, B::Error>,
    ) -> Result<T, Error<B::Error, RST::Error>> {
        self.settings_in_doubt |= outcome.is_err();
        outcome.map_err(Error::Bus)
    }
}
