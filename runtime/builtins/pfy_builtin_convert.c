/* Python's % conversions. Each family has an entry of its own, so that it is linked alone. */
#include "pfy_builtin_digits.h"

typedef void (*converter)(pfy_writer *out, const pfy_conversion *conversion,
                          const pfy_value *value);

static bool is_upper(const pfy_conversion *conversion)
{
    return conversion->letter < 'a';
}

/* Writes all that stands before the `len` digits of a number: spaces, the sign, "0x" or the like
 * if it is `prefixed`, and zeros. Gives the number of spaces that belong after them. */
static int32_t open_number(pfy_writer *out, const pfy_conversion *conversion, bool negative,
                           bool prefixed, int32_t len)
{
    unsigned flags = conversion->flags;
    bool has_sign = negative || flags & (PFY_FLAG_PLUS | PFY_FLAG_SPACE);
    int32_t padding = conversion->width - len - has_sign - 2 * prefixed;

    if (!(flags & (PFY_FLAG_LEFT | PFY_FLAG_ZEROS)))
        pfy_write_repeated(out, ' ', padding);
    if (has_sign)
        pfy_write(out, negative ? "-" : flags & PFY_FLAG_PLUS ? "+" : " ", 1);
    if (prefixed) {
        pfy_write_char(out, '0');
        pfy_write_char(out, conversion->letter);
    }
    if (flags & PFY_FLAG_LEFT)
        return padding;
    if (flags & PFY_FLAG_ZEROS)
        pfy_write_repeated(out, '0', padding);
    return 0;
}

/* ---- s and c ---- */

static int32_t open_text(pfy_writer *out, const pfy_conversion *conversion, size_t characters)
{
    int32_t padding = 0;

    if (characters < (uint32_t)conversion->width)
        padding = conversion->width - (int32_t)characters;
    if (conversion->flags & PFY_FLAG_LEFT)
        return padding;
    pfy_write_repeated(out, ' ', padding);
    return 0;
}

static void write_padded(pfy_writer *out, const pfy_conversion *conversion, const char *text,
                         size_t len)
{
    int32_t after = open_text(out, conversion, pfy_utf8_length(text, len));

    pfy_write(out, text, len);
    pfy_write_repeated(out, ' ', after);
}

static void write_text(pfy_writer *out, const pfy_conversion *conversion, const pfy_value *value)
{
    pfy_value none = PFY_STRING("None");
    pfy_text text;

    if (pfy_is_nil(value))
        value = &none;
    if (!conversion->width && conversion->precision < 0) {
        pfy_write_value(out, value);
    } else if (pfy_read_text(out, value, &text)) {
        if (conversion->precision >= 0 && (uint32_t)conversion->precision < text.len)
            text.len = pfy_utf8_prefix(text.data, text.len, (size_t)conversion->precision);
        write_padded(out, conversion, text.data, text.len);
    }
}

static void write_character(pfy_writer *out, const pfy_conversion *conversion,
                            const pfy_value *value)
{
    bool is_integer = value->kind == PFY_KIND_INT || value->kind == PFY_KIND_UINT;

    if (value->kind == PFY_KIND_STRING &&
        pfy_utf8_length(value->as.string.data, value->as.string.len) == 1) {
        write_padded(out, conversion, value->as.string.data, value->as.string.len);
    } else if (!is_integer) {
        pfy_fail(out, PFY_ERR_TYPE);
    } else if (value->as.natural > 0x10FFFF || value->as.natural >> 11 == 0xD800 >> 11) {
        pfy_fail(out, PFY_ERR_ARGUMENT);
    } else {
        int32_t after = open_text(out, conversion, 1);
        pfy_write_code_point(out, (uint32_t)value->as.natural);
        pfy_write_repeated(out, ' ', after);
    }
}

/* ---- d, i, u, o, x and X ---- */

