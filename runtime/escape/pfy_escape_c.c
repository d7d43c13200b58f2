/* Data inside a C string literal. */
#include "pfy_escape_bytes.h"
#include "pfy_text_json.h"

/* Always three digits, so that a digit after them is not read as a fourth. */
static const char *spell_octal(unsigned char byte, char *spelling)
{
    spelling[0] = '\\';
    spelling[1] = (char)('0' + (byte >> 6));
    spelling[2] = (char)('0' + ((byte >> 3) & 7));
    spelling[3] = (char)('0' + (byte & 7));
    spelling[4] = '\0';
    return spelling;
}

/* U+202A to U+202E and U+2066 to U+2069, which reorder source code on the screen. */
static bool changes_direction(const unsigned char *bytes)
{
    return bytes[0] == 0xE2 && ((bytes[1] == 0x80 && bytes[2] >= 0xAA && bytes[2] <= 0xAE) ||
                                (bytes[1] == 0x81 && bytes[2] >= 0xA6 && bytes[2] <= 0xA9));
}

/* Keeps the characters that no compiler complains of. */
static void write_c_characters(pfy_writer *out, const char *text, size_t len)
{
    const unsigned char *bytes = (const unsigned char *)text;
    size_t start = 0;

    for (size_t i = 0; i < len;) {
        char spelling[PFY_SPELLING_SIZE];
        int length = bytes[i] < 0x80 ? 1 : pfy_sequence_length(bytes + i, len - i);
        if (length > 0 && !changes_direction(bytes + i)) {
            i += (size_t)length;
            continue;
        }
        pfy_write(out, text + start, i - start);
        pfy_write_cstring(out, spell_octal(bytes[i], spelling));
        start = ++i;
    }
    pfy_write(out, text + start, len - start);
}

static const char *replace_in_literal(unsigned char byte, char *spelling)
{
    switch (byte) {
    case '"':
        return PFY_FLASH("\\\"");
    case '\\':
        return PFY_FLASH("\\\\");
    case '\n':
        return PFY_FLASH("\\n");
    case '\r':
        return PFY_FLASH("\\r");
    case '\t':
        return PFY_FLASH("\\t");
    default:
        /* A backslash before a question mark would still let it start a trigraph. */
        return byte < ' ' || byte == 0x7F || byte == '?' ? spell_octal(byte, spelling) : NULL;
    }
}

static void write_in_literal(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_literal, write_c_characters);
}

PFY_CONST_ESCAPER pfy_escape_c = PFY_ESCAPER(write_in_literal);
