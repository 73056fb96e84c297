//! Pages that differ only by their file.

pub(crate) mod abort;
pub(crate) mod pause;
