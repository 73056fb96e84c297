//! Whole programs, with the toolkit and both drivers. They run unchanged on the models of the
//! chips and on Cortex-M.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use power_supply_ui::Supply;
use printer_ui::Printer;
use ssd2119::Ssd2119;
use ssd2119::bus::{Bus, Spi4};
pub use ssd2119_widgets::Theme;
use ssd2119_widgets::{Gui, Key, StackBand, TouchScreen, Ui};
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

/// Runs the printer. Gives the bed's target, the Y axis, and whether it prints.
pub fn printer(board: &impl Board) -> Result<(u16, u8, bool), Failed> {
    let (mut buffer, mut band) = ([0; DRIVER_BUFFER_BYTES], [0; BAND_BYTES]);
    let mut printer = Printer::new();
    let (mut gui, mut screen) = (printer.gui(), connect(board, &mut buffer));
    screen.init(&mut board.delay()).map_err(|_| Failed)?;
    while let Some(now_ms) = board.next_frame() {
        screen
            .update_with_images(&mut gui, &mut band, now_ms, &mut printer, |ui, printer| {
                printer.show(ui)
            })
            .map_err(|_| Failed)?;
    }
    let machine = &printer.machine;
    Ok((
        machine.heaters[1].target,
        machine.position[1],
        machine.job.is_some(),
    ))
}

/// Runs the power supply, whose encoder lowers the voltage by a step at the start. Gives the limits
/// then and at the end, in hundredths of a volt.
pub fn power_supply(board: &impl Board) -> Result<[u16; 2], Failed> {
    let mut supply = Supply::new();
    let (mut gui, mut turned_to) = (supply.gui(), 0);
    for key in [
        Key::Next,
        Key::Next,
        Key::Activate,
        Key::Previous,
        Key::Activate,
    ] {
        gui.key(key, 0).map_err(|_| Failed)?;
    }
    run(board, &mut gui, StackBand::<BAND_BYTES>, |ui| {
        supply.show(ui);
        if turned_to == 0 && supply.on {
            turned_to = supply.limits.centivolts;
        }
    })?;
    Ok([turned_to, supply.limits.centivolts])
}

fn run<const SHAPES: usize, const BYTES: usize, const BAND: usize>(
    board: &impl Board,
    gui: &mut Gui<SHAPES, BYTES>,
    band: StackBand<BAND>,
    mut show: impl FnMut(&mut Ui<'_>),
) -> Result<(), Failed> {
    let mut buffer = [0; DRIVER_BUFFER_BYTES];
    let mut screen = connect(board, &mut buffer);
    screen.init(&mut board.delay()).map_err(|_| Failed)?;
    while let Some(now_ms) = board.next_frame() {
        screen
            .update_on_stack(gui, band, now_ms, &mut show)
            .map_err(|_| Failed)?;
    }
    Ok(())
}

#[inline(always)]
fn connect<'a>(
    board: &'a impl Board,
    buffer: &'a mut [u8; DRIVER_BUFFER_BYTES],
) -> TouchScreen<
    Ssd2119<impl Bus, Rgb565, impl OutputPin>,
    St1633<impl I2c, impl InputPin, impl OutputPin>,
> {
    let (spi, dc, reset) = board.display();
    let (i2c, irq, touch_reset) = board.touch();
    TouchScreen::new(
        Ssd2119::new(Spi4::new(spi, dc, buffer), reset, ssd2119::Config::new()),
        St1633::new(i2c, irq, touch_reset, st1633::Config::new()),
    )
}
