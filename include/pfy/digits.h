/* For generated code: the pieces that a formatted integer is made of.
 *
 * `size` is the constant size of a number's own type, so that narrow types link no 64-bit code.
 * `least` is the number of digits that zeros make up, and `letter` is a conversion's: d, o, x or X.
 */
#ifndef PFY_GEN_DIGITS_H
#define PFY_GEN_DIGITS_H

#include "pfy/put.h"
#include "pfy_gen_types.h"

PFY_BEGIN_C

/* Any integer from -(2^64 - 1) to 2^64 - 1. */
typedef struct pfy_whole {
    uint64_t magnitude;
    bool negative;
    bool inexact; /* it was a float or a text, and a fraction was cut off */
} pfy_whole;

PFY_INLINE void pfy_set_whole(pfy_whole *whole, bool is_signed, uint64_t bits, size_t size)
{
    whole->negative = is_signed && (size <= 4 ? (int32_t)bits < 0 : (int64_t)bits < 0);
    whole->inexact = false;
    if (size <= 4)
        whole->magnitude = whole->negative ? 0 - (uint32_t)bits : (uint32_t)bits;
    else
        whole->magnitude = whole->negative ? 0 - bits : bits;
}

/* ---- Ordinary calls ---- */

void pfy_write_char(pfy_writer *out, char byte);

/* Writes nothing if `count` is not positive. */
void pfy_write_repeated(pfy_writer *out, char byte, int32_t count);

int32_t pfy_count_digits32(uint32_t number, unsigned base);
int32_t pfy_count_digits64(uint64_t number, unsigned base);
void pfy_write_digits32(pfy_writer *out, uint32_t number, int32_t least);
void pfy_write_digits64(pfy_writer *out, uint64_t number, int32_t least);
void pfy_write_bits32(pfy_writer *out, uint32_t number, int32_t least, char letter);
void pfy_write_bits64(pfy_writer *out, uint64_t number, int32_t least, char letter);

/* Two digits of a number below 100, after the character `before` unless that is 0. */
void pfy_write_pair(pfy_writer *out, char before, unsigned number);

PFY_INLINE int32_t pfy_count_digits(uint64_t number, size_t size, int32_t least, char letter)
{
    unsigned base = letter == 'd' ? 10 : letter == 'o' ? 8 : 16;
    int32_t count;

#if PFY_FAST
    if (base == 10 && PFY_USUALLY(number < 1000))
        count = pfy_decimal_groups.groups[number].len;
    else
#endif
        count = size <= 4 ? pfy_count_digits32((uint32_t)number, base)
                          : pfy_count_digits64(number, base);
    return least > 1 && least > count ? least : count;
}

PFY_INLINE void pfy_write_digits(pfy_writer *out, uint64_t number, size_t size, int32_t least)
{
    if (size <= 4)
        pfy_write_digits32(out, (uint32_t)number, least);
    else
        pfy_write_digits64(out, number, least);
}

PFY_INLINE void pfy_write_bits(pfy_writer *out, uint64_t number, size_t size, int32_t least,
                               char letter)
{
    if (size <= 4)
        pfy_write_bits32(out, (uint32_t)number, least, letter);
    else
        pfy_write_bits64(out, number, least, letter);
}

/* `plus` stands before a number that is not negative, unless it is 0. */
PFY_INLINE void pfy_write_sign(pfy_writer *out, bool negative, char plus)
{
    if (negative || plus)
        pfy_write_char(out, (char)(negative ? '-' : plus));
}

/* ---- Puts ---- */

PFY_INLINE void pfy_put_sign(pfy_writer *out, char **at, bool negative, char plus)
{
    if (pfy_has_room(out, *at, 1)) {
        **at = (char)(negative || !plus ? '-' : plus);
        *at += negative || plus;
    } else {
        PFY_CALL(out, at, pfy_write_sign(out, negative, plus));
    }
}

PFY_INLINE void pfy_put_repeated(pfy_writer *out, char **at, char byte, int32_t count)
{
    if (pfy_has_room(out, *at, 16) && PFY_LIKELY(count <= 16)) {
        pfy_memset(*at, byte, 16);
        *at += count > 0 ? count : 0;
    } else {
        PFY_CALL(out, at, pfy_write_repeated(out, byte, count));
    }
}

/* Stores a number below 1,000 in at least `least` digits, of at most three, and 4 bytes in all. */
PFY_INLINE char *pfy_store_padded_group(char *at, size_t number, int32_t least)
{
    size_t len = pfy_decimal_groups.groups[number].len;

    len = least >= (int32_t)len || least == 3 ? (size_t)least : len;
    pfy_memcpy(at, pfy_padded_groups + 3 * number + 3 - len, 4);
    return at + len;
}

PFY_INLINE void pfy_put_digits(pfy_writer *out, char **at, uint64_t number, size_t size,
                               int32_t least)
{
#if PFY_FAST
    if (pfy_has_room(out, *at, PFY_TWO_GROUPS_ROOM)) {
        if (least <= 3 && PFY_LIKELY(number < 1000)) {
            *at = pfy_store_padded_group(*at, (size_t)number, least);
            return;
        }
        if (least <= 6 && PFY_LIKELY(number < 1000000)) {
            uint32_t thousands = (uint32_t)number / 1000;
            *at = pfy_store_later_group(pfy_store_padded_group(*at, thousands, least - 3),
                                        (uint32_t)number - thousands * 1000);
            return;
        }
    }
#endif
    PFY_CALL(out, at, pfy_write_digits(out, number, size, least));
}

PFY_INLINE void pfy_put_pair(pfy_writer *out, char **at, char before, unsigned number)
{
#if PFY_FAST
    if (pfy_has_room(out, *at, 3)) {
        if (before)
            *(*at)++ = before;
        pfy_memcpy(*at, pfy_padded_groups + 3 * (size_t)number + 1, 2);
        *at += 2;
        return;
    }
#endif
    PFY_CALL(out, at, pfy_write_pair(out, before, number));
}

PFY_INLINE void pfy_put_bits(pfy_writer *out, char **at, uint64_t number, size_t size,
                             int32_t least, char letter)
{
    const char *digits = letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";

    if (letter != 'o' && least > 0 && least <= 8 && pfy_has_room(out, *at, (size_t)least) &&
        PFY_LIKELY(number >> 4 * least == 0)) {
        for (int32_t i = 0; i < least; i++)
            (*at)[i] = digits[number >> 4 * (least - 1 - i) & 15];
        *at += least;
    } else {
        PFY_CALL(out, at, pfy_write_bits(out, number, size, least, letter));
    }
}

/* ---- The integers among values ---- */

PFY_INLINE bool pfy_is_int64(const pfy_value *value)
{
    return value->kind == PFY_KIND_INT || (value->kind == PFY_KIND_UINT && value->as.integer >= 0);
}

PFY_END_C

#endif
