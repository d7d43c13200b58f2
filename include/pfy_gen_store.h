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

/* 000 to 999 in a row, and a spare byte. */
extern const char pfy_padded_groups[3001];

/* The room that a number's first group needs. */
#define PFY_GROUP_ROOM 4

PFY_INLINE char *pfy_store_first_group(char *at, size_t group)
{
    size_t len = pfy_digit_groups[group].len;

    pfy_memcpy(at, &pfy_digit_groups[group], sizeof(pfy_digit_group));
    return at + len;
}

/* Stores three digits, with leading zeros, and one byte after them. */
PFY_INLINE char *pfy_store_later_group(char *at, size_t group)
{
    pfy_memcpy(at, pfy_padded_groups + 3 * group, 4);
    return at + 3;
}

/* The room that a number below a million needs. */
#define PFY_TWO_GROUPS_ROOM 7

PFY_INLINE char *pfy_store_two_groups(char *at, uint32_t number)
{
    uint32_t thousands = number / 1000;

    return pfy_store_later_group(pfy_store_first_group(at, thousands), number - thousands * 1000);
}

/* ---- Short text for HTML ---- */

#if PFY_FAST && (defined(__SSE2__) || (defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)))
#define PFY_VECTORS 1

typedef signed char pfy_bytes16 __attribute__((vector_size(16)));
typedef uint32_t pfy_quarters __attribute__((vector_size(16)));
typedef uint64_t pfy_halves __attribute__((vector_size(16)));

/* Tests on vectors of bytes. The masks make one comparison serve two characters. */
#define PFY_IS_MARKUP(bytes) ((((bytes) | 1) == '\'') | (((bytes) | 2) == '>'))
#define PFY_IS_HTML_SPECIAL(bytes) (PFY_IS_MARKUP(bytes) | ((bytes) == '"'))

PFY_INLINE bool pfy_none_set(pfy_bytes16 marks)
{
#ifdef __SSE2__
    /* The built-in stands for _mm_movemask_epi8, whose header needs a C library. */
    typedef char plain_bytes __attribute__((vector_size(16)));
    return !__builtin_ia32_pmovmskb128((plain_bytes)marks);
#else
    return !(((pfy_halves)marks)[0] | ((pfy_halves)marks)[1]);
#endif
}

/* Copies 4 to 16 bytes, and gives a vector that holds each of them and no others. */
PFY_INLINE pfy_bytes16 pfy_copy_and_gather(char *to, const char *from, size_t len)
{
    if (PFY_LIKELY(len >= 8)) {
        uint64_t head = 0;
        uint64_t tail = 0;
        pfy_memcpy(&head, from, 8);
        pfy_memcpy(&tail, from + len - 8, 8);
        pfy_halves ends = {head, tail};
        pfy_memcpy(to, &head, 8);
        pfy_memcpy(to + len - 8, &tail, 8);
        return (pfy_bytes16)ends;
    }

    uint32_t head = 0;
    uint32_t tail = 0;
    pfy_memcpy(&head, from, 4);
    pfy_memcpy(&tail, from + len - 4, 4);
    pfy_quarters ends = {head, tail, head, tail};
    pfy_memcpy(to, &head, 4);
    pfy_memcpy(to + len - 4, &tail, 4);
    return (pfy_bytes16)ends;
}

#else
#define PFY_VECTORS 0
#endif

PFY_END_C

#endif
