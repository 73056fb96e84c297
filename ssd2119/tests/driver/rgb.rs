//! The RGB modes, from the framebuffer through the dot clock to the glass.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};
use fastrand::Rng;
use ssd2119::{
    Config, Error, Orientation, Panel,
    bus::{Spi3, Spi3Packed},
    rgb::*,
};
use ssd2119_simulator::{
    Bus as Straps, Ssd2119Model,
    display::{Edge, PowerState, RgbLevels},
};

use crate::{
    op::{Op, TestColor, pixels},
    random,
    reference::{Reference, orientations},
    rig::{assert_shows, traced_words},
    wiring::buffer,
};

/// What an LCD controller set up from `timing` puts on the pins for one frame.
fn frame<F: Format>(timing: &Timing<F>, words: Vec<u32>) -> Vec<RgbLevels> {
    let signals = timing.signals();
    // For each clock or line: the level of its sync, and whether it carries pixels.
    let axis = |blanking: Blanking, picture: u32| -> Vec<(bool, bool)> {
        let pulse = blanking.polarity == Polarity::ActiveHigh;
        [
            vec![(pulse, false); blanking.sync.into()],
            vec![(!pulse, false); blanking.back_porch.into()],
            vec![(!pulse, true); picture as usize],
            vec![(!pulse, false); blanking.front_porch.into()],
        ]
        .concat()
    };
    let (clocks, lines) = (
        axis(signals.horizontal, timing.active_clocks()),
        axis(signals.vertical, 240),
    );
    assert_eq!(
        (clocks.len() as u32, lines.len() as u32),
        (timing.line_clocks(), timing.frame_lines())
    );

    let mut words = words.into_iter();
    let ticks = lines
        .iter()
        .flat_map(|line| clocks.iter().map(move |clock| (line, clock)));
    let ticks = ticks.map(|(&(vsync, in_rows), &(hsync, in_row))| {
        let active = in_rows && in_row;
        let den = signals.framing == Framing::Sync
            || active == (signals.data_enable == Polarity::ActiveHigh);
        RgbLevels {
            hsync,
            vsync,
            den,
            data: if active { words.next().unwrap() } else { 0 },
        }
    });
    ticks.collect()
}

fn send(model: &Ssd2119Model, signals: &Signals, frame: &[RgbLevels], times: usize) {
    let edge = if signals.latch_edge == ClockEdge::Rising {
        Edge::Rising
    } else {
        Edge::Falling
    };
    let mut port = model.rgb_port(signals.dot_clock_hz, edge);
    frame
        .iter()
        .cycle()
        .take(times * frame.len())
        .for_each(|&levels| port.tick(levels));
}

fn random_signals(rng: &mut Rng, framing: Framing) -> Signals {
    let polarity = |rng: &mut Rng| {
        if rng.bool() {
            Polarity::ActiveHigh
        } else {
            Polarity::ActiveLow
        }
    };
    let blanking = |rng: &mut Rng| Blanking {
        sync: rng.u16(1..5),
        back_porch: rng.u16(..20),
        front_porch: rng.u16(1..9),
        polarity: polarity(rng),
    };
    Signals::new()
        .with_framing(framing)
        .with_dot_clock_hz(rng.u32(1_000_000..=8_200_000))
        .with_latch_edge(if rng.bool() {
            ClockEdge::Rising
        } else {
            ClockEdge::Falling
        })
        .with_data_enable(polarity(rng))
        .with_horizontal(blanking(rng))
        .with_vertical(blanking(rng))
}

fn draw_at_random<F: Carries<C>, C: TestColor>(
    screen: &mut Framebuffer<F, C>,
    rng: &mut Rng,
) -> Reference {
    let mut reference = Reference::new(screen.orientation());
    for _ in 0..40 {
        let op = random::drawing(rng);
        let Ok(()) = match &op {
            Op::Fill(area, seed) => screen.fill_solid(area, C::from_seed(*seed)),
            Op::Contiguous(area, image) | Op::Blit(area, image) => {
                screen.fill_contiguous(area, image.colors())
            }
            Op::Pixels(dots) => screen.draw_iter(pixels(dots)),
            _ => unreachable!(),
        };
        reference.follow::<C>(&op);
    }
    reference
}

