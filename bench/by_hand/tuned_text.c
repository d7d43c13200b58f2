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

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* Sets the top bit of some byte if any is below the bound. */
static inline uint64_t below(uint64_t word, unsigned bound)
{
    return (word - EACH_BYTE(bound)) & ~word;
}

/* Two tests find all five characters. The first finds # too, which the table leaves alone. */
static inline bool has_html(uint64_t word)
{
    return (below((word | EACH_BYTE(5)) ^ EACH_BYTE('\''), 1) |
            below((word | EACH_BYTE(2)) ^ EACH_BYTE('>'), 1)) &
           EACH_BYTE(0x80);
}

/* Flipping one bit puts the quote next to the control characters. */
static inline bool has_json(uint64_t word)
{
    return (below(word ^ EACH_BYTE(2), ' ' + 1) | below(word ^ EACH_BYTE('\\'), 1)) &
           EACH_BYTE(0x80);
}

__attribute__((always_inline)) static inline char *write_words(char *to, struct text text,
                                                               bool (*has_special)(uint64_t),
                                                               const struct escapes *escapes)
{
    const char *from = text.data;
    size_t left = text.len;
    uint64_t word = 0;

    for (; left >= 8; left -= 8, from += 8) {
        memcpy(&word, from, 8);
        if (has_special(word)) {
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
        if (!has_special(word)) {
            memcpy(to + left - 8, &word, 8);
            return to + left;
        }
    }
    for (size_t i = 0; i < left; i++)
        to = write_escaped(to, from[i], escapes);
    return to;
}

char *write_html(char *to, struct text text)
{
    return write_words(to, text, has_html, &html_escapes);
}

char *write_json(char *to, struct text text)
{
    return write_words(to, text, has_json, &json_escapes);
}
