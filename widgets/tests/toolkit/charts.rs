//! Charts against their data.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use fastrand::Rng;
use ssd2119_widgets::{
    Area, Chart, Gauge, Gui,
    Length::{Flex, Px},
    LineChart, Theme, Ui, Widget,
    preview::{Harness, Picture},
};

use crate::{Outcome, at};

const SIZE: Size = Size::new(320, 240);
const THEME: Theme = Theme::LIGHT;
const RED: Rgb888 = Rgb888::RED;

/// Gives `widget` a slot that is exactly `area`, with nothing to clip it.
fn put(ui: &mut Ui<'_>, area: Area, widget: impl Widget) -> Area {
    ui.place(ui.screen(), |ui| {
        let heights = [area.top(), area.height()].map(|pixels| Px(pixels as u16));
        let widths = [area.left(), area.width()].map(|pixels| Px(pixels as u16));
        ui.column(heights, |ui| {
            ui.set_gap(0);
            ui.space();
            ui.row(widths, |ui| {
                ui.set_gap(0);
                ui.space();
                ui.column([Flex(1)], |ui| ui.add(widget).area())
            })
        })
    })
}

fn drawn(screen: impl FnOnce(&mut Ui<'_>)) -> Picture {
    let mut picture = Picture::new(SIZE);
    Gui::<64, 2048>::new(THEME)
        .draw(&mut picture, &mut [0; 9000], 0, screen)
        .unwrap();
    picture
}

fn is_red(picture: &Picture, point: Point) -> bool {
    picture
        .pixel(point)
        .is_some_and(|c| c.r() > 200 && c.g() < 110)
}

/// The box around the red pixels.
fn red_box(picture: &Picture) -> Option<Area> {
    let points = picture.bounding_box().points();
    let red: Vec<_> = points.filter(|&point| is_red(picture, point)).collect();
    let low = red.iter().copied().reduce(Point::component_min)?;
    let high = red.iter().copied().reduce(Point::component_max)?;
    Some(Area::from_edges(low.x, low.y, high.x + 1, high.y + 1))
}

/// Where a sample from 0 to 100 belongs in a `LineChart`, whose plot lies 8 pixels inside it.
fn place(area: Area, slots: usize, index: usize, value: u8) -> Point {
    let plot = area.inset(8, 8);
    let x = index as f64 * f64::from(plot.width()) / (slots.max(2) - 1) as f64;
    let rise = f64::from(value) * f64::from(plot.height()) / 100.0;
    at(
        plot.left() + x.round() as i32,
        plot.bottom() - rise.round() as i32,
    )
}

fn assert_reached(area: Area, samples: &[u8], capacity: usize, indexes: &[usize]) {
    let chart = LineChart::new(samples, 0..=100).capacity(capacity);
    let picture = drawn(|ui| assert_eq!(put(ui, area, chart.color(RED)), area));
    for &index in indexes {
        let point = place(area, samples.len().max(capacity), index, samples[index]);
        let around = [at(0, 0), at(-1, 0), at(0, -1), at(-1, -1)];
        assert!(
            around.iter().any(|&step| is_red(&picture, point + step)),
            "sample {index} of {} in {area:?}",
            samples.len()
        );
    }
}

#[test]
fn a_peak_beside_a_smaller_one_is_drawn() {
    let mut samples = [0; 120];
    (samples[59], samples[61]) = (60, 100);
    let area = Area::from_edges(8, 8, 312, 104);
    assert_reached(area, &samples, 0, &[0, 59, 61, 119]);
}

#[test]
fn thinning_keeps_the_extremes_and_both_ends() {
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let area = Area::new(at(5, 5), Size::new(rng.u32(18..315), rng.u32(40..235)));
        let count = 4 + rng.usize(..[8, 200, 3000][seed as usize % 3]);
        let mut samples: Vec<u8> = (0..count).map(|_| rng.u8(45..55)).collect();
        let high = rng.usize(..count);
        let low = (high + if rng.bool() { 1 } else { rng.usize(1..count) }) % count;
        (samples[0], samples[count - 1]) = (rng.u8(15..85), rng.u8(15..85));
        (samples[high], samples[low]) = (100, 0);
        let capacity = if rng.bool() { rng.usize(..4000) } else { 0 };
        assert_reached(area, &samples, capacity, &[0, high, low, count - 1]);
    }
}

