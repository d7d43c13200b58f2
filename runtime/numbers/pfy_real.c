/* Floats as the shortest text that reads back the same.
 *
 * The method is Raffaello Giulietti's Schubfach. The reals that round to a float form an interval.
 * Measured in the right power of ten, that interval holds at least one whole number and at most
 * one multiple of ten, so there are only four candidates to look at.
 *
 * The two headers below give the same results: one from tables, the other from long arithmetic. */
#include "pfy_real.h"

/* A float and the ends of its interval, in quarters of that power of ten. Each is rounded down,
 * and then made odd if it was inexact, which keeps every comparison with an even number exact. */
typedef struct interval {
    pfy_bits low, middle, high;
} interval;

/* Gives number * 2^twos / 10^tens, rounded in that way. */
typedef pfy_bits (*scaler)(pfy_bits number, int twos, int tens);

/* Where the point may stand, counted from before the first digit, with no exponent needed. */
enum {
    LOWEST_PLAIN_POINT = -3,
    HIGHEST_PLAIN_POINT = 16
};

static char *put_exponent(char *at, int exponent)
{
    uint32_t size = (uint32_t)(exponent < 0 ? -exponent : exponent);
    uint32_t tens = size * 205 >> 11;
    uint32_t hundreds = tens * 205 >> 11;

    *at++ = 'e';
    *at++ = exponent < 0 ? '-' : '+';
    if (hundreds)
        *at++ = (char)('0' + hundreds);
    *at++ = (char)('0' + tens - hundreds * 10);
    *at++ = (char)('0' + size - tens * 10);
    return at;
}

#if PFY_FAST
#include "pfy_real_fast.h"
#else
#include "pfy_real_small.h"
#endif

/* The exponent of the highest power of ten that is no wider than the float's interval. The
 * constants are log10(2) and log10(4/3) in units of 2^-22; the bias keeps the sum positive. */
REAL_STEP int unit_exponent(const pfy_real *real)
{
    uint32_t biased = (uint32_t)(real->exponent * (int32_t)1262611) + ((uint32_t)400 << 22);

    return (int)((biased - (real->uneven ? 524031U : 0)) >> 22) - 400;
}

/* The whole number in the interval that has the fewest digits, and of those the nearest. */
REAL_STEP pfy_bits choose(const interval *around, bool ends_belong)
{
    pfy_bits low = around->low + !ends_belong;
    pfy_bits high = around->high - !ends_belong;
    pfy_bits below = around->middle >> 2;
    pfy_bits round_below = below - last_digit(below);

    if (low <= round_below * 4)
        return round_below;
    if (round_below * 4 + 40 <= high)
        return round_below + 10;

    /* An exact half goes to the even neighbour. */
    bool nearer_above = (around->middle & 3) + (below & 1) > 2;
    return below + (low > below * 4 || (nearer_above && below * 4 + 4 <= high));
}

static char *put_special(char *at, const pfy_real *real)
{
    const char *word = real->finite        ? PFY_FLASH("0.0")
                       : real->significand ? PFY_FLASH("nan")
                                           : PFY_FLASH("inf");

    while (pfy_flash_byte(word))
        *at++ = pfy_flash_byte(word++);
    return at;
}

REAL_STEP size_t format(char *text, const pfy_real *real, scaler scale)
{
    char *at = text;

    *at = '-';
    at += real->negative && (real->finite || !real->significand);
    if (!real->finite || !real->significand)
        return (size_t)(put_special(at, real) - text);

    int exponent = unit_exponent(real);
    pfy_bits quarters = real->significand * 4;
    interval around;
    around.low = scale(quarters - 2 + real->uneven, real->exponent, exponent);
    around.middle = scale(quarters, real->exponent, exponent);
    around.high = scale(quarters + 2, real->exponent, exponent);

    pfy_bits digits = choose(&around, !(real->significand & 1));
    return (size_t)(put_decimal(at, digits, exponent) - text);
}

/* Fast builds try a short cut first. In small ones these two are the runtime's own functions. */
#if PFY_FAST
#define EXACT(name) static PFY_NOINLINE size_t name
#else
#define EXACT(name) size_t pfy_##name
#endif

EXACT(format_float)(char text[PFY_REAL_SIZE], float number)
{
    pfy_real real;

    pfy_split_float(&real, number);
    return format(text, &real, scale_float);
}

EXACT(format_double)(char text[PFY_REAL_SIZE], double number)
{
#if PFY_WIDE_DOUBLE
    pfy_real real;

    pfy_split_double(&real, number);
    return format(text, &real, scale_double);
#else
    return pfy_format_float(text, (float)number);
#endif
}

#if PFY_FAST
#include "pfy_real_quick.h"
#endif
