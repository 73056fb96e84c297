//! Both async drivers as one device.

use embassy_futures::select::{Either, select};
use embedded_hal_async::{delay::DelayNs, digital::Wait, i2c::I2c};
use ssd2119::{Ssd2119Async, bus::BusAsync as Bus};
use st1633::St1633Async;

super::shared::touch_screen! {
    /// The async twin of [`TouchScreen`](crate::TouchScreen). It paints one half of the band buffer
    /// while DMA sends the other, and sleeps until there is something to do. Any of its futures may
    /// be dropped.
    TouchScreenAsync, Ssd2119Async, St1633Async, &mut [u8], crate::gui::Frame::blit_async, async await
}

impl<B, C, RST, I2C, IRQ, TRST, const SCROLLS: bool>
    TouchScreenAsync<Ssd2119Async<B, C, RST>, St1633Async<I2C, IRQ, TRST>, SCROLLS>
where
    B: Bus,
    C: Color + BandColor,
    RST: OutputPin,
    I2C: I2c,
    IRQ: InputPin,
    TRST: OutputPin,
{
    /// Sleeps until the next update is due or IRQ reports a touch. Race it against whatever else
    /// changes the screen.
    ///
    /// # Errors
    /// If the IRQ pin fails, or no touch can come because the chip is asleep or was never started.
    pub async fn wait<const SHAPES: usize, const BYTES: usize>(
        &mut self,
        gui: &Gui<SHAPES, BYTES>,
        now_ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<(), st1633::Error<I2C::Error, IRQ::Error, TRST::Error>>
    where
        IRQ: Wait,
    {
        let Some(due_ms) = self.next_update_in(gui, now_ms) else {
            return self.touch.wait(delay).await;
        };
        // The timer already covers the touch driver's own polling, so it waits for IRQ alone.
        match select(delay.delay_ms(due_ms), self.touch.wait(&mut Never)).await {
            Either::First(()) => Ok(()),
            Either::Second(result) => result,
        }
    }
}

struct Never;

impl DelayNs for Never {
    async fn delay_ns(&mut self, _: u32) {
        core::future::pending().await
    }
}
