/* The conversions e, f and g, and their capitals, to any number of digits. */
#include "pfy_builtin_digits.h"

enum {
    DEFAULT_PRECISION = 6,
    EXPONENT_SIZE = 8
};

static bool is_upper(const pfy_conversion *conversion)
{
    return conversion->letter < 'a';
}

/* Stores "e+05" or the like so that it stops at `end`, and gives its start. */
static char *spell_exponent(char *end, const pfy_conversion *conversion, int32_t exponent)
{
    char *first = pfy_spell(end, (uint32_t)(exponent < 0 ? -exponent : exponent), 0);

    if (end - first < 2)
        *--first = '0';
    *--first = exponent < 0 ? '-' : '+';
    *--first = is_upper(conversion) ? 'E' : 'e';
    return first;
}

static int32_t precision_of(const pfy_conversion *conversion)
{
    return conversion->precision < 0 ? (int)DEFAULT_PRECISION : conversion->precision;
}

/* ---- Every number, a digit at a time ---- */

static void write_special(pfy_writer *out, const pfy_conversion *conversion,
                          const pfy_digits *digits)
{
    int32_t after =
        pfy_open_number(out, conversion->flags, digits->negative, conversion->width - 3);

    for (const char *letter = digits->special; pfy_flash_byte(letter); letter++)
        pfy_write_char(out, (char)(is_upper(conversion) ? pfy_ascii_upper(pfy_flash_byte(letter))
                                                        : pfy_flash_byte(letter)));
    pfy_write_repeated(out, ' ', after);
}

static void write_rounded(pfy_writer *out, const pfy_conversion *conversion, pfy_digits *digits,
                          bool scientific, int32_t decimals)
{
    char tail[EXPONENT_SIZE];
    char *end = tail + sizeof tail;
    const char *exponent = scientific ? spell_exponent(end, conversion, digits->point - 1) : end;
    int32_t point = scientific ? 1 : digits->point;
    int32_t first = point > 0 ? 0 : point - 1;
    bool has_point = decimals || conversion->flags & PFY_FLAG_ALTERNATE;
    int32_t len = point - first + has_point + decimals + (int32_t)(end - exponent);
    int32_t after =
        pfy_open_number(out, conversion->flags, digits->negative, conversion->width - len);

    pfy_write_places(out, digits, first, point);
    if (has_point)
        pfy_write_char(out, '.');
    pfy_write_places(out, digits, point, point + decimals);
    pfy_write_run(out, exponent, end);
    pfy_write_repeated(out, ' ', after);
}

static void write_general(pfy_writer *out, const pfy_conversion *conversion, pfy_digits *digits,
                          int32_t significant)
{
    pfy_round(digits, significant);

    bool scientific = digits->point < -3 || digits->point > significant;
    int32_t shown = conversion->flags & PFY_FLAG_ALTERNATE ? significant : digits->len;
    int32_t decimals = shown - (scientific ? 1 : digits->point);
    write_rounded(out, conversion, digits, scientific, decimals > 0 ? decimals : 0);
}

void pfy_write_exactly(pfy_writer *out, pfy_digits *digits, const pfy_conversion *conversion)
{
    int32_t precision = precision_of(conversion);
    char letter = pfy_ascii_lower(conversion->letter);

    if (digits->special) {
        write_special(out, conversion, digits);
    } else if (letter == 'g') {
        write_general(out, conversion, digits, precision ? precision : 1);
    } else {
        pfy_round(digits, (letter == 'e' ? 1 : digits->point) + precision);
        write_rounded(out, conversion, digits, letter == 'e', precision);
    }
}

/* ---- Numbers of everyday size, with one multiplication ---- */

#if PFY_FAST

enum {
    MOST_QUICK_DIGITS = 18
};

