/* Shortest floats by the Schubfach method, for the everyday magnitudes at which the power of ten
 * is exact in 64 bits. The rest is left to the C library. */
#include "tuned.h"

#define POWERS 24

static uint64_t powers_of_ten[POWERS]; /* modulo 2^64 */
static uint64_t scaled_powers[POWERS]; /* shifted until the top bit is set */

__attribute__((constructor)) static void fill_powers(void)
{
    uint64_t five = 1;

    for (int i = 0; i < POWERS; i++, five *= 5) {
        powers_of_ten[i] = five << i;
        for (scaled_powers[i] = five; !(scaled_powers[i] >> 63);)
            scaled_powers[i] <<= 1;
    }
}

/* The product's high half, made odd if the low half is not 0. */
static inline uint64_t multiply_to_odd(uint64_t a, uint64_t b)
{
#ifdef __SIZEOF_INT128__
    uint64_t high = (uint64_t)((unsigned __int128)a * b >> 64);
#else
    uint64_t middle = (a >> 32) * (uint32_t)b + ((uint64_t)(uint32_t)a * (uint32_t)b >> 32);
    uint64_t high = (a >> 32) * (b >> 32) + (middle >> 32) +
                    (((uint32_t)a * (b >> 32) + (uint32_t)middle) >> 32);
#endif
    return high | (a * b != 0);
}

/* Gives the digits of significand * 2^exponent, and how many of them are decimals. */
static inline uint64_t shortest_digits(uint64_t significand, int exponent, bool power_of_two,
                                       int *decimals)
{
    *decimals = (-exponent * 1262611 + (power_of_two ? 524031 : 0) + (1 << 22) - 1) >> 22;

    int shift = exponent + (*decimals * 1741647 >> 19) + 1;
    uint64_t power = scaled_powers[*decimals];
    uint64_t odd = significand & 1;
    uint64_t lower = multiply_to_odd(power, (4 * significand - 2 + power_of_two) << shift) + odd;
    uint64_t exact = multiply_to_odd(power, 4 * significand << shift);
    uint64_t upper = multiply_to_odd(power, (4 * significand + 2) << shift) - odd;
    uint64_t tens = exact / 40;
    uint64_t units = exact / 4;

    if ((lower <= 40 * tens) != (40 * tens + 40 <= upper))
        return 10 * (tens + (40 * tens + 40 <= upper));

    bool nearer_up = (exact & 3) + (units & 1) > 2;
    return units + ((4 * units + 4 <= upper) & ((lower > 4 * units) | nearer_up));
}

/* Writes all the decimals, and then takes back the zeros at their end. */
INLINE char *write_decimal(char *to, double value, uint64_t digits, int decimals, int most)
{
    uint64_t whole = (uint64_t)(int64_t)fabs(value);
    uint64_t fraction = digits - whole * powers_of_ten[decimals];

    *to = '-';
    to = write_wide_number(to + (value < 0), whole);
    *to++ = '.';
    if (!fraction) {
        *to = '0';
        return to + 1;
    }

    /* With no more decimals than fit, they are moved to the left and written in place. */
    if (decimals <= most) {
        fraction *= powers_of_ten[most - decimals];
        decimals = most;
        if (most == 8)
            write_eight(to, (uint32_t)fraction);
        else
            write_eight(write_eight(to, (uint32_t)(fraction / 100000000)), fraction % 100000000);
    } else {
        char padded[48] = {0};
        char *low = write_eight(padded, (uint32_t)(fraction / 10000000000000000));
        write_eight(write_eight(low, fraction / 100000000 % 100000000), fraction % 100000000);
        memcpy(to, padded + 24 - decimals, 24);
    }
    if (most > 8 && fraction % 100000000 == 0) {
        fraction /= 100000000;
        decimals -= 8;
    }
    decimals -= (fraction % 10 == 0) + (fraction % 100 == 0) + (fraction % 1000 == 0) +
                (fraction % 10000 == 0);
    while (to[decimals - 1] == '0')
        decimals--;
    return to + decimals;
}

char *write_shortest_double(char *to, double value)
{
    uint64_t bits = 0;
    int decimals = 0;

    if (!(fabs(value) >= 1e-4 && fabs(value) < 1e15))
        return to + snprintf(to, 32, "%.17g", value);
    memcpy(&bits, &value, sizeof bits);

    uint64_t fraction = bits & ((UINT64_C(1) << 52) - 1);
    uint64_t digits = shortest_digits(fraction | UINT64_C(1) << 52,
                                      (int)(bits >> 52 & 0x7ff) - 1075, !fraction, &decimals);
    return write_decimal(to, value, digits, decimals, 16);
}

char *write_shortest_float(char *to, float value)
{
    uint32_t bits = 0;
    int decimals = 0;

    if (!(fabsf(value) >= 1e-4F && fabsf(value) < 4e6F))
        return to + snprintf(to, 32, "%.9g", value);
    memcpy(&bits, &value, sizeof bits);

    uint32_t fraction = bits & ((UINT32_C(1) << 23) - 1);
    uint64_t digits = shortest_digits(fraction | UINT32_C(1) << 23, (int)(bits >> 23 & 0xff) - 150,
                                      !fraction, &decimals);
    return write_decimal(to, value, digits, decimals, 8);
}
