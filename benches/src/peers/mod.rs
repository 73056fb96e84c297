//! The other heap-free toolkits on the UI scenes, each set up as its README advises.
//!
//! They draw through our driver, so that only the toolkit differs.

pub mod embedded_gui;
pub mod kolibri;
