//! Desktop example programs.
