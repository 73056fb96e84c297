//! Whole programs, with the toolkit and both drivers. They run unchanged on the models of the
//! chips and on Cortex-M.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use ssd2119::Ssd2119;
use ssd2119::bus::Spi4;
pub use ssd2119_widgets::Theme;
use ssd2119_widgets::{Gui, StackBand, TouchScreen, Ui};
use st1633::St1633;
use thermostat_ui::Thermostat;

use crate::ui::ours::{Inventory, SceneGui};
use crate::ui::{BAND_BYTES, SMALL_BAND_BYTES};

/// Bands go to the SPI device with no copy, so the driver's own buffer can be small.
const DRIVER_BUFFER_BYTES: usize = 8;

/// What a program runs on.
pub trait Board {
    /// The display's SPI device, D/C pin and reset pin.
    fn display(&self) -> (impl SpiDevice, impl OutputPin, impl OutputPin);
    /// The touch chip's I2C bus, IRQ pin and reset pin.
    fn touch(&self) -> (impl I2c, impl InputPin, impl OutputPin);
    /// A delay.
    fn delay(&self) -> impl DelayNs;
    /// Waits for the next frame and gives the time, or `None` when the run is over.
    fn next_frame(&self) -> Option<u32>;
}

/// A driver or the toolkit returned an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Failed;

/// Runs the screen with a title, a list and buttons. Gives the row that was accepted.
#[inline(always)]
pub fn list_app(board: &impl Board, theme: Theme) -> Result<Option<usize>, Failed> {
    let mut inventory = Inventory::default();
    run(
        board,
        &mut SceneGui::new(theme),
        StackBand::<SMALL_BAND_BYTES>,
        |ui| inventory.show(ui),
    )?;
    Ok(inventory.accepted)
}

/// Runs the thermostat. Gives its target temperature, and whether its theme is dark.
pub fn thermostat(board: &impl Board) -> Result<(i16, bool), Failed> {
    let mut thermostat = Thermostat::new();
    run(
        board,
        &mut thermostat.gui(),
        StackBand::<BAND_BYTES>,
        |ui| thermostat.show(ui),
    )?;
    Ok((thermostat.target(), thermostat.dark))
}

fn run<const SHAPES: usize, const BYTES: usize, const BAND: usize>(
    board: &impl Board,
    gui: &mut Gui<SHAPES, BYTES>,
    band: StackBand<BAND>,
    mut show: impl FnMut(&mut Ui<'_>),
) -> Result<(), Failed> {
    let mut buffer = [0; DRIVER_BUFFER_BYTES];
    let (spi, dc, reset) = board.display();
    let (i2c, irq, touch_reset) = board.touch();
    let bus = Spi4::new(spi, dc, &mut buffer);
    let mut screen = TouchScreen::new(
        Ssd2119::<_, Rgb565, _>::new(bus, reset, ssd2119::Config::new()),
        St1633::new(i2c, irq, touch_reset, st1633::Config::new()),
    );
    screen.init(&mut board.delay()).map_err(|_| Failed)?;
    while let Some(now_ms) = board.next_frame() {
        screen
            .update_on_stack(gui, band, now_ms, &mut show)
            .map_err(|_| Failed)?;
    }
    Ok(())
}
