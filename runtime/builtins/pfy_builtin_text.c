/* TRIM, TRUNCATE and LENGTH. */
#include "pfy_builtin_digits.h"

/* A part of the first argument's text: that very memory if it is a string's, else a copy. */
static pfy_value give_part(const pfy_call *call, const pfy_text *text, size_t start, size_t end)
{
    if (call->args[0].kind == PFY_KIND_STRING) {
        pfy_value part = call->args[0];
        part.as.string.data = text->data + start;
        part.as.string.len = end - start;
        return part;
    }
    pfy_write(call->out, text->data + start, end - start);
    return pfy_written();
}

/* Unicode's White_Space. */
static bool is_space(uint16_t code)
{
    if (code < 0x2000)
        return code == ' ' || pfy_within(code, '\t', '\r') || code == 0x85 || code == 0xA0 ||
               code == 0x1680;
    return code <= 0x200A || code == 0x2028 || code == 0x2029 || code == 0x202F || code == 0x205F ||
           code == 0x3000;
}

pfy_value pfy_builtin_trim(const pfy_call *call)
{
    size_t start = 0;
    size_t end = 0;
    pfy_text text;
    uint16_t code;

    if (!pfy_can_run(call, 1, 1) || !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    for (size_t at = 0, len; at < text.len; at += len) {
        len = pfy_read_code_point(text.data + at, text.len - at, &code);
        if (is_space(code))
            continue;
        if (!end)
            start = at;
        end = at + len;
    }
    return give_part(call, &text, start, end);
}

pfy_value pfy_builtin_truncate(const pfy_call *call)
{
    pfy_text text;
    uint64_t count;

    if (!pfy_can_run(call, 2, 2) || !pfy_read_natural(call->out, &call->args[1], &count) ||
        !pfy_read_text(call->out, &call->args[0], &text))
        return pfy_nil();
    return give_part(call, &text, 0,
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
