//! Driver for the SSD2119 TFT controller.
