//! The README's first program, with the manual's pages as doctests.
#![no_std]

include!(concat!(env!("OUT_DIR"), "/src-lib.rs"));

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
