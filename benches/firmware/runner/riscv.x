/* QEMU's `virt`. The probes are loaded above the first 16K. */
MEMORY {
  RAM : ORIGIN = 0x80000000, LENGTH = 16K
}
ENTRY(_start)
SECTIONS {
  .text : { KEEP(*(.start)) *(.text .text.* .rodata .rodata.* .srodata .srodata.*) } > RAM
  /DISCARD/ : { *(.eh_frame) }
}
stack_top = 0x80200000;
