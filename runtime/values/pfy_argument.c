/* Turns values into the arguments of the user's own C functions. */
#include "../core/pfy_internal.h"

const char *pfy_terminate(pfy_writer *out, const char *text, size_t len)
{
    pfy_capture capture;
    pfy_value copy;

    pfy_capture_begin(out, &capture);
    pfy_write(out, text, len);
    return pfy_capture_end(out, &capture, PFY_MARK_DATA, &copy)->as.string.data;
}

pfy_value pfy_to_text(pfy_writer *out, const pfy_value *value, bool terminated)
{
    bool is_string = value->kind == PFY_KIND_STRING;
    pfy_capture capture;
    pfy_value text = PFY_PAIR_(PFY_KIND_NIL, 0, string, NULL, 0);

    if (pfy_is_nil(value))
        return text;
    /* A block is terminated already. */
    if (is_string && (!terminated || value->mark == PFY_MARK_BLOCK))
        return *value;

    pfy_capture_begin(out, &capture);
    pfy_write_unframed(out, NULL, value);
    return *pfy_capture_end(out, &capture, is_string ? value->mark : (unsigned)PFY_MARK_DATA,
                            &text);
}

int64_t pfy_to_integer(pfy_writer *out, const pfy_value *value)
{
    if (value->kind == PFY_KIND_INT || value->kind == PFY_KIND_UINT)
        return value->as.integer;
    if (value->kind == PFY_KIND_BOOL)
        return value->as.boolean;
    pfy_fail(out, PFY_ERR_ARGUMENT);
    return 0;
}

double pfy_to_real(pfy_writer *out, const pfy_value *value)
{
    if (value->kind == PFY_KIND_DOUBLE || value->kind == PFY_KIND_FLOAT)
        return value->as.real;
    if (value->kind == PFY_KIND_UINT)
        return (double)value->as.natural;
    return (double)pfy_to_integer(out, value);
}
