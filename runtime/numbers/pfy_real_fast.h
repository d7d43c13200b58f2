/* The steps of pfy_real.c at speed: powers of ten from tables, and eight digits at a time. */
#ifndef PFY_REAL_FAST_H
#define PFY_REAL_FAST_H

#include "pfy_real_powers.h"

#define REAL_STEP PFY_INLINE

#define EIGHT_ZEROS 0x3030303030303030U

/* Gives the upper half of the product. */
PFY_INLINE uint64_t multiply_wide(uint64_t left, uint64_t right, uint64_t *lower)
{
#ifdef __SIZEOF_INT128__
    __extension__ unsigned __int128 product = (unsigned __int128)left * right;

    *lower = (uint64_t)product;
    return (uint64_t)(product >> 64);
#else
    uint64_t low = (left & UINT32_MAX) * (right & UINT32_MAX);
    uint64_t cross = (left >> 32) * (right & UINT32_MAX) + (low >> 32);
    uint64_t other = (left & UINT32_MAX) * (right >> 32) + (cross & UINT32_MAX);

    *lower = other << 32 | (low & UINT32_MAX);
    return (left >> 32) * (right >> 32) + (cross >> 32) + (other >> 32);
#endif
}

/* The tables hold only the leading bits of each power. This shift makes up for the
 * rest and for 2^twos. The constant is log2(10) in units of 2^-19. */
PFY_INLINE int alignment(int twos, int tens)
{
    return twos + 1 + (int)((((int32_t)1100 << 19) - tens * (int32_t)1741647) >> 19) - 1100;
}

/* The powers are rounded up, so a fraction in the very last bit still means an exact result. */
PFY_INLINE pfy_bits scale_float(pfy_bits number, int twos, int tens)
{
    uint64_t power = float_powers[-tens - FIRST_FLOAT_POWER];
    uint64_t shifted = (uint32_t)number << alignment(twos, tens);
    uint64_t product = (power >> 32) * shifted + ((power & UINT32_MAX) * shifted >> 32);

    return (pfy_bits)(product >> 32 | ((uint32_t)product > 1));
}

#if PFY_WIDE_DOUBLE
PFY_INLINE pfy_bits scale_double(pfy_bits number, int twos, int tens)
{
    const uint64_t *power = double_powers[-tens - FIRST_DOUBLE_POWER];
    uint64_t shifted = number << alignment(twos, tens);
    uint64_t fraction;
    uint64_t carried = multiply_wide(power[1], shifted, &fraction);
    uint64_t whole = multiply_wide(power[0], shifted, &fraction);

    fraction += carried;
    return (whole + (fraction < carried)) | (fraction > 1);
}
#endif

PFY_INLINE unsigned last_digit(pfy_bits number)
{
    return (unsigned)(number % 10);
}

/* The eight digits of a number, one in each byte, the first in the lowest. */
PFY_INLINE uint64_t spread_digits(uint32_t number)
{
    uint64_t fours = number / 10000 | (uint64_t)(number % 10000) << 32;
    uint64_t hundreds = (fours * 10486 >> 20) & 0x0000007F0000007FU;
    uint64_t twos = hundreds | (fours - hundreds * 100) << 16;
    uint64_t tens = (twos * 103 >> 10) & 0x000F000F000F000FU;

    return tens | (twos - tens * 10) << 8;
}

PFY_INLINE void store_digits(char *to, uint64_t digits)
{
    digits |= EIGHT_ZEROS;
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    digits = __builtin_bswap64(digits);
#endif
    pfy_memcpy(to, &digits, sizeof digits);
}

/* How many of the eight digits are left without their trailing zeros. Not all may be zero. */
PFY_INLINE int significant(uint64_t digits)
{
    return (int)((unsigned)(63 ^ __builtin_clzll(digits)) / 8) + 1;
}

/* A choice by arithmetic, as the compiler would make a branch that varied numbers mispredict. */
PFY_INLINE uint64_t only_if(bool condition, uint64_t number)
{
    return number & (0 - (uint64_t)condition);
}

PFY_INLINE int larger(int left, int right)
{
    return left > right ? left : right;
}

/* Seventeen digits, of which the first is not zero. */
typedef struct spread_real {
    uint64_t head, tail; /* eight each, spread */
    unsigned last;
    int count; /* without trailing zeros */
    int point; /* where it stands, counted from before the first digit */
} spread_real;

#if defined(__SSE2__)
typedef int ints __attribute__((vector_size(16)));
typedef short shorts __attribute__((vector_size(16)));

