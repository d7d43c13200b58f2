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

/* The tables hold only the leading bits of each power. This shift, of 1 to 4, makes up for the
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
    return 8 - __builtin_clzll(digits) / 8;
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

/* Writes digits * 10^exponent, and may change any of the 31 bytes from `at`. The digits are moved
 * about in registers, as reading them back from memory would stall. */
static char *put_decimal(char *at, uint64_t digits, int exponent)
{
    int point = exponent + 17 - widen(&digits);
    uint32_t upper = (uint32_t)(digits / 100000000);
    uint32_t lower = (uint32_t)(digits % 100000000);
    char first = (char)('0' + upper / 100000000);
    uint64_t middle = spread_digits(upper % 100000000);
    uint64_t last = lower ? spread_digits(lower) : 0;
    int count = last ? 9 + significant(last) : middle ? 1 + significant(middle) : 1;

    if (point <= 0 && point >= LOWEST_PLAIN_POINT) {
        store_digits(at, 0);
        at[1] = '.';
        at += 2 - point;
        at[0] = first;
        store_digits(at + 1, middle);
        store_digits(at + 9, last);
        return at + count;
    }

    bool plain = point > 0 && point <= HIGHEST_PLAIN_POINT;
    int whole = plain ? point : 1;
    at[0] = first;
    store_digits(at + 1, middle);
    if (whole <= 8) {
        store_digits(at + whole + 1, middle >> 8 * (whole - 1));
        store_digits(at + 10, last);
    } else {
        store_digits(at + 9, last);
        store_digits(at + whole + 1, last >> 8 * (whole - 9));
    }
    at[whole] = '.';
    if (plain)
        return at + 1 + (count > whole ? count : whole + 1);
    return put_exponent(at + count + (count > 1), point - 1);
}

#endif
