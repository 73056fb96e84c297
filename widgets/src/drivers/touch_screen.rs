//! Both drivers as one device.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
};
use ssd2119::{Color, Orientation, Rotation, Ssd2119, bus::Bus};
use st1633::St1633;

use crate::{
    gui::{Error, Gui},
    raster::{BandColor, ImageSource},
    ui::Ui,
};

/// The errors of both drivers, from those of the bus, the display's reset pin, I2C, IRQ and the
/// touch chip's reset pin.
pub(super) type DriverError<Bus, Reset, I2c, Irq, TouchReset> =
    Error<ssd2119::Error<Bus, Reset>, st1633::Error<I2c, Irq, TouchReset>>;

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
///     let mut gui: Gui = Gui::new(Theme::DARK);
///     let mut count = 0;
///     loop {
///         // After an error, later updates repair the picture and bring the touch chip back.
///         let _ = screen.update(&mut gui, &mut band, now_ms(), |ui| {
///             if ui.button(format_args!("Pressed {count} times")).clicked() {
///                 count += 1;
///             }
///         });
///         delay.delay_ms(screen.next_update_in(&gui, now_ms()).unwrap_or(10));
///     }
/// }
/// ```
#[derive(Debug)]
pub struct TouchScreen<D, T> {
    /// The display, for sleep and other settings. If its picture is lost, as in deep sleep, call
    /// [`Gui::invalidate`].
    pub display: D,
    /// The touch chip.
    pub touch: T,
    /// The orientation of what is on the glass, unless that is nothing.
    drawn: Option<Orientation>,
}

impl<D, T> TouchScreen<D, T> {
    /// Joins two blocking drivers.
    pub const fn new(display: D, touch: T) -> Self {
        Self {
            display,
            touch,
            drawn: None,
        }
    }

    /// Gives the drivers back.
    pub fn release(self) -> (D, T) {
        (self.display, self.touch)
    }
}