static void write_integer(pfy_writer *out, const pfy_conversion *conversion, bool negative,
                          const char *digits, const char *end)
{
    bool prefixed =
        conversion->flags & PFY_FLAG_ALTERNATE && pfy_is_among(conversion->letter, "oxX");
    int32_t len = (int32_t)(end - digits);
    int32_t zeros = conversion->precision > len ? conversion->precision - len : 0;
    int32_t after = open_number(out, conversion, negative, prefixed, zeros + len);

    pfy_write_repeated(out, '0', zeros);
    pfy_write(out, digits, (size_t)len);
    pfy_write_repeated(out, ' ', after);
}

/* Apart, so that only a float beyond 64 bits pays for this stack frame. */
PFY_NOINLINE static void write_huge(pfy_writer *out, const pfy_conversion *conversion,
                                    double number)
{
    char digits[PFY_WHOLE_SIZE];
    char *end = digits + sizeof digits;
    pfy_real real;

    pfy_split_double(&real, number);
    if (real.finite)
        write_integer(out, conversion, real.negative,
                      pfy_spell(end, real.significand, real.exponent), end);
    else
        pfy_fail(out, PFY_ERR_ARGUMENT);
}

static void write_decimal(pfy_writer *out, const pfy_conversion *conversion, const pfy_value *value)
{
    char digits[PFY_INTEGER_SIZE];
    char *end = digits + sizeof digits;
    pfy_whole whole;
    pfy_status status = pfy_get_whole(value, &whole);

    if (status == PFY_OK)
        write_integer(out, conversion, whole.negative && whole.size, pfy_spell(end, whole.size, 0),
                      end);
    else if (pfy_is_real(value))
        write_huge(out, conversion, value->as.real);
    else
        pfy_fail(out, status);
}

static void write_bits(pfy_writer *out, const pfy_conversion *conversion, const pfy_value *value)
{
    char digits[22];
    char *first = digits + sizeof digits;
    bool octal = conversion->letter == 'o';
    pfy_whole whole;

    if (!pfy_read_whole(out, value, &whole))
        return;
    if (pfy_is_real(value) || whole.inexact) {
        pfy_fail(out, PFY_ERR_TYPE);
        return;
    }

    bool negative = whole.negative && whole.size;
    do {
        int digit = (int)(whole.size & (octal ? 7 : 15));
        *--first = (char)(digit + (digit < 10 ? '0' : is_upper(conversion) ? 'A' - 10 : 'a' - 10));
        whole.size = octal ? whole.size >> 3 : whole.size >> 4;
    } while (whole.size);
    write_integer(out, conversion, negative, first, digits + sizeof digits);
}

/* ---- e, f and g, and their capitals ---- */

/* Python makes an int a double first, which keeps 53 bits of it. */
static bool read_as_double(pfy_writer *out, const pfy_value *value, pfy_digits *digits)
{
    pfy_whole whole;
    uint32_t unit = 1;

    if (pfy_is_real(value) || value->kind == PFY_KIND_STRING)
        return pfy_read_digits(out, value, digits);
    if (!pfy_read_whole(out, value, &whole))
        return false;
    for (uint32_t excess = (uint32_t)(whole.size >> 53); excess; excess >>= 1)
        unit *= 2;
    if (unit == 1)
        return pfy_read_digits(out, value, digits);

    uint64_t rounded = whole.size + unit / 2 - !(whole.size & unit);
    pfy_value nearest = pfy_uint(rounded & ~(uint64_t)(unit - 1));
    if (rounded < whole.size)
        nearest = pfy_double(18446744073709551616.0);
    pfy_read_digits(out, &nearest, digits);
    digits->negative = whole.negative;
    return true;
}

