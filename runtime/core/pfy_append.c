/* Bytes that a put does not store in line: long ones, and those near the end of the buffer. */
#include "pfy_internal.h"

#if PFY_FAST

static PFY_NOINLINE char *append_by_writing(pfy_writer *out, char *at, const char *text, size_t len)
{
    out->cursor = at;
    pfy_write(out, text, len);
    return out->cursor;
}

static PFY_NOINLINE char *append_long(char *at, const char *text, size_t len)
{
    return (char *)pfy_memcpy(at, text, len) + len;
}

char *pfy_append(pfy_writer *out, char *at, const char *text, size_t len)
{
    if (!len)
        return at;
    if (!pfy_has_room(out, at, len))
        return append_by_writing(out, at, text, len);
    if (len > 32)
        return append_long(at, text, len);
    pfy_copy_short(at, text, len);
    return at + len;
}

#endif
