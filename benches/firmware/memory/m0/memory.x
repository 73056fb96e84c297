/* QEMU's microbit, with flash for a full-screen image beside the code, and RAM for the printer. */
MEMORY {
    FLASH : ORIGIN = 0x00000000, LENGTH = 1024K
    RAM : ORIGIN = 0x20000000, LENGTH = 32K
}
