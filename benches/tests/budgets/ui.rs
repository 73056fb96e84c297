use anyhow::anyhow;
use ssd2119_benches::traffic::ui::{Run, play, run_ours};
use ssd2119_scenes::product::Theme;
use ssd2119_scenes::ui::{BAND_BYTES, Scene, ours::Screen};
use ssd2119_simulator::Trace;

fn frames_that_change(run: &Run) -> usize {
    run.frames.iter().filter(|frame| frame.floor > 0).count()
}

/// A scene in which nothing happened would meet any budget, so its changes are counted too.
#[test]
fn every_scene_does_its_work_within_its_budget() {
    let themes = [Theme::DAY, Theme::NIGHT, Theme::LIGHT, Theme::DARK];
    for (scene, theme) in themes
        .into_iter()
        .flat_map(|theme| Scene::ALL.map(|scene| (scene, theme)))
    {
        let mut screen = Screen::with_theme(scene, theme);
        let run = play(scene, |input, display| {
            let frame = screen.frame(input, display, &mut [0; BAND_BYTES]);
            frame.map_err(|error| anyhow!("{error}"))
        })
        .unwrap();
        let (bytes, budget) = (run.bytes(), scene.budget());
        assert!(
            bytes <= budget,
            "{scene:?} sends {bytes} bytes in a frame, over {budget}, in {theme:?}"
        );
        let least_changes = match scene {
            Scene::Idle => 0,
            Scene::FirstFrame => 1,
            Scene::Button => 2,
            Scene::Counter => 9,
            // The first few pixels of a drag decide only what is being dragged.
            Scene::Slider | Scene::ListDrag => 57,
            Scene::ListFling => 20,
        };
        assert!(
            frames_that_change(&run) >= least_changes,
            "{scene:?}: {:?}",
            run.frames
        );
    }
}

#[test]
fn the_list_follows_the_drag_and_outruns_the_fling() {
    // The finger moves 240 px in the drag and 200 px in the fling, over rows of 40 px.
    for (scene, rows) in [(Scene::ListDrag, 5..=7), (Scene::ListFling, 10..=100)] {
        let mut screen = Screen::new(scene);
        play(scene, |input, display| {
            screen
                .frame(input, display, &mut [0; BAND_BYTES])
                .map_err(|e| anyhow!("{e}"))
        })
        .unwrap();
        assert!(
            rows.contains(&screen.top_row()),
            "{scene:?} ends at row {}",
            screen.top_row()
        );
    }
}

#[test]
fn a_trace_holds_each_frames_bytes_between_its_marks() {
    let run = run_ours(Scene::Counter).unwrap();
    let text = run.trace.to_string();
    let (_, drawing) = text.split_once("# drawing\n").unwrap();
    let words = |frame| {
        Trace::parse(format!("bus spi4\n{frame}"))
            .unwrap()
            .words()
            .count() as u64
    };
    let traced: Vec<_> = drawing.split_terminator("# frame\n").map(words).collect();
    let counted: Vec<_> = run.frames.iter().map(|frame| frame.bytes).collect();
    assert_eq!(traced, counted);
}

#[cfg(feature = "peers")]
#[test]
fn the_peers_react_to_the_scenes_that_they_are_shown_on() {
    for scene in [
        Scene::Button,
        Scene::Counter,
        Scene::Slider,
        Scene::ListDrag,
    ] {
        let runs = ssd2119_benches::traffic::ui::run_peers(scene).unwrap();
        for (peer, run) in runs.iter().flatten().enumerate() {
            assert!(frames_that_change(run) > 0, "peer {peer} ignores {scene:?}");
        }
    }
}
