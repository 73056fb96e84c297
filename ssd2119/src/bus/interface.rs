use display_interface::DisplayError;

use super::{
    ErrorType,
    sealed::Sealed,
    staging::{Buffer, Staging, transaction_limit},
};

macro_rules! interface {
    ($(#[$doc:meta])* $name:ident, $word:ty, $least_bytes:literal) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<'a, DI> {
            pub(crate) interface: DI,
            pub(crate) buffer: Buffer<'a, $word>,
        }

        impl<'a, DI> $name<'a, DI> {
            /// Takes a blocking or async display-interface, and a buffer in which pixels are
            /// gathered into slices: 256 words is a good size and 3 the least.
            pub fn new(interface: DI, buffer: &'a mut [$word]) -> Self {
                Self { interface, buffer: Buffer::new(buffer) }
            }

            transaction_limit!($least_bytes);

            /// Gives back what [`Self::new`] took.
            pub fn release(self) -> (DI, &'a mut [$word]) {
                (self.interface, self.buffer.release())
            }
        }

        impl<DI> Sealed for $name<'_, DI> {}

        impl<DI> ErrorType for $name<'_, DI> {
            type Error = DisplayError;
        }

        impl<'a, DI> Staging<'a> for $name<'a, DI> {
            type Word = $word;

            fn word(data: u32) -> $word {
                data as $word
            }

            fn buffer(&mut self) -> &mut Buffer<'a, $word> {
                &mut self.buffer
            }
        }
    };
}

interface! {
    /// Any display-interface that sends bytes: 4-wire SPI or an 8-bit parallel bus.
    ///
    /// Only `DataFormat::U8` is used. Blits do not pass through the buffer.
    Interface8, u8, "3"
}

interface! {
    /// Any display-interface on a 16-bit parallel bus, such as an STM32's FSMC.
    ///
    /// Only `DataFormat::U16` is used, one bus word for each element.
    Interface16, u16, "6, at two bytes a word"
}
