//! Takes the first program's files out of the README, and makes a doctest module of each page.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../../README.md");
    println!("cargo::rerun-if-changed=../../docs");
    let out = env::var("OUT_DIR")?;

    for block in fs::read_to_string("../../README.md")?
        .split("```rust")
        .skip(1)
    {
        let code = block.split("```").next().unwrap_or_default().trim_start();
        let path = code
            .lines()
            .next()
            .and_then(|line| line.strip_prefix("// "));
        let path = path.ok_or("each Rust block of the README must start with its file's name")?;
        // An included file cannot carry crate attributes; this crate has the same one.
        fs::write(
            Path::new(&out).join(path.replace('/', "-")),
            code.replace("#![no_std]", ""),
        )?;
    }

    let mut modules = String::new();
    for entry in fs::read_dir("../../docs")? {
        let path = entry?.path().canonicalize()?;
        if let Some(name) = path
            .file_name()
            .and_then(|name| name.to_str()?.strip_suffix(".md"))
        {
            modules += &format!(
                "#[doc = include_str!({path:?})] mod {} {{}}\n",
                name.replace('-', "_")
            );
        }
    }
    Ok(fs::write(Path::new(&out).join("pages.rs"), modules)?)
}
