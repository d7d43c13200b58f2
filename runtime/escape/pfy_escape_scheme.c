/* Checks the scheme of a URL in an attribute, reading it as a browser does. */
#include "pfy_escape_bytes.h"

#define LONGEST_SAFE_SCHEME 6

static bool is_safe_scheme(const char *name, size_t len)
{
    PFY_LOCAL_TEXT(tel, "tel");
    PFY_LOCAL_TEXT(mailto, "mailto");
    PFY_LOCAL_TEXT(https, "https");

    if (len == 3)
        return pfy_memcmp(name, tel, 3) == 0;
    if (len == 6)
        return pfy_memcmp(name, mailto, 6) == 0;
    return (len == 4 || len == 5) && pfy_memcmp(name, https, len) == 0;
}

static bool continues_scheme(unsigned char byte, size_t position)
{
    return pfy_is_letter_byte(byte) ||
           (position > 0 && (pfy_is_digit_byte(byte) || byte == '+' || byte == '-' || byte == '.'));
}

static bool has_unsafe_scheme(const pfy_frame *frame, bool colon_follows)
{
    char name[LONGEST_SAFE_SCHEME];
    size_t len = 0;
    bool ends_in_colon = colon_follows;

    for (size_t i = 0; i < frame->len; i++) {
        unsigned char byte = (unsigned char)frame->text[i];
        /* Browsers drop spaces and controls at the start, and tabs and line ends anywhere. */
        if (len == 0 ? byte <= ' ' : byte == '\t' || byte == '\n' || byte == '\r')
            continue;
        if (!continues_scheme(byte, len)) {
            ends_in_colon = byte == ':';
            break;
        }
        if (len < sizeof name)
            name[len] = (char)(byte | 0x20);
        len++;
    }
    return ends_in_colon && len > 0 && !is_safe_scheme(name, len);
}

static void check_scheme(pfy_frame *frame, bool colon_follows)
{
    if (has_unsafe_scheme(frame, colon_follows)) {
        frame->open = PFY_FLASH("#unsafe");
        frame->len = 0;
    }
}

static void inspect_link_start(pfy_frame *frame)
{
    check_scheme(frame, false);
}

static void inspect_scheme(pfy_frame *frame)
{
    check_scheme(frame, true);
}

PFY_CONST_ESCAPER pfy_escape_url_start = PFY_INSPECTOR(pfy_escape_html_text, inspect_link_start);
PFY_CONST_ESCAPER pfy_escape_url_scheme = PFY_INSPECTOR(pfy_escape_html_text, inspect_scheme);

#ifndef __AVR__
/* How nearly all URLs start, which needs no closer look. */
static bool is_plainly_safe(const char *text, size_t len)
{
    return (len >= 6 &&
            (pfy_memcmp(text, "https:", 6) == 0 || pfy_memcmp(text, "http:", 5) == 0)) ||
           (len && text[0] == '/');
}

char *pfy_append_url_start(pfy_writer *out, char *at, const char *text, size_t len)
{
    if (PFY_FAST && is_plainly_safe(text, len))
        return pfy_append_html(out, at, text, len);
    out->cursor = at;
    pfy_write_escaped(out, &pfy_escape_url_start, text, len);
    return out->cursor;
}
#endif
