//! Driver for the ST1633i capacitive touch controller.
