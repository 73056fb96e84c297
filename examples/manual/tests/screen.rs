//! The first program's test, and its preview, which is only compiled.

include!(concat!(env!("OUT_DIR"), "/tests-screen.rs"));

#[cfg(feature = "window")]
#[expect(dead_code, reason = "it would open a window")]
mod preview {
    include!(concat!(env!("OUT_DIR"), "/examples-preview.rs"));
}
