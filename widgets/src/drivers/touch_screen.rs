//! Both blocking drivers as one device.

use embedded_hal::{delay::DelayNs, i2c::I2c};
use ssd2119::{Ssd2119, bus::Bus};
use st1633::St1633;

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
    TouchScreen, Ssd2119, St1633, blit
}
