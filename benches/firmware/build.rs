//! Gives the linker the memory map of the QEMU machine that has the target's core.

use std::env;

fn main() {
    let armv6m = env::var("TARGET").is_ok_and(|target| target.starts_with("thumbv6m"));
    let core = if armv6m { "m0" } else { "m4" };
    println!(
        "cargo::rustc-link-search={}/memory/{core}",
        env!("CARGO_MANIFEST_DIR")
    );
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    println!("cargo::rerun-if-changed=memory");
}
