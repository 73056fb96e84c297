//! What a build script leaves behind. `scripts/consumer-check` compiles it.

use std::{fs, path::Path};

use ssd2119_assets::{Assets, Error, Image};

use crate::assert_fails;

const FILE: &str = "tests/files/palette.png";

#[test]
fn the_module_names_each_asset_and_no_path() -> Result<(), Error> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("assets");
    let assets = Assets::new().image("LOGO", Image::new(FILE))?;
    let bytes = Image::new(FILE).convert()?;
    assert!(assets.sizes().eq([("LOGO", bytes.len())]));
    assets.write_to(&folder)?;
    assert_eq!(fs::read(folder.join("LOGO.bin")).unwrap(), bytes);
    let module = fs::read_to_string(folder.join("assets.rs")).unwrap();
    assert!(module.contains("pub static LOGO: ::ssd2119_widgets::Image"));
    assert!(module.contains(r#"include_bytes!("LOGO.bin")"#));
    Ok(())
}

#[test]
fn a_name_must_be_new_and_fit_for_a_static() -> Result<(), Error> {
    for name in ["", "2X", "my logo", "../LOGO"] {
        assert_fails(
            Assets::new().image(name, Image::new(FILE)),
            FILE,
            "cannot name a static",
        );
    }
    let assets = Assets::new().image("LOGO", Image::new(FILE))?;
    assert_fails(
        assets.image("Logo", Image::new(FILE)),
        FILE,
        "already taken",
    );
    Ok(())
}