fn check_mode<F: Carries<C>, C: TestColor>(
    straps: Straps,
    framings: &[Framing],
    words: fn(&F::Pixel) -> Vec<u32>,
) {
    let mut rng = Rng::with_seed(u64::from(straps.straps()) + 16 * C::BYTES as u64);
    for (orientation, &framing) in orientations().zip(framings.iter().cycle()) {
        let (model, signals) = (Ssd2119Model::new(straps), random_signals(&mut rng, framing));
        let timing = Timing::<F>::new(signals).unwrap();
        let config = Config::new().with_orientation(orientation);
        let mut display = Ssd2119Rgb::new(
            Spi3::new(model.spi_9bit(), buffer(3)),
            model.reset_pin(),
            config,
            timing,
        );

        let mut memory = [F::pack(C::BLACK); PIXELS];
        let mut screen = display.framebuffer::<C>(&mut memory);
        assert_eq!(screen.orientation(), orientation);
        let reference = draw_at_random(&mut screen, &mut rng);
        let frame = frame(&timing, screen.pixels().iter().flat_map(words).collect());

        // Under DEN, one frame sent from the moment of the call must land in its place.
        display
            .init(&mut model.clock(), || send(&model, &signals, &frame, 1))
            .unwrap();
        send(
            &model,
            &signals,
            &frame,
            if framing == Framing::Sync { 10 } else { 0 },
        );
        assert_shows(
            &model,
            &reference.glass,
            &format!("{straps} {orientation:?} {signals:?}"),
        );
    }
}

#[test]
fn random_drawing_in_every_rgb_mode() {
    let (den, both) = (
        &[Framing::DataEnable],
        &[Framing::Sync, Framing::DataEnable],
    );
    check_mode::<Rgb6, Rgb565>(Straps::Rgb6, den, |pixel| pixel.map(u32::from).to_vec());
    check_mode::<Rgb6, Rgb666>(Straps::Rgb6, den, |pixel| pixel.map(u32::from).to_vec());
    check_mode::<Rgb9, Rgb565>(Straps::Rgb9, den, |pixel| pixel.map(u32::from).to_vec());
    check_mode::<Rgb9, Rgb666>(Straps::Rgb9, den, |pixel| pixel.map(u32::from).to_vec());
    check_mode::<Rgb16, Rgb565>(Straps::Rgb16, both, |&pixel| vec![pixel.into()]);
    check_mode::<Rgb18, Rgb565>(Straps::Rgb18, both, |&pixel| vec![pixel]);
    check_mode::<Rgb18, Rgb666>(Straps::Rgb18, both, |&pixel| vec![pixel]);
}

#[test]
#[allow(
    clippy::unusual_byte_groupings,
    reason = "the groups are the fields of the table"
)]
fn wire_formats_match_the_specification() {
    let color = Rgb666::new(0b101100, 0b011001, 0b000111);
    assert_eq!(Rgb6::pack(color), [0b101100, 0b011001, 0b000111]);
    assert_eq!(Rgb9::pack(color), [0b101100_011, 0b000111_001]);
    assert_eq!(Rgb18::pack(color), 0b101100_011001_000111);

    let color = Rgb565::new(0b10110, 0b011001, 0b00111);
    assert_eq!(Rgb16::pack(color), 0b10110_011001_00111);
    assert_eq!(Rgb18::pack(color), 0b10110_1_011001_00111_0);
}

