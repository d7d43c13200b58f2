/* Percent-encoding, of all but the unreserved characters of RFC 3986. */
#include "pfy_escape_bytes.h"

#define IS_UNRESERVED(byte)                                                                    \
    ((((byte) | 0x20) >= 'a' && ((byte) | 0x20) <= 'z') || ((byte) >= '0' && (byte) <= '9') || \
     (byte) == '-' || (byte) == '.' || (byte) == '_' || (byte) == '~')

static const char *replace_reserved(unsigned char byte, char *spelling)
{
    if (IS_UNRESERVED(byte))
        return NULL;
    spelling[0] = '%';
    pfy_spell_hex(spelling + 1, byte, 'A');
    return spelling;
}

#if PFY_FAST
/* clang-format off */
#define HEX(digit) (char)((digit) < 10 ? '0' + (digit) : 'A' - 10 + (digit))
#define ONE(byte) {{(char)(IS_UNRESERVED(byte) ? (byte) : '%'), HEX((byte) / 16), HEX((byte) % 16)}, \
                   IS_UNRESERVED(byte) ? 1 : 3}
#define FOUR(byte) ONE(byte), ONE((byte) + 1), ONE((byte) + 2), ONE((byte) + 3)
#define SIXTEEN(byte) FOUR(byte), FOUR((byte) + 4), FOUR((byte) + 8), FOUR((byte) + 12)
#define QUARTER(byte) SIXTEEN(byte), SIXTEEN((byte) + 16), SIXTEEN((byte) + 32), SIXTEEN((byte) + 48)
/* clang-format on */

static const struct encoding {
    char text[3];
    unsigned char len;
} encodings[256] = {QUARTER(0), QUARTER(64), QUARTER(128), QUARTER(192)};

PFY_INLINE char *store_encoded(char *at, char byte)
{
    const struct encoding *encoding = &encodings[(unsigned char)byte];
    size_t len = encoding->len;

    pfy_memcpy(at, encoding, sizeof *encoding);
    return at + len;
}

/* Stores nothing unless there is room for the worst case. */
PFY_INLINE bool encode_directly(const pfy_writer *out, char **at, const char *text, size_t len)
{
    if (!pfy_has_room(out, *at, 1) || len > (size_t)(out->limit - *at - 1) / 3)
        return false;

    char *end = *at;
    for (size_t i = 0; i < len; i++)
        end = store_encoded(end, text[i]);
    *at = end;
    return true;
}
#else
#define encode_directly(out, at, text, len) false
#endif

static void write_encoded(pfy_writer *out, const char *text, size_t len)
{
    if (!encode_directly(out, &out->cursor, text, len))
        pfy_escape_bytes(out, text, len, replace_reserved, pfy_write);
}

PFY_CONST_ESCAPER pfy_escape_url = PFY_ESCAPER(write_encoded);

#ifndef __AVR__
char *pfy_append_url(pfy_writer *out, char *at, const char *text, size_t len)
{
    if (encode_directly(out, &at, text, len))
        return at;
    out->cursor = at;
    pfy_write_escaped(out, &pfy_escape_url, text, len);
    return out->cursor;
}
#endif
