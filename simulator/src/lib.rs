//! Strict models of the SSD2119 and ST1633i, and a desktop window.
