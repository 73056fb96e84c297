//! Writes the scenes out as C, so that both toolkits get the very same places, texts and touches.

use std::fmt::Write;

use anyhow::Result;
use embedded_graphics::prelude::Point;
use ssd2119_scenes::SCREEN;
use ssd2119_scenes::ui::{self, Finger, RowText, Scene};
use ssd2119_simulator::{Script, script::Step};

/// The contents of `scenes.h`.
pub(super) fn scenes() -> Result<String> {
    let mut text = String::new();
    let areas = [
        ("BUTTON", ui::BUTTON),
        ("COUNTER", ui::COUNTER),
        ("SLIDER", ui::SLIDER),
        ("LIST", ui::LIST),
    ];
    for (name, area) in areas {
        let (Point { x, y }, width, height) = (area.top_left, area.size.width, area.size.height);
        writeln!(
            text,
            "enum {{ {name}_X = {x}, {name}_Y = {y}, {name}_WIDTH = {width}, {name}_HEIGHT = {height} }};"
        )?;
    }
    for (name, value) in [
        ("SCREEN_WIDTH", SCREEN.width),
        ("SCREEN_HEIGHT", SCREEN.height),
        ("SLIDER_MAX", ui::SLIDER_MAX as u32),
        ("ROWS", ui::ROWS),
        ("ROW_HEIGHT", ui::ROW_HEIGHT),
        ("ROW_TEXT_BYTES", RowText(0).to_string().len() as u32 + 1),
    ] {
        writeln!(text, "enum {{ {name} = {value} }};")?;
    }

    // A row is its number, a space and one of a few names.
    let name = |row| RowText(row).to_string().split_off("00000 ".len());
    let names = (0..).map_while(|row| Some(name(row)).filter(|text| row == 0 || *text != name(0)));
    let names: Vec<_> = names.map(|name| format!("{name:?}")).collect();
    let [first, second] = ui::BUTTON_LABELS;
    writeln!(
        text,
        "static const char *const ROW_NAMES[] = {{{}}};",
        names.join(", ")
    )?;
    writeln!(
        text,
        "static const char *const BUTTON_LABELS[] = {{{first:?}, {second:?}}};"
    )?;
    writeln!(text, "static const char TITLE[] = {:?};", ui::TITLE)?;

    for scene in Scene::ALL {
        let (name, inputs) = (scene.name(), frames(scene));
        let constant = name.to_uppercase().replace('-', "_");
        writeln!(
            text,
            "static const input_t {constant}_INPUTS[] = {{{}}};",
            inputs.join(", ")
        )?;
        writeln!(
            text,
            "static const scene_t {constant} = {{{name:?}, {}, {constant}_INPUTS}};",
            inputs.len()
        )?;
    }
    writeln!(
        text,
        "static const input_t LIST_APP[] = {{{}}};",
        list_app()?.join(", ")
    )?;
    Ok(text)
}

fn input(ms: u32, (at, is_pressed): (Point, bool), count: u32) -> String {
    format!(
        "{{{ms}, {}, {}, {}, {count}}}",
        at.x,
        at.y,
        u8::from(is_pressed)
    )
}

/// One input for each scripted frame.
fn frames(scene: Scene) -> Vec<String> {
    let (mut inputs, mut finger) = (Vec::new(), (Point::zero(), false));
    scene.play(|frame, _| {
        match frame.finger {
            Some(Finger::Down(at) | Finger::Move(at)) => finger = (at, true),
            Some(Finger::Up(at)) => finger = (at, false),
            None => {}
        }
        inputs.push(input(frame.now_ms, finger, frame.count));
        false
    });
    inputs
}

/// One input for each wait of the script, with the time at which that ends. LVGL takes one finger.
fn list_app() -> Result<Vec<String>> {
    let (mut inputs, mut finger, mut now_ms) = (Vec::new(), (Point::zero(), false), 0);
    for step in Script::parse(include_str!("../../../scripts/list-app.txt"))?.steps() {
        match *step {
            Step::Down { id: 0, position } | Step::Move { id: 0, position } => {
                finger = (position, true)
            }
            Step::Up { id: 0 } => finger.1 = false,
            Step::Wait { ms } => {
                now_ms += ms;
                inputs.push(input(now_ms, finger, 0));
            }
            _ => {}
        }
    }
    Ok(inputs)
}
