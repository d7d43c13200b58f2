/* PLURAL: the form that goes with a count, as the count is printed. */
#include "pfy_builtin_digits.h"
#include "pfy_builtin_grammar.h"

#define MILLION 1000000

/* Past all categories, and so the last, which is always "other". */
#define OTHER ((unsigned)-1)

static uint32_t append_digit(uint32_t part, int digit)
{
    part = part * 10 + (uint32_t)(digit < 0 ? 0 : digit);
    while (part >= 2 * (uint32_t)MILLION)
        part -= MILLION;
    return part;
}

static bool read_text(const char *text, size_t len, pfy_operands *n)
{
    pfy_decimal decimal;
    int digit;

    if (!pfy_parse_decimal(text, len, &decimal))
        return false;
    for (int32_t place = 0; place < decimal.point; place++)
        n->i = append_digit(n->i, pfy_take_digit(&decimal));
    for (n->v = decimal.point < 0 ? (uint32_t)-decimal.point : 0;
         (digit = pfy_take_digit(&decimal)) >= 0; n->v++)
        n->f = append_digit(n->f, digit);
    return true;
}

/* False for an infinity or a NaN. */
static bool read_real(const pfy_value *count, pfy_operands *n)
{
#ifdef PFY_NO_FLOAT
    (void)count;
    (void)n;
    return false;
#else
    char text[PFY_REAL_SIZE];
    size_t len = count->kind == PFY_KIND_FLOAT ? pfy_format_float(text, (float)count->as.real)
                                               : pfy_format_double(text, count->as.real);

    return read_text(text, len, n);
#endif
}

static bool read_operands(pfy_writer *out, const pfy_value *count, pfy_operands *n)
{
    pfy_whole whole;

    n->i = n->v = n->f = 0;
    if (pfy_is_real(count))
        return read_real(count, n);
    if (pfy_is_inflected(count))
        whole.size = count->grammar & PFY_FORM_PLURAL ? 2 : 1;
    else if (count->kind == PFY_KIND_STRING)
        return read_text(count->as.string.data, count->as.string.len, n) ||
               pfy_refuse(out, PFY_ERR_TYPE);
    else if (pfy_is_list(count))
        whole.size = pfy_count(out, count);
    else if (pfy_is_map(count))
        whole.size = 1; /* a noun as the data holds it */
    else if (!pfy_read_whole(out, count, &whole))
        return false;

    n->i = whole.size < MILLION ? (uint32_t)whole.size : MILLION + pfy_divide(&whole.size, MILLION);
    return true;
}

unsigned pfy_plural_category(pfy_writer *out, const pfy_locale *locale, const pfy_value *count)
{
    pfy_operands n;
    bool finite = read_operands(out, count, &n);

    if (!locale->plural)
        return 0;
    return finite ? locale->plural(&n) : OTHER;
}

pfy_value pfy_builtin_plural(const pfy_call *call)
{
    if (!pfy_can_run(call, 2, PFY_ANY_NUMBER))
        return pfy_nil();

    size_t category = pfy_plural_category(call->out, (const pfy_locale *)call->user, call->args);
    size_t last = call->count - 2;
    return call->args[1 + (category < last ? category : last)];
}
