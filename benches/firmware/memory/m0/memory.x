/* QEMU's microbit, with its flash enlarged to hold a full-screen image beside the code. */
MEMORY {
    FLASH : ORIGIN = 0x00000000, LENGTH = 1024K
    RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
