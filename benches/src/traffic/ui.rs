//! The UI scenes, on our toolkit and on its peers.

use anyhow::{Context, Result, anyhow};
use ssd2119_scenes::displays::SPI_BUFFER_BYTES;
use ssd2119_scenes::ui::{BAND_BYTES, Input, Scene, ours};
use ssd2119_simulator::{Picture, Trace};

use super::{Display, connect, faultless_trace};
use crate::table::{Table, grouped, grouped_or_blank};

/// What one measured frame cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    /// Bytes on the wire.
    pub bytes: u64,
    /// The least that could have been sent: two bytes for each pixel that changed on the glass.
    pub floor: u64,
}

/// One scene on one toolkit.
#[derive(Clone, Debug)]
pub struct Run {
    /// The measured frames.
    pub frames: Vec<Frame>,
    /// The traffic from the reset on, with `# drawing` before the first measured frame and
    /// `# frame` after each.
    pub trace: Trace,
    /// The glass at the end.
    pub picture: Picture,
}

impl Run {
    /// The bytes of the costliest frame.
    pub fn bytes(&self) -> u64 {
        self.frames
            .iter()
            .map(|frame| frame.bytes)
            .max()
            .unwrap_or(0)
    }

    /// The highest floor of any frame.
    pub fn floor(&self) -> u64 {
        self.frames
            .iter()
            .map(|frame| frame.floor)
            .max()
            .unwrap_or(0)
    }
}

/// Plays a scene on our toolkit.
///
/// # Errors
///
/// If the toolkit fails, or the model reports a fault.
pub fn run_ours(scene: Scene) -> Result<Run> {
    let mut screen = ours::Screen::new(scene);
    play(scene, |input, display| {
        screen
            .frame(input, display, &mut [0; BAND_BYTES])
            .map_err(|error| anyhow!("{error}"))
    })
}

/// Plays a scene on embedded-gui, and on kolibri if it can do it.
#[cfg(feature = "peers")]
pub fn run_peers(scene: Scene) -> Result<[Option<Run>; 2]> {
    use crate::peers::{embedded_gui, kolibri};

    let mut screen = embedded_gui::Screen::new(scene);
    let embedded_gui = play(scene, |input, display| Ok(screen.frame(input, display)))?;
    let kolibri = kolibri::Screen::new(scene).map(|mut screen| {
        play(scene, |input, display| {
            screen.frame(input, display);
            Ok(false)
        })
    });
    Ok([Some(embedded_gui), kolibri.transpose()?])
}

/// Without the feature `peers` there are none.
#[cfg(not(feature = "peers"))]
pub fn run_peers(_: Scene) -> Result<[Option<Run>; 2]> {
    Ok([None, None])
}

/// Plays a scene on any toolkit. `draw` says whether it is still moving.
pub fn play(
    scene: Scene,
    mut draw: impl FnMut(Input, &mut Display<'_>) -> Result<bool>,
) -> Result<Run> {
    let mut buffer = [0; SPI_BUFFER_BYTES];
    let (model, mut display) = connect(&mut buffer)?;
    let mut frames = Vec::new();
    let mut picture = model.glass();
    let mut outcome = Ok(());

    scene.play(|input, measured| {
        if measured && frames.is_empty() {
            model.trace_comment("drawing");
        }
        model.mark();
        let moving = draw(input, &mut display).unwrap_or_else(|error| {
            outcome = Err(error);
            false
        });
        let before = std::mem::replace(&mut picture, model.glass());
        if measured {
            model.trace_comment("frame");
            let changed = before
                .pixels()
                .iter()
                .zip(picture.pixels())
                .filter(|(a, b)| a != b);
            frames.push(Frame {
                bytes: model.traffic().words,
                floor: 2 * changed.count() as u64,
            });
        }
        moving
    });
    let trace = outcome.and_then(|()| faultless_trace(&model));
    Ok(Run {
        frames,
        trace: trace.with_context(|| format!("in the scene {}", scene.name()))?,
        picture,
    })
}

/// One scene on all toolkits.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// The scene.
    pub scene: Scene,
    /// Our toolkit's run.
    pub ours: Run,
    /// The runs of embedded-gui and of kolibri.
    pub peers: [Option<Run>; 2],
}

/// Plays every scene on every toolkit.
pub fn compare_all() -> Result<Vec<Comparison>> {
    let compare = |scene| {
        Ok(Comparison {
            scene,
            ours: run_ours(scene)?,
            peers: run_peers(scene)?,
        })
    };
    Scene::ALL.into_iter().map(compare).collect()
}

/// The costliest frames side by side.
pub fn table(comparisons: &[Comparison]) -> Table {
    let mut table = Table::new([
        "Scene",
        "Budget",
        "Bytes",
        "Floor",
        "embedded-gui",
        "kolibri",
    ]);
    for Comparison { scene, ours, peers } in comparisons {
        let counts = [scene.budget(), ours.bytes(), ours.floor()].map(grouped);
        let peers = peers
            .iter()
            .map(|run| grouped_or_blank(run.as_ref().map(Run::bytes)));
        table.row(scene.name(), counts.into_iter().chain(peers));
    }
    table
}
