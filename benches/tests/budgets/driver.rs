use ssd2119_benches::traffic::driver::run_all;
use ssd2119_simulator::Trace;

#[test]
fn every_scene_draws_the_right_picture_within_its_budgets() {
    for run in run_all().unwrap() {
        let costs = (run.scene, run.ours, run.batched);
        assert!(!run.over_budget(), "{costs:?}");
    }
}

/// The budgets were set against these counts, so a scene that drifts from its definition shows.
#[test]
fn the_scenes_cost_mipidsi_what_they_did_when_the_budgets_were_set() {
    let bytes: Vec<_> = run_all()
        .unwrap()
        .iter()
        .map(|run| run.mipidsi.bytes)
        .collect();
    let expected = [
        153_611, 133_100, 153_611, 2_059, 157_200, 110_712, 71_832, 142_848, 77_318, 13_000,
    ];
    assert_eq!(bytes, expected);
}

#[test]
fn a_trace_holds_the_counted_bytes_after_its_mark() {
    for run in run_all().unwrap() {
        let text = run.trace.to_string();
        let (_, drawing) = text.split_once("# drawing\n").unwrap();
        let drawing = Trace::parse(format!("bus spi4\n{drawing}")).unwrap();
        assert_eq!(
            drawing.words().count() as u64,
            run.ours.bytes,
            "{:?}",
            run.scene
        );
    }
}
