//! Shapes against their geometry, and drawings against embedded-graphics.

use embedded_graphics::{
    image::{Image, ImageRawBE},
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
    primitives::{Circle, PrimitiveStyleBuilder, Rectangle},
    text::Text,
};
use ssd2119_widgets::{
    Area, Canvas, Gui, LineChart, Painter, Theme,
    preview::{Harness, Picture},
};

use crate::{Outcome, at};

const SIZE: Size = Size::new(100, 100);

fn painted(draw: impl FnOnce(&mut Painter<'_>)) -> Picture {
    let (mut picture, mut theme) = (Picture::new(SIZE), Theme::DARK);
    theme.background = Rgb888::BLACK;
    Gui::<4, 4096>::new(theme)
        .draw(&mut picture, &mut [0; 500], 0, |ui| draw(ui.painter()))
        .unwrap();
    picture
}

/// Compares each pixel's brightness with the share of it that is `inside`, sampled 16 by 16.
fn assert_covers(picture: &Picture, inside: impl Fn(f64, f64) -> bool) {
    for point in picture.bounding_box().points() {
        let offset = |sample: i32| (f64::from(sample) + 0.5) / 16.0;
        let hit = |sample: &i32| {
            inside(
                f64::from(point.x) + offset(sample % 16),
                f64::from(point.y) + offset(sample / 16),
            )
        };
        let (expected, found) = (
            (0..256).filter(hit).count() as i32,
            picture.pixel(point).unwrap().g(),
        );
        assert!(
            (expected - i32::from(found)).abs() <= 40,
            "at {point}: {found}, not {expected}"
        );
    }
}

#[test]
fn rounded_corners_and_outlines_are_anti_aliased() {
    let area = Area::from_edges(10, 20, 90, 70);
    let within =
        |x: f64, y: f64, radius| (x - x.clamp(22.0, 78.0)).hypot(y - y.clamp(32.0, 58.0)) <= radius;
    assert_covers(
        &painted(|painter| painter.rect(area, 12, Rgb888::WHITE)),
        |x, y| within(x, y, 12.0),
    );
    let outline = painted(|painter| painter.outline(area, 12, 3, Rgb888::WHITE));
    assert_covers(&outline, |x, y| within(x, y, 12.0) && !within(x, y, 9.0));
}

#[test]
fn arcs_run_clockwise_from_the_top_with_round_ends() {
    for (start, sweep) in [(0, 90), (-135, 270), (200, 0), (45, 180), (10, 360)] {
        let picture = painted(|painter| {
            painter.arc(
                Area::from_edges(10, 10, 90, 90),
                start,
                sweep,
                10,
                Rgb888::WHITE,
            )
        });
        assert_covers(&picture, |x, y| {
            let along =
                ((x - 50.0).atan2(50.0 - y).to_degrees() - f64::from(start)).rem_euclid(360.0);
            [0.0, along.min(sweep.into())].into_iter().any(|degrees| {
                let (sine, cosine) = (degrees + f64::from(start)).to_radians().sin_cos();
                (x - 50.0 - 35.0 * sine).hypot(y - 50.0 + 35.0 * cosine) <= 5.0
            })
        });
    }
}

#[test]
fn lines_have_their_width_and_round_ends() {
    let picture = painted(|painter| {
        painter.polyline(
            Area::new(at(0, 0), SIZE),
            [at(10, 20), at(90, 80)],
            6,
            Rgb888::WHITE,
        )
    });
    assert_covers(&picture, |x, y| {
        let along = ((x - 10.0) * 0.8 + (y - 20.0) * 0.6).clamp(0.0, 100.0);
        (x - 10.0 - 0.8 * along).hypot(y - 20.0 - 0.6 * along) <= 3.0
    });
}

static RAW: ImageRawBE<'_, Rgb565> = ImageRawBE::new(&RAW_BYTES, 40);
static RAW_BYTES: [u8; 40 * 10 * 2] = {
    let (mut bytes, mut index) = ([0; 800], 0);
    while index < bytes.len() {
        bytes[index] = (index * 7) as u8;
        index += 1;
    }
    bytes
};

struct Mixture;

impl Drawable for Mixture {
    type Color = Rgb565;
    type Output = ();

    fn draw<D: DrawTarget<Color = Rgb565>>(&self, target: &mut D) -> Result<(), D::Error> {
        let style = PrimitiveStyleBuilder::new()
            .fill_color(Rgb565::RED)
            .stroke_color(Rgb565::CYAN)
            .stroke_width(2);
        Rectangle::new(at(-500, 30), Size::new(2000, 9))
            .into_styled(style.build())
            .draw(target)?;
        Circle::new(at(30, -10), 50)
            .into_styled(style.build())
            .draw(target)?;
        Image::new(&RAW, at(-7, 45)).draw(target)?;
        Text::new(
            "Hello",
            at(2, 12),
            MonoTextStyle::new(&FONT_6X10, Rgb565::WHITE),
        )
        .draw(target)
        .map(drop)
    }
}

#[test]
fn drawables_images_and_custom_painting_match_drawing_directly() {
    fn custom(canvas: &mut Canvas<'_>, area: Area, _: &[u8]) {
        let Ok(()) = Mixture.draw(&mut canvas.translated(area.top_left()).color_converted());
    }
    let area = Area::from_edges(20, 10, 80, 62);
    let mut expected = Picture::new(SIZE);
    Mixture
        .draw(
            &mut expected
                .clipped(&area.into())
                .translated(area.top_left())
                .color_converted(),
        )
        .unwrap();
    assert_eq!(
        painted(|painter| painter.drawable(area, &Mixture)).diff(&expected),
        None
    );
    assert_eq!(
        painted(|painter| painter.custom(area, &[], custom)).diff(&expected),
        None
    );

    let mut expected = Picture::new(SIZE);
    Image::new(&RAW, at(-10, 27))
        .draw(&mut expected.color_converted())
        .unwrap();
    assert_eq!(
        painted(|painter| painter.image(Area::from_edges(-10, 27, 30, 37), &RAW)).diff(&expected),
        None
    );
}

#[test]
fn a_chart_keeps_a_lone_spike_among_dense_samples() -> Outcome {
    let mut harness = Harness::new(vec![0u8; 5000], |ui, samples| {
        _ = ui.add(LineChart::new(&*samples, 0..=100))
    })?;
    let flat = harness.picture();
    harness.state_mut()[2501] = 100;
    harness.display_model().mark();
    harness.frame()?;
    let spike = harness.picture().diff(&flat).unwrap().area;
    assert!(
        spike.size.height >= 80 && spike.size.width < 20 && spike.contains(at(160, 50)),
        "{spike:?}"
    );
    assert!(harness.display_model().traffic().pixels < 2000);
    Ok(())
}

/// WCAG 2 asks 4.5:1 of text, and 3:1 of the outlines that mark a control.
#[test]
fn all_themes_have_enough_contrast() {
    let luminance = |color: Rgb888| {
        let linear = |value: u8| ((f64::from(value) / 255.0 + 0.055) / 1.055).powf(2.4);
        0.2126 * linear(color.r()) + 0.7152 * linear(color.g()) + 0.0722 * linear(color.b()) + 0.05
    };
    for t in [Theme::LIGHT, Theme::DARK, Theme::DAY, Theme::NIGHT] {
        let pairs = [
            (t.text, t.background, 4.5),
            (t.text, t.pressed(t.control), 4.5),
            (t.muted, t.background, 4.5),
            (t.muted, t.surface, 4.5),
            (t.on_accent, t.accent, 4.5),
            (t.on_accent, t.danger, 4.5),
            (t.outline, t.surface, 3.0),
            (t.outline, t.background, 3.0),
        ];
        for (ink, ground, least) in pairs {
            let ratio = luminance(ink) / luminance(ground);
            assert!(ratio.max(1.0 / ratio) >= least, "{ink:?} on {ground:?}");
        }
    }
}
