//! The serial and display-interface buses on their HAL traits.

use core::array;

use display_interface::DataFormat;
use embedded_hal::{digital::OutputPin, spi::Operation};

use super::{
    SpiDevice, WriteOnlyDataCommand,
    bus_traits::{Buffered, Transport},
    flavor,
};
use crate::bus::{
    Interface8, Interface16, Spi3, Spi3Packed, Spi4, SpiError, register_frames,
    staging::{LONGEST_PIXEL, Staging},
};

const WRITES_PER_TRANSACTION: usize = 8;
/// Linux's spidev rounds each write up to its DMA alignment before it adds them up. That is 128
/// bytes on 64-bit Arm.
const WRITE_ALIGNMENT: usize = 128;

/// Cuts ready-packed pixels into slices of at most `limit` bytes.
#[inline(always)]
fn slices<const N: usize>(pixels: &[[u8; N]], limit: usize) -> impl Iterator<Item = &[u8]> {
    pixels.chunks((limit / N).max(1)).map(<[_]>::as_flattened)
}

/// Implements [`Transport`] for a [`Buffered`] bus, given the methods that are its own.
macro_rules! transport {
    (impl[$($generics:tt)*] $bus:ty { $($own:tt)* }) => {
        #[flavor(AFIT)]
        impl<$($generics)*> Transport for $bus {
            $($own)*

            fn has_room(&mut self) -> bool {
                self.room() >= LONGEST_PIXEL
            }

            #[inline(always)]
            async fn send_repeated<const N: usize>(
                &mut self,
                pixel: [u32; N],
                count: u32,
            ) -> Result<(), Self::Error> {
                self.repeat_buffered(pixel, count).await
            }

            #[inline(always)]
            async fn send_pixels<const N: usize>(
                &mut self,
                pixels: impl Iterator<Item = [u32; N]>,
                count: u32,
            ) -> Result<u32, Self::Error> {
                self.send_buffered(pixels, count).await
            }
        }
    };
}

transport!(impl[SPI: SpiDevice, DC: OutputPin] Spi4<'_, SPI, DC> {
    const BITS: u8 = 8;

    /// Leaves D/C high, since all data follows an index.
    async fn send_index(&mut self, index: u8) -> Result<(), Self::Error> {
        self.dc.set_low().map_err(SpiError::Dc)?;
        self.spi.write(&[index]).await.map_err(SpiError::Spi)?;
        self.dc.set_high().map_err(SpiError::Dc)
    }

    async fn send_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        self.send_index(index).await?;
        self.spi.write(&value.to_be_bytes()).await.map_err(SpiError::Spi)
    }

    async fn send_bytes<const N: usize>(&mut self, pixels: &[[u8; N]]) -> Result<(), Self::Error> {
        for slice in slices(pixels, self.buffer.limit()) {
            self.spi.write(slice).await.map_err(SpiError::Spi)?;
        }
        Ok(())
    }
});

#[flavor(AFIT)]
impl<'a, SPI: SpiDevice, DC: OutputPin> Buffered<'a> for Spi4<'a, SPI, DC> {
    async fn send_buffer(&mut self, len: usize) -> Result<(), Self::Error> {
        self.spi
            .write(self.buffer.prefix(len))
            .await
            .map_err(SpiError::Spi)
    }

    /// Several writes share a transaction, which saves locking the bus and chip select for each.
    async fn resend_buffer(&mut self, len: usize, mut times: u32) -> Result<(), Self::Error> {
        let bytes = self.buffer.prefix(len);
        let mut writes: [_; WRITES_PER_TRANSACTION] = array::from_fn(|_| Operation::Write(bytes));
        let blocks_each = self.buffer.limit() / WRITE_ALIGNMENT / WRITES_PER_TRANSACTION;
        let all_fit = len <= blocks_each * WRITE_ALIGNMENT;
        let together = if all_fit {
            WRITES_PER_TRANSACTION as u32
        } else {
            1
        };
        while times > 0 {
            let now = times.min(together);
            let writes = &mut writes[..now as usize];
            self.spi.transaction(writes).await.map_err(SpiError::Spi)?;
            times -= now;
        }
        Ok(())
    }
}

transport!(impl[SPI: SpiDevice<u16>] Spi3<'_, SPI> {
    const BITS: u8 = 8;

    async fn send_index(&mut self, index: u8) -> Result<(), Self::Error> {
        self.spi.write(&[index.into()]).await
    }

    async fn send_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        self.spi.write(&register_frames(index, value)).await
    }
});

#[flavor(AFIT)]
impl<'a, SPI: SpiDevice<u16>> Buffered<'a> for Spi3<'a, SPI> {
    async fn send_buffer(&mut self, len: usize) -> Result<(), Self::Error> {
        self.spi.write(self.buffer.prefix(len)).await
    }
}

transport!(impl[SPI: SpiDevice] Spi3Packed<'_, SPI> {
    const BITS: u8 = 8;

    async fn send_index(&mut self, index: u8) -> Result<(), Self::Error> {
        let len = self.encode_queue_and(&[index.into()]);
        self.send_buffer(len).await
    }

    async fn send_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        let len = self.encode_queue_and(&register_frames(index, value));
        self.send_buffer(len).await
    }

    async fn queue_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        self.enqueue(&register_frames(index, value));
        Ok(())
    }
});

#[flavor(AFIT)]
impl<'a, SPI: SpiDevice> Buffered<'a> for Spi3Packed<'a, SPI> {
    async fn send_buffer(&mut self, len: usize) -> Result<(), Self::Error> {
        self.spi.write(self.buffer.prefix(len)).await
    }
}

transport!(impl[DI: WriteOnlyDataCommand] Interface8<'_, DI> {
    const BITS: u8 = 8;

    async fn send_index(&mut self, index: u8) -> Result<(), Self::Error> {
        self.interface.send_commands(DataFormat::U8(&[index])).await
    }

    async fn send_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        self.send_index(index).await?;
        self.interface.send_data(DataFormat::U8(&value.to_be_bytes())).await
    }

    async fn send_bytes<const N: usize>(&mut self, pixels: &[[u8; N]]) -> Result<(), Self::Error> {
        for slice in slices(pixels, self.buffer.limit()) {
            self.interface.send_data(DataFormat::U8(slice)).await?;
        }
        Ok(())
    }
});

#[flavor(AFIT)]
impl<'a, DI: WriteOnlyDataCommand> Buffered<'a> for Interface8<'a, DI> {
    async fn send_buffer(&mut self, len: usize) -> Result<(), Self::Error> {
        let data = DataFormat::U8(self.buffer.prefix(len));
        self.interface.send_data(data).await
    }
}

transport!(impl[DI: WriteOnlyDataCommand] Interface16<'_, DI> {
    const BITS: u8 = 16;

    async fn send_index(&mut self, index: u8) -> Result<(), Self::Error> {
        self.interface.send_commands(DataFormat::U16(&[index.into()])).await
    }

    async fn send_register(&mut self, index: u8, value: u16) -> Result<(), Self::Error> {
        self.send_index(index).await?;
        self.interface.send_data(DataFormat::U16(&[value])).await
    }
});

#[flavor(AFIT)]
impl<'a, DI: WriteOnlyDataCommand> Buffered<'a> for Interface16<'a, DI> {
    async fn send_buffer(&mut self, len: usize) -> Result<(), Self::Error> {
        let data = DataFormat::U16(self.buffer.prefix(len));
        self.interface.send_data(data).await
    }
}
