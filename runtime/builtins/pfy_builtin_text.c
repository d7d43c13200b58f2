/* TRIM, TRUNCATE and LENGTH. */
#include "pfy_builtin_digits.h"

/* A part of the first argument's text: that very memory if it is a string's, else a copy. */
static pfy_value give_part(const pfy_call *call, const char *data, size_t len)
{
    if (call->args[0].kind == PFY_KIND_STRING) {
        pfy_value part = call->args[0];
        part.as.string.data = data;
        part.as.string.len = len;
        return part;
    }
    pfy_write(call->out, data, len);
    return pfy_written();
}

pfy_value pfy_builtin_trim(const pfy_call *call)
{
    pfy_text text;

    if (!pfy_can_run(call, 1, 1) || !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();

    pfy_slice kept = {text.data, text.len};
    pfy_trim(&kept);
    return give_part(call, kept.data, kept.len);
}

pfy_value pfy_builtin_truncate(const pfy_call *call)
{
    pfy_text text;
    uint64_t count;

    if (!pfy_can_run(call, 2, 2) || !pfy_read_natural(call->out, &call->args[1], &count) ||
        !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    return give_part(call, text.data,
                     count < text.len ? pfy_utf8_prefix(text.data, text.len, (size_t)count)
                                      : text.len);
}

pfy_value pfy_builtin_length(const pfy_call *call)
{
    pfy_text text;

    if (!pfy_can_run(call, 1, 1))
        return pfy_nil();
    if (pfy_is_collection(&call->args[0]))
        return pfy_uint(pfy_count(call->out, &call->args[0]));
    if (!pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    return pfy_uint(pfy_utf8_length(text.data, text.len));
}
