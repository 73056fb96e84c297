/* STM32F407VE. The VG and ZG parts have more flash, and run the same image. */
MEMORY {
    FLASH : ORIGIN = 0x08000000, LENGTH = 512K
    RAM : ORIGIN = 0x20000000, LENGTH = 128K
}
