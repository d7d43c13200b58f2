/* Scanners that take a machine word at a time, for processors without vectors. */
#include "pfy_scan.h"

#ifdef PFY_SCAN_WORD

#if SIZE_MAX > UINT32_MAX
typedef uint64_t mask;
#define BLOCK 8
#define reverse_bytes __builtin_bswap64
#else
typedef uint32_t mask;
#define BLOCK 4
#define reverse_bytes __builtin_bswap32
#endif

#define SCAN_NAME(name) name
#define SCAN_TARGET
#define MARK_BITS 8

#define EACH(byte) ((mask)-1 / 255 * (byte))

/* Sets the top bit of each byte that is not `wanted`. No byte of `low` has it, so none carries. */
PFY_INLINE mask differs(mask low, unsigned wanted)
{
    return (low ^ EACH(wanted)) + EACH(0x7F);
}

PFY_INLINE mask scan_word(mask word, pfy_scan_format format)
{
    mask low = word & EACH(0x7F);
    mask plain = differs(low, '"');

    if (format != PFY_SCAN_JSON)
        plain &= differs(low | EACH(1), '\'') & differs(low | EACH(2), '>');
    if (format == PFY_SCAN_HTML)
        plain |= word;
    else
        plain &= differs(low, '\\') & (low + EACH(0x80 - ' ')) & ~word;
    return ~plain & EACH(0x80);
}

PFY_INLINE mask scan_block(const char *from, pfy_scan_format format)
{
    mask word = 0;

    pfy_memcpy(&word, from, BLOCK);
    return scan_word(__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? reverse_bytes(word) : word, format);
}

PFY_INLINE mask scan_part(char *to, const char *from, size_t len, pfy_scan_format format)
{
    mask word = EACH(' ');

    while (len--) {
        word = word << 8 | (unsigned char)from[len];
        to[len] = from[len];
    }
    return scan_word(word, format);
}

#define copy_block(to, from) pfy_memcpy(to, from, BLOCK)
#define copy_part pfy_copy_short

#include "pfy_scan_loop.h"

/* For generated code that is built with vectors. */
char *pfy_append_short_html(pfy_writer *out, char *at, const char *text, size_t len)
{
    return pfy_scan_html(out, at, text, len);
}

#endif
