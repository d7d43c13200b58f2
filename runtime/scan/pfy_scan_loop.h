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
#include "../escape/pfy_text_json.h"

#ifndef PARTS_ARE_CHEAP
#define PARTS_ARE_CHEAP 0
#endif

#define SCAN_INLINE SCAN_TARGET PFY_INLINE

SCAN_INLINE size_t first_marked(mask found)
{
    int bit =
        sizeof found > sizeof(unsigned) ? __builtin_ctzll(found) : __builtin_ctz((unsigned)found);
    return (unsigned)bit / MARK_BITS;
}

SCAN_INLINE mask pass_block(char *to, const char *from, pfy_scan_format format)
{
    mask found = scan_block(from, format);

    copy_block(to, from);
    return found;
}

/* Copies the last `left` bytes of a text, and gives their mask. */
SCAN_INLINE mask scan_end(char *at, const char *text, size_t left, bool has_block,
                          pfy_scan_format format)
{
    /* A block that reaches back over unchanged bytes spares the choice among part sizes. */
    if (!PARTS_ARE_CHEAP && has_block && !scan_block(text + left - BLOCK, format)) {
        copy_block(at + left - BLOCK, text + left - BLOCK);
        return 0;
    }
    return scan_part(at, text, left, format);
}

/* ---- HTML ---- */

/* Replaces one byte of a block that has been copied, and copies anew what follows it. Gives the
 * block's start as it now stands to that. */
SCAN_INLINE char *insert_entity(char *at, const char *text, size_t left, size_t index)
{
    const pfy_entity *entity = &pfy_entities[(size_t)text[index] % 16];
    size_t growth = entity->growth;

    pfy_memcpy(at + index, entity, sizeof *entity);
    at += growth;
    index++;
    if (left - index > BLOCK)
        copy_block(at + index, text + index);
    else
        copy_part(at + index, text + index, left - index);
    return at;
}

/* Goes on from a block that has been copied although it holds special bytes. It stands apart, so
 * that a clean text does not pay for the registers that it needs. */
SCAN_TARGET PFY_NOINLINE static char *scan_dirty_html(pfy_writer *out, char *at, const char *text,
                                                      size_t left, mask found)
{
    for (;;) {
        for (; found; found &= found - 1) {
            size_t index = first_marked(found);
            if (!pfy_has_room(out, at, left + PFY_SCAN_SLACK))
                return pfy_overflow_html(out, at + index, text + index, left - index);
            at = insert_entity(at, text, left, index);
        }
        if (left <= BLOCK)
            return at + left;
        at += BLOCK;
        text += BLOCK;
        left -= BLOCK;
        found = left > BLOCK ? pass_block(at, text, PFY_SCAN_HTML)
                             : scan_end(at, text, left, true, PFY_SCAN_HTML);
    }
}

SCAN_TARGET char *SCAN_NAME(pfy_scan_html)(pfy_writer *out, char *at, const char *text, size_t len)
{
    mask found = 0;

    if (!len)
        return at;
    if (!pfy_has_room(out, at, len))
        return pfy_overflow_html(out, at, text, len);

    bool has_block = len >= BLOCK;
    for (; len > BLOCK; len -= BLOCK, at += BLOCK, text += BLOCK) {
        found = pass_block(at, text, PFY_SCAN_HTML);
        if (found)
            return scan_dirty_html(out, at, text, len, found);
    }
    found = scan_end(at, text, len, has_block, PFY_SCAN_HTML);
    return found ? scan_dirty_html(out, at, text, len, found) : at + len;
}

/* ---- JSON, in which a byte outside ASCII is special unless the scan finds it well-formed ---- */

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
    pfy_scanner *go_on = format == PFY_SCAN_JSON ? pfy_overflow_json : pfy_overflow_script;

    if (!len)
        return at;
    if (!pfy_has_room(out, at, len))
        return go_on(out, at, text, len);

    const char *end = text + len;
    while (text != end) {
        mask found = 0;
        for (; end - text > BLOCK; text += BLOCK, at += BLOCK) {
            found = pass_block(at, text, format);
            if (found)
                break;
        }
        if (!found)
            found = scan_end(at, text, (size_t)(end - text), len >= BLOCK, format);
        if (!found)
            return at + (end - text);
        at += first_marked(found);
        text += first_marked(found);

        /* Words cannot check UTF-8, so they go on by characters for as long as it lasts. */
        do {
            size_t left = (size_t)(end - text);
            if (!pfy_has_room(out, at, left + PFY_SCAN_SLACK))
                return go_on(out, at, text, left);
            store_character(&at, &text, left, format == PFY_SCAN_SCRIPT);
        } while (BLOCK < 16 && text != end && (*text & 0x80));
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
