/* Bytes as IP addresses and in base 64. */
#include "pfy_kernel.h"

void pfy_write_ip4(pfy_writer *out, const char *bytes)
{
#if PFY_FAST
    if (pfy_has_room(out, out->cursor, 16)) {
        char *at = out->cursor;
        for (int i = 0; i < 4; i++) {
            at = pfy_store_first_group(at, (unsigned char)bytes[i]);
            *at++ = '.';
        }
        out->cursor = at - 1;
        return;
    }
#endif
    for (int i = 0; i < 4; i++) {
        pfy_write_text(out, PFY_FLASH("."), i != 0);
        pfy_write_u32(out, (unsigned char)bytes[i]);
    }
}

static unsigned group_at(const char *bytes, size_t index)
{
    return (unsigned)(unsigned char)bytes[2 * index] << 8 | (unsigned char)bytes[2 * index + 1];
}

/* RFC 5952: the first of the longest runs of two or more zeros becomes "::", and an address that
 * maps one of version 4 ends in that. */
void pfy_write_ip6(pfy_writer *out, const char *bytes)
{
    size_t gap = 8;
    size_t longest = 1;

    for (size_t i = 0, run = 0; i < 8; i++) {
        run = group_at(bytes, i) ? 0 : run + 1;
        if (run > longest) {
            longest = run;
            gap = i + 1 - run;
        }
    }
    if (gap == 0 && longest == 5 && group_at(bytes, 5) == 0xFFFF) {
        pfy_write_text(out, PFY_FLASH("::ffff:"), 7);
        pfy_write_ip4(out, bytes + 12);
        return;
    }
    for (size_t i = 0; i < 8; i++) {
        if (i == gap) {
            pfy_write_text(out, PFY_FLASH("::"), 2);
            i += longest - 1;
        } else {
            pfy_write_text(out, PFY_FLASH(":"), i != 0 && i != gap + longest);
            pfy_write_bits32(out, group_at(bytes, i), 1, 'x');
        }
    }
}

/* Worked out, as a table would take RAM on AVR. */
static char base64_digit(unsigned value)
{
    if (value < 52)
        return (char)(value < 26 ? 'A' + value : 'a' + value - 26);
    return (char)(value < 62 ? '0' + value - 52 : value == 62 ? '+' : '/');
}

size_t pfy_write_base64(pfy_writer *out, const pfy_escaper *escaper, const char *bytes, size_t len,
                        size_t done)
{
    bool pulled = pfy_pulling(out) != NULL;
    char chunk[PFY_FAST ? 256 : 4];

    while (done < len && !(pulled && pfy_paused(out))) {
        /* What a pulled render cannot fit must not outgrow its spill. */
        size_t sure = pulled ? (size_t)(out->end - out->cursor) / PFY_MAX_GROWTH : sizeof chunk;
        size_t held = 0;
        do {
            size_t taken = len - done < 3 ? len - done : 3;
            uint32_t bits = 0;
            for (size_t i = 0; i < 3; i++)
                bits = bits << 8 | (i < taken ? (unsigned char)bytes[done++] : 0U);
            for (size_t i = 0; i < 4; i++, bits <<= 6)
                chunk[held++] = (char)(i <= taken ? base64_digit(bits >> 18 & 63) : '=');
        } while (done < len && held < sizeof chunk && held <= sure);
        pfy_write_through(out, escaper, chunk, held);
    }
    return done;
}
