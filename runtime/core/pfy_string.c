/* Terminated strings and UTF-8. */
#include "pfy_internal.h"

size_t pfy_cstring_length(const char *text)
{
    /* Volatile, or the C compiler would turn the loop back into strlen. */
    const volatile char *end = text;

    if (PFY_FAST)
        return pfy_strlen(text);
    while (*end)
        end++;
    return (size_t)(end - text);
}

size_t pfy_scan_text(const char *text, size_t size)
{
    size_t len = 0;

    while (len < size && text[len])
        len++;
    return len;
}

pfy_value pfy_string(const char *text)
{
    return pfy_bytes(text, text ? pfy_strlen(text) : 0);
}

PFY_NOINLINE void pfy_write_cstring(pfy_writer *out, const char *text)
{
    if (text)
        pfy_write_measured(out, text, PFY_UNMEASURED);
}

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

size_t pfy_utf8_length(const char *text, size_t len)
{
    size_t characters = 0;

    for (size_t i = 0; i < len; i++)
        characters += !is_continuation(text[i]);
    return characters;
}

size_t pfy_utf8_whole(const char *text, size_t len)
{
    for (size_t tail = 1; tail <= 3 && tail <= len; tail++) {
        if (is_continuation(text[len - tail]))
            continue;
        unsigned lead = (unsigned char)text[len - tail];
        size_t needed = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
        return needed > tail ? len - tail : len;
    }
    return len;
}
