/* The tuned contestants' tables and escapers. */
#include <ctype.h>

#include "tuned.h"

const char digit_pairs[201] = "00010203040506070809101112131415161718192021222324"
                              "25262728293031323334353637383940414243444546474849"
                              "50515253545556575859606162636465666768697071727374"
                              "75767778798081828384858687888990919293949596979899";

struct escapes html_escapes, query_escapes, json_escapes, script_escapes;

#define SET(escapes, byte, ...) \
    ((escapes).of[byte].len = (unsigned char)snprintf((escapes).of[byte].text, 7, __VA_ARGS__))

__attribute__((constructor)) static void fill_tables(void)
{
    for (int byte = 0; byte < 256; byte++) {
        SET(html_escapes, byte, "%c", byte);
        SET(query_escapes, byte, isalnum(byte) || (byte && strchr("-._~", byte)) ? "%c" : "%%%02X",
            byte);
        SET(json_escapes, byte, byte < ' ' ? "\\u%04x" : "%c", byte);
    }
    SET(html_escapes, '&', "&amp;");
    SET(html_escapes, '<', "&lt;");
    SET(html_escapes, '>', "&gt;");
    SET(html_escapes, '"', "&quot;");
    SET(html_escapes, '\'', "&#39;");
    for (const char *pair = "\bb\tt\nn\ff\rr\"\"\\\\"; *pair; pair += 2)
        SET(json_escapes, (unsigned char)pair[0], "\\%c", pair[1]);
    script_escapes = json_escapes;
    for (const char *byte = "<>&'"; *byte; byte++)
        SET(script_escapes, (unsigned char)*byte, "\\u%04x", (unsigned char)*byte);
}

/* Flipping one bit puts the quote next to the control characters. */
static inline uint64_t json_marks(uint64_t word)
{
    return (below(word ^ EACH_BYTE(2), ' ' + 1) | below(word ^ EACH_BYTE('\\'), 1)) &
           EACH_BYTE(0x80);
}

static inline bool is_html(unsigned char byte)
{
    return ((byte | 5) == '\'') | ((byte | 2) == '>');
}

static inline bool is_json(unsigned char byte)
{
    return ((byte ^ 2) <= ' ') | (byte == '\\');
}

/* A loop of this shape becomes vector code wherever the target has any. */
INLINE bool is_harmless_block(const char *from, bool (*is_special)(unsigned char))
{
    unsigned char special[16];
    uint64_t halves[2];

    for (size_t i = 0; i < 16; i++)
        special[i] = is_special((unsigned char)from[i]) ? 0xff : 0;
    memcpy(halves, special, 16);
    return !(halves[0] | halves[1]);
}

INLINE char *write_words(char *to, struct text text, uint64_t (*marks)(uint64_t),
                         bool (*is_special)(unsigned char), const struct escapes *escapes)
{
    const char *from = text.data;
    size_t left = text.len;
    uint64_t word = 0;

    /* Short text is two pieces that overlap. */
    if (left >= 4 && left < 8) {
        uint32_t halves[2];
        memcpy(&halves[0], from, 4);
        memcpy(&halves[1], from + left - 4, 4);
        if (!marks((uint64_t)halves[0] << 32 | halves[1])) {
            memcpy(to, &halves[0], 4);
            memcpy(to + left - 4, &halves[1], 4);
            return to + left;
        }
    }
    for (; left >= 16; left -= 16, from += 16) {
        if (is_harmless_block(from, is_special)) {
            memcpy(to, from, 16);
            to += 16;
        } else {
#pragma GCC unroll 16
            for (size_t i = 0; i < 16; i++)
                to = write_escaped(to, from[i], escapes);
        }
    }
    if (text.len >= 16 && is_harmless_block(from + left - 16, is_special)) {
        memcpy(to + left - 16, from + left - 16, 16);
        return to + left;
    }
    for (; left >= 8; left -= 8, from += 8) {
        memcpy(&word, from, 8);
        if (marks(word)) {
#pragma GCC unroll 8
            for (size_t i = 0; i < 8; i++)
                to = write_escaped(to, from[i], escapes);
        } else {
            memcpy(to, &word, 8);
            to += 8;
        }
    }
    if (text.len >= 8) {
        /* The last word overlaps what is written already. */
        memcpy(&word, from + left - 8, 8);
        if (!marks(word)) {
            memcpy(to + left - 8, &word, 8);
            return to + left;
        }
    }
    for (size_t i = 0; i < left; i++)
        to = write_escaped(to, from[i], escapes);
    return to;
}

char *write_any_html(char *to, struct text text)
{
    return write_words(to, text, html_marks, is_html, &html_escapes);
}

char *write_json(char *to, struct text text)
{
    return write_words(to, text, json_marks, is_json, &json_escapes);
}

char *write_html_field(char *to, const char *field)
{
    for (;; field += 8, to += 8) {
        const unsigned char *bytes = (const unsigned char *)field;
        uint64_t word = bytes[0] | (uint64_t)bytes[1] << 8 | (uint64_t)bytes[2] << 16 |
                        (uint64_t)bytes[3] << 24 | (uint64_t)bytes[4] << 32 |
                        (uint64_t)bytes[5] << 40 | (uint64_t)bytes[6] << 48 |
                        (uint64_t)bytes[7] << 56;

        uint64_t ends = below(word, 1) & EACH_BYTE(0x80);
        uint64_t before_end = (ends - 1) & ~ends & EACH_BYTE(0x80);
        if (html_marks(word) & before_end)
            return write_field(to, field, &html_escapes);
        memcpy(to, field, 8);
        if (ends)
            return to + (EACH_BYTE(before_end >> 7) >> 56);
    }
}
