/* The loop that the simple escapers share. */
#ifndef PFY_ESCAPE_BYTES_H
#define PFY_ESCAPE_BYTES_H

#include "../core/pfy_internal.h"

/* Room for the longest replacement that is spelled out, \u0000, and its terminator. */
#define PFY_SPELLING_SIZE 7

/* Gives the terminated text that stands for a byte, or NULL if the byte stays. That text is in
 * flash, or else is put in `spelling`. */
typedef const char *(*pfy_replacer)(unsigned char byte, char *spelling);

typedef void (*pfy_text_writer)(pfy_writer *out, const char *text, size_t len);

/* Writes replacements as they are, and the runs of bytes between them through `write_rest`. */
PFY_INLINE void pfy_escape_bytes(pfy_writer *out, const char *text, size_t len,
                                 pfy_replacer replace, pfy_text_writer write_rest)
{
    size_t start = 0;

    for (size_t i = 0; i < len; i++) {
        char spelling[PFY_SPELLING_SIZE];
        const char *replacement = replace((unsigned char)text[i], spelling);
        if (!replacement)
            continue;
        if (i > start)
            write_rest(out, text + start, i - start);
        if (PFY_FLASH_APART && replacement == spelling)
            pfy_write_cstring(out, spelling);
        else
            pfy_write_flash_string(out, replacement);
        start = i + 1;
    }
    if (len > start)
        write_rest(out, text + start, len - start);
}

/* Writes through `write_rest`, but U+FFFD for U+FFFE, U+FFFF and what is not UTF-8. */
void pfy_escape_xml_characters(pfy_writer *out, const char *text, size_t len,
                               pfy_text_writer write_rest);

static inline bool pfy_is_digit_byte(unsigned char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool pfy_is_letter_byte(unsigned char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

/* Stores two hexadecimal digits and a terminator. `ten` is 'a' or 'A'. */
PFY_INLINE void pfy_spell_hex(char *spelling, unsigned char byte, char ten)
{
    int high = byte >> 4;
    int low = byte & 15;

    spelling[0] = (char)(high < 10 ? '0' + high : ten + high - 10);
    spelling[1] = (char)(low < 10 ? '0' + low : ten + low - 10);
    spelling[2] = '\0';
}

#endif