/* Multiplies lanes that hold at most 32 bits. */
PFY_INLINE pfy_halves times(pfy_halves lanes, uint32_t factor)
{
    pfy_halves factors = {factor, factor};

    return (pfy_halves)__builtin_ia32_pmuludq128((ints)lanes, (ints)factors);
}

PFY_INLINE shorts upper_product(shorts lanes, short factor)
{
    shorts factors = {factor, factor, factor, factor, factor, factor, factor, factor};

    return __builtin_ia32_pmulhuw128(lanes, factors);
}
#endif

/* Takes the first sixteen digits as one number. */
PFY_INLINE void spread_all(spread_real *to, uint64_t sixteen, unsigned last)
{
    uint64_t head = sixteen / 100000000;
    uint64_t tail = sixteen - head * 100000000;

#if defined(__SSE2__)
    /* The steps of spread_digits, for both halves at once. */
    pfy_halves eights = {head, tail};
    pfy_halves upper = times(eights, 109951163) >> 40;
    pfy_halves fours = upper | (eights - times(upper, 10000)) << 32;
    shorts hundreds = upper_product((shorts)fours, 5243) >> 3;
    shorts twos = hundreds | (shorts)((pfy_quarters)((shorts)fours - hundreds * 100) << 16);
    shorts tens = upper_product(twos, 6554);
    pfy_halves digits = (pfy_halves)(tens | (twos - tens * 10) << 8);

    to->head = digits[0];
    to->tail = digits[1];
    /* The last digit sets the bit after those of the others, unless it is zero. */
    to->count =
        32 - __builtin_clz(pfy_mask_of((pfy_bytes16)digits > 0) | (last + 0xFFFF) >> 16 << 16);
#else
    to->head = spread_digits((uint32_t)head);
    to->tail = spread_digits((uint32_t)tail);
    to->count = last ? 17 : tail ? 8 + significant(to->tail) : significant(to->head);
#endif
    to->last = last;
}

/* For a point among the first eight digits, or before them. The digits are moved about in
 * registers, as reading them back from memory would stall. */
PFY_INLINE char *put_early_point(char *at, const spread_real *number, int point)
{
    /* By the point: the digits before it, where the first of all stands, where it would if it came
     * after the point, and where the point does. */
    static const struct {
        unsigned char whole, first, shifted, point;
    } layouts[] = {{0, 5, 5, 1}, {0, 4, 4, 1}, {0, 3, 3, 1}, {0, 2, 2, 1},
                   {1, 0, 1, 1}, {2, 0, 1, 2}, {3, 0, 1, 3}, {4, 0, 1, 4},
                   {5, 0, 1, 5}, {6, 0, 1, 6}, {7, 0, 1, 7}};
    unsigned row = (unsigned)(point - LOWEST_PLAIN_POINT);
    int whole = layouts[row].whole;
    char *first = at + layouts[row].first;
    char *shifted = at + layouts[row].shifted;
    char *dot = at + layouts[row].point;

    store_digits(at, 0);
    store_digits(first, number->head);
    store_digits(shifted + whole, number->head >> 8 * whole);
    store_digits(shifted + 8, number->tail);
    shifted[16] = (char)('0' + number->last);
    *dot = '.';
    return shifted + (unsigned)larger(number->count, whole + 1);
}

/* May change any of the 31 bytes from `at`. */
PFY_INLINE char *put_spread(char *at, const spread_real *number)
{
    int point = number->point;

    if (PFY_LIKELY(point >= LOWEST_PLAIN_POINT && point < 8))
        return put_early_point(at, number, point);
    if (point < 0 || point > HIGHEST_PLAIN_POINT)
        return put_exponent(put_early_point(at, number, 1) - 2 * (number->count == 1), point - 1);

    store_digits(at, number->head);
    store_digits(at + 8, number->tail);
    store_digits(at + point + 1, number->tail >> 4 * (point - 8) >> 4 * (point - 8));
    at[17] = (char)('0' + number->last);
    at[point] = '.';
    return at + 1 + larger(number->count, point + 1);
}

/* Adds zeros until there are 17 digits, and gives their number. */
PFY_INLINE int widen(uint64_t *digits)
{
    int added = 0;

    if (*digits < 1000000000) {
        *digits *= 100000000;
        added = 8;
    }
    for (; *digits < 1000000000000000; added++)
        *digits *= 10;

    bool is_short = *digits < 10000000000000000;
    *digits *= is_short ? 10 : 1;
    return added + is_short;
}

/* Writes digits * 10^exponent. */
static char *put_decimal(char *at, uint64_t digits, int exponent)
{
    spread_real number;

    number.point = exponent + 17 - widen(&digits);
    spread_all(&number, digits / 10, (unsigned)(digits % 10));
    return put_spread(at, &number);
}

#endif
