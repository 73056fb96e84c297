//! The driver scenes with no driver at all.

#![no_std]
#![no_main]

use harness::meter::Stopwatch;
use ssd2119_scenes::displays::Floor;
use ssd2119_scenes::driver::Scene;

#[cortex_m_rt::entry]
fn main() -> ! {
    let stopwatch = &mut Stopwatch::take();
    for scene in Scene::ALL {
        harness::driver::measure_scene(stopwatch, scene, || scene.draw(&mut Floor));
    }
    harness::host::finish()
}
