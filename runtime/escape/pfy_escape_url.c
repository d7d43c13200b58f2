/* Percent-encoding, of all but the unreserved characters of RFC 3986. */
#include "pfy_escape_bytes.h"

static const char *replace_reserved(unsigned char byte, char *spelling)
{
    if (pfy_is_letter_byte(byte) || pfy_is_digit_byte(byte) || byte == '-' || byte == '.' ||
        byte == '_' || byte == '~')
        return NULL;
    spelling[0] = '%';
    pfy_spell_hex(spelling + 1, byte, 'A');
    return spelling;
}

static void write_encoded(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_reserved, pfy_write);
}

const pfy_escaper pfy_escape_url = {.write = write_encoded};