impl<B, C, RST, I2C, IRQ, TRST> TouchScreen<Ssd2119<B, C, RST>, St1633<I2C, IRQ, TRST>>
where
    B: Bus,
    C: Color + BandColor,
    RST: OutputPin,
    I2C: I2c,
    IRQ: InputPin,
    TRST: OutputPin,
{
    /// Resets and starts both chips. The next update paints the whole screen, so this also
    /// serves after a brown-out.
    ///
    /// # Errors
    /// Those of the drivers. If only the touch chip fails, updates still draw, and keep trying it.
    #[expect(clippy::type_complexity, reason = "each HAL's error is kept")]
    #[inline(never)]
    pub fn init(
        &mut self,
        delay: &mut impl DelayNs,
    ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
        self.drawn = None;
        self.display.init(delay).map_err(Error::Display)?;
        self.touch.init(delay).map(drop).map_err(Error::Touch)
    }

    /// Turns the picture and the touches together, from the next update on.
    pub fn set_orientation(&mut self, orientation: Orientation) {
        self.display.set_orientation(orientation);
    }

    /// Reads the touches, runs one frame of `screen` and sends what changed.
    ///
    /// # Errors
    /// The display's or the frame's if there is one, else the touch chip's. None needs handling
    /// beyond another update.
    #[expect(clippy::type_complexity, reason = "each HAL's error is kept")]
    pub fn update<const SHAPES: usize, const BYTES: usize>(
        &mut self,
        gui: &mut Gui<SHAPES, BYTES>,
        band: &mut [u8],
        now_ms: u32,
        screen: impl FnOnce(&mut Ui<'_>),
    ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
        self.update_with_images(gui, band, now_ms, (), |ui, ()| screen(ui))
    }

    /// Like [`update`](Self::update), for a screen with [`ExternalImage`](crate::ExternalImage)s.
    /// `images` is lent to `screen` first, so it can be the application's whole state.
    ///
    /// # Errors
    /// As for `update`.
    #[expect(clippy::type_complexity, reason = "each HAL's error is kept")]
    pub fn update_with_images<const SHAPES: usize, const BYTES: usize, S: ImageSource>(
        &mut self,
        gui: &mut Gui<SHAPES, BYTES>,
        band: &mut [u8],
        now_ms: u32,
        mut images: S,
        screen: impl FnOnce(&mut Ui<'_>, &mut S),
    ) -> Result<(), DriverError<B::Error, RST::Error, I2C::Error, IRQ::Error, TRST::Error>> {
        let orientation = self.display.orientation();
        let touched = read_touches(&mut self.touch, orientation, &mut self.drawn, gui, now_ms);
        let frame = gui.frame(orientation.size(), now_ms, |ui| screen(ui, &mut images));
        frame
            .with_images(images)
            .blit(&mut self.display, band)
            .map_err(Error::with_touch)
            .and(touched)
    }

    /// The milliseconds from `now_ms` until the next update is due. With `None` the MCU can sleep
    /// until IRQ is low or the application's own state changes.
    pub fn next_update_in<const SHAPES: usize, const BYTES: usize>(
        &self,
        gui: &Gui<SHAPES, BYTES>,
        now_ms: u32,
    ) -> Option<u32> {
        let stale = self.drawn != Some(self.display.orientation());
        next_update_in(stale, gui.next_frame_in(now_ms), self.touch.next_poll_ms())
    }
}

/// Kept apart so that its stack is free again before the frame.
#[inline(never)]
#[expect(clippy::type_complexity, reason = "each HAL's error is kept")]
pub(crate) fn read_touches<
    D,
    I2C: I2c,
    IRQ: InputPin,
    RST: OutputPin,
    const SHAPES: usize,
    const BYTES: usize,
>(
    touch: &mut St1633<I2C, IRQ, RST>,
    orientation: Orientation,
    drawn: &mut Option<Orientation>,
    gui: &mut Gui<SHAPES, BYTES>,
    now_ms: u32,
) -> Result<(), Error<D, st1633::Error<I2C::Error, IRQ::Error, RST::Error>>> {
    if let Some(turned) = follow(orientation, drawn, gui) {
        touch.set_orientation(turned);
    }
    feed(gui, touch.poll(now_ms), now_ms)
}

/// If the display has turned since it was `drawn`, has it all repainted and gives the same
/// orientation for the touch driver.
pub(super) fn follow<const SHAPES: usize, const BYTES: usize>(
    orientation: Orientation,
    drawn: &mut Option<Orientation>,
    gui: &mut Gui<SHAPES, BYTES>,
) -> Option<st1633::Orientation> {
    if drawn.replace(orientation) == Some(orientation) {
        return None;
    }
    gui.invalidate();
    let rotation = match orientation.rotation {
        Rotation::Deg0 => st1633::Rotation::Deg0,
        Rotation::Deg90 => st1633::Rotation::Deg90,
        Rotation::Deg180 => st1633::Rotation::Deg180,
        Rotation::Deg270 => st1633::Rotation::Deg270,
    };
    Some(st1633::Orientation::new(rotation).with_mirrored(orientation.mirrored))
}

/// Queues every event, also those after an error, and gives the last error.
pub(super) fn feed<D, T, const SHAPES: usize, const BYTES: usize>(
    gui: &mut Gui<SHAPES, BYTES>,
    events: st1633::Events<'_, T>,
    now_ms: u32,
) -> Result<(), Error<D, T>> {
    let mut result = Ok(());
    for event in events {
        match event.map(|event| gui.touch(event, now_ms)) {
            Ok(Ok(())) => {}
            Ok(Err(full)) => result = Err(Error::InputFull(full)),
            Err(error) => result = Err(Error::Touch(error)),
        }
    }
    result
}

pub(crate) fn next_update_in(
    stale: bool,
    frame_ms: Option<u32>,
    poll_ms: Option<u32>,
) -> Option<u32> {
    [stale.then_some(0), frame_ms, poll_ms]
        .into_iter()
        .flatten()
        .min()
}
