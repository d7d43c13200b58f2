/* A short cut for nearly all floats, with one scaling and no branch on their digits.
 *
 * Measured in tens of pfy_real.c's unit, a float is a whole number and a fraction, and its interval
 * reaches less than a half to each side. If a whole number is within reach, that is the answer.
 * If not, the fraction gives one more digit. Whatever is too close to call is left to the exact
 * method, as are powers of two, whose interval is lopsided, and numbers that are not normal. */
#ifndef PFY_REAL_QUICK_H
#define PFY_REAL_QUICK_H

/* Bits by which a significand is raised, so that no alignment is negative. */
#define HEADROOM 4

typedef struct estimate {
    uint64_t whole;
    unsigned digit; /* the one after it, or 0 */
} estimate;

PFY_INLINE bool is_near(uint64_t left, uint64_t right, uint64_t margin)
{
    return left - right + margin <= 2 * margin;
}

/* Takes the scaled number as 128 bits. `reach` and the bound on its `error` are in units of 2^-64.
 */
PFY_INLINE bool settle(estimate *result, uint64_t upper, uint64_t lower, uint64_t reach,
                       uint64_t error)
{
    uint64_t fraction = upper << (64 - HEADROOM) | lower >> HEADROOM;
    uint64_t above = fraction >> 63;
    uint64_t distance = fraction ^ (0 - above);
    uint64_t rest;
    uint64_t digit = multiply_wide(fraction, 10, &rest);
    bool within = distance < reach;

    result->whole = (upper >> HEADROOM) + (above & within);
    result->digit = (unsigned)((digit + (rest >> 63)) & ((uint64_t)within - 1));
    return !is_near(distance, reach, error) && !is_near(rest, (uint64_t)1 << 63, 10 * error);
}

/* Gives false unless the number is normal and no power of two. */
PFY_INLINE bool split_usual(pfy_real *real, uint64_t bits, int fraction_bits, int exponent_bits)
{
    uint64_t hidden = (uint64_t)1 << fraction_bits;
    unsigned highest = (1U << exponent_bits) - 1;
    unsigned biased = (unsigned)(bits >> fraction_bits) & highest;

    real->negative = bits >> (fraction_bits + exponent_bits) != 0;
    real->uneven = false;
    real->significand = (pfy_bits)((bits & (hidden - 1)) | hidden);
    real->exponent = (int)biased - (int)(highest / 2) - fraction_bits;
    return biased - 1 < highest - 1 && (bits & (hidden - 1));
}

PFY_INLINE size_t put_signed(char *text, const pfy_real *real, const spread_real *number)
{
    *text = '-';
    return (size_t)(put_spread(text + real->negative, number) - text);
}

size_t pfy_format_float(char text[PFY_REAL_SIZE], float number)
{
    uint32_t bits;
    pfy_real real;
    estimate found;

    pfy_memcpy(&bits, &number, sizeof bits);
    if (!PFY_LIKELY(split_usual(&real, bits, 23, 8)))
        return format_float(text, number);

    int tens = unit_exponent(&real) + 1;
    int shift = alignment(real.exponent, tens);
    uint64_t power = float_powers[-tens - FIRST_FLOAT_POWER];
    uint64_t lower;
    uint64_t upper = multiply_wide(power, real.significand << (shift + HEADROOM), &lower);
    if (!PFY_LIKELY(settle(&found, upper, lower, power >> (1 - shift), (uint64_t)1 << 25)))
        return format_float(text, number);

    /* The whole number has six to eight digits. */
    int missing = (found.whole < 10000000) + (found.whole < 1000000);
    spread_real digits;
    digits.head = spread_digits((uint32_t)found.whole) >> 8 * missing |
                  (uint64_t)found.digit << 56 >> 8 * missing << 8;
    digits.tail = only_if(!missing, found.digit);
    digits.last = 0;
    digits.count = larger(significant(digits.head), (int)only_if(digits.tail != 0, 9));
    digits.point = tens + 8 - missing;
    return put_signed(text, &real, &digits);
}

size_t pfy_format_double(char text[PFY_REAL_SIZE], double number)
{
#if PFY_WIDE_DOUBLE
    uint64_t bits;
    pfy_real real;
    estimate found;

    pfy_memcpy(&bits, &number, sizeof bits);
    if (!PFY_LIKELY(split_usual(&real, bits, 52, 11)))
        return format_double(text, number);

    int tens = unit_exponent(&real) + 1;
    int shift = alignment(real.exponent, tens);
    const uint64_t *power = double_powers[-tens - FIRST_DOUBLE_POWER];
    uint64_t raised = real.significand << (shift + HEADROOM);
    uint64_t lower;
    uint64_t carried = multiply_wide(power[1], raised, &lower);
    uint64_t upper = multiply_wide(power[0], raised, &lower);
    lower += carried;
    if (!PFY_LIKELY(settle(&found, upper + (lower < carried), lower, power[0] >> (1 - shift), 8)))
        return format_double(text, number);

    /* The whole number has fifteen or sixteen digits. */
    bool is_short = found.whole < 1000000000000000;
    spread_real digits;
    spread_all(&digits, found.whole + only_if(is_short, found.whole * 9 + found.digit),
               (unsigned)only_if(!is_short, found.digit));
    digits.point = tens + 16 - is_short;
    return put_signed(text, &real, &digits);
#else
    return format_double(text, number);
#endif
}

#endif