/* Rounds to `count` significant digits, and stores the power of ten of the first. */
static bool round_significant(const pfy_real *real, int count, uint64_t *scaled, int *exponent)
{
    uint64_t limit = 1;

    *scaled = 0;
    *exponent = 0;
    if (!real->significand)
        return true;
    for (int i = 0; i < count; i++)
        limit *= 10;

    /* 1233 / 4096 is just under log10(2). The guess is never too high, so it need only rise. */
    int bits = real->exponent + DBL_MANT_DIG - 1;
    for (*exponent = (bits * (bits < 0 ? 1234 : 1233) + 4096 * 400) / 4096 - 400;; ++*exponent) {
        if (!pfy_scale_real(real, count - 1 - *exponent, false, scaled))
            return false;
        if (*scaled < limit)
            return true;
    }
}

static bool write_quickly(pfy_writer *out, double number, const pfy_conversion *conversion)
{
    char letter = pfy_ascii_lower(conversion->letter);
    int32_t precision = precision_of(conversion);
    char room[32];
    char tail[EXPONENT_SIZE];
    char *end = tail + sizeof tail;
    pfy_spelled spelled;
    pfy_real real;
    uint64_t scaled;
    int exponent = 0;

    pfy_split_double(&real, number);
    if (!real.finite || precision >= MOST_QUICK_DIGITS)
        return false;

    int count = (int)precision + (letter == 'e' || !precision);
    if (letter == 'f' ? !pfy_scale_real(&real, (int)precision, false, &scaled)
                      : !round_significant(&real, count, &scaled, &exponent))
        return false;

    bool scientific = letter == 'e' || exponent < -4 || exponent >= count;
    spelled.end = room + sizeof room;
    spelled.negative = real.negative;
    spelled.finite = true;
    pfy_spell_scaled(&spelled, scaled,
                     letter == 'f' ? (int)precision : count - 1 - (scientific ? 0 : exponent));
    if (letter == 'g' && !(conversion->flags & PFY_FLAG_ALTERNATE))
        pfy_drop_last_zeros(&spelled);

    const char *power = scientific ? spell_exponent(end, conversion, exponent) : end;
    int32_t after = pfy_write_spelled(out, &spelled, conversion->flags,
                                      conversion->width - (int32_t)(end - power));
    pfy_write_run(out, power, end);
    pfy_write_repeated(out, ' ', after);
    return true;
}

#endif

void pfy_write_real(pfy_writer *out, double number, const pfy_conversion *conversion)
{
    pfy_digits digits;

#if PFY_FAST
    if (write_quickly(out, number, conversion))
        return;
#endif
    pfy_digits_of_real(&digits, number);
    pfy_write_exactly(out, &digits, conversion);
}

void pfy_write_decimals(pfy_writer *out, double number, int32_t decimals)
{
    pfy_conversion conversion;

    conversion.letter = 'f';
    conversion.flags = 0;
    conversion.width = 0;
    conversion.precision = decimals;
    pfy_write_real(out, number, &conversion);
}

/* A double keeps 53 bits of an integer. They are rounded here, as `double` may have fewer. */
void pfy_write_as_real(pfy_writer *out, const pfy_whole *number, const pfy_conversion *conversion)
{
    pfy_digits digits;
    pfy_whole nearest;
    uint32_t unit = 1;

    for (uint32_t excess = (uint32_t)(number->magnitude >> 53); excess; excess >>= 1)
        unit *= 2;
#if PFY_FAST && PFY_WIDE_DOUBLE && !defined(PFY_NO_FLOAT)
    int64_t exact = (int64_t)number->magnitude;
    if (unit == 1 && write_quickly(out, (double)(number->negative ? -exact : exact), conversion))
        return;
#endif

    uint64_t rounded = number->magnitude + unit / 2 - (unit > 1 && !(number->magnitude & unit));
    nearest.magnitude = rounded & ~(uint64_t)(unit - 1);
    nearest.negative = number->negative;
    if (rounded < number->magnitude)
        pfy_digits_of_real(&digits, 18446744073709551616.0);
    else
        pfy_digits_of_whole(&digits, &nearest);
    digits.negative = number->negative;
    pfy_write_exactly(out, &digits, conversion);
}
