/* The ESP8266's memory, by the strictest of its SDKs' rules: .rodata is RAM, and of the constants
 * only sections named exactly .irom.text are flash. The addresses are lower than the chip's, as
 * qemu-xtensa has only 1 GB. */
ENTRY(start)

SECTIONS
{
    . = 0x1FFE8000;
    .data : { *(.data .data.* .rodata .rodata.*) }
    .bss : { *(.bss .bss.* COMMON) }
    .stack (NOLOAD) : ALIGN(16) { . += 16K; stack_top = .; }
    . = 0x20210000;
    .text : { *(.literal .text .literal.* .text.*) }
    .irom0.text : { *(.irom.text) }
    /DISCARD/ : { *(.eh_frame) }
}
