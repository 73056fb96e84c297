//! Settings that can change while the display runs.

use core::ops::Range;

use embedded_hal::digital::{InputPin, OutputPin};

use super::{Bus, DelayNs, Driver, flavor};
use crate::{
    Color, Error, FrameRate, Gamma, Voltages, Wsync, WsyncEdge,
    register::{display, output, waveform},
    settings::Slot,
};

/// Several samples fall in the shortest blanking, which is about 300 us.
const WSYNC_POLL_US: u32 = 20;
const WSYNC_PATIENCE_FRAMES: u32 = 3;

/// Settings. Each is remembered, and sent at once if the display is awake; otherwise `init` or
/// `wake` sends it.
///
/// # Errors
///
/// Each can return [`Error::Bus`]. The setting then still holds, and is sent with the next call.
#[flavor(AFIT)]
impl<B: Bus, C: Color, RST: OutputPin> Driver<B, C, RST> {
    /// Shows or blanks the picture. The RAM is kept, and can be drawn on while it is hidden.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.count_blackout(!on && self.is_showing());
        self.state
            .settings
            .set_bits(Slot::DISPLAY, display::VISIBLE, on);
        self.apply().await
    }

    /// Shows the picture as a negative, or normally.
    pub async fn set_inverted(
        &mut self,
        inverted: bool,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.state
            .settings
            .set_bits(Slot::OUTPUT, output::REVERSE, !inverted);
        self.apply().await
    }

    /// Shows only eight colors, which saves power. The RAM keeps its full depth.
    pub async fn set_eight_colors(&mut self, on: bool) -> Result<(), Error<B::Error, RST::Error>> {
        self.state
            .settings
            .set_bits(Slot::DISPLAY, display::EIGHT_COLORS, on);
        self.apply().await
    }

    /// Sets how often the glass is refreshed.
    pub async fn set_frame_rate(
        &mut self,
        rate: FrameRate,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.settings.resend(Slot::UNLOCK);
        self.state.settings.set(Slot::FRAME_RATE, rate.register());
        self.apply().await
    }

    /// Sets the gamma curve.
    pub async fn set_gamma(&mut self, gamma: Gamma) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.settings.set_gamma(gamma);
        self.apply().await
    }

    /// Sets the panel voltages. The registers change one by one, so make large steps asleep.
    pub async fn set_voltages(
        &mut self,
        voltages: Voltages,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.settings.set_voltages(voltages);
        self.apply().await
    }

    /// Scrolls the picture `lines` from its unscrolled place, along the screen's 240-pixel axis:
    /// up in landscape and left in portrait, or the other way if negative. What leaves at one edge
    /// comes in at the other.
    ///
    /// Coordinates stay those of the screen: what is drawn at a point appears at that point.
    ///
    /// # Errors
    ///
    /// Also [`Error::ScrollWithPartial`].
    pub async fn set_scroll(&mut self, lines: i32) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.set_scroll(lines)?;
        self.apply().await
    }

    /// Drives only one or two bands of lines, which saves power; no bands means the whole screen.
    /// A band is a range of `y` in landscape and of `x` in portrait.
    ///
    /// # Errors
    ///
    /// Also [`Error::InvalidBands`] and [`Error::ScrollWithPartial`].
    pub async fn set_partial(
        &mut self,
        bands: &[Range<u16>],
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.set_partial(bands)?;
        self.apply().await
    }

    /// Sets what the WSYNC pin puts out.
    pub async fn set_wsync(&mut self, wsync: Wsync) -> Result<(), Error<B::Error, RST::Error>> {
        let settings = &mut self.state.settings;
        settings.set_bits(Slot::WAVEFORM, waveform::WSYNC_ENABLE, wsync != Wsync::Off);
        settings.set_bits(
            Slot::WAVEFORM,
            waveform::WSYNC_LINES,
            wsync == Wsync::FramesAndLines,
        );
        self.apply().await
    }

    async fn apply(&mut self) -> Result<(), Error<B::Error, RST::Error>> {
        if self.is_awake() {
            let settled = core::mem::take(&mut self.state.settled);
            self.send_settings().await.map_err(Error::Bus)?;
            self.state.settled = settled;
            self.state.window.forget_counter();
        }
        Ok(())
    }
}

#[flavor(AFIT)]
impl<B: Bus, C: Color, RST: OutputPin> Driver<B, C, RST> {
    /// Polls the WSYNC `pin` until the next `edge`, so that the drawing that follows does not tear.
    ///
    /// # Errors
    ///
    /// [`Error::NoWsync`] if the output is not set to [`Wsync::Frames`], or shows no such edge for
    /// three frames. Also [`Error::Pin`], [`Error::Bus`], [`Error::NotInitialized`] and
    /// [`Error::Asleep`].
    pub async fn wait_for_wsync<P: InputPin>(
        &mut self,
        pin: &mut P,
        edge: WsyncEdge,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B::Error, P::Error>> {
        self.state.require_awake()?;
        let output = self.state.settings.get(Slot::WAVEFORM);
        if output & (waveform::WSYNC_ENABLE | waveform::WSYNC_LINES) != waveform::WSYNC_ENABLE {
            return Err(Error::NoWsync);
        }
        self.send_settings().await.map_err(Error::Bus)?;

        let wanted = edge == WsyncEdge::BlankingStarts;
        let mut previous = wanted;
        for _ in 0..WSYNC_PATIENCE_FRAMES * u32::from(self.state.frame_ms) * 1000 / WSYNC_POLL_US {
            let level = pin.is_high().map_err(Error::Pin)?;
            if level == wanted && previous != wanted {
                return Ok(());
            }
            previous = level;
            delay.delay_us(WSYNC_POLL_US).await;
        }
        Err(Error::NoWsync)
    }

    /// Writes any register, for what this driver has no call for.
    ///
    /// The driver follows a raw write into or out of sleep, and sets up the window and entry mode
    /// afresh for the next drawing. It does not remember the value: `init`, waking from deep sleep
    /// and a setting that shares the register all overwrite it.
    ///
    /// # Errors
    ///
    /// [`Error::ForbiddenRegister`] for R29, and for R28 with anything but `0x0000` or `0x0006`,
    /// since those burn the OTP for good; and for the pixel RAM, R22. [`Error::Asleep`] for the
    /// address counter during sleep. Also [`Error::NotInitialized`] and [`Error::Bus`].
    pub async fn write_register(
        &mut self,
        index: u8,
        value: u16,
    ) -> Result<(), Error<B::Error, RST::Error>> {
        self.state.before_raw(index, value)?;
        self.bus
            .send_register(index, value)
            .await
            .map_err(Error::Bus)?;
        self.state.after_raw(index, value);
        Ok(())
    }
}
