//! A stylus with perfect aim, for runs with no window.

use embedded_graphics::geometry::Point;
use ssd2119_simulator::{GLASS_SIZE, Script, script::Step};

use crate::{Result, device::Device};

const MOST_TARGETS: usize = 5;
/// Presses along each side of the grid, from edge to edge.
const GRID: i32 = 9;

fn tap(device: &mut Device<'_>, at: Point) -> Result<()> {
    device.panel.touch(at);
    device.run(200)?;
    device.panel.lift();
    device.run(100)
}

pub(crate) fn calibrate(device: &mut Device<'_>) -> Result<()> {
    for _ in 0..MOST_TARGETS {
        if let Some(target) = device.target() {
            tap(device, target)?;
        }
    }
    match device.target() {
        Some(_) => Err("the calibration was refused".into()),
        None => Ok(()),
    }
}

/// Presses a grid, and gives the longest distance from a press to any of its events.
pub(crate) fn worst_miss(device: &mut Device<'_>) -> Result<f64> {
    let last = Point::new(-1, -1) + GLASS_SIZE;
    let mut worst = 0.0f64;
    for index in 0..GRID * GRID {
        let at = last.component_mul(Point::new(index % GRID, index / GRID)) / (GRID - 1);
        device.panel.touch(at);
        let mut events: Vec<_> = (0..10).flat_map(|_| device.poll()).collect();
        device.panel.lift();
        events.extend((0..6).flat_map(|_| device.poll()));
        if events.is_empty() {
            return Err(format!("the press at {at} was not sensed").into());
        }
        for event in events {
            let miss = event?.position - at;
            worst = worst.max(f64::from(miss.x).hypot(miss.y.into()));
        }
    }
    Ok(worst)
}

pub(crate) fn play(device: &mut Device<'_>, script: &Script) -> Result<()> {
    // The driver needs three measurements to believe a press or a release.
    const SENSE_MS: u32 = 40;
    let mut pressed = false;
    for (line, step) in script.numbered_steps() {
        match step {
            Step::Down { position, .. } if !pressed => {
                pressed = true;
                device.panel.touch(*position);
                device.run(SENSE_MS)?;
            }
            Step::Move { position, .. } => device.panel.touch(*position),
            Step::Up { .. } => {
                pressed = false;
                device.run(SENSE_MS)?;
                device.panel.lift();
                device.run(SENSE_MS)?;
            }
            Step::Wait { ms } => device.run(*ms)?,
            Step::Shot { path } => device.glass().save_png(path)?,
            _ => return Err(format!("line {line}: a resistive panel senses one finger").into()),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use resistive_touch::Calibrator;

    use super::*;

    #[test]
    fn a_bad_round_is_asked_again_and_then_taps_drive_the_gallery() -> Result<()> {
        let mut buffer = [0; 512];
        let mut device = Device::new(0, Calibrator::five_point(GLASS_SIZE), &mut buffer)?;
        device.run(10)?;
        let first = device.target();
        (0..5).try_for_each(|_| tap(&mut device, Point::new(100, 100)))?;
        assert_eq!(device.target(), first);

        assert!(worst_miss(&mut device)? > 100.0);
        calibrate(&mut device)?;
        assert!(worst_miss(&mut device)? <= crate::ALLOWED_MISS_PX);

        // The button at the top right changes to the dark theme.
        let corner = |device: &Device<'_>| device.glass().pixel(Point::zero());
        let light = corner(&device);
        play(
            &mut device,
            &Script::parse("down 0 295 25\nup 0\nwait 100")?,
        )?;
        assert_ne!(corner(&device), light);
        Ok(())
    }
}
