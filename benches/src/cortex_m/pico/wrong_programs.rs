//! Tiny programs that each break one rule, to show that the emulator notices.

use anyhow::{Result, bail, ensure};
use ssd2119_simulator::{Script, touch};

use super::image::VECTOR_TABLE_OFFSET;
use super::{Image, Pico};

/// An address, and the word to store there.
type Store = [u32; 2];

const SPI_CONTROL: u32 = 0x4003_C000;
const SPI_DATA: u32 = 0x4003_C008;
const SPI_PRESCALE: u32 = 0x4003_C010;
const GPIO_SET: u32 = 0xD000_0014;
const GPIO_ENABLE: u32 = 0xD000_0024;
const CHIP_SELECT: u32 = 1 << 17;
const DATA_COMMAND: u32 = 1 << 20;

const fn function(pin: u32, number: u32) -> Store {
    [0x4001_4004 + 8 * pin, number]
}

/// Mode 3 at 12.5 MHz, with chip select and D/C low.
const SET_UP: [Store; 8] = [
    function(17, 5),
    function(18, 1),
    function(19, 1),
    function(20, 5),
    [GPIO_ENABLE, CHIP_SELECT | DATA_COMMAND],
    [SPI_CONTROL, 0xC7],
    [SPI_PRESCALE, 10],
    [SPI_CONTROL + 4, 2],
];
const BYTE: Store = [SPI_DATA, 0];

/// A program that makes these stores and then stops.
fn program(stores: &[Store]) -> Image {
    const START: [u32; 6] = [
        0x2004_2000, // the stack
        0x1000_0109, // the reset handler, which follows
        0xC806_A003, // adr r0, stores; next: ldmia r0!, {r1, r2}
        0xD001_2900, // cmp r1, #0; beq end
        0xE7FA_600A, // str r2, [r1]; b next
        0xE7FE_E7FE, // end: b end
    ];
    let words = [
        &START,
        SET_UP.as_flattened(),
        stores.as_flattened(),
        &[0; 2],
    ]
    .concat();
    let mut flash = vec![0; VECTOR_TABLE_OFFSET];
    flash.extend(words.into_iter().flat_map(u32::to_le_bytes));
    Image { flash, elf: None }
}

pub(super) fn check() -> Result<String> {
    let cases: [(&[Store], &str); 7] = [
        (&[BYTE], "still off after 5s and 1 bytes"),
        (&[BYTE, [GPIO_SET, DATA_COMMAND]], "D/C changed"),
        (&[BYTE, [GPIO_SET, CHIP_SELECT]], "chip select changed"),
        (&[[SPI_PRESCALE, 8], BYTE], "SPI at 15.625 MHz"),
        (&[[SPI_CONTROL, 0x47], BYTE], "SPI mode 1 or 2"),
        (&[function(18, 5), BYTE], "not on GP18"),
        (&[[0x3000_0000, 0]], "undefined address"),
    ];
    let start = |stores| Pico::new(&program(stores), touch::Config::new());
    for (stores, cause) in cases {
        expect(start(stores)?.boot(), cause)?;
    }

    let mut deaf = start(&[])?;
    deaf.play(&Script::parse("wait 100\ndown 0 9 9\nwait 50\nup 0")?)?;
    expect(deaf.finish(), "has hung")?;
    let data_first = [[GPIO_SET, DATA_COMMAND], BYTE, BYTE];
    expect(start(&data_first)?.finish(), "the models found faults")?;
    Ok(format!("all {} are caught", cases.len() + 2))
}

fn expect(outcome: Result<()>, cause: &str) -> Result<()> {
    let Err(error) = outcome else {
        bail!("a program passed that should fail with {cause:?}");
    };
    ensure!(
        error.to_string().contains(cause),
        "expected {cause:?}, got {error:#}"
    );
    Ok(())
}
