//! How each page looks.

use core::fmt::{Arguments, Display};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use ssd2119::{Orientation, Rotation};
use ssd2119_widgets::{
    Align, Area, Button, Canvas, Label,
    Length::{Fit, Flex, Px},
    Sense, Ui, fonts,
};

use crate::{
    axes::TARGETS,
    effect::{Effect, PARTIAL_BANDS},
    findings::PRESETS,
    step::Step,
    walk::Walk,
};

const LINE_HEIGHT: i32 = 17;
const MID_GRAY: Rgb888 = Rgb888::new(128, 128, 128);

impl Walk {
    pub(crate) fn show(&mut self, ui: &mut Ui<'_>) {
        ui.keyed(self.step as u8, |ui| match self.step {
            Step::Axes => self.axes(ui),
            Step::Fingers | Step::Irq => self.held_fingers(ui),
            Step::Orientation => self.orientation(ui),
            Step::Colors => self.page(ui, Self::patches, |_, _| {}),
            Step::Presets => self.page(ui, Self::preset, Self::preset_buttons),
            Step::Findings | Step::Config => self.results(ui),
            _ => {
                if self.step == Step::Partial {
                    mark_bands(ui);
                }
                self.page(ui, |_, ui| ui.space(), Self::answers);
            }
        });
    }

    fn title(&self, ui: &mut Ui<'_>) {
        let (number, pages) = (self.step as usize + 1, Step::Findings as usize);
        ui.row([Flex(1), Px(110)], |ui| {
            ui.heading(self.step.title());
            let muted = ui.theme().muted;
            let progress = format_args!("{number} of {pages}, {} s", self.seconds_left);
            ui.add(
                Label::new(progress)
                    .font(&fonts::SMALL)
                    .color(muted)
                    .align(Align::Right),
            );
        });
    }

