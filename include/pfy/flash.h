/* For generated code: constants that stay in flash on processors where they would take RAM.
 *
 * On AVR flash is an address space of its own. On the ESP8266 it is mapped among the others, but
 * gives only aligned 32-bit words. So a pointer into it may go only to what says that it reads
 * flash, and never to the user's code or the C library. Elsewhere all of this is ordinary C. */
#ifndef PFY_GEN_FLASH_H
#define PFY_GEN_FLASH_H

#include "pfy/base.h"

PFY_BEGIN_C

#define PFY_SPELL_(number) #number

/* PFY_IN_FLASH goes after the name of a static constant. */
#if defined(PFY_IN_FLASH)
/* The build has a section of its own for them. */
#elif defined(__AVR__)
#define PFY_IN_FLASH __attribute__((__progmem__))
#elif !PFY_FLASH_WORDS
#define PFY_IN_FLASH
#elif defined(__clang__)
#define PFY_IN_FLASH __attribute__((section(".irom.text")))
#else
/* Only this very name reaches flash with every SDK's linker script. A group for each constant
 * still gives it a section that can be dropped alone, and that conflicts with no other. The # makes
 * a comment of the flags that gcc appends. */
#define PFY_IN_GROUP_(number) \
    __attribute__((section(".irom.text,\"aG\",@progbits,pfy_flash_" PFY_SPELL_(number) " #")))
#define PFY_IN_FLASH PFY_IN_GROUP_(__COUNTER__)
#endif

/* PFY_FLASH("…") is a literal in flash, inside a function. The empty assembly keeps gcc from
 * gathering several into a table, which would be in RAM. */
#if PFY_FLASH_APART
#define PFY_FLASH(text)                                        \
    __extension__({                                            \
        static const char pfy_in_flash_[] PFY_IN_FLASH = text; \
        const char *pfy_address_ = pfy_in_flash_;              \
        __asm__("" : "+r"(pfy_address_));                      \
        pfy_address_;                                          \
    })
#elif defined(__GNUC__) && !PFY_FAST
/* Compilers pool plain literals across a file, and the linker keeps all of a pool or none. */
#define PFY_FLASH(text)                      \
    __extension__({                          \
        static const char pfy_own_[] = text; \
        &pfy_own_[0];                        \
    })
#else
#define PFY_FLASH(text) text
#endif

/* Where the word at an address is really read. */
#ifndef PFY_FLASH_ALIAS
#define PFY_FLASH_ALIAS(address) (address)
#endif

/* Reads a byte of flash, at any alignment. */
PFY_INLINE char pfy_flash_byte(const char *address)
{
#if defined(__AVR__)
    char byte;

    __asm__("lpm %0, Z" : "=r"(byte) : "z"(address));
    return byte;
#elif PFY_FLASH_WORDS
    typedef uint32_t __attribute__((may_alias)) any_word;
    uintptr_t at = (uintptr_t)address;
    uint32_t word = *(const any_word *)PFY_FLASH_ALIAS(at & ~(uintptr_t)3);

    /* Or gcc would load just the byte that is used. */
    __asm__("" : "+r"(word));
    return (char)(word >> 8 * (at & 3));
#else
    return *address;
#endif
}

/* For tables whose readers are also given RAM, as a locale's are by stored code. That rules out
 * AVR's flash, but the ESP8266 reads both in the same way. */
#if PFY_FLASH_WORDS
#define PFY_IN_MAPPED_FLASH PFY_IN_FLASH
#else
#define PFY_IN_MAPPED_FLASH
#endif

PFY_END_C

#endif
