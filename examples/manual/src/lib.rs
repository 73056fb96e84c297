//! The programs of the manual, with its other pages as doctests.
#![no_std]

include!(concat!(env!("OUT_DIR"), "/src-lib.rs"));

pub mod ili9341 {
    include!(concat!(env!("OUT_DIR"), "/src-ili9341.rs"));
}

pub mod resistive {
    include!(concat!(env!("OUT_DIR"), "/src-resistive.rs"));
}

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