/// A byte, four for the first sample, and four for each stretch of at least five pixels.
#[test]
fn a_line_chart_keeps_to_its_bytes() {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let area = Area::new(at(0, 0), Size::new(rng.u32(17..320), 96));
        let count = rng.usize(1..[8, 200, 3000][seed as usize % 3]);
        let capacity = if rng.bool() { rng.usize(..4000) } else { 0 };
        let samples: Vec<u8> = (0..count).map(|_| rng.u8(..)).collect();
        let stretches = ((area.width() as usize - 16) / 5).max(1);
        let per_stretch = (count.max(capacity).max(2) - 1).div_ceil(stretches);
        let allowed = 5 + 4 * (count - 1).div_ceil(per_stretch);

        let chart = LineChart::new(&samples, 0..=255u8).capacity(capacity);
        let mut gui = Gui::<64, 0>::new(THEME);
        let outcome = gui.frame(SIZE, 0, |ui| _ = put(ui, area, chart)).finish();
        let Err(ssd2119_widgets::Error::Capacity(error)) = outcome else {
            panic!("seed {seed}: {outcome:?}");
        };
        assert!(error.bytes <= Some(allowed), "seed {seed}: {error}");
    }
}

#[test]
fn sparse_samples_are_joined_one_by_one() {
    for count in [0, 1, 2, 9, 10, 11, 40, 58] {
        let mut rng = Rng::with_seed(count as u64);
        let area = Area::from_edges(8, 8, 312, 104);
        let samples: Vec<u8> = (0..count).map(|_| rng.u8(..=100)).collect();
        let expected = drawn(|ui| {
            put(ui, area, LineChart::<_, u8>::new([0u8; 0], 0..=100));
            let points = samples.iter().enumerate();
            let points = points.map(|(i, &value)| place(area, count, i, value) - area.top_left());
            ui.painter().polyline(area, points, 2, THEME.accent);
        });
        let found = drawn(|ui| _ = put(ui, area, LineChart::new(&samples, 0..=100u8)));
        assert_eq!(found.diff(&expected), None, "{count} samples");
    }
}

fn random_samples(rng: &mut Rng) -> Vec<i32> {
    let reach = [0, 3, 1000, i32::MAX][rng.usize(..4)];
    let count = [0, 1, 7, 400][rng.usize(..4)];
    (0..count).map(|_| rng.i32(-reach..=reach)).collect()
}

#[test]
fn charts_and_gauges_paint_inside_their_areas_at_any_size() {
    let blank = drawn(|_| {});
    for seed in 0..400 {
        let mut rng = Rng::with_seed(seed);
        let most = if rng.bool() { 30 } else { 200 };
        let area = Area::new(at(30, 20), Size::new(rng.u32(..most), rng.u32(..most)));
        let (a, b) = (random_samples(&mut rng), random_samples(&mut rng));
        let range = rng.i32(..) >> rng.u8(..32)..=rng.i32(..) >> rng.u8(..32);
        let chart = Chart::new().line("Line", &a).bars("Bars", &b).unit("V");
        let mut picture = drawn(|ui| {
            _ = match seed % 5 {
                0 => put(ui, area, LineChart::new(&a, range)),
                1 => put(ui, area, Gauge::new(0, range).text(88).caption("rpm")),
                2 => put(ui, area, chart.x_range(range, " s").decimals(rng.u8(..))),
                3 => put(ui, area, chart.line("", [u32::MAX]).labels(&["a", "b"])),
                _ => put(ui, area, chart.range(range).capacity(rng.usize(..))),
            }
        });
        picture.fill_solid(&area.into(), THEME.background).unwrap();
        assert_eq!(picture.diff(&blank), None, "seed {seed}, {area:?}");
    }
}

