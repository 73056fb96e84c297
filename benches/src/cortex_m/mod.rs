//! Builds the programs in `benches/firmware`, runs them under QEMU, and judges the results.

pub mod desktop;
mod elf;
pub mod figures;
pub mod measure;
pub mod profile;
pub mod program;
mod qemu;
mod strobes;
pub mod tables;
pub mod targets;

use std::path::{Path, PathBuf};

/// A path in the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}
