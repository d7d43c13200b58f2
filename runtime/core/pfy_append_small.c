/* What puts call, for a small runtime that is linked with fast generated code. */
#include "pfy_internal.h"

#if !PFY_FAST && !defined(__AVR__)

#define APPEND(out, at, call) ((out)->cursor = (at), (call), (out)->cursor)

char *pfy_append(pfy_writer *out, char *at, const char *text, size_t len)
{
    return APPEND(out, at, pfy_write(out, text, len));
}

char *pfy_append_html(pfy_writer *out, char *at, const char *text, size_t len)
{
    return APPEND(out, at, pfy_write_escaped(out, &pfy_escape_html, text, len));
}

char *pfy_append_short_html(pfy_writer *out, char *at, const char *text, size_t len)
{
    return pfy_append_html(out, at, text, len);
}

char *pfy_append_json(pfy_writer *out, char *at, const char *text, size_t len)
{
    return APPEND(out, at, pfy_write_escaped(out, &pfy_escape_json_string, text, len));
}

char *pfy_append_script(pfy_writer *out, char *at, const char *text, size_t len)
{
    return APPEND(out, at, pfy_write_escaped(out, &pfy_escape_script_string, text, len));
}

char *pfy_append_u32(pfy_writer *out, char *at, uint32_t number)
{
    return APPEND(out, at, pfy_write_u32(out, number));
}

char *pfy_append_u64(pfy_writer *out, char *at, uint64_t number)
{
    return APPEND(out, at, pfy_write_u64(out, number));
}

char *pfy_append_i64(pfy_writer *out, char *at, int64_t number)
{
    return APPEND(out, at, pfy_write_i64(out, number));
}

char *pfy_append_integer(pfy_writer *out, char *at, const pfy_value *value)
{
    return APPEND(out, at, pfy_write_unframed(out, NULL, value));
}

#endif