    fn page(
        &mut self,
        ui: &mut Ui<'_>,
        middle: fn(&mut Self, &mut Ui<'_>),
        buttons: fn(&mut Self, &mut Ui<'_>),
    ) {
        ui.column([Fit, Fit, Flex(1), Fit], |ui| {
            ui.set_gap(4);
            self.title(ui);
            ui.label(self.step.text(self.has_touch()));
            middle(self, ui);
            if self.has_touch() {
                buttons(self, ui);
            }
        });
    }

    /// A page that leaves the corners free.
    fn notice(&self, ui: &mut Ui<'_>, text: impl Display) {
        ui.place(ui.screen().inset(16, 62), |ui| {
            self.title(ui);
            ui.label(text);
        });
    }

    fn axes(&self, ui: &mut Ui<'_>) {
        if self.findings.identity.is_none() {
            let advice = "Check its power, RST, SDA, SCL and their pull-ups.";
            return self.notice(
                ui,
                format_args!("No touch chip answers. {advice} The pages will turn by themselves."),
            );
        }
        let apology = if self.failed_rounds > 0 {
            "Those taps did not fit. "
        } else {
            ""
        };
        self.notice(ui, format_args!("{apology}{}", self.step.text(false)));
        if let Some(&target) = TARGETS.get(self.taps.len()) {
            for size in [Size::new(41, 3), Size::new(3, 41)] {
                ui.painter()
                    .rect(Area::new(target - size / 2, size), 0, Rgb888::WHITE);
            }
        }
    }

    fn held_fingers(&self, ui: &mut Ui<'_>) {
        match self.findings.irq {
            Some(irq) => self.notice(ui, format_args!("IRQ: {}. Lift your finger.", irq.text())),
            None => self.notice(ui, self.step.text(true)),
        }
        let accent = ui.theme().accent;
        for (index, _) in (0..).zip(&self.fingers) {
            let dot = Area::new(Point::new(16 + 29 * index, 190), Size::new_equal(24));
            ui.painter().rect(dot, u8::MAX, accent);
        }
    }

    /// The corner that its owner sees at the top left tells how the picture lies.
    fn orientation(&mut self, ui: &mut Ui<'_>) {
        self.notice(ui, self.step.text(self.has_touch()));
        let corners = [
            (Point::new(0, 0), Rotation::Deg0, false),
            (Point::new(248, 0), Rotation::Deg0, true),
            (Point::new(0, 184), Rotation::Deg180, true),
            (Point::new(248, 184), Rotation::Deg180, false),
        ];
        for (number, (corner, rotation, mirrored)) in (1..).zip(corners) {
            let face = ui.theme().control;
            if self.patch(ui, Area::new(corner, Size::new(72, 56)), number, face) {
                self.findings.orientation = Orientation::new(rotation).with_mirrored(mirrored);
                self.answer(as_assumed_if(number == 1));
            }
        }
    }

    /// Each looks red on one kind of glass: plain, with blue first, negative, or both.
    fn patches(&mut self, ui: &mut Ui<'_>) {
        ui.row([Flex(1); 4], |ui| {
            for (number, color) in
                (1..).zip([Rgb888::RED, Rgb888::BLUE, Rgb888::CYAN, Rgb888::YELLOW])
            {
                let area = ui.allocate(Size::new(0, 110));
                if self.patch(ui, area, number, color) {
                    (self.findings.bgr, self.findings.inverted) = (number % 2 == 0, number > 2);
                    self.answer(as_assumed_if(number == 1));
                }
            }
        });
    }

    /// Draws a numbered patch, and says whether it was tapped.
    fn patch(&self, ui: &mut Ui<'_>, area: Area, number: u8, color: Rgb888) -> bool {
        let ink = if color.g() > 128 {
            Rgb888::BLACK
        } else {
            Rgb888::WHITE
        };
        ui.painter().rect(area, 0, color);
        ui.painter()
            .text(area, number, &fonts::HEADING, Align::Center, ink);
        ui.keyed(number, |ui| ui.interact(area, Sense::TAP))
            .clicked()
            && self.has_touch()
    }

    /// The voltages are those of the whole glass, so the presets take turns on one picture.
    fn preset(&mut self, ui: &mut Ui<'_>) {
        let preset = self.findings.preset;
        ui.column([Fit, Flex(1)], |ui| {
            ui.label(format_args!("{}: {}", preset + 1, PRESETS[preset].0));
            let area = ui.allocate(Size::zero());
            ui.painter().custom(area, &[], paint_grays);
        });
    }

    fn preset_buttons(&mut self, ui: &mut Ui<'_>) {
        let mut preset = self.findings.preset;
        ui.row([Flex(1), Px(64)], |ui| {
            let captions: [_; PRESETS.len()] = ["1", "2", "3", "4", "5", "6"];
            if ui.tabs(&mut preset, &captions).changed() {
                self.findings.preset = preset;
                self.restart_clock();
            }
            if ui.add(Button::new("Keep").primary()).clicked() {
                self.answer(as_assumed_if(preset == 0));
            }
        });
    }

    fn answers(&mut self, ui: &mut Ui<'_>) {
        let step = self.step;
        ui.enabled(self.effect == Effect::Over, |ui| {
            ui.row([Flex(1); 4], |ui| {
                for (caption, finding) in step.answers() {
                    if ui.keyed(caption, |ui| ui.button(caption)).clicked() {
                        self.answer(finding);
                    }
                }
                if ui.add(Button::new("Again").flat()).clicked() {
                    self.effect = Effect::Due;
                    self.restart_clock();
                }
            });
        });
    }

    fn results(&mut self, ui: &mut Ui<'_>) {
        let (screen, theme) = (ui.screen(), ui.theme());
        let is_tapped = ui.interact(screen, Sense::TAP).clicked();
        let mut rest = screen.inset(6, 1);
        let mut write = |text: Arguments<'_>, color| {
            let line;
            (line, rest) = rest.split_top(LINE_HEIGHT);
            ui.painter()
                .text(line, text, &fonts::SMALL, Align::Left, color);
        };
        let hint = match (self.has_touch(), self.step) {
            (false, _) => "",
            (true, Step::Findings) => " (tap for the Config)",
            (true, _) => " (tap for the findings)",
        };
        write(format_args!("{}{hint}", self.step.title()), theme.accent);
        if self.step == Step::Findings {
            self.findings.summary(&mut |text| write(text, theme.text));
        } else {
            self.findings.config(&mut |text| write(text, theme.text));
            self.findings.identity(&mut |text| write(text, theme.muted));
        }
        if is_tapped && self.has_touch() {
            self.advance();
        }
    }
}

fn as_assumed_if(is_default: bool) -> &'static str {
    if is_default {
        "as assumed"
    } else {
        "see the Config"
    }
}

fn mark_bands(ui: &mut Ui<'_>) {
    let right = ui.screen().right();
    for (band, color) in PARTIAL_BANDS.into_iter().zip([Rgb888::RED, Rgb888::BLUE]) {
        let area = Area::from_edges(0, band.start.into(), right, band.end.into());
        ui.painter().rect(area, 0, color);
    }
}

/// A ramp of 32 steps over a field of mid gray, where flicker shows best.
fn paint_grays(canvas: &mut Canvas<'_>, area: Area, _: &[u8]) {
    let (ramp, field) = area.split_top(area.height() / 2);
    let Ok(()) = canvas.fill_solid(&field.into(), MID_GRAY);
    for level in 0..32 {
        let edge = |level| ramp.left() + ramp.width() * level / 32;
        let bar = Area::from_edges(edge(level), ramp.top(), edge(level + 1), ramp.bottom());
        let gray = (level * 255 / 31) as u8;
        let Ok(()) = canvas.fill_solid(&bar.into(), Rgb888::new(gray, gray, gray));
    }
}
