/* Places probes in flash and RAM after the runner. toolchain.py says where, and reads the sizes. */
SECTIONS {
  .text flash_start : { *(.text .text.*) }
  .rodata : { *(.rodata .rodata.* .srodata .srodata.*) }
  .data ram_start : { *(.data .data.* .sdata .sdata.* .bss .bss.* .sbss .sbss.* COMMON) }
  /DISCARD/ : { *(.ARM.exidx .ARM.exidx.* .ARM.extab.* .eh_frame) }
}
code_bytes = SIZEOF(.text);
table_bytes = SIZEOF(.rodata);
ram_bytes = SIZEOF(.data);
ASSERT(code_bytes + table_bytes <= 240K, "the probes do not fit in the smallest board's flash")
