/* The steps of pfy_real.c in little code and no tables. */
#ifndef PFY_REAL_SMALL_H
#define PFY_REAL_SMALL_H

#define REAL_STEP static

/* A whole number, lowest byte first. */
typedef struct long_number {
    unsigned char *bytes;
    int len;
} long_number;

/* `factor` is at most 256. */
static void multiply(long_number *number, unsigned factor)
{
    unsigned carry = 0;

    for (int i = 0; i < number->len; i++) {
        carry += number->bytes[i] * factor;
        number->bytes[i] = (unsigned char)carry;
        carry >>= 8;
    }
    if (carry)
        number->bytes[number->len++] = (unsigned char)carry;
}

/* Gives the remainder. */
static unsigned divide_by_125(long_number *number)
{
    uint32_t remainder = 0;

    for (int i = number->len; i--;) {
        uint32_t part = remainder << 8 | number->bytes[i];
        uint32_t quotient = part * 33555 >> 22;
        number->bytes[i] = (unsigned char)quotient;
        remainder = part - quotient * 125;
    }
    number->len -= !number->bytes[number->len - 1];
    return (unsigned)remainder;
}

/* Multiplies before it divides, so that nothing is lost but the remainders. */
static pfy_bits scale_in(unsigned char *bytes, pfy_bits number, int twos, int tens)
{
    long_number product = {bytes, 0};
    int fives = -tens;
    int divisions = 0;
    int dropped = 0;
    unsigned inexact = 0;

    for (twos -= tens; twos < 0; twos += 8)
        dropped++;
    for (; twos >= 8; twos -= 8)
        bytes[product.len++] = 0;
    for (; number; number >>= 8)
        bytes[product.len++] = (unsigned char)number;
    multiply(&product, 1U << twos);

    for (; fives < 0; fives += 3)
        divisions++;
    for (; fives; fives -= fives >= 3 ? 3 : 1)
        multiply(&product, fives >= 3 ? 125 : 5);
    while (divisions--)
        inexact |= divide_by_125(&product);

    while (product.len--) {
        if (product.len >= dropped)
            number = number << 8 | bytes[product.len];
        else
            inexact |= bytes[product.len];
    }
    return number | (inexact != 0);
}

static pfy_bits scale_float(pfy_bits number, int twos, int tens)
{
    unsigned char bytes[20]; /* for 2^26 * 2^7 * 5^45 */

    return scale_in(bytes, number, twos, tens);
}

#if PFY_WIDE_DOUBLE
static pfy_bits scale_double(pfy_bits number, int twos, int tens)
{
    unsigned char bytes[104]; /* for 2^55 * 2^7 * 5^324 */

    return scale_in(bytes, number, twos, tens);
}
#endif

/* Takes the last digit off, with no help from a division instruction. */
static unsigned take_digit(pfy_bits *number)
{
    pfy_bits rest = *number;
    uint32_t remainder = 0;

    /* The quotient's bytes shift in as the number's shift out. */
    for (size_t i = 0; i < sizeof rest; i++) {
        uint32_t part = remainder << 8 | (uint32_t)(rest >> (8 * sizeof rest - 8));
        uint32_t quotient = part * 6554 >> 16;
        remainder = part - quotient * 10;
        rest = rest << 8 | quotient;
    }
    *number = rest;
    return (unsigned)remainder;
}

static unsigned last_digit(pfy_bits number)
{
    return take_digit(&number);
}

/* Writes digits * 10^exponent. It stays out of line so that its array and the scaler's are never
 * on the stack together. */
static PFY_NOINLINE char *put_decimal(char *at, pfy_bits digits, int exponent)
{
    unsigned char backwards[PFY_WIDE_DOUBLE ? 17 : 9];
    int count = 0;

    for (; digits; exponent++) {
        backwards[count] = (unsigned char)take_digit(&digits);
        count += count || backwards[0];
    }

    bool plain = exponent >= LOWEST_PLAIN_POINT && exponent <= HIGHEST_PLAIN_POINT;
    int point = plain ? exponent : 1;
    for (int i = point > 0 ? 0 : point - 1; i < count || (plain && i <= point); i++) {
        if (i == point)
            *at++ = '.';
        *at++ = (char)('0' + (i >= 0 && i < count ? backwards[count - 1 - i] : 0));
    }
    return plain ? at : put_exponent(at, exponent - 1);
}

#endif
