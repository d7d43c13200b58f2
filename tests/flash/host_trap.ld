/* Pages of their own for flash, and room for its copy. See host_trap.h. */
SECTIONS
{
    .flash : ALIGN(4096) { flash_start = .; *(.flash) . = ALIGN(4096); flash_end = .; }
}
INSERT AFTER .rodata;

SECTIONS
{
    .flash_copy (NOLOAD) : ALIGN(4096) { flash_copy = .; . += flash_end - flash_start; }
}
INSERT AFTER .bss;
