/* What a JSON string holds in place of one character. */
#ifndef PFY_TEXT_JSON_H
#define PFY_TEXT_JSON_H

#include "../core/pfy_internal.h"

/* The length of \u0000. */
#define PFY_LONGEST_ESCAPE 6

/* The length of the character at `text`, whose first byte is not ASCII. If it is ill-formed, the
 * length of its longest prefix that could have gone on well, negated. */
PFY_INLINE int pfy_sequence_length(const unsigned char *text, size_t len)
{
    unsigned lead = text[0];
    int needed = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;

    if (lead < 0xC2 || lead > 0xF4)
        return -1;
    for (int i = 1; i < needed; i++) {
        if ((size_t)i == len || text[i] < low || text[i] > high)
            return -i;
        low = 0x80;
        high = 0xBF;
    }
    return needed;
}

static inline size_t pfy_spell_code(char *escape, unsigned code)
{
    escape[1] = 'u';
    for (int i = 5; i > 1; i--, code >>= 4)
        escape[i] = (char)((code & 15) + ((code & 15) < 10 ? '0' : 'a' - 10));
    return 6;
}

/* Completes the escape for an ASCII byte and gives its length, or 0 if the byte needs none. */
static inline size_t pfy_spell_ascii(char *escape, unsigned byte, bool in_script)
{
    if (byte == '"' || byte == '\\') {
        escape[1] = (char)byte;
        return 2;
    }
    if (byte >= '\b' && byte <= '\r' && byte != '\v') {
        escape[1] = pfy_flash_byte(&PFY_FLASH("btn fr")[byte - '\b']);
        return 2;
    }
    if (byte < ' ' || (in_script && (byte == '<' || byte == '>' || byte == '&' || byte == '\'')))
        return pfy_spell_code(escape, byte);
    return 0;
}

/* Stores what replaces the character at `text` and gives its length, or 0 if it stays. */
static inline size_t pfy_json_replace(char *escape, const unsigned char *text, size_t len,
                                      size_t *taken, bool in_script)
{
    escape[0] = '\\';
    *taken = 1;
    if (text[0] < 0x80)
        return pfy_spell_ascii(escape, text[0], in_script);

    int length = pfy_sequence_length(text, len);
    *taken = (size_t)(length < 0 ? -length : length);
    if (length < 0) {
        escape[0] = '\xEF';
        escape[1] = '\xBF';
        escape[2] = '\xBD';
        return 3;
    }
    if (in_script && text[0] == 0xE2 && text[1] == 0x80 && (text[2] | 1) == 0xA9)
        return pfy_spell_code(escape, 0x2028U + (text[2] & 1U));
    return 0;
}

#endif
