//! Builds the programs in `benches/firmware`, runs them under QEMU, and judges the results.

pub mod desktop;
mod elf;
pub mod figures;
pub mod lvgl;
pub mod measure;
pub mod pico;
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

/// Does `work` for each of a few items, side by side. The results are in the items' order.
fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    std::thread::scope(|scope| {
        let jobs: Vec<_> = items
            .iter()
            .map(|item| scope.spawn(|| work(item)))
            .collect();
        jobs.into_iter()
            .map(|job| job.join().expect("a job panicked"))
            .collect()
    })
}
