#include "read/decode/unicode.h"

#include <stdint.h>
#include <string.h>

enum {
    UTF_8,
    UTF_32_LE, /* before UTF-16, whose mark is the start of this one's */
    UTF_32_BE,
    UTF_16_LE,
    UTF_16_BE
};

static const struct unicode_form forms[] = {
    [UTF_8] = {"UTF-8", 1, false, {"\xEF\xBB\xBF", 3}},
    [UTF_32_LE] = {"UTF-32", 4, false, {"\xFF\xFE\0\0", 4}},
    [UTF_32_BE] = {"UTF-32", 4, true, {"\0\0\xFE\xFF", 4}},
    [UTF_16_LE] = {"UTF-16", 2, false, {"\xFF\xFE", 2}},
    [UTF_16_BE] = {"UTF-16", 2, true, {"\xFE\xFF", 2}},
};

static bool is_character(uint32_t code)
{
    return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

static size_t utf8_size(uint32_t code)
{
    return 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
}

/* The length of the character of two or more bytes at `at`, or 0 if there is none. */
static size_t sequence_length(const unsigned char *at, size_t available)
{
    size_t len = 2U + (*at >= 0xE0) + (*at >= 0xF0);
    if (*at < 0xC0 || *at > 0xF7 || len > available)
        return 0;

    uint32_t code = *at & (0x7FU >> len);
    for (size_t i = 1; i < len; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (at[i] & 0x3FU);
    }
    return is_character(code) && utf8_size(code) == len ? len : 0;
}

size_t utf8_valid_length(struct slice bytes)
{
    const unsigned char *data = (const unsigned char *)bytes.data;
    size_t at = 0;

    while (at < bytes.len) {
        size_t len = data[at] < 0x80 ? 1 : sequence_length(data + at, bytes.len - at);
        if (len == 0)
            break;
        at += len;
    }
    return at;
}

const struct unicode_form *form_by_mark(struct slice bytes)
{
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        struct slice mark = forms[i].mark;
        if (bytes.len >= mark.len && memcmp(bytes.data, mark.data, mark.len) == 0)
            return &forms[i];
    }
    return NULL;
}

static bool is_plain_ascii(unsigned char byte)
{
    return (byte >= ' ' && byte < 0x7F) || byte == '\t' || byte == '\n' || byte == '\r';
}

/* Every template, header and JSON text has ASCII in it, which UTF-16 pairs with a NUL. Pairs of
 * printable bytes speak for 8-bit text instead, though some Asian characters are such pairs too. */
const struct unicode_form *form_by_content(struct slice bytes, bool nul_is_text)
{
    if (bytes.len % 2 != 0 || !memchr(bytes.data, 0, bytes.len))
        return NULL;

    size_t little = 0;
    size_t big = 0;
    size_t narrow = 0;
    for (size_t i = 0; i < bytes.len; i += 2) {
        unsigned char first = (unsigned char)bytes.data[i];
        unsigned char second = (unsigned char)bytes.data[i + 1];
        if (first == 0 && second == 0)
            return NULL;
        little += second == 0 && is_plain_ascii(first);
        big += first == 0 && is_plain_ascii(second);
        narrow += first >= ' ' && second >= ' ';
    }

    size_t wide = little > big ? little : big;
    if (wide < (nul_is_text ? 3U : 1U) || (wide <= narrow && utf8_valid_length(bytes) == bytes.len))
        return NULL;
    return &forms[little >= big ? UTF_16_LE : UTF_16_BE];
}

static bool take_unit(const struct unicode_form *form, struct slice *bytes, uint32_t *unit)
{
    size_t size = form->unit_size;
    if (bytes->len < size)
        return false;

    *unit = 0;
    for (size_t i = 0; i < size; i++)
        *unit = *unit << 8 | (unsigned char)bytes->data[form->big_endian ? i : size - 1 - i];
    bytes->data += size;
    bytes->len -= size;
    return true;
}

static bool take_character(const struct unicode_form *form, struct slice *bytes, uint32_t *code)
{
    if (!take_unit(form, bytes, code))
        return false;
    if (form->unit_size == 2 && (*code & 0xFC00) == 0xD800) {
        uint32_t low = 0;
        if (!take_unit(form, bytes, &low) || (low & 0xFC00) != 0xDC00)
            return false;
        *code = 0x10000 + ((*code & 0x3FF) << 10 | (low & 0x3FF));
    }
    return is_character(*code);
}

bool convert_wide(struct buffer *out, const struct unicode_form *form, struct slice bytes)
{
    while (bytes.len > 0) {
        uint32_t code = 0;
        if (!take_character(form, &bytes, &code))
            return false;
        buffer_add_utf8(out, code);
    }
    return true;
}
