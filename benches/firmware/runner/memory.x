/* Fits both emulated boards. The probes are loaded into the flash above this. */
MEMORY {
  FLASH : ORIGIN = 0, LENGTH = 16K
  RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
