//! The folders of the source import one way.

use std::{fs, path::Path};

/// Each may use those after it.
const ROOMS: [&str; 12] = [
    "preview", "drivers", "gui", "widgets", "ui", "input", "scene", "style", "raster", "text",
    "canvas", "geometry",
];

fn check(path: &Path, below: &[&str]) {
    if path.is_dir() {
        return (fs::read_dir(path).unwrap())
            .for_each(|entry| check(&entry.unwrap().path(), below));
    }
    let source = fs::read_to_string(path).unwrap();
    for import in source.split("\nuse crate::").skip(1) {
        let import = import.split(';').next().unwrap();
        let mut depth = 0;
        let items = import.trim_start_matches('{').split(|character| {
            depth += i32::from(character == '{') - i32::from(character == '}');
            character == ',' && depth == 0
        });
        for item in items
            .map(|item| item.trim_matches(['}', ' ', '\n']))
            .filter(|item| !item.is_empty())
        {
            let room = item.split("::").next().unwrap();
            assert!(below.contains(&room), "{} imports {item}", path.display());
        }
    }
}

#[test]
fn imports_run_one_way_and_name_their_room() {
    for (index, room) in ROOMS.into_iter().enumerate() {
        check(
            &Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(room),
            &ROOMS[index..],
        );
    }
}
