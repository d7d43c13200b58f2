/* The scanners, for any instruction set. Before including this, define:
 *
 *   SCAN_NAME(name)  the name of a scanner
 *   SCAN_TARGET      the attributes that its instructions need
 *   BLOCK            the bytes in a block
 *   MARK_BITS        the bits of a mask for each byte, of which a special byte sets one
 *   mask             an unsigned type in which the first byte has the lowest bits
 *   scan_block(from, format)           gives the mask of a block
 *   copy_block(to, from)               copies one
 *   scan_part(to, from, len, format)   does both for 1 to BLOCK bytes, and touches no others
 *   copy_part(to, from, len)           copies 0 to BLOCK bytes, and touches no others
 *
 * Text is copied as if nothing in it were special, and put right where something is. So a scanner
 * needs room for the text that is left, and not for its worst case. */
#include "pfy_text_json.h"

#define SCAN_INLINE SCAN_TARGET PFY_INLINE

SCAN_INLINE size_t first_marked(mask found)
{
    int bit =
        sizeof found > sizeof(unsigned) ? __builtin_ctzll(found) : __builtin_ctz((unsigned)found);
    return (unsigned)bit / MARK_BITS;
}

/* Copies the last `left` bytes of a text of `len`, and gives their mask. */
SCAN_INLINE mask scan_end(char *at, const char *text, size_t left, size_t len,
                          pfy_scan_format format)
{
#ifndef PARTS_ARE_CHEAP
    /* A block that reaches back over unchanged bytes spares the choice among part sizes. */
    if (len >= BLOCK && !scan_block(text + left - BLOCK, format)) {
        copy_block(at + left - BLOCK, text + left - BLOCK);
        return 0;
    }
#endif
    (void)len;
    return scan_part(at, text, left, format);
}

/* ---- HTML ---- */

SCAN_TARGET char *SCAN_NAME(pfy_scan_html)(pfy_writer *out, char *at, const char *text, size_t len)
{
    if (!len)
        return at;
    if (!pfy_has_room(out, at, len))
        return pfy_overflow_html(out, at, text, len);

    /* Both are indexed backwards from the end, so an entity moves `to` alone. */
    const char *from = text + len;
    char *to = at + len;
    size_t left = len;
    for (;;) {
        mask found;
        if (left > BLOCK) {
            found = scan_block(from - left, PFY_SCAN_HTML);
            copy_block(to - left, from - left);
        } else {
            found = scan_end(to - left, from - left, left, len, PFY_SCAN_HTML);
        }
        for (; found; found &= found - 1) {
            size_t rest = left - first_marked(found);
            const pfy_entity *entity = &pfy_entities[*(from - rest) & 15];
            if (!pfy_has_room(out, to, PFY_SCAN_SLACK))
                return pfy_overflow_html(out, to - rest, from - rest, rest);
            pfy_memcpy(to - rest, entity, sizeof *entity);
            to += entity->len - 1;
            rest--;
            if (rest > BLOCK)
                copy_block(to - rest, from - rest);
            else
                copy_part(to - rest, from - rest, rest);
        }
        if (left <= BLOCK)
            return to;
        left -= BLOCK;
    }
}

/* ---- JSON, in which every byte outside ASCII is special until it has been checked ---- */

/* Stores one character, and moves both ends past it. */
SCAN_INLINE void store_character(char **at, const char **text, size_t left, bool in_script)
{
    size_t taken = 0;
    size_t size = pfy_json_replace(*at, (const unsigned char *)*text, left, &taken, in_script);

    if (!size) {
        size = taken;
        pfy_copy_ends(*at, *text, taken, 2);
    }
    *at += size;
    *text += taken;
}

SCAN_INLINE char *scan_string(pfy_writer *out, char *at, const char *text, size_t len,
                              pfy_scan_format format)
{
    pfy_scanner *overflow = format == PFY_SCAN_JSON ? pfy_overflow_json : pfy_overflow_script;

    if (!len)
        return at;
    if (!pfy_has_room(out, at, len))
        return overflow(out, at, text, len);

    const char *end = text + len;
    while (text != end) {
        mask found = 0;
        for (; end - text > BLOCK; text += BLOCK, at += BLOCK) {
            found = scan_block(text, format);
            copy_block(at, text);
            if (found)
                break;
        }
        if (!found)
            found = scan_end(at, text, (size_t)(end - text), len, format);
        if (!found)
            return at + (end - text);
        at += first_marked(found);
        text += first_marked(found);
        do {
            size_t left = (size_t)(end - text);
            if (!pfy_has_room(out, at, left + PFY_SCAN_SLACK))
                return overflow(out, at, text, left);
            store_character(&at, &text, left, format == PFY_SCAN_SCRIPT);
        } while (text != end && (*text & 0x80));
    }
    return at;
}

SCAN_TARGET char *SCAN_NAME(pfy_scan_json)(pfy_writer *out, char *at, const char *text, size_t len)
{
    return scan_string(out, at, text, len, PFY_SCAN_JSON);
}

SCAN_TARGET char *SCAN_NAME(pfy_scan_script)(pfy_writer *out, char *at, const char *text,
                                             size_t len)
{
    return scan_string(out, at, text, len, PFY_SCAN_SCRIPT);
}
