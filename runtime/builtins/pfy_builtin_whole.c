/* Reads numbers from text, and whole numbers from any value. */
#include "pfy_builtin_digits.h"

enum {
    LONGEST_NUMBER = 2000 /* in characters, and as an exponent */
};

static const char *skip_sign(const char *at, const char *end, bool *negative)
{
    *negative = at != end && *at == '-';
    return at + (at != end && (*at == '-' || *at == '+'));
}

static const char *skip_digits(const char *at, const char *end)
{
    while (at != end && pfy_is_digit(*at))
        at++;
    return at;
}

static bool apply_exponent(const char *at, const char *end, int32_t *point)
{
    int32_t exponent = 0;
    bool negative;

    at = skip_sign(at, end, &negative);
    if (at == end)
        return false;
    for (; at != end; at++) {
        if (!pfy_is_digit(*at) || exponent > LONGEST_NUMBER)
            return false;
        exponent = exponent * 10 + (*at - '0');
    }
    *point += negative ? -exponent : exponent;
    return true;
}

bool pfy_parse_decimal(const char *text, size_t len, pfy_decimal *decimal)
{
    if (!len || len > LONGEST_NUMBER)
        return false;

    const char *end = text + len;
    const char *first = skip_sign(text, end, &decimal->negative);
    const char *at = skip_digits(first, end);
    bool has_point = at != end && *at == '.';

    decimal->digits = first;
    decimal->point = (int32_t)(at - first);
    decimal->end = at = skip_digits(at + has_point, end);
    if (at == first + has_point)
        return false;
    if (at != end && (pfy_ascii_lower(*at) != 'e' || !apply_exponent(at + 1, end, &decimal->point)))
        return false;
    return decimal->point <= PFY_MAX_WHOLE_DIGITS;
}

int pfy_take_digit(pfy_decimal *decimal)
{
    decimal->digits += decimal->digits != decimal->end && *decimal->digits == '.';
    return decimal->digits == decimal->end ? -1 : *decimal->digits++ - '0';
}

static pfy_status whole_of_text(const pfy_value *value, pfy_whole *whole)
{
    pfy_decimal decimal;
    int digit;

    if (!pfy_parse_decimal(value->as.string.data, value->as.string.len, &decimal))
        return PFY_ERR_TYPE;
    whole->negative = decimal.negative;
    for (int32_t place = 0; place < decimal.point; place++) {
        digit = pfy_take_digit(&decimal);
        if (whole->magnitude > UINT64_MAX / 10 - (digit > (int)(UINT64_MAX % 10)))
            return PFY_ERR_ARGUMENT;
        whole->magnitude = whole->magnitude * 10 + (unsigned)(digit < 0 ? 0 : digit);
    }
    while ((digit = pfy_take_digit(&decimal)) >= 0)
        whole->inexact |= digit != 0;
    return PFY_OK;
}

pfy_status pfy_get_whole(const pfy_value *value, pfy_whole *whole)
{
    whole->magnitude = 0;
    whole->negative = whole->inexact = false;
    if (value->kind == PFY_KIND_STRING)
        return whole_of_text(value, whole);
    if (pfy_is_real(value))
        return pfy_whole_of_real(whole, value->as.real);
    if (value->kind != PFY_KIND_INT && value->kind != PFY_KIND_UINT)
        return PFY_ERR_TYPE;

    pfy_set_whole(whole, value->kind == PFY_KIND_INT, value->as.natural, sizeof(uint64_t));
    return PFY_OK;
}

bool pfy_read_whole(pfy_writer *out, const pfy_value *value, pfy_whole *whole)
{
    pfy_status status = pfy_get_whole(value, whole);

    return status == PFY_OK || pfy_refuse(out, status);
}

bool pfy_read_natural(pfy_writer *out, const pfy_value *value, uint64_t *natural)
{
    pfy_whole whole;

    if (!pfy_read_whole(out, value, &whole))
        return false;
    *natural = whole.magnitude;
    return !(whole.inexact || (whole.negative && whole.magnitude)) ||
           pfy_refuse(out, PFY_ERR_ARGUMENT);
}
