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
        let items: Vec<_> = match import.strip_prefix("{\n") {
            Some(group) => (group.lines().filter_map(|line| line.strip_prefix("    ")))
                .filter(|line| line.starts_with(char::is_alphabetic))
                .collect(),
            None => vec![import.trim_start_matches('{')],
        };
        for item in items {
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