static void write_special(pfy_writer *out, const pfy_conversion *conversion,
                          const pfy_digits *digits)
{
    int32_t after = open_number(out, conversion, digits->negative, false, 3);

    for (const char *letter = digits->special; *letter; letter++)
        pfy_write_char(out, (char)(is_upper(conversion) ? pfy_ascii_upper(*letter) : *letter));
    pfy_write_repeated(out, ' ', after);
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

static void write_rounded(pfy_writer *out, const pfy_conversion *conversion, pfy_digits *digits,
                          bool scientific, int32_t decimals)
{
    char tail[8];
    char *end = tail + sizeof tail;
    const char *exponent = scientific ? spell_exponent(end, conversion, digits->point - 1) : end;
    int32_t point = scientific ? 1 : digits->point;
    int32_t first = point > 0 ? 0 : point - 1;
    bool has_point = decimals || conversion->flags & PFY_FLAG_ALTERNATE;
    int32_t len = point - first + has_point + decimals + (int32_t)(end - exponent);
    int32_t after = open_number(out, conversion, digits->negative, false, len);

    pfy_write_digits(out, digits, first, point);
    if (has_point)
        pfy_write_char(out, '.');
    pfy_write_digits(out, digits, point, point + decimals);
    pfy_write(out, exponent, (size_t)(end - exponent));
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

static void write_real(pfy_writer *out, const pfy_conversion *conversion, const pfy_value *value)
{
    int32_t precision = conversion->precision < 0 ? 6 : conversion->precision;
    char letter = pfy_ascii_lower(conversion->letter);
    pfy_digits digits;

    if (!read_as_double(out, value, &digits))
        return;
    if (digits.special) {
        write_special(out, conversion, &digits);
    } else if (letter == 'g') {
        write_general(out, conversion, &digits, precision ? precision : 1);
    } else {
        pfy_round(&digits, (letter == 'e' ? 1 : digits.point) + precision);
        write_rounded(out, conversion, &digits, letter == 'e', precision);
    }
}

/* ---- Calls ---- */

/* The text of FORMAT's pattern on one side of its conversion. */
static void write_beside(pfy_writer *out, const char *text, size_t len)
{
    for (size_t i = 0; i < len; i++) {
        pfy_write_char(out, text[i]);
        i += text[i] == '%' && i + 1 < len && text[i + 1] == '%';
    }
}

static pfy_value convert(const pfy_call *call, converter write)
{
    const pfy_conversion *conversion = (const pfy_conversion *)call->user;
    bool has_pattern = conversion->end != 0;

    if (call->count != (has_pattern ? 2U : 1U)) {
        pfy_fail(call->out, PFY_ERR_ARGUMENT);
        return pfy_nil();
    }

    pfy_value value = call->args[call->count - 1];
    if (value.kind == PFY_KIND_BOOL && conversion->letter != 's')
        value = pfy_int(value.as.boolean);
    if (!has_pattern) {
        /* Like Python, and unlike the functions, these take no text for a number. */
        if (value.kind == PFY_KIND_STRING && !pfy_is_among(conversion->letter, "sc"))
            pfy_fail(call->out, PFY_ERR_TYPE);
        write(call->out, conversion, &value);
        return pfy_written();
    }
    if (pfy_is_nil(&value))
        return value;

    const pfy_value *pattern = &call->args[0];
    const char *text = pattern->as.string.data;
    write_beside(call->out, text, conversion->start);
    write(call->out, conversion, &value);
    write_beside(call->out, text + conversion->end, pattern->as.string.len - conversion->end);
    return pfy_written();
}

pfy_value pfy_convert_text(const pfy_call *call)
{
    const pfy_conversion *conversion = (const pfy_conversion *)call->user;
    bool plain = !conversion->end && !conversion->width && conversion->precision < 0;

    if (plain && call->count == 1 && call->args[0].kind == PFY_KIND_STRING)
        return call->args[0];
    return convert(call, write_text);
}

pfy_value pfy_convert_character(const pfy_call *call)
{
    return convert(call, write_character);
}

pfy_value pfy_convert_decimal(const pfy_call *call)
{
    return convert(call, write_decimal);
}

pfy_value pfy_convert_bits(const pfy_call *call)
{
    return convert(call, write_bits);
}

pfy_value pfy_convert_real(const pfy_call *call)
{
    return convert(call, write_real);
}
