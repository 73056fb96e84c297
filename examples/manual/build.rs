//! Takes out the files that pages spell out whole, and makes a doctest module of each other page.

use std::{env, error::Error, fs, path::Path};

/// Each of their Rust blocks starts with its file's name.
const PAGES_OF_FILES: [&str; 2] = ["getting-started", "other-displays"];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../../README.md");
    println!("cargo::rerun-if-changed=../../docs");
    let (out, mut modules) = (env::var("OUT_DIR")?, String::new());
    let pages = fs::read_dir("../../docs")?.map(|entry| Ok(entry?.path()));
    for path in pages.chain([std::io::Result::Ok("../../README.md".into())]) {
        let path = path?.canonicalize()?;
        let Some(name) = path
            .file_name()
            .and_then(|name| name.to_str()?.strip_suffix(".md"))
        else {
            continue;
        };
        if PAGES_OF_FILES.contains(&name) {
            write_files(&fs::read_to_string(&path)?, out.as_ref())?;
        } else {
            let module = name.replace('-', "_").to_lowercase();
            modules += &format!("#[doc = include_str!({path:?})] mod {module} {{}}\n");
        }
    }
    Ok(fs::write(Path::new(&out).join("pages.rs"), modules)?)
}

fn write_files(page: &str, folder: &Path) -> Result<(), Box<dyn Error>> {
    for block in page.split("```rust").skip(1) {
        let code = block.split("```").next().unwrap_or_default().trim_start();
        let path = code
            .lines()
            .next()
            .and_then(|line| line.strip_prefix("// "));
        let path = path.ok_or("a Rust block does not start with its file's name")?;
        // An included file cannot carry crate attributes; this crate has the same one.
        fs::write(
            folder.join(path.replace('/', "-")),
            code.replace("#![no_std]", ""),
        )?;
    }
    Ok(())
}
