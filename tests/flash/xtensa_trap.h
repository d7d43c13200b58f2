/* Included before every file, this makes a load of one or two bytes from flash an illegal
 * instruction, whatever the compiler made it from. Only addresses in flash have bit 29. QEMU itself
 * refuses a misaligned word. */
__asm__(".irp load, l8ui, l16ui, l16si\n"
        ".macro \\load to, base, offset\n"
        "    bbci \\base, 29, 9f\n"
        "    ill\n"
        "9:  _\\load \\to, \\base, \\offset\n"
        ".endm\n"
        ".endr");
