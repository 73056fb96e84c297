//! Touch UI toolkit for microcontrollers with no heap and no framebuffer.
