//! Both blocking drivers as one device.

use embedded_hal::{delay::DelayNs, i2c::I2c};
use ssd2119::{Ssd2119, bus::Bus};
use st1633::St1633;

use crate::gui::Frame;

super::shared::touch_screen! {
    /// An SSD2119 display and the ST1633 on it. The touches follow the display's orientation.
    ///
    /// ```
    /// use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};
    /// use embedded_graphics::pixelcolor::Rgb565;
    /// use ssd2119::{Rotation, Ssd2119, bus::Spi4};
    /// use ssd2119_widgets::{Gui, Theme, TouchScreen};
    /// use st1633::{NoPin, St1633};
    ///
    /// fn run<P: OutputPin>(
    ///     (spi, dc, reset): (impl SpiDevice, P, P),
    ///     i2c: impl I2c,
    ///     delay: &mut impl DelayNs,
    ///     now_ms: impl Fn() -> u32,
    /// ) -> ! {
    ///     let (mut buffer, mut band) = ([0; 64], [0; 2560]);
    ///     let bus = Spi4::new(spi, dc, &mut buffer);
    ///     let mut screen = TouchScreen::new(
    ///         Ssd2119::<_, Rgb565, _>::new(bus, reset, ssd2119::Config::new()),
    ///         St1633::new(i2c, NoPin, NoPin, st1633::Config::new()),
    ///     );
    ///     screen.init(delay).unwrap();
    ///     screen.set_orientation(Rotation::Deg90.into());
    ///
    ///     let mut gui: Gui = Gui::new(Theme::NIGHT);
    ///     let mut count = 0;
    ///     loop {
    ///         // After an error, later updates repair the picture and bring the touch chip back.
    ///         let _ = screen.update(&mut gui, &mut band, now_ms(), |ui| {
    ///             if ui.button(format_args!("Pressed {count} times")).clicked() {
    ///                 count += 1;
    ///             }
    ///         });
    ///         // A screen saver. The touch that wakes the display clicks nothing.
    ///         let _ = match screen.idle_ms(&gui, now_ms()) {
    ///             ..60_000 => screen.wake(delay),
    ///             _ => screen.sleep(delay),
    ///         };
    ///         delay.delay_ms(screen.next_update_in(&gui, now_ms()).unwrap_or(10));
    ///     }
    /// }
    /// ```
    TouchScreen, Ssd2119, St1633, impl BandRoom, BandRoom::blit
}

/// A band buffer of `BYTES` bytes that exists only while painting. See
/// [`TouchScreen::update_on_stack`].
#[derive(Clone, Copy, Debug)]
pub struct StackBand<const BYTES: usize>;

impl<B, C, RST, I2C, IRQ, TRST, const SCROLLS: bool>
    TouchScreen<Ssd2119<B, C, RST>, St1633<I2C, IRQ, TRST>, SCROLLS>
where
    B: Bus,
    C: Color + BandColor,
    RST: OutputPin,
    I2C: I2c,
    IRQ: InputPin,
    TRST: OutputPin,
{
    /// Like [`update`](Self::update), with a band such as `StackBand::<1024>`. It lies in the stack
    /// that describing the screen has just freed, so its first kilobyte or so takes no more RAM.
    ///
    /// # Errors
    /// As for `update`.
    #[expect(clippy::type_complexity, reason = "each HAL's error is kept")]
    pub fn update_on_stack<const SHAPES: usize, const BYTES: usize, const BAND: usize>(
        &mut self,
        gui: &mut Gui<SHAPES, BYTES>,
        band: StackBand<BAND>,
        now_ms: u32,
        screen: impl FnOnce(&mut Ui<'_>),
    ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
        self.update_through(gui, band, now_ms, (), |ui, ()| screen(ui))
    }
}

type Sent<B, RST> = Result<(), Error<ssd2119::Error<B, RST>>>;

/// Where the bands of a frame are painted.
pub(super) trait BandRoom {
    fn blit<B: Bus, C: Color + BandColor, RST: OutputPin>(
        frame: Frame<'_, impl ImageSource>,
        display: &mut Ssd2119<B, C, RST>,
        room: Self,
    ) -> Sent<B::Error, RST::Error>;
}

impl BandRoom for &mut [u8] {
    fn blit<B: Bus, C: Color + BandColor, RST: OutputPin>(
        frame: Frame<'_, impl ImageSource>,
        display: &mut Ssd2119<B, C, RST>,
        band: Self,
    ) -> Sent<B::Error, RST::Error> {
        frame.blit(display, band)
    }
}

impl<const BYTES: usize> BandRoom for StackBand<BYTES> {
    #[inline(never)]
    fn blit<B: Bus, C: Color + BandColor, RST: OutputPin>(
        frame: Frame<'_, impl ImageSource>,
        display: &mut Ssd2119<B, C, RST>,
        _: Self,
    ) -> Sent<B::Error, RST::Error> {
        frame.blit(display, &mut [0; BYTES])
    }
}
