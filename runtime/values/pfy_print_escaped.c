/* Values as text, escaped for their place. */
#include "../core/pfy_internal.h"

PFY_NOINLINE static void write_filtered(pfy_writer *out, const pfy_escaper *escaper,
                                        const pfy_value *list)
{
    pfy_filter filter;

    pfy_filter_begin(out, &filter, escaper);
    pfy_write_unframed(out, NULL, list);
    pfy_filter_end(out, &filter);
}

static void write_resolved(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value)
{
    pfy_pull *pull = pfy_pulling(out);
    bool whole = escaper->write_json ? pfy_is_collection(value) : pfy_is_list(value);

    if (value->kind == PFY_KIND_STRING) {
        pfy_write_escaped(out, escaper, value->as.string.data, value->as.string.len);
    } else if (!whole) {
        pfy_write_unframed(out, escaper, value);
    } else if (pfy_takes_one_number(escaper)) {
        pfy_fail(out, PFY_ERR_TYPE);
    } else if (escaper->inspect && !escaper->write_json) {
        write_filtered(out, escaper, value);
    } else if (pull) {
        pull->tree->start(pull, escaper, value);
    } else if (escaper->write_json) {
        escaper->write_json(out, escaper, value);
    } else {
        pfy_write_flash_string(out, escaper->open);
        pfy_write_unframed(out, escaper, value);
        pfy_write_flash_string(out, escaper->close);
    }
}

/* A short cut for the commonest values. */
PFY_INLINE bool write_if_scalar(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value)
{
    if (value->mark != PFY_MARK_DATA)
        return false;
    if (pfy_is_integer(value))
        out->cursor = pfy_append_integer(out, out->cursor, value);
    else if (value->kind == PFY_KIND_STRING && escaper)
        pfy_write_escaped(out, escaper, value->as.string.data, value->as.string.len);
    else if (value->kind == PFY_KIND_STRING)
        out->cursor = pfy_append(out, out->cursor, value->as.string.data, value->as.string.len);
#ifndef PFY_NO_FLOAT
    else if (value->kind == PFY_KIND_DOUBLE)
        pfy_write_double(out, escaper, value->as.real);
#endif
    else
        return false;
    return true;
}

bool pfy_print_escaped(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value,
                       pfy_pass pass)
{
    char *mark = pfy_scratch_mark(out);
    pfy_value slot;

    if (PFY_FAST && write_if_scalar(out, escaper, value))
        return true;
    if (value->mark == PFY_MARK_NUMERAL && value->kind == PFY_KIND_STRING) {
        pfy_write_numeral(out, escaper, value->as.string.data, value->as.string.len);
        return true;
    }
    if (!escaper || value->mark != PFY_MARK_DATA)
        return pfy_print(out, value, pass);

    value = pfy_resolve(out, value, &slot);
    bool printed = !pfy_passes_over(value, pass);
    if (printed)
        write_resolved(out, escaper, value);
    pfy_scratch_release(out, mark);
    return printed;
}

void pfy_print_or_keep(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *parent,
                       const char *key, size_t len, size_t guess)
{
    pfy_value slot;

    if (!pfy_print_escaped(out, escaper, pfy_get(out, parent, key, len, guess, &slot),
                           PFY_PASS_NIL))
        pfy_write_cstring(out, key + len + 1);
}

#ifndef __AVR__
void pfy_print_indexed(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *parent,
                       pfy_index *index, size_t number, const char *source)
{
    pfy_value slot;
    const pfy_value *value = pfy_search_index(out, parent, index, number, &slot);

    if (!pfy_print_escaped(out, escaper, value, PFY_PASS_NIL))
        pfy_write_cstring(out, source);
}
#endif
