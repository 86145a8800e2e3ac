/* The least that a Cortex-M0 needs: a stack pointer and a reset vector. */
MEMORY {
    FLASH : ORIGIN = 0x00000000, LENGTH = 256K
    RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
ENTRY(reset)
SECTIONS {
    .vectors : { LONG(ORIGIN(RAM) + LENGTH(RAM)) LONG(reset | 1) } > FLASH
    .text : { *(.text .text.*) } > FLASH
    .rodata : { *(.rodata .rodata.*) } > FLASH
    .data : { *(.data .data.*) } > RAM AT > FLASH
    .bss : { *(.bss .bss.*) } > RAM
    /* Symbols whose size the benchmark reads. They take no memory. */
    .sizes 0 (INFO) : { KEEP(*(.sizes)) }
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}
