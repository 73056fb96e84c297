//! The byte budgets, checked through the real drivers and the model of the chip.

mod driver;
mod ui;
