//! The register side of the RGB modes.

use embedded_hal::digital::OutputPin;

use super::{Bus, DelayNs, Driver, RgbDriver, flavor, power::FRAMES_TO_WAKE};
use crate::{
    Color, Config, Error, Gamma, Orientation, Voltages,
    addressing::Area,
    bus::ThreeWire,
    driver::state::Power,
    orientation::{COLUMNS, ROWS},
    register as reg,
    rgb::{Carries, Format, Framebuffer, Framing, PIXELS, Timing},
};

/// The RGB lines only feed the RAM while no register is being written. So each call here drops a
/// few pixels of a running frame, and under [`Framing::DataEnable`] makes the next pixel the top
/// left one: there, call between two frames or with the stream stopped.
///
/// # Errors
///
/// Each call has those of its namesake on [`Ssd2119`](crate::Ssd2119). Repeat a call that failed.
#[flavor(AFIT)]
impl<B: Bus + ThreeWire, F: Format, RST: OutputPin> RgbDriver<B, F, RST> {
    /// Takes the set-up bus and the reset pin. Nothing is sent until [`Self::init`].
    ///
    /// The chip cannot turn an RGB picture: the orientation in `config` goes to
    /// [`Self::framebuffer`], which does it in software.
    pub fn new(bus: B, reset: RST, config: Config, timing: Timing<F>) -> Self {
        let mut driver = Driver::new(bus, reset, config.with_orientation(Orientation::default()));
        timing.store(&mut driver.state.settings);
        driver.state.frame_ms = driver.state.frame_ms.max(timing.frame_ms());
        Self {
            driver,
            timing,
            orientation: config.orientation,
        }
    }

    /// Gives back the bus and the reset pin. The chip carries on as it is.
    pub fn release(self) -> (B, RST) {
        self.driver.release()
    }

    /// Wraps `pixels` for drawing, in this display's wire format and orientation.
    pub fn framebuffer<'a, C: Color>(
        &self,
        pixels: &'a mut [F::Pixel; PIXELS],
    ) -> Framebuffer<'a, F, C>
    where
        F: Carries<C>,
    {
        Framebuffer::new(pixels, self.orientation)
    }

    /// Resets the chip and powers it up, calling `start_signals` at the moment when DOTCLK and the
    /// syncs must start. They must be stopped before, also when this is called to re-initialize.
    ///
    /// The picture appears after about ten frames; keep the backlight off until then.
    pub async fn init(
        &mut self,
        delay: &mut impl DelayNs,
        start_signals: impl FnOnce(),
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.reset(delay).await?;
        match self.timing.signals().framing {
            // DOTCLK is the chip's only clock.
            Framing::Sync => {
                start_signals();
                self.power_up(delay).await.map_err(Error::Bus)?;
            }
            // Only the count of pixels places them, so the stream must start when the chip listens.
            Framing::DataEnable => {
                self.power_up(delay).await.map_err(Error::Bus)?;
                start_signals();
            }
        }
        self.driver.state.power = Power::Awake;
        Ok(())
    }

    /// Stops the display. The signals may be stopped when this returns.
    pub async fn sleep(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.sleep(delay).await
    }

    /// Ends sleep and waits ten frames. Start the signals before this under [`Framing::Sync`], and
    /// after it under [`Framing::DataEnable`].
    pub async fn wake(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        match self.driver.state.power {
            Power::Off => return Err(Error::NotInitialized),
            Power::Awake => return Ok(()),
            // Only a raw write leads here.
            Power::DeepSleep => self.power_up(delay).await,
            Power::Sleep => self.leave_sleep().await,
        }
        .map_err(Error::Bus)?;
        self.driver.wait_frames(FRAMES_TO_WAKE, delay).await;
        self.driver.state.power = Power::Awake;
        Ok(())
    }

    /// Stops the display and waits until the signals and the power may be cut.
    pub async fn power_off(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.power_off(delay).await
    }

    /// Shows or blanks the picture.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.set_display_on(on).await?;
        self.resume().await
    }

    /// Shows the picture as a negative, or normally.
    pub async fn set_inverted(
        &mut self,
        inverted: bool,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.set_inverted(inverted).await?;
        self.resume().await
    }

    /// Sets the gamma curve.
    pub async fn set_gamma(&mut self, gamma: Gamma) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.set_gamma(gamma).await?;
        self.resume().await
    }

    /// Sets the panel voltages.
    pub async fn set_voltages(
        &mut self,
        voltages: Voltages,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.set_voltages(voltages).await?;
        self.resume().await
    }

    /// Writes any register but the OTP words and the pixel RAM.
    pub async fn write_register(
        &mut self,
        index: u8,
        value: u16,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.driver.write_register(index, value).await?;
        self.resume().await
    }

    async fn leave_sleep(&mut self) -> Result<(), B::Error> {
        self.driver.leave_sleep().await?;
        self.listen().await
    }

    async fn power_up(&mut self, delay: &mut impl DelayNs) -> Result<(), B::Error> {
        let start = match self.timing.signals().framing {
            Framing::Sync => reg::START_ON_DOTCLK,
            Framing::DataEnable => reg::START,
        };
        self.driver.power_up(start, delay).await?;
        self.driver.show().await?;
        self.listen().await
    }

    async fn resume(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        if self.driver.is_awake() {
            self.listen().await.map_err(Error::Bus)?;
        }
        Ok(())
    }

    /// Hands the whole RAM to the RGB lines.
    async fn listen(&mut self) -> Result<(), B::Error> {
        self.driver.state.forget_window();
        let screen = Area::new(0, 0, COLUMNS, ROWS);
        self.driver
            .aim_in_mode(screen, self.timing.entry_mode())
            .await
    }
}
