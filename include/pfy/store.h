/* For the fast paths: storing bytes and digits where the room has been checked. */
#ifndef PFY_GEN_STORE_H
#define PFY_GEN_STORE_H

#include "pfy/base.h"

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

/* Asks for memory that will soon be needed. That is no access, so it may lie outside any object. */
PFY_INLINE void pfy_prefetch(const void *base, size_t offset)
{
#if PFY_FAST && UINTPTR_MAX > 0xFFFFFFFF
    __builtin_prefetch((const void *)((uintptr_t)base + offset));
#else
    (void)base, (void)offset;
#endif
}

/* Copies `size` bytes from each end of a text that is between one and two `size`s long. */
PFY_INLINE void pfy_copy_ends(char *to, const char *from, size_t len, size_t size)
{
    pfy_memcpy(to, from, size);
    pfy_memcpy(to + len - size, from + len - size, size);
}

/* Four pieces of four bytes cover any text of 4 to 16, with no branch on its length: one at each
 * end, and one this far in from each. */
PFY_INLINE size_t pfy_inner_piece(size_t len)
{
    return len / 8 * 4;
}

/* Copies up to 32 bytes, and touches no others. */
PFY_INLINE void pfy_copy_short(char *to, const char *from, size_t len)
{
    if (PFY_USUALLY(len - 4 <= 12)) {
        size_t inner = pfy_inner_piece(len);
        pfy_copy_ends(to, from, len, 4);
        pfy_memcpy(to + inner, from + inner, 4);
        pfy_memcpy(to + len - 4 - inner, from + len - 4 - inner, 4);
    } else if (len > 16) {
        pfy_copy_ends(to, from, len, 16);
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

/* The margins let a vector be loaded so that a group lands at any place in it. */
typedef struct pfy_digit_table {
    char before[16];
    pfy_digit_group groups[1000];
    char after[16];
} pfy_digit_table;

extern const pfy_digit_table pfy_decimal_groups;

/* 000 to 999 in a row, and a spare byte. */
extern const char pfy_padded_groups[3001];

PFY_INLINE char *pfy_store_first_group(char *at, size_t group)
{
    size_t len = pfy_decimal_groups.groups[group].len;

    pfy_memcpy(at, &pfy_decimal_groups.groups[group], sizeof(pfy_digit_group));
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

    return pfy_store_later_group(pfy_store_first_group(at, (size_t)thousands),
                                 (size_t)(number - thousands * 1000));
}

/* Whether the C compiler can tell that a condition holds, as it may from a number's type. */
#if PFY_FAST
#define PFY_KNOWN(condition) (__builtin_constant_p(condition) && (condition))
#else
#define PFY_KNOWN(condition) 0
#endif

/* Where memory is plentiful, 16 KB of tables make all the choices for a number below a million. */
#if UINTPTR_MAX > 0xFFFFFFFF
#define PFY_SPLIT_TABLE 1

typedef struct pfy_thousands {
    pfy_digit_group group; /* empty for none */
    uint32_t bias;         /* a number less this is the index of its rest */
} pfy_thousands;

typedef struct pfy_split_table {
    pfy_thousands thousands[1000];
    pfy_digit_group rests[2000]; /* without leading zeros, and then with them */
} pfy_split_table;

extern const pfy_split_table pfy_split_numbers;
#else
#define PFY_SPLIT_TABLE 0
#endif

/* Has no branch on the number of digits, which varied data would mispredict. Two groups are always
 * stored, of which one may not count. */
PFY_INLINE char *pfy_store_below_million(char *at, uint32_t number)
{
    if (PFY_KNOWN(number < 1000))
        return pfy_store_first_group(at, (size_t)number);

    size_t thousands = (size_t)(number / 1000);
#if PFY_SPLIT_TABLE
    const pfy_split_table *table = &pfy_split_numbers;
    size_t rest = number - table->thousands[thousands].bias;
    size_t first_len = table->thousands[thousands].group.len;
    size_t rest_len = table->rests[rest].len;

    pfy_memcpy(at, &table->thousands[thousands].group, sizeof(pfy_digit_group));
    pfy_memcpy(at + first_len, &table->rests[rest], sizeof(pfy_digit_group));
    return at + first_len + rest_len;
#else
    size_t if_small = 0 - (size_t)(number < 1000);

    at = pfy_store_first_group(at, thousands | (size_t)(number & if_small));
    return pfy_store_later_group(at, (size_t)(number - thousands * 1000)) - (3 & if_small);
#endif
}

PFY_INLINE bool pfy_store_if_below_million(char **at, uint64_t number)
{
    if (!PFY_LIKELY(number < 1000000))
        return false;
    *at = pfy_store_below_million(*at, (uint32_t)number);
    return true;
}

/* The same for a number's bits and its sign, which needs one more byte of room. */
PFY_INLINE bool pfy_store_if_six_digits(char **at, uint64_t bits, bool negative)
{
    uint64_t magnitude = (bits ^ (0 - (uint64_t)negative)) + negative;

    if (!PFY_LIKELY(magnitude < 1000000))
        return false;
    if (!PFY_KNOWN(!negative))
        **at = '-';
    *at = pfy_store_below_million(*at + negative, (uint32_t)magnitude);
    return true;
}

PFY_END_C

#endif
