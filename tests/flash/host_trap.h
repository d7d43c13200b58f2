/* Included before every file, this gives a little-endian Linux host the ESP8266's flash. Its pages
 * cannot be read at all, and only the word reader knows of a copy. -fsanitize=alignment then checks
 * that reader. Link with host_trap.ld. */
#ifndef FLASH_HOST_TRAP_H
#define FLASH_HOST_TRAP_H

#define PFY_FLASH_WORDS 1
#define PFY_IN_FLASH __attribute__((section(".flash")))
#define PFY_FLASH_ALIAS(address) flash_alias(address)

/* Plain C reads an escaper's pointers, which the real flash allows and these pages would not. */
#define PFY_CONST_ESCAPER const pfy_escaper

/* No header is included, as a file may yet define feature macros. */
#ifdef __cplusplus
extern "C" {
#endif
extern char flash_start[], flash_end[], flash_copy[];
int protect_pages(void *start, __SIZE_TYPE__ size, int rights) __asm__("mprotect");
#ifdef __cplusplus
}
#endif

static inline __UINTPTR_TYPE__ flash_alias(__UINTPTR_TYPE__ address)
{
    __UINTPTR_TYPE__ offset = address - (__UINTPTR_TYPE__)flash_start;

    return offset < (__UINTPTR_TYPE__)(flash_end - flash_start)
               ? (__UINTPTR_TYPE__)flash_copy + offset
               : address;
}

__attribute__((weak)) int flash_is_locked;

__attribute__((constructor)) static void lock_flash(void)
{
    __SIZE_TYPE__ size = (__SIZE_TYPE__)(flash_end - flash_start);

    if (flash_is_locked++)
        return;
    __builtin_memcpy(flash_copy, flash_start, size);
    if (protect_pages(flash_start, size, 0) != 0)
        __builtin_trap();
}

#endif
