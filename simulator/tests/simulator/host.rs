//! Driving the SSD2119 model from a test.

use embedded_graphics_core::{
    pixelcolor::{Rgb666, Rgb888},
    prelude::*,
};
use ssd2119_simulator::display::{FaultKind, WarningKind};
use ssd2119_simulator::{Bus, Ssd2119Model};
use std::{
    path::PathBuf,
    task::{Context, Poll, Waker},
    time::Duration,
};

pub(crate) trait Host {
    fn index(&self, index: u8);
    fn data(&self, words: &[u32]);
    fn set(&self, writes: &[(u8, u16)]);
    /// Sets the counter, and sends `words` to RAM.
    fn draw(&self, x: u16, y: u16, words: &[u32]);
    fn wait_ms(&self, ms: u64);
    fn at(&self, x: i32, y: i32) -> Rgb888;
    fn fault_kinds(&self) -> Vec<FaultKind>;
    fn warning_kinds(&self) -> Vec<WarningKind>;
    fn assert_clean(&self);
}

fn control_width(model: &Ssd2119Model) -> u32 {
    if model.bus().is_rgb() {
        8
    } else {
        model.bus().width()
    }
}

impl Host for Ssd2119Model {
    fn index(&self, index: u8) {
        let (index, width) = (u32::from(index), control_width(self));
        if width == 9 {
            self.port().write_command(0).unwrap();
        }
        self.port()
            .write_command(if width % 9 == 0 { index << 1 } else { index })
            .unwrap();
    }

    fn data(&self, words: &[u32]) {
        let mut port = self.port();
        words
            .iter()
            .for_each(|&word| port.write_data(word).unwrap());
    }

    fn set(&self, writes: &[(u8, u16)]) {
        for &(index, value) in writes {
            let [high, low] = value.to_be_bytes().map(u32::from);
            self.index(index);
            match control_width(self) {
                8 => self.data(&[high, low]),
                9 => self.data(&[high << 1, low << 1]),
                16 => self.data(&[value.into()]),
                _ => self.data(&[(high << 10) + (low << 1)]),
            }
        }
    }

    fn draw(&self, x: u16, y: u16, words: &[u32]) {
        self.set(&[(0x4E, x), (0x4F, y)]);
        self.index(0x22);
        self.data(words);
    }

    fn wait_ms(&self, ms: u64) {
        self.clock().advance(Duration::from_millis(ms));
    }

    fn at(&self, x: i32, y: i32) -> Rgb888 {
        self.glass().pixel(Point::new(x, y)).unwrap()
    }

    fn fault_kinds(&self) -> Vec<FaultKind> {
        self.faults().iter().map(|fault| fault.kind).collect()
    }

    fn warning_kinds(&self) -> Vec<WarningKind> {
        self.warnings().iter().map(|warning| warning.kind).collect()
    }

    #[track_caller]
    fn assert_clean(&self) {
        assert_eq!((self.faults(), self.warnings()), (vec![], vec![]));
    }
}

/// A chip after the datasheet's power-up, with RAM's origin at the top left.
pub(crate) fn lit(bus: Bus) -> Ssd2119Model {
    let model = Ssd2119Model::new(bus);
    power_up(&model);
    model
}

pub(crate) fn power_up(model: &Ssd2119Model) {
    model.pulse_reset();
    model.set(&[
        (0x28, 0x0006),
        (0x07, 0x0021),
        (0x00, 0x0001),
        (0x07, 0x0023),
        (0x10, 0x0000),
    ]);
    model.wait_ms(30);
    model.set(&[
        (0x07, 0x0033),
        (0x11, 0x6830),
        (0x02, 0x0600),
        (0x01, 0x72EF),
    ]);
}

/// A lit, black chip on the bus where one word is one RGB565 pixel.
pub(crate) fn black() -> Ssd2119Model {
    let model = lit(Bus::I8080x16);
    model.draw(0, 0, &vec![0; 320 * 240]);
    model.mark();
    model
}

pub(crate) fn rgb666(red: u8, green: u8, blue: u8) -> Rgb888 {
    Rgb666::new(red, green, blue).into()
}

/// Polls a future up to `polls` times, then drops it.
pub(crate) fn poll_times<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = std::pin::pin!(future);
    (0..polls).find_map(|_| {
        match future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            Poll::Ready(output) => Some(output),
            Poll::Pending => None,
        }
    })
}

pub(crate) fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// `text` as different editors and systems would save it.
pub(crate) fn as_people_save(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let windows = text.replace('\n', " # größe 寸法\r\n");
    let marked = format!("\u{FEFF}{windows}");
    vec![
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\t").into(),
        text.replace(' ', "\u{A0} ").into(),
        text.replace('\n', "  \n\n\t").into(),
        text.trim_end().into(),
        format!("{text}\u{1A}").into(),
        text.to_uppercase().into(),
        text.to_lowercase().into(),
        text.lines()
            .flat_map(|line| [line.as_bytes(), b" # caf\xE9 \x85\n"].concat())
            .collect(),
    ]
}