fn texts(screen: impl Fn(&mut Ui<'_>)) -> Vec<String> {
    Harness::new((), |ui, ()| screen(ui)).unwrap().texts()
}

#[test]
fn ticks_are_round_and_hold_the_data() {
    let ticks = |samples: &[i32], decimals| {
        texts(|ui| _ = ui.add(Chart::new().line("", samples).decimals(decimals))).join(" ")
    };
    assert_eq!(ticks(&[3, 97], 0), "0 20 40 60 80 100");
    assert_eq!(ticks(&[-130, 260], 0), "-200 -100 0 100 200 300");
    assert_eq!(ticks(&[203, 222], 1), "20.0 20.5 21.0 21.5 22.0 22.5");
    assert_eq!(ticks(&[180, 219], 1), "18 19 20 21 22");
    assert_eq!(ticks(&[-2, 1], 2), "-0.02 -0.01 0.00 0.01");
    assert_eq!(ticks(&[7, 7], 0), "6 7 8");
    assert_eq!(ticks(&[], 0), "0 1");
}

#[test]
fn the_legend_and_the_bottom_axis_say_what_was_given() {
    let chart = Chart::new().line("Nozzle", [0, 2]).line("Bed", [1]);
    let found = texts(|ui| _ = ui.add(chart.clone().unit("°C").x_range(-60..=0, " s")));
    assert_eq!(found.join(","), "°C,Nozzle,Bed,0,1,2,-60 s,-40 s,-20 s,0 s");
    let found = texts(|ui| _ = ui.add(chart.clone().range(0..=1).labels(&["a", "b", "c"])));
    assert_eq!(found.join(","), "Nozzle,Bed,0,1,a,b,c");
}

#[test]
fn samples_are_level_with_their_ticks() -> Outcome {
    for (value, top, bottom) in [(40, "40", "0"), (-20, "0", "-20"), (999, "60", "0")] {
        let harness = Harness::new((), |ui, ()| {
            ui.add(Chart::new().bars("", [value]).color(RED).range(-40..=60));
        })?;
        let bar = red_box(&harness.picture()).unwrap();
        assert!((bar.top() - harness.find(top)?.center().y).abs() <= 1);
        assert!((bar.bottom() - 1 - harness.find(bottom)?.center().y).abs() <= 1);

        let harness = Harness::new((), |ui, ()| {
            ui.add(Chart::new().line("", [value; 2]).color(RED).range(-40..=60));
        })?;
        let line = red_box(&harness.picture()).unwrap();
        let tick = harness.find(if value < 0 { bottom } else { top })?;
        assert!((line.center().y - tick.center().y).abs() <= 1);
    }
    Ok(())
}

#[test]
fn dense_bars_keep_their_extremes() {
    let tall = |samples: &[i8]| {
        let picture = drawn(|ui| _ = ui.add(Chart::new().bars("", samples).color(RED)));
        red_box(&picture).map(|bars| (bars.top(), bars.bottom()))
    };
    let mut dense = [1; 5000];
    (dense[2500], dense[2501]) = (90, -70);
    assert_eq!(tall(&dense), tall(&[90, -70]));
}

#[test]
fn any_change_of_samples_is_sent_whole() {
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let (mut gui, mut picture) = (Gui::<64, 2048>::new(THEME), Picture::new(SIZE));
        let mut samples: Vec<i8> = (0..rng.usize(2..200)).map(|_| rng.i8(..)).collect();
        for step in 0..15 {
            let index = rng.usize(..samples.len());
            match rng.u8(..4) {
                0 => samples.rotate_left(1),
                1 => samples.push(rng.i8(..)),
                _ => samples[index] = rng.i8(..),
            }
            let screen = |ui: &mut Ui<'_>| {
                let chart = Chart::new().bars("a", samples.iter().rev());
                ui.add(chart.bars("b", &samples[1..]).line("c", &samples));
            };
            gui.draw(&mut picture, &mut [0; 2560], 0, screen).unwrap();
            assert_eq!(picture.diff(&drawn(screen)), None, "{seed}, {step}");
        }
    }
}
