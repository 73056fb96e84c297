//! What the walk has found, as text and as the drivers' settings.

use core::fmt::{self, Arguments};

use embedded_graphics::prelude::{Point, Size};
use ssd2119::{Orientation, Panel, Rotation};
use st1633::Info;

use crate::{axes::Axes, irq::Irq, step::Step};

/// The default comes first. `EFM32_KIT` is left out, since it is over a limit of the chip.
pub(crate) const PRESETS: [(&str, Panel); 6] = [
    ("T350T14", Panel::T350T14),
    ("CRYSTALFONTZ", Panel::CRYSTALFONTZ),
    ("CRYSTALFONTZ_HIGH_VCOM", Panel::CRYSTALFONTZ_HIGH_VCOM),
    ("KENTEC_BOOSTERPACK", Panel::KENTEC_BOOSTERPACK),
    ("KENTEC_V2", Panel::KENTEC_V2),
    ("UMSH_8252MD", Panel::UMSH_8252MD),
];

/// What the walk has found. A setting that was not checked stays at its default.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// With the chip ID.
    pub(crate) identity: Option<(Info, u8)>,
    /// The sensor's own positions for the four crosses.
    pub(crate) taps: Option<[Point; 4]>,
    pub(crate) axes: Option<Axes>,
    pub(crate) fingers: Option<usize>,
    pub(crate) irq: Option<Irq>,
    pub(crate) orientation: Orientation,
    pub(crate) bgr: bool,
    pub(crate) inverted: bool,
    pub(crate) preset: usize,
    /// For each step of the display, what was answered.
    pub(crate) answers: [Option<&'static str>; Step::ALL.len()],
}

/// Takes one line of a page.
pub(crate) type Line<'a> = &'a mut dyn FnMut(Arguments<'_>);

impl Findings {
    /// The display's settings.
    pub fn display_config(&self) -> ssd2119::Config {
        ssd2119::Config::new()
            .with_panel(PRESETS[self.preset].1)
            .with_orientation(self.orientation)
            .with_bgr(self.bgr)
            .with_inverted(self.inverted)
    }

    /// The settings that put a touch under its finger.
    pub fn touch_config(&self) -> st1633::Config {
        let axes = self.axes.unwrap_or_default();
        let config = st1633::Config::new()
            .with_swap_xy(axes.swap_xy)
            .with_mirror_x(axes.mirror_x)
            .with_mirror_y(axes.mirror_y);
        axes.resolution
            .map_or(config, |resolution| config.with_resolution(resolution))
    }

    pub(crate) fn summary(&self, line: Line<'_>) {
        const UNCHECKED: &str = "not checked";
        let touch = match (self.identity, self.taps, self.axes) {
            (None, ..) => "no chip answers",
            (_, None, _) => "the crosses were not tapped",
            (.., None) => "the taps do not fit the crosses",
            (.., Some(axes)) if axes == Axes::default() => "as assumed",
            _ => "see the Config",
        };
        line(format_args!("Touch axes: {touch}"));
        if let Some([a, b, c, d]) = self.taps {
            line(format_args!(
                "    {},{}  {},{}  {},{}  {},{}",
                a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y
            ));
        }
        match self.fingers {
            Some(fingers) => line(format_args!("Fingers: {fingers} seen at once")),
            None => line(format_args!("Fingers: {UNCHECKED}")),
        }
        line(format_args!(
            "IRQ: {}",
            self.irq.map_or(UNCHECKED, Irq::text)
        ));
        for &step in &Step::ALL[Step::Orientation as usize..Step::Findings as usize] {
            let answer = self.answers[step as usize].unwrap_or(UNCHECKED);
            line(format_args!("{}: {answer}", step.title()));
        }
    }

    pub(crate) fn config(&self, line: Line<'_>) {
        let flag = |is_set, call| if is_set { call } else { "" };
        line(format_args!("ssd2119::Config::new()"));
        if self.preset != 0 {
            line(format_args!("  .with_panel("));
            line(format_args!("    Panel::{})", PRESETS[self.preset].0));
        }
        let Orientation { rotation, mirrored } = self.orientation;
        if mirrored {
            line(format_args!("  .with_orientation(Orientation::new("));
            line(format_args!(
                "    Rotation::{rotation:?}).with_mirrored(true))"
            ));
        } else if rotation != Rotation::Deg0 {
            line(format_args!(
                "  .with_orientation(Rotation::{rotation:?}.into())"
            ));
        }
        if self.bgr || self.inverted {
            let (bgr, inverted) = (
                flag(self.bgr, ".with_bgr(true)"),
                flag(self.inverted, ".with_inverted(true)"),
            );
            line(format_args!("  {bgr}{inverted}"));
        }

        let axes = self.axes.unwrap_or_default();
        line(format_args!(
            "st1633::Config::new(){}",
            flag(axes.swap_xy, ".with_swap_xy(true)")
        ));
        if axes.mirror_x || axes.mirror_y {
            let (x, y) = (
                flag(axes.mirror_x, ".with_mirror_x(true)"),
                flag(axes.mirror_y, ".with_mirror_y(true)"),
            );
            line(format_args!("  {x}{y}"));
        }
        if let Some(Size { width, height }) = axes.resolution {
            line(format_args!(
                "  .with_resolution(Size::new({width}, {height}))"
            ));
        }
        if self.irq == Some(Irq::LowUntilRead) {
            line(format_args!("  .with_idle_poll_ms(None)"));
        }
    }

    pub(crate) fn identity(&self, line: Line<'_>) {
        let Some((info, id)) = self.identity else {
            return line(format_args!("No touch chip answers at 0x55."));
        };
        let (version, revision) = (
            info.firmware_version,
            u32::from_be_bytes(info.firmware_revision),
        );
        line(format_args!(
            "Touch ID {id:02X}, firmware {version:02X}, revision {revision:08X}"
        ));
        line(format_args!(
            "It announces {} and {} contacts",
            info.resolution, info.max_contacts
        ));
    }
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut result = Ok(());
        let line = &mut |text: Arguments<'_>| result = result.and_then(|()| writeln!(f, "{text}"));
        for part in [Self::summary, Self::config, Self::identity] {
            part(self, line);
        }
        result
    }
}
