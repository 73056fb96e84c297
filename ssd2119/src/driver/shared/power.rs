//! Reset, power-up, sleep and power-off, in the datasheet's order and with its waits.

use embedded_graphics_core::geometry::OriginDimensions;
use embedded_hal::digital::OutputPin;

use super::{Bus, DelayNs, Driver, flavor};
use crate::{
    Color, Error,
    addressing::Area,
    driver::state::Power,
    register::{self as reg, Write},
    settings::Slot,
};

/// The datasheet asks for 15 us. A board's reset capacitor needs longer.
const RESET_PULSE_MS: u32 = 10;
/// The datasheet gives no figure, and shipping drivers wait between 0 and 150 ms.
const AFTER_RESET_MS: u32 = 120;
const SUPPLIES_SETTLE_MS: u32 = 30;
const GATE_DISCHARGE_MS: u32 = 500;
/// The datasheet's 1.5, rounded up.
const FRAMES_TO_SLEEP: u32 = 2;
pub(super) const FRAMES_TO_WAKE: u32 = 10;

#[flavor(AFIT)]
impl<B: Bus, C: Color, RST: OutputPin> Driver<B, C, RST> {
    /// Resets the chip and powers it up with a black screen. This takes about 200 ms and one full frame
    /// of bus time.
    ///
    /// It restores every setting made through this driver, and with a reset pin assumes nothing about
    /// the chip. So it also re-initializes after a brown-out, an ESD reset or [`Self::power_off`].
    ///
    /// # Errors
    ///
    /// [`Error::BufferTooSmall`], [`Error::Pin`] and [`Error::Bus`]. Call it again to retry.
    pub async fn init(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.reset(delay).await?;
        self.power_up_black(delay).await.map_err(Error::Bus)?;
        self.state.power = Power::Awake;
        self.finish();
        Ok(())
    }

    /// Stops the display and keeps the picture and all settings (65 uA typical). Settings changed
    /// during sleep take effect on [`Self::wake`].
    ///
    /// # Errors
    ///
    /// [`Error::NotInitialized`] and [`Error::Bus`].
    pub async fn sleep(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.power_down(Power::Sleep, delay).await
    }

    /// Like [`Self::sleep`], but the picture is lost (5 uA typical).
    ///
    /// # Errors
    ///
    /// [`Error::NotInitialized`] and [`Error::Bus`].
    pub async fn deep_sleep(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.power_down(Power::DeepSleep, delay).await
    }

    /// Ends either kind of sleep and waits ten frames for the picture. After deep sleep the screen
    /// is black. If the display is awake, this changes nothing.
    ///
    /// # Errors
    ///
    /// [`Error::NotInitialized`] and [`Error::Bus`].
    pub async fn wake(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        match self.state.power {
            Power::Off => return Err(Error::NotInitialized),
            // A raw write may have ended the sleep, and left the display off.
            Power::Awake => return self.send_settings().await.map_err(Error::Bus),
            Power::DeepSleep => self.power_up_black(delay).await,
            Power::Sleep => self.leave_sleep().await,
        }
        .map_err(Error::Bus)?;
        self.wait_frames(FRAMES_TO_WAKE, delay).await;
        self.state.power = Power::Awake;
        Ok(())
    }

    /// Stops the display and waits 500 ms for the gate supply to drain. The power can then be cut:
    /// VCI first, or together with VDDIO. [`Self::init`] starts the display again.
    ///
    /// # Errors
    ///
    /// [`Error::BufferTooSmall`] and [`Error::Bus`].
    pub async fn power_off(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.start_afresh()?;
        self.send_sequence(reg::ENTER_SLEEP)
            .await
            .map_err(Error::Bus)?;
        delay.delay_ms(GATE_DISCHARGE_MS).await;
        Ok(())
    }

    fn start_afresh(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.lower_power(Power::Off);
        if self.bus.has_room() {
            Ok(())
        } else {
            Err(Error::BufferTooSmall)
        }
    }

    pub(super) async fn reset(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.start_afresh()?;
        self.reset.set_low().map_err(Error::Pin)?;
        delay.delay_ms(RESET_PULSE_MS).await;
        self.reset.set_high().map_err(Error::Pin)?;
        delay.delay_ms(AFTER_RESET_MS).await;
        Ok(())
    }

    /// Sends every setting and starts the supplies, with the gates still off.
    pub(super) async fn power_up(
        &mut self,
        start: &[Write],
        delay: &mut impl DelayNs,
    ) -> Result<(), B::Error> {
        self.state.forget_window();
        self.state.settings.resend_for_power_up();
        self.send_sequence(reg::HALT).await?;
        // With no reset pin, the chip may have been running until now.
        self.wait_frames(FRAMES_TO_SLEEP, delay).await;
        self.send_settings().await?;
        self.send_sequence(start).await?;
        delay.delay_ms(SUPPLIES_SETTLE_MS).await;
        Ok(())
    }

    /// The RAM powers up full of noise, so it is cleared before the gates open.
    async fn power_up_black(&mut self, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        self.power_up(reg::START, delay).await?;
        let size = self.size();
        self.paint_solid(Area::new(0, 0, size.width, size.height), C::BLACK)
            .await?;
        self.show().await
    }

    pub(super) async fn show(&mut self) -> Result<(), B::Error> {
        self.state.settings.resend(Slot::DISPLAY);
        self.send_settings().await
    }

    pub(super) async fn leave_sleep(&mut self) -> Result<(), B::Error> {
        self.bus.send_register(reg::SLEEP, 0).await?;
        self.show().await
    }

    async fn power_down(
        &mut self,
        power: Power,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.require_initialized()?;
        self.state.lower_power(power);
        let sequence = if power == Power::Sleep {
            reg::ENTER_SLEEP
        } else {
            reg::ENTER_DEEP_SLEEP
        };
        self.send_sequence(sequence).await.map_err(Error::Bus)?;
        self.wait_frames(FRAMES_TO_SLEEP, delay).await;
        Ok(())
    }

    pub(super) async fn wait_frames(&self, frames: u32, delay: &mut impl DelayNs) {
        delay
            .delay_ms(frames * u32::from(self.state.frame_ms))
            .await;
    }

    pub(super) async fn send_sequence(&mut self, sequence: &[Write]) -> Result<(), B::Error> {
        for &(index, value) in sequence {
            self.bus.send_register(index, value).await?;
        }
        Ok(())
    }

    /// Sends the settings that the chip may not have.
    pub(super) async fn send_settings(&mut self) -> Result<(), B::Error> {
        while let Some(write) = self.state.settings.next_unsent() {
            self.send_sequence(&[write]).await?;
            self.state.settings.mark_sent();
        }
        Ok(())
    }
}
