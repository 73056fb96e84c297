//! Running the application's screen.

use heapless::VecView;

use crate::{
    input::{Id, Sense, Target, Targets},
    raster::{Scene, Shape},
    scene::SceneWriter,
    style::Theme,
    ui::{SizeEntry, Sizes, State, TopLayer, Ui},
};

/// The parts of a `Gui` that a screen fills.
pub(super) struct Tables<'g> {
    pub(super) shapes: &'g mut VecView<Shape>,
    pub(super) bytes: &'g mut VecView<u8>,
    pub(super) targets: &'g mut VecView<Target>,
    pub(super) sizes: &'g mut VecView<SizeEntry>,
    /// The frame before.
    pub(super) last: Scene<'g>,
}

/// What a screen asked for.
#[derive(Clone, Copy)]
pub(super) struct Needs {
    pub(super) shapes: usize,
    pub(super) bytes: usize,
    pub(super) too_deep: bool,
}

/// Gives `None` if the frame is not to be shown. Kept apart so that its stack is free again before
/// painting starts.
#[inline(never)]
pub(super) fn describe(
    theme: &Theme,
    state: &mut State,
    tables: Tables<'_>,
    stack_start: usize,
    contents: impl FnOnce(&mut Ui<'_>),
) -> Option<Needs> {
    let mut ui = start(theme, state, tables, stack_start);
    paint_background(&mut ui);
    contents(&mut ui);
    finish(&mut ui)
}

// What comes before and after the screen is out of line, so that its stack is not kept meanwhile.
#[inline(never)]
fn start<'g>(
    theme: &'g Theme,
    state: &'g mut State,
    tables: Tables<'g>,
    stack_start: usize,
) -> Ui<'g> {
    let (targets, sizes) = (Targets::new(tables.targets), Sizes::new(tables.sizes));
    let scene = SceneWriter::new(tables.shapes, tables.bytes);
    Ui::new(
        theme,
        state,
        (scene, targets, sizes),
        tables.last,
        stack_start,
    )
}

#[inline(never)]
fn paint_background(ui: &mut Ui<'_>) {
    ui.painter.rect(ui.screen(), 0, ui.theme().background);
}

#[inline(never)]
fn finish(ui: &mut Ui<'_>) -> Option<Needs> {
    let sizes = ui.sizes.end_frame();
    if sizes.is_some() && !ui.sizes.is_full() {
        ui.state.relayout();
    }
    if let Some(shape) = ui.painter.scene.floating().first() {
        let area = shape.bounds.unpack();
        (ui.targets).add(Id::FLOATING, area, Sense::NONE, Target::NO_PARENT);
    }
    if ui.too_deep {
        // What is shown is not the top overlay, so it must take no input.
        ui.targets.clear();
        ui.state.input.discard();
    }
    let scene = &ui.painter.scene;
    let top = TopLayer {
        first_shape: scene.layer_start(ui.top_layer),
        title: match ui.top_layer {
            0 => ui.title.unwrap_or(0),
            _ => ui.top_title,
        },
    };
    let (shapes, bytes) = scene.needed();
    let needs = Needs {
        shapes: shapes.max(ui.targets.tally.needed).max(sizes.unwrap_or(0)),
        bytes,
        too_deep: ui.too_deep,
    };
    let shown = (ui.state).end_frame((scene.scene(), ui.targets.list), top, ui.top_layer);
    if shown {
        ui.state.memos_end = scene.tally.memos_end;
    }
    shown.then_some(needs)
}
