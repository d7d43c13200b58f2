/* UPPER, LOWER and CAPITALIZE. */
#include "pfy_builtin.h"

typedef size_t case_kernel(pfy_writer *out, const pfy_escaper *escaper, const char *text,
                           size_t len, size_t done);

static pfy_value change_case(const pfy_call *call, case_kernel *write)
{
    pfy_text text;

    if (!pfy_can_run(call, 1, 1) || !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    write(call->out, NULL, text.data, text.len, 0);
    return pfy_written();
}

pfy_value pfy_builtin_upper(const pfy_call *call)
{
    return change_case(call, pfy_write_upper);
}

pfy_value pfy_builtin_lower(const pfy_call *call)
{
    return change_case(call, pfy_write_lower);
}

pfy_value pfy_builtin_capitalize(const pfy_call *call)
{
    return change_case(call, pfy_write_capitalized);
}
