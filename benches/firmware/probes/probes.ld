/* Places probes in flash and RAM after the runner. The symbols are read by toolchain.py. */
MEMORY {
  FLASH : ORIGIN = 16K, LENGTH = 240K
  RAM : ORIGIN = 0x20000400, LENGTH = 1K
}
SECTIONS {
  .text : { *(.text .text.*) } > FLASH
  .rodata : { *(.rodata .rodata.*) } > FLASH
  .data : { *(.data .data.* .bss .bss.* COMMON) } > RAM
  /DISCARD/ : { *(.ARM.exidx .ARM.exidx.* .ARM.extab.*) }
}
code_bytes = SIZEOF(.text);
table_bytes = SIZEOF(.rodata);
ram_bytes = SIZEOF(.data);
