/* For the fast paths: storing bytes and digits where the room has been checked. */
#ifndef PFY_GEN_STORE_H
#define PFY_GEN_STORE_H

#include "pfy_gen_base.h"

PFY_BEGIN_C

/* ---- Bytes ---- */

/* Hides a pointer's origin from the optimiser. Otherwise gcc warns about the copies for lengths
 * that a small array cannot have, although they never run. */
PFY_INLINE const char *pfy_opaque(const char *pointer)
{
#if PFY_FAST && !defined(__clang__)
    __asm__("" : "+r"(pointer));
#endif
    return pointer;
}

/* Copies `size` bytes from each end of a text that is between one and two `size`s long. */
PFY_INLINE void pfy_copy_ends(char *to, const char *from, size_t len, size_t size)
{
    pfy_memcpy(to, from, size);
    pfy_memcpy(to + len - size, from + len - size, size);
}

/* Copies up to 32 bytes, and touches no others. */
PFY_INLINE void pfy_copy_short(char *to, const char *from, size_t len)
{
    if (len >= 8) {
        if (len <= 16)
            pfy_copy_ends(to, from, len, 8);
        else
            pfy_copy_ends(to, from, len, 16);
    } else if (len >= 4) {
        pfy_copy_ends(to, from, len, 4);
    } else if (len) {
        to[0] = from[0];
        to[len / 2] = from[len / 2];
        to[len - 1] = from[len - 1];
    }
}

/* The bytes that pfy_store_text stores for a text of this constant length. */
PFY_INLINE size_t pfy_text_width(size_t len)
{
    return len <= 2 || len >= 16 ? len : len <= 4 ? 4 : len <= 8 ? 8 : 16;
}

/* The longest text that is worth storing in line. */
#define PFY_INLINE_TEXT 256

/* Stores padded text of a constant length, up to PFY_INLINE_TEXT. */
PFY_INLINE char *pfy_store_text(char *at, const char *text, size_t len)
{
    pfy_memcpy(at, text, pfy_text_width(len));
    return at + len;
}

/* ---- Digits ---- */

/* The decimal text of a number below 1,000. */
typedef struct pfy_digit_group {
    char digits[3];
    unsigned char len;
} pfy_digit_group;

extern const pfy_digit_group pfy_digit_groups[1000];

/* The room that a number's first group needs. */
#define PFY_GROUP_ROOM 4

PFY_INLINE char *pfy_store_first_group(char *at, size_t group)
{
    size_t len = pfy_digit_groups[group].len;

    pfy_memcpy(at, &pfy_digit_groups[group], sizeof(pfy_digit_group));
    return at + len;
}

/* Stores three digits, with leading zeros, and up to three bytes after them. */
PFY_INLINE char *pfy_store_later_group(char *at, size_t group)
{
    size_t len = pfy_digit_groups[group].len;

    pfy_memcpy(at, "00", 2);
    pfy_memcpy(at + 3 - len, &pfy_digit_groups[group], sizeof(pfy_digit_group));
    return at + 3;
}

PFY_END_C

#endif
