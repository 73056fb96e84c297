//! What the Pico programs must do, with a sound panel and with a troubled one.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use embedded_graphics::prelude::*;
use panel_check::desk::Desk;
use ssd2119_simulator::script::Step;
use ssd2119_simulator::{Picture, Script, touch};
use ssd2119_widgets::preview::{Config, Harness};
use thermostat_ui::{Activity, Thermostat};

use super::{Image, Pico, program, wrong_programs};

const BACKLIGHT: u8 = 22;
const HEATER: u8 = 25;

const TAP_COOL: &str = "down 0 260 214\nwait 80\nup 0\nwait 200";
const TAP_HEAT: &str = "down 0 160 214\nwait 80\nup 0\nwait 200";
const TAP_SETTINGS: &str = "down 0 294 26\nwait 80\nup 0\nwait 200";
const TAP_BACK: &str = "down 0 26 26\nwait 80\nup 0\nwait 200";
/// Longer than the touch driver takes to give up on a chip, reset it and start it.
const RECOVERY: Duration = Duration::from_millis(1300);

/// Runs every check, and prints a line for each.
pub fn run_all() -> Result<()> {
    let thermostat = super::thermostat()?;
    let walker = super::build("thermostat-rp2040", "panel-check")?;
    let twins = || Twins::new(&thermostat);
    let checks: [(&str, Check<'_>); 7] = [
        ("panel-check", &|| panel_check(&walker)),
        ("every screen", &|| tour(twins()?)),
        ("no touch panel", &|| no_panel(twins()?)),
        ("NAKs at first", &|| naks_at_first(twins()?)),
        ("a reset in mid-drag", &|| reset_in_mid_drag(twins()?)),
        ("SCL held low", &|| held_clock(twins()?)),
        ("wrong programs", &wrong_programs::check),
    ];
    let outcomes = super::in_parallel(&checks, |(name, check)| match check() {
        Ok(summary) => {
            println!("ok: {name}: {summary}");
            true
        }
        Err(error) => {
            eprintln!("FAILED: {name}: {error:#}");
            false
        }
    });
    let failed = outcomes.iter().filter(|&&passed| !passed).count();
    ensure!(failed == 0, "{failed} of {} checks failed", checks.len());
    Ok(())
}

/// Gives a summary of what it saw.
type Check<'a> = &'a (dyn Fn() -> Result<String> + Sync);

fn tour(mut twins: Twins) -> Result<String> {
    /// The program's first reading of the emulator's sensor, which is at 27 °C.
    const READING: (Duration, i16) = (Duration::from_millis(10_500), 271);

    twins.pico.wait(Duration::from_millis(350))?;
    ensure!(
        !twins.pico.has_risen(BACKLIGHT),
        "the backlight is on before the picture"
    );
    twins.boot()?;
    // Later readings are the same, so they change no picture in the middle of the script.
    twins
        .pico
        .wait(READING.0.saturating_sub(twins.pico.now()))?;
    twins.desktop.state_mut().record(READING.1);
    twins.play("wait 10")?;
    twins.compare()?;
    twins.play(include_str!("../../../scripts/thermostat.txt"))?;
    let end = twins.desktop.state();
    ensure!(
        (end.target(), end.dark) == (125, true),
        "the script no longer fits the screens"
    );

    let asleep = twins.rest(Duration::from_millis(500), 99.9)?;
    Ok(format!(
        "{}; idle, the core sleeps {asleep:.2}% of the time",
        twins.finish()?
    ))
}

fn no_panel(mut twins: Twins) -> Result<String> {
    twins.pico.touch.set_connected(false);
    twins.boot()?;
    let asleep = twins.rest(Duration::from_millis(500), 75.0)?;
    twins.pico.touch.set_connected(true);
    twins.recover(TAP_COOL)?;
    Ok(format!(
        "{}; the core sleeps {asleep:.0}% of the time while it looks for one",
        twins.finish()?
    ))
}

fn naks_at_first(mut twins: Twins) -> Result<String> {
    // `init` gives up after 100.
    twins.pico.touch.inject_naks(130);
    twins.boot()?;
    twins.recover(TAP_COOL)?;
    twins.finish()
}

/// The drag must not turn into a tap on a preset, which would change the home screen.
fn reset_in_mid_drag(mut twins: Twins) -> Result<String> {
    twins.boot()?;
    twins.play(TAP_SETTINGS)?;
    let pico = &mut twins.pico;
    let unscrolled = pico.display.glass();
    for step in 0..60 {
        if step == 20 {
            ensure!(
                pico.display.glass() != unscrolled,
                "the list does not follow the finger"
            );
            pico.touch.inject_reset();
        }
        pico.touch.touch(0, Point::new(160, 230 - 2 * step));
        pico.wait(Duration::from_millis(8))?;
    }
    pico.touch.lift(0);
    pico.settle()?;
    twins.play(TAP_BACK)?;
    twins.play(TAP_COOL)?;
    twins.finish()
}

fn held_clock(mut twins: Twins) -> Result<String> {
    twins.pico.hold_i2c_clock(true)?;
    twins.boot()?;
    twins.pico.hold_i2c_clock(false)?;
    twins.recover(TAP_COOL)?;

    // Again in mid-transfer, which leaves commands in the controller.
    twins.pico.touch.touch(0, Point::new(4, 4));
    twins.pico.wait(Duration::from_micros(30))?;
    twins.pico.hold_i2c_clock(true)?;
    twins.pico.wait(Duration::from_millis(200))?;
    twins.pico.touch.lift(0);
    twins.pico.hold_i2c_clock(false)?;
    twins.recover(TAP_HEAT)?;
    twins.finish()
}

/// Walks through `panel-check` with a sensor that is mounted the wrong way.
fn panel_check(image: &Image) -> Result<String> {
    let panel = touch::Config::new()
        .with_swap_xy(true)
        .with_reversed_x(true)
        .with_resolution(Size::new(480, 800));
    let script = Script::parse(include_str!("../../../../examples/panel-check/walk.txt"))?;
    let mut desk = Desk::new(panel);
    desk.play(&script).map_err(anyhow::Error::from_boxed)?;
    let right = desk.check.findings().to_string();
    ensure!(
        desk.check.is_finished() && right.contains(".with_swap_xy(true)\n  .with_mirror_y(true)"),
        "on the desktop it finds:\n{right}"
    );

    let mut pico = Pico::new(image, panel)?;
    pico.boot()?;
    ensure!(pico.has_risen(BACKLIGHT), "the backlight is off");
    pico.play(&script)?;
    // The Config, and a tap away, the findings.
    let tap = Script::parse(TAP_HEAT)?;
    for _ in 0..2 {
        pico.finish()?;
        same_picture(&pico.display.glass(), &desk.display.glass())?;
        pico.play(&tap)?;
        desk.play(&tap).map_err(anyhow::Error::from_boxed)?;
    }
    Ok("no fault, and it names the swapped and mirrored axes as on the desktop".into())
}

/// The thermostat on the Pico and on the desktop.
struct Twins {
    pico: Pico,
    desktop: Harness<'static, Thermostat, 48, 384>,
    compared: usize,
}

impl Twins {
    fn new(image: &Image) -> Result<Self> {
        let thermostat = Thermostat::new();
        let desktop =
            Harness::with_gui(thermostat.gui(), Config::new(), thermostat, |ui, state| {
                state.show(ui)
            })?;
        Ok(Self {
            pico: Pico::new(image, touch::Config::new())?,
            desktop,
            compared: 0,
        })
    }

    fn boot(&mut self) -> Result<()> {
        self.pico.boot()?;
        ensure!(self.pico.has_risen(BACKLIGHT), "the backlight is off");
        self.compare()
    }

    /// Plays a script on both, and compares them after each wait that follows a lift.
    fn play(&mut self, text: &str) -> Result<()> {
        let script = Script::parse(text)?;
        let mut has_lifted = false;
        for (line, step) in script.numbered_steps() {
            self.pico.play_step(step)?;
            match *step {
                Step::Down { id, position } | Step::Move { id, position } => {
                    self.desktop.touch(id, position)?;
                }
                Step::Up { id } => self.desktop.lift(id)?,
                Step::Wait { ms } => self.desktop.advance(ms)?,
                _ => bail!("line {line} is neither a touch nor a wait"),
            }
            if std::mem::replace(&mut has_lifted, matches!(step, Step::Up { .. })) {
                self.compare()
                    .with_context(|| format!("at line {line} of the script"))?;
            }
        }
        Ok(())
    }

    /// Gives the touch driver its time, and then plays a tap that must change the picture.
    fn recover(&mut self, tap: &str) -> Result<()> {
        self.pico.wait(RECOVERY)?;
        let before = self.pico.display.glass();
        self.play(tap)?;
        ensure!(
            self.pico.display.glass() != before,
            "the tap changes nothing"
        );
        Ok(())
    }

    fn compare(&mut self) -> Result<()> {
        let start = self.pico.now();
        self.pico.settle()?;
        self.desktop
            .advance((self.pico.now() - start).as_millis() as u32)?;
        self.compared += 1;
        same_picture(&self.pico.display.glass(), &self.desktop.picture())
            .context("the Pico's picture is not the desktop's")?;
        let is_heating = self.desktop.state().activity() == Activity::Heating;
        ensure!(
            self.pico.has_risen(HEATER) == is_heating,
            "the heater's pin is wrong"
        );
        Ok(())
    }

    /// Leaves the Pico alone, and gives the percentage of that time for which it slept.
    fn rest(&mut self, time: Duration, least_percent: f64) -> Result<f64> {
        let (start, asleep) = (self.pico.now(), self.pico.asleep());
        let traffic = self.pico.display.traffic();
        self.pico.wait(time)?;
        ensure!(
            self.pico.display.traffic() == traffic,
            "an idle screen sends bytes"
        );
        let percent =
            100.0 * (self.pico.asleep() - asleep).div_duration_f64(self.pico.now() - start);
        ensure!(
            percent >= least_percent,
            "idle, the core sleeps only {percent:.2}% of the time"
        );
        Ok(percent)
    }

    fn finish(mut self) -> Result<String> {
        self.pico.finish()?;
        Ok(format!(
            "no fault, and {} pictures equal the desktop's",
            self.compared
        ))
    }
}

/// Fails if the pictures differ, and then saves both.
pub(super) fn same_picture(found: &Picture, expected: &Picture) -> Result<()> {
    let Some(difference) = found.diff(expected) else {
        return Ok(());
    };
    // Checks run side by side.
    static SAVED: AtomicUsize = AtomicUsize::new(0);
    let name = format!("pico-{}", SAVED.fetch_add(1, Ordering::Relaxed));
    let path = program::build_dir().join(name);
    found.save_png(path.with_extension("actual.png"))?;
    expected.save_png(path.with_extension("png"))?;
    bail!(
        "{difference}; compare {0}.actual.png with {0}.png",
        path.display()
    )
}
