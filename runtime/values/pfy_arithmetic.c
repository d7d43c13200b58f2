/* The operators of expressions, on values of any kind. */
#include "../core/pfy_internal.h"

static bool is_whole(const pfy_value *value)
{
    return pfy_is_integer(value) || value->kind == PFY_KIND_BOOL;
}

bool pfy_read_wide(pfy_writer *out, const pfy_value *value, pfy_wide *wide)
{
    pfy_set_wide(wide, 0, false);
    if (value->kind == PFY_KIND_BOOL)
        wide->bits = value->as.boolean;
    else if (pfy_is_integer(value))
        pfy_set_wide(wide, value->as.natural, value->kind == PFY_KIND_INT && value->as.integer < 0);
    else if (!pfy_is_nil(value))
        pfy_fail(out, PFY_ERR_TYPE);
    return is_whole(value);
}

#ifndef PFY_NO_FLOAT

double pfy_as_real(const pfy_value *number, bool is_float)
{
    if (number->kind == PFY_KIND_BOOL)
        return number->as.boolean;
    if (number->kind == PFY_KIND_INT)
        return is_float ? (float)number->as.integer : (double)number->as.integer;
    if (number->kind == PFY_KIND_UINT)
        return is_float ? (float)number->as.natural : (double)number->as.natural;
    return is_float ? (float)number->as.real : number->as.real;
}

/* A double has more than twice the digits of a float, so rounding twice does no harm. */
static pfy_value compute_real(pfy_operator how, const pfy_value *left, const pfy_value *right,
                              bool is_float)
{
    double first = pfy_as_real(left, is_float);
    double second = pfy_as_real(right, is_float);

    if (how == PFY_DIVIDE && second == 0)
        return pfy_nil();

    double result = how == PFY_ADD        ? first + second
                    : how == PFY_SUBTRACT ? first - second
                    : how == PFY_MULTIPLY ? first * second
                    : how == PFY_DIVIDE   ? first / second
                                          : -second;
    return is_float ? pfy_float((float)result) : pfy_double(result);
}

#endif

void pfy_compute(pfy_writer *out, unsigned how, const pfy_value *left, const pfy_value *right,
                 pfy_value *result)
{
    pfy_operator operation = (pfy_operator)(how & (PFY_WITH_LITERAL - 1));
    pfy_wide first;
    pfy_wide second;

#ifndef PFY_NO_FLOAT
    if (operation <= PFY_NEGATE && (pfy_is_real(left) || pfy_is_real(right)) &&
        (pfy_is_real(left) || is_whole(left)) && (pfy_is_real(right) || is_whole(right))) {
        *result = compute_real(operation, left, right,
                               pfy_gives_float(left, right, how & PFY_WITH_LITERAL));
        return;
    }
#endif
    if (!pfy_is_nil(left) && !pfy_is_nil(right) && pfy_read_wide(out, left, &first) &&
        pfy_read_wide(out, right, &second) &&
        pfy_operate(&first, operation, second.bits, second.negative))
        *result = pfy_wide_value(first.bits, first.negative);
    else
        *result = pfy_nil();
}
