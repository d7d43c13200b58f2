/* Reads % conversions: for pfyc, and for a FORMAT whose pattern comes from the data. */
#include "pfy_builtin.h"

static unsigned flag_of(char byte)
{
    static const char symbols[] PFY_IN_FLASH = "-+ #0"; /* in the order of their bits */

    for (unsigned bit = 0; pfy_flash_byte(symbols + bit); bit++) {
        if (pfy_flash_byte(symbols + bit) == byte)
            return 1U << bit;
    }
    return 0;
}

/* Stops at a digit if the number would pass the limit. */
static size_t read_size(const char *text, size_t len, size_t at, int32_t *size)
{
    for (*size = 0; at < len && pfy_is_digit(text[at]) && *size <= PFY_MAX_WIDTH / 10; at++)
        *size = *size * 10 + (text[at] - '0');
    return at;
}

size_t pfy_read_conversion(const char *text, size_t len, pfy_conversion *conversion)
{
    size_t at = 0;

    conversion->flags = 0;
    conversion->precision = -1;
    conversion->start = conversion->end = 0;
    for (; at < len && flag_of(text[at]); at++)
        conversion->flags = (unsigned char)(conversion->flags | flag_of(text[at]));
    at = read_size(text, len, at, &conversion->width);
    if (at < len && text[at] == '.')
        at = read_size(text, len, at + 1, &conversion->precision);

    /* Python reads C's length modifiers, and ignores them. */
    at += at < len && pfy_is_among(text[at], PFY_FLASH("hlL"));
    if (at == len || !pfy_is_among(text[at], PFY_FLASH("scdiuoxXeEfFgG")))
        return 0;
    conversion->letter = text[at];
    return at + 1;
}

bool pfy_read_pattern(const char *text, size_t len, pfy_conversion *conversion)
{
    bool found = false;
    pfy_conversion candidate;

    for (size_t at = 0; at + 1 < len; at++) {
        if (text[at] != '%')
            continue;

        size_t taken = pfy_read_conversion(text + at + 1, len - at - 1, &candidate);
        if (taken && found)
            return false;
        if (taken) {
            found = true;
            *conversion = candidate;
            conversion->start = at;
            conversion->end = at + 1 + taken;
        }
        at += text[at + 1] == '%' ? 1 : taken;
    }
    return found;
}

pfy_value pfy_builtin_format(const pfy_call *call)
{
    const pfy_value *pattern = call->args;
    pfy_conversion conversion;
    pfy_call described = *call;

    if (!pfy_can_run(call, 2, 2))
        return pfy_nil();
    if (pattern->kind != PFY_KIND_STRING ||
        !pfy_read_pattern(pattern->as.string.data, pattern->as.string.len, &conversion)) {
        pfy_fail(call->out, pattern->kind == PFY_KIND_STRING ? PFY_ERR_ARGUMENT : PFY_ERR_TYPE);
        return pfy_nil();
    }

    described.user = &conversion;
    if (conversion.letter == 's')
        return pfy_convert_text(&described);
    if (conversion.letter == 'c')
        return pfy_convert_character(&described);
    if (pfy_is_among(conversion.letter, PFY_FLASH("diu")))
        return pfy_convert_decimal(&described);
    if (pfy_is_among(conversion.letter, PFY_FLASH("oxX")))
        return pfy_convert_bits(&described);
    return pfy_convert_real(&described);
}
