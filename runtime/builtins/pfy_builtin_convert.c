/* Python's % conversions. Each family has an entry of its own, so that it is linked alone. */
#include "pfy_builtin_digits.h"

typedef void (*converter)(pfy_writer *out, const pfy_conversion *conversion,
                          const pfy_value *value);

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

static void convert_as_text(pfy_writer *out, const pfy_conversion *conversion,
                            const pfy_value *value)
{
    static const char word[] = "None";
    pfy_value none = PFY_LITERAL(PFY_MARK_DATA, word, sizeof word - 1);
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
    } else {
        int32_t after = open_text(out, conversion, 1);
        pfy_write_character(out, value->as.natural);
        pfy_write_repeated(out, ' ', after);
    }
}

/* ---- d, i, u, o, x and X ---- */

/* Writes all that stands before `len` digits, and gives the spaces that belong after them. */
static int32_t open_integer(pfy_writer *out, const pfy_conversion *conversion, bool negative,
                            int32_t len)
{
    unsigned flags = conversion->flags;
    bool prefixed =
        flags & PFY_FLAG_ALTERNATE && pfy_is_among(conversion->letter, PFY_FLASH("oxX"));
    int32_t zeros = conversion->precision > len ? conversion->precision - len : 0;
    int32_t padding = conversion->width - len - zeros - 2 * prefixed;

    /* Zeros that pad stand after the prefix. */
    bool pads_with_zeros = (flags & (PFY_FLAG_ZEROS | PFY_FLAG_LEFT)) == PFY_FLAG_ZEROS;
    padding =
        pfy_open_number(out, pads_with_zeros ? flags | PFY_FLAG_LEFT : flags, negative, padding);
    if (prefixed) {
        pfy_write_char(out, '0');
        pfy_write_char(out, conversion->letter);
    }
    pfy_write_repeated(out, '0', zeros + (pads_with_zeros && padding > 0 ? padding : 0));
    return pads_with_zeros ? 0 : padding;
}

static void write_integer(pfy_writer *out, const pfy_conversion *conversion, bool negative,
                          const char *digits, const char *end)
{
    int32_t after = open_integer(out, conversion, negative, (int32_t)(end - digits));

    pfy_write_run(out, digits, end);
    pfy_write_repeated(out, ' ', after);
}

void pfy_write_as_whole(pfy_writer *out, double number, const pfy_conversion *conversion)
{
    char room[PFY_SPELLED_DOUBLE];
    pfy_spelled spelled;
    pfy_real real;

    pfy_split_double(&real, number);
    spelled.end = room + sizeof room;
    pfy_spell_fixed(&spelled, &real, PFY_FORM(PFY_FLAG_CUT, 0, 0));
    if (real.finite)
        write_integer(out, conversion, real.negative && *spelled.first != '0', spelled.first,
                      spelled.point);
    else
        pfy_fail(out, PFY_ERR_ARGUMENT);
}

static void write_decimal(pfy_writer *out, const pfy_conversion *conversion, const pfy_value *value)
{
    char digits[PFY_INTEGER_SIZE];
    char *end = digits + sizeof digits;
    pfy_whole whole;

    if (pfy_is_real(value))
        pfy_write_as_whole(out, value->as.real, conversion);
    else if (pfy_read_whole(out, value, &whole))
        write_integer(out, conversion, whole.negative && whole.magnitude,
                      pfy_spell(end, whole.magnitude, 0), end);
}

static void write_bits(pfy_writer *out, const pfy_conversion *conversion, const pfy_value *value)
{
    pfy_whole whole;

    if (!pfy_read_whole(out, value, &whole))
        return;
    if (pfy_is_real(value) || whole.inexact) {
        pfy_fail(out, PFY_ERR_TYPE);
        return;
    }

    int32_t len = pfy_count_digits64(whole.magnitude, conversion->letter == 'o' ? 8 : 16);
    int32_t after = open_integer(out, conversion, whole.negative && whole.magnitude, len);
    pfy_write_bits64(out, whole.magnitude, 1, conversion->letter);
    pfy_write_repeated(out, ' ', after);
}

/* ---- e, f and g, and their capitals ---- */

PFY_NOINLINE static void write_spelt_number(pfy_writer *out, const pfy_conversion *conversion,
                                            const pfy_value *text)
{
    pfy_digits digits;

    if (pfy_read_digits(out, text, &digits))
        pfy_write_exactly(out, &digits, conversion);
}

static void convert_as_real(pfy_writer *out, const pfy_conversion *conversion,
                            const pfy_value *value)
{
    pfy_whole whole;

    if (pfy_is_real(value))
        pfy_write_real(out, value->as.real, conversion);
    else if (value->kind == PFY_KIND_STRING)
        write_spelt_number(out, conversion, value);
    else if (pfy_read_whole(out, value, &whole))
        pfy_write_as_real(out, &whole, conversion);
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
        if (value.kind == PFY_KIND_STRING && !pfy_is_among(conversion->letter, PFY_FLASH("sc")))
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
    return convert(call, convert_as_text);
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
    return convert(call, convert_as_real);
}
