/* FIXED, SCALED, ABS, MIN, MAX and AS_INT. */
#include "pfy_builtin_digits.h"

/* Gives false, with no error, if they are nil. */
static bool read_decimals(const pfy_call *call, int32_t *decimals)
{
    uint64_t count;

    if (!pfy_can_run(call, 2, 2) || pfy_is_nil(&call->args[1]) ||
        !pfy_read_natural(call->out, &call->args[1], &count))
        return false;
    *decimals = pfy_check_decimals(call->out, count);
    return true;
}

static bool spells_no_digits(const pfy_value *value)
{
    return value->mark == PFY_MARK_NUMERAL &&
           !pfy_is_digit(value->as.string.data[value->as.string.len - 1]);
}

pfy_value pfy_builtin_fixed(const pfy_call *call)
{
    const pfy_value *number = call->args;
    pfy_conversion conversion = {'f', 0, 0, 0, 0, 0};
    pfy_digits digits;

    if (!read_decimals(call, &conversion.precision))
        return pfy_nil();
    /* Each place has its own way to write these. */
    if (pfy_is_real(number) ? pfy_classify_double(number->as.real) != PFY_IS_FINITE
                            : spells_no_digits(number))
        return *number;
    if (pfy_is_real(number))
        pfy_write_real(call->out, number->as.real, &conversion);
    else if (pfy_read_digits(call->out, number, &digits))
        pfy_write_exactly(call->out, &digits, &conversion);
    return pfy_written();
}

pfy_value pfy_builtin_scaled(const pfy_call *call)
{
    int32_t digits;
    pfy_whole whole;

    if (!read_decimals(call, &digits) || !pfy_read_whole(call->out, call->args, &whole))
        return pfy_nil();
    if (whole.inexact)
        pfy_fail(call->out, PFY_ERR_TYPE);
    pfy_write_sign(call->out, whole.negative && whole.magnitude, 0);
    pfy_write_scaled64(call->out, whole.magnitude, digits);
    return pfy_written();
}

/* ---- Functions that give a number as a value ---- */

#ifndef PFY_NO_FLOAT
/* Exact for up to 15 digits and 22 decimals, and otherwise within a few units of the last place. */
static pfy_value real_of_decimal(pfy_decimal *decimal)
{
    int32_t exponent = decimal->point;
    uint64_t digits = 0;
    double scale = 1;
    int digit;

    for (; digits < UINT64_MAX / 10 && (digit = pfy_take_digit(decimal)) >= 0; exponent--)
        digits = digits * 10 + (unsigned)digit;

    double size = (double)digits;
    for (; exponent < -DBL_MAX_10_EXP; exponent++)
        size /= 10;
    for (int32_t left = digits ? exponent : 0; left; left += left < 0 ? 1 : -1)
        scale *= 10;
    size = exponent < 0 ? size / scale : size * scale;
    return pfy_double(decimal->negative ? -size : size);
}
#endif

static pfy_value number_of_text(pfy_writer *out, const pfy_value *text)
{
    const char *data = text->as.string.data;
    pfy_decimal decimal;
    pfy_whole whole;

    if (pfy_parse_decimal(data, text->as.string.len, &decimal)) {
        bool has_point = decimal.end - decimal.digits != decimal.point;
        if (!has_point && pfy_get_whole(text, &whole) == PFY_OK &&
            !(whole.negative && whole.magnitude > (uint64_t)INT64_MAX + 1))
            return whole.negative ? pfy_int((int64_t)(0 - whole.magnitude))
                                  : pfy_uint(whole.magnitude);
#ifndef PFY_NO_FLOAT
        return real_of_decimal(&decimal);
    }
    if (spells_no_digits(text)) {
        double infinite = DBL_MAX * (double)text->as.string.len;
        return pfy_double(*data == 'n' ? infinite * 0 : *data == '-' ? -infinite : infinite);
#endif
    }
    pfy_fail(out, PFY_ERR_TYPE);
    return pfy_nil();
}

/* An integer, a float or nil. Anything else fails the render. */
static pfy_value number_of(pfy_writer *out, const pfy_value *value)
{
    if (value->kind == PFY_KIND_STRING)
        return number_of_text(out, value);
    if (value->kind == PFY_KIND_BOOL)
        return pfy_int(value->as.boolean);
#ifndef PFY_NO_FLOAT
    if (pfy_is_real(value))
        return *value;
#endif
    if (pfy_is_integer(value) || pfy_is_nil(value))
        return *value;
    pfy_fail(out, PFY_ERR_TYPE);
    return pfy_nil();
}

pfy_value pfy_builtin_value_of(const pfy_call *call)
{
    bool is_numeral = call->args->kind == PFY_KIND_STRING && call->args->mark == PFY_MARK_NUMERAL;

    return is_numeral ? number_of_text(call->out, call->args) : *call->args;
}

pfy_value pfy_builtin_abs(const pfy_call *call)
{
    pfy_value number = pfy_can_run(call, 1, 1) ? number_of(call->out, call->args) : pfy_nil();

    if (number.kind == PFY_KIND_INT && number.as.integer < 0)
        return pfy_uint(0 - number.as.natural);
#ifndef PFY_NO_FLOAT
    if (pfy_is_real(&number))
        number.as.real = PFY_ABS(number.as.real);
#endif
    return number;
}

/* Gives the second if it compares so with the first. */
static pfy_value extreme(const pfy_call *call, unsigned outcome)
{
    if (!pfy_can_run(call, 2, 2) || pfy_is_nil(&call->args[1]))
        return pfy_nil();

    pfy_value first = number_of(call->out, &call->args[0]);
    pfy_value second = number_of(call->out, &call->args[1]);
#ifndef PFY_NO_FLOAT
    if (pfy_is_real(&first) || pfy_is_real(&second)) {
        bool is_float = pfy_gives_float(&first, &second, call->user != NULL);
        first = pfy_double(pfy_as_real(&first, is_float));
        second = pfy_double(pfy_as_real(&second, is_float));
        first.kind = second.kind = is_float ? PFY_KIND_FLOAT : PFY_KIND_DOUBLE;
    }
#endif
    return pfy_compare(&second, outcome, &first) ? second : first;
}

pfy_value pfy_builtin_min(const pfy_call *call)
{
    return extreme(call, PFY_LESS);
}

pfy_value pfy_builtin_max(const pfy_call *call)
{
    return extreme(call, PFY_GREATER);
}

pfy_value pfy_builtin_as_int(const pfy_call *call)
{
    const pfy_value *text = call->args;
    pfy_decimal decimal;
    int64_t whole;

    if (!pfy_can_run(call, 1, 1))
        return pfy_nil();
    /* A context has no `char` but text of one byte, or of none for NUL. */
    if (text->kind == PFY_KIND_STRING && text->as.string.len <= 1 &&
        !pfy_parse_decimal(text->as.string.data, text->as.string.len, &decimal))
        return pfy_int(text->as.string.len ? text->as.string.data[0] : 0);

    pfy_value number = pfy_is_real(text) ? *text : number_of(call->out, text);
    if (!pfy_is_real(&number))
        return number;
    return pfy_cut_real(&whole, number.as.real) ? pfy_int(whole) : pfy_nil();
}
