/* Values as text, without escaping of its own, so that plain templates link none. */
#include "../core/pfy_internal.h"

static void write_scalar(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value)
{
    if (value->kind == PFY_KIND_INT)
        pfy_write_i64(out, value->as.integer);
    else if (value->kind == PFY_KIND_UINT)
        pfy_write_u64(out, value->as.natural);
#ifndef PFY_NO_FLOAT
    else if (value->kind == PFY_KIND_DOUBLE)
        pfy_write_double(out, escaper, value->as.real);
    else if (value->kind == PFY_KIND_FLOAT)
        pfy_write_float(out, escaper, (float)value->as.real);
#endif
    else if (value->kind == PFY_KIND_BOOL)
        pfy_write_bool(out, escaper, value->as.boolean);
    else if (!pfy_is_nil(value))
        pfy_fail(out, PFY_ERR_TYPE);
    else if (out->style & PFY_STYLE_PYTHON)
        pfy_write_text(out, PFY_FLASH("None"), 4);
}

static void write_nested(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value,
                         unsigned depth);

/* Apart, so that printing a scalar does not pay for this stack frame. */
PFY_NOINLINE static void write_items(pfy_writer *out, const pfy_escaper *escaper,
                                     const pfy_value *list, unsigned depth)
{
    pfy_value item;

    pfy_note_reading(out, list);
    if (depth > PFY_MAX_DEPTH)
        pfy_fail(out, PFY_ERR_DEPTH);
    for (size_t i = 0; pfy_running(out) && pfy_item(list, i, &item); i++) {
        char *mark = pfy_scratch_mark(out);
        if (i)
            pfy_write_separator(out, escaper);
        write_nested(out, escaper, pfy_evaluate(out, pfy_accept(out, &item), &item), depth);
        pfy_scratch_release(out, mark);
    }
}

static void write_nested(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value,
                         unsigned depth)
{
    if (value->kind == PFY_KIND_STRING)
        pfy_write_through(out, escaper, value->as.string.data, value->as.string.len);
    else if (pfy_is_list(value))
        write_items(out, escaper, value, depth + 1);
    else
        write_scalar(out, escaper, value);
}

void pfy_write_unframed(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value)
{
    write_nested(out, escaper, value, 0);
}

bool pfy_print(pfy_writer *out, const pfy_value *value, pfy_pass pass)
{
    char *mark = pfy_scratch_mark(out);
    pfy_value slot;
    bool printed = true;

    value = pfy_evaluate(out, value, &slot);
    if (pfy_passes_over(value, pass))
        printed = false;
    else if (pfy_is_list(value) && pfy_pulling(out))
        pfy_pulling(out)->tree->start(pfy_pulling(out), NULL, value);
    else
        write_nested(out, NULL, value, 0);
    pfy_scratch_release(out, mark);
    return printed;
}

void pfy_print_key(pfy_writer *out, const pfy_value *parent, const char *key, const char *after)
{
    pfy_value slot;

    if (!pfy_print(out, pfy_lookup(out, parent, key, &slot), PFY_PASS_NIL))
        pfy_write_cstring(out, key + pfy_cstring_length(key) + 1);
    pfy_write_cstring(out, after);
}

void pfy_write_value(pfy_writer *out, const pfy_value *value)
{
    char *mark = pfy_scratch_mark(out);
    pfy_value copy = *value;

    pfy_write_unframed(out, NULL, pfy_evaluate(out, pfy_accept(out, &copy), &copy));
    pfy_scratch_release(out, mark);
}