#[test]
fn the_stream_goes_on_after_settings_and_sleep() {
    for framing in [Framing::Sync, Framing::DataEnable] {
        let (model, signals) = (
            Ssd2119Model::new(Straps::Rgb16),
            Signals::new().with_framing(framing),
        );
        let (timing, delay) = (Timing::<Rgb16>::new(signals).unwrap(), &mut model.clock());
        let mut display = Ssd2119Rgb::new(
            Spi3Packed::new(model.spi(), buffer(27)),
            model.reset_pin(),
            Config::new(),
            timing,
        );
        assert_eq!(display.wake(delay), Err(Error::NotInitialized));
        display.init(delay, || ()).unwrap();
        assert_eq!(
            display.write_register(0x28, 0x000A),
            Err(Error::ForbiddenRegister)
        );

        for step in 0..5 {
            match step {
                0 => display.set_gamma(Panel::KENTEC_V2.gamma()),
                1 => display.set_voltages(Panel::KENTEC_V2.voltages()),
                2 => display
                    .write_register(0x0F, 0)
                    .and(display.set_inverted(false)),
                3 => display
                    .set_display_on(false)
                    .and(display.set_display_on(true)),
                _ => display.sleep(delay).and(display.wake(delay)),
            }
            .unwrap();
            let mut memory = [0; PIXELS];
            let mut screen = Framebuffer::<Rgb16>::new(&mut memory, Orientation::default());
            let reference = draw_at_random(&mut screen, &mut Rng::with_seed(step));
            let frame = frame(
                &timing,
                screen.release().iter().map(|&pixel| pixel.into()).collect(),
            );
            send(&model, &signals, &frame, if step == 0 { 11 } else { 1 });
            assert_shows(
                &model,
                &reference.glass,
                &format!("{framing:?}, step {step}"),
            );
        }
        display.power_off(delay).unwrap();
        assert_eq!(model.power_state(), PowerState::Sleep);
    }
}

#[test]
fn async_set_up_sends_the_same_words() {
    let timing = Timing::<Rgb18>::new(Signals::new().with_framing(Framing::Sync)).unwrap();
    let [first, second] = [(); 2].map(|()| Ssd2119Model::new(Straps::Rgb18));
    let bus = |model: &Ssd2119Model| {
        model.start_trace();
        Spi3Packed::new(model.spi(), buffer(27))
    };
    Ssd2119Rgb::new(bus(&first), first.reset_pin(), Config::new(), timing)
        .init(&mut first.clock(), || ())
        .unwrap();
    let mut display = Ssd2119RgbAsync::new(bus(&second), second.reset_pin(), Config::new(), timing);
    embassy_futures::block_on(display.init(&mut second.clock(), || ())).unwrap();
    assert_eq!(traced_words(&first), traced_words(&second));
    // The defaults are the porches that the chip has after reset.
    assert_eq!(
        [0x16, 0x17].map(|index| second.register(index)),
        [0x001D, 0x0103]
    );
}

#[test]
fn timings_beyond_the_chip_are_refused() {
    let good = Signals::new();
    let (h, v) = (good.horizontal, good.vertical);
    for (signals, error) in [
        (good.with_dot_clock_hz(0), TimingError::DotClock),
        (good.with_dot_clock_hz(999_999), TimingError::DotClock),
        (good.with_dot_clock_hz(8_200_001), TimingError::DotClock),
        (
            good.with_horizontal(Blanking { sync: 0, ..h }),
            TimingError::Horizontal,
        ),
        (
            good.with_horizontal(Blanking {
                sync: 2,
                back_porch: 255,
                ..h
            }),
            TimingError::Horizontal,
        ),
        (
            good.with_vertical(Blanking {
                sync: u16::MAX,
                back_porch: u16::MAX,
                ..v
            }),
            TimingError::Vertical,
        ),
        (
            good.with_vertical(Blanking {
                front_porch: 0,
                ..v
            }),
            TimingError::Vertical,
        ),
        (
            good.with_vertical(Blanking {
                front_porch: 129,
                ..v
            }),
            TimingError::Vertical,
        ),
        (
            good.with_framing(Framing::Sync),
            TimingError::SyncOnNarrowBus,
        ),
    ] {
        assert_eq!(Timing::<Rgb9>::new(signals), Err(error), "{signals:?}");
    }
}
