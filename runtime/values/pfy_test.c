/* Emptiness and comparisons. */
#include "../core/pfy_internal.h"

static bool has_entries(pfy_writer *out, const pfy_value *map)
{
    pfy_iterator iterator;
    pfy_entry entry;

    pfy_iterate(&iterator, map);
    return pfy_advance(out, &iterator, &entry);
}

/* `slot` may be the list itself. */
static bool has_lazy_items(pfy_writer *out, const pfy_value *list, pfy_value *slot)
{
    const pfy_list_source *source = list->as.lazy_list.source;
    void *user = list->as.lazy_list.user;

    if (!pfy_running(out))
        return false;
    pfy_note_callback(out);
    if (source->count)
        return source->count(user);
    if (!source->item(user, 0, slot))
        return false;
    pfy_accept(out, slot);
    return pfy_running(out);
}

static bool is_real(const pfy_value *value)
{
    return value->kind == PFY_KIND_DOUBLE || value->kind == PFY_KIND_FLOAT;
}

static bool is_integer(const pfy_value *value)
{
    return value->kind == PFY_KIND_INT || value->kind == PFY_KIND_UINT;
}

static bool is_nonzero(pfy_writer *out, const pfy_value *real)
{
#ifdef PFY_NO_FLOAT
    (void)real;
    pfy_fail(out, PFY_ERR_TYPE);
    return false;
#else
    (void)out;
    return real->as.real != 0;
#endif
}

static bool has_plain_content(const pfy_value *value)
{
    if (is_integer(value))
        return value->as.natural;
    if (value->kind == PFY_KIND_STRING)
        return value->as.string.len;
    return value->kind == PFY_KIND_LIST ? value->as.list.count : pfy_is_set(value);
}

bool pfy_test_filled(pfy_writer *out, const pfy_value *value)
{
    char *mark = pfy_scratch_mark(out);
    pfy_value slot;

    value = pfy_evaluate(out, value, &slot);
    bool filled = value->kind == PFY_KIND_LAZY_LIST ? has_lazy_items(out, value, &slot)
                  : is_real(value)                  ? is_nonzero(out, value)
                                                    : has_plain_content(value);
    pfy_scratch_release(out, mark);
    return filled;
}

bool pfy_has_content(pfy_writer *out, const pfy_value *value)
{
    return pfy_is_map(value) ? has_entries(out, value) : pfy_test_filled(out, value);
}

#define ORDER(left, right) \
    ((left) < (right) ? PFY_LESS : (left) > (right) ? PFY_GREATER : PFY_EQUAL)

static bool is_negative(const pfy_value *integer)
{
    return integer->kind == PFY_KIND_INT && integer->as.integer < 0;
}

static unsigned order_integers(const pfy_value *left, const pfy_value *right)
{
    if (is_negative(left) != is_negative(right))
        return is_negative(left) ? PFY_LESS : PFY_GREATER;
    return ORDER(left->as.natural, right->as.natural);
}

#ifndef PFY_NO_FLOAT
/* Exact, although most 64-bit integers are no doubles. */
static unsigned order_real(double real, const pfy_value *number)
{
    if (real != real || (is_real(number) && number->as.real != number->as.real))
        return PFY_UNEQUAL;
    if (is_real(number))
        return ORDER(real, number->as.real);
    if (real >= 18446744073709551616.0 || real < -9223372036854775808.0)
        return real > 0 ? PFY_GREATER : PFY_LESS;

    pfy_value whole = real < 0 ? pfy_int((int64_t)real) : pfy_uint((uint64_t)real);
    double truncated = real < 0 ? (double)whole.as.integer : (double)whole.as.natural;
    unsigned order = order_integers(&whole, number);
    return order == PFY_EQUAL ? (unsigned)ORDER(real, truncated) : order;
}
#endif

static unsigned order_numbers(const pfy_value *left, const pfy_value *right)
{
    if (is_integer(left) && is_integer(right))
        return order_integers(left, right);
#ifndef PFY_NO_FLOAT
    if (is_real(left))
        return order_real(left->as.real, right);

    unsigned reversed = order_real(right->as.real, left);
    if (reversed == PFY_LESS)
        return PFY_GREATER;
    return reversed == PFY_GREATER ? (unsigned)PFY_LESS : reversed;
#else
    return PFY_UNEQUAL;
#endif
}

unsigned pfy_order_text(const char *left, size_t left_len, const char *right, size_t right_len)
{
    size_t shared = left_len < right_len ? left_len : right_len;
    int difference = shared ? pfy_memcmp(left, right, shared) : 0;

    return difference ? ORDER(difference, 0) : ORDER(left_len, right_len);
}

static unsigned order(const pfy_value *left, const pfy_value *right)
{
    if ((is_integer(left) || is_real(left)) && (is_integer(right) || is_real(right)))
        return order_numbers(left, right);
    if (left->kind != right->kind)
        return PFY_UNEQUAL;
    if (left->kind == PFY_KIND_STRING)
        return pfy_order_text(left->as.string.data, left->as.string.len, right->as.string.data,
                              right->as.string.len);
    if (left->kind == PFY_KIND_BOOL)
        return left->as.boolean == right->as.boolean ? PFY_SAME : PFY_UNEQUAL;
    return pfy_is_nil(left) ? PFY_SAME : PFY_UNEQUAL;
}

bool pfy_compare(const pfy_value *left, unsigned outcomes, const pfy_value *right)
{
    return order(left, right) & outcomes;
}
