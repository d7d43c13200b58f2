/* For generated code: writing text, numbers and values.
 *
 * Each pfy_write_X or pfy_print_X is an ordinary call. Its twin pfy_put_X takes the render's own
 * copy of the cursor, so that the cursor can live in a register. A put either finishes within the
 * buffer's room, where it may store past the end of its text, or leaves the work to the ordinary
 * call. Without PFY_FAST a put is just that call, and the copy is unused. */
#ifndef PFY_GEN_PUT_H
#define PFY_GEN_PUT_H

#include "pfy_gen_store.h"
#include "pfy_gen_write.h"

PFY_BEGIN_C

/* ---- The cursor's copy ---- */

PFY_INLINE char *pfy_load_cursor(const pfy_writer *out)
{
    return PFY_FAST ? out->cursor : NULL;
}

PFY_INLINE void pfy_store_cursor(pfy_writer *out, char *at)
{
    if (PFY_FAST)
        out->cursor = at;
}

/* Makes an ordinary call from among puts. */
#define PFY_CALL(out, at, call) \
    (pfy_store_cursor(out, *(at)), (call), (void)(*(at) = pfy_load_cursor(out)))

/* Whether `len` bytes may be stored directly. A writer with no buffer has room for 0. */
PFY_INLINE bool pfy_has_room(const pfy_writer *out, const char *at, size_t len)
{
    return PFY_FAST && PFY_LIKELY((uintptr_t)at + len <= (uintptr_t)out->limit);
}

PFY_INLINE pfy_status pfy_end(pfy_writer *out, char *at)
{
    if (pfy_has_room(out, at, 0) && PFY_LIKELY(out->mode == PFY_MODE_BUFFER)) {
        pfy_status status = (pfy_status)out->status;
        out->cursor = at;
        *at = '\0';
        return status;
    }
    pfy_store_cursor(out, at);
    return pfy_flush(out);
}

/* ---- What puts call. Each takes the cursor, and gives it back moved. ---- */

char *pfy_append(pfy_writer *out, char *at, const char *text, size_t len);
char *pfy_append_html(pfy_writer *out, char *at, const char *text, size_t len);
char *pfy_append_u32(pfy_writer *out, char *at, uint32_t number);
char *pfy_append_u64(pfy_writer *out, char *at, uint64_t number);
char *pfy_append_i64(pfy_writer *out, char *at, int64_t number);

/* These two write the inside of a string, without quotes. */
char *pfy_append_json(pfy_writer *out, char *at, const char *text, size_t len);
char *pfy_append_script(pfy_writer *out, char *at, const char *text, size_t len);

/* ---- Puts ---- */

PFY_INLINE void pfy_put_text(pfy_writer *out, char **at, const char *text, size_t len)
{
#if PFY_FAST
    if (len && len <= PFY_INLINE_TEXT && pfy_has_room(out, *at, pfy_text_width(len)))
        *at = pfy_store_text(*at, text, len);
    else
        *at = pfy_append(out, *at, text, len);
#else
    (void)at;
    pfy_write_text(out, text, len);
#endif
}

PFY_INLINE void pfy_put_string(pfy_writer *out, char **at, const char *text, size_t len)
{
#if PFY_FAST
    if (PFY_LIKELY(len <= 32) && pfy_has_room(out, *at, 32)) {
        pfy_copy_short(*at, pfy_opaque(text), len);
        *at += len;
    } else {
        *at = pfy_append(out, *at, text, len);
    }
#else
    (void)at;
    pfy_write(out, text, len);
#endif
}

PFY_INLINE void pfy_put_escaped(pfy_writer *out, char **at, const pfy_escaper *escaper,
                                const char *text, size_t len)
{
    PFY_CALL(out, at, pfy_write_escaped(out, escaper, text, len));
}

PFY_INLINE void pfy_put_html(pfy_writer *out, char **at, const char *text, size_t len)
{
#if PFY_VECTORS
    if (PFY_LIKELY(len - 4 <= 12) && pfy_has_room(out, *at, len)) {
        pfy_bytes16 bytes = pfy_copy_and_gather(*at, pfy_opaque(text), len);
        if (PFY_LIKELY(pfy_none_set(PFY_IS_HTML_SPECIAL(bytes)))) {
            *at += len;
            return;
        }
    }
#endif
#if PFY_FAST
    *at = pfy_append_html(out, *at, text, len);
#else
    pfy_put_escaped(out, at, &pfy_escape_html, text, len);
#endif
}

PFY_INLINE bool pfy_put_if_below_million(pfy_writer *out, char **at, uint64_t number)
{
    if (!pfy_has_room(out, *at, PFY_TWO_GROUPS_ROOM))
        return false;
    if (number < 1000)
        *at = pfy_store_first_group(*at, (size_t)number);
    else if (PFY_LIKELY(number < 1000000))
        *at = pfy_store_two_groups(*at, (uint32_t)number);
    else
        return false;
    return true;
}

PFY_INLINE void pfy_put_unsigned(pfy_writer *out, char **at, uint64_t number, size_t size)
{
#if PFY_FAST
    if (!pfy_put_if_below_million(out, at, number))
        *at = size <= 4 ? pfy_append_u32(out, *at, (uint32_t)number)
                        : pfy_append_u64(out, *at, number);
#else
    (void)at;
    pfy_write_unsigned(out, number, size);
#endif
}

PFY_INLINE void pfy_put_signed(pfy_writer *out, char **at, int64_t number, size_t size)
{
#if PFY_FAST
    (void)size;
    if (!pfy_put_if_below_million(out, at, (uint64_t)number))
        *at = pfy_append_i64(out, *at, number);
#else
    (void)at;
    pfy_write_signed(out, number, size);
#endif
}

PFY_INLINE bool pfy_put_if_natural(pfy_writer *out, char **at, const pfy_value *value)
{
    if (!PFY_FAST || (value->kind | 1) != PFY_KIND_UINT || value->as.natural > UINT32_MAX)
        return false;
    pfy_put_unsigned(out, at, value->as.natural, 4);
    return true;
}

PFY_INLINE bool pfy_put_value(pfy_writer *out, char **at, const pfy_value *value, pfy_pass pass)
{
    bool printed = true;

    if (PFY_FAST && value->kind == PFY_KIND_STRING)
        pfy_put_string(out, at, value->as.string.data, value->as.string.len);
    else if (PFY_FAST && pfy_is_nil(value))
        printed = false;
    else if (!pfy_put_if_natural(out, at, value))
        PFY_CALL(out, at, printed = pfy_print(out, value, pass));
    return printed;
}

/* Prints a key's value, or else the tag's source. `key` and `source` are literals without a NUL.
 * As this is the commonest tag, small builds make it a single call. */
#if PFY_FAST || defined(__AVR__)
#define PFY_PUT_KEY(out, at, parent, key, guess, slot, source)                             \
    (pfy_put_value(out, at, pfy_get(out, parent, PFY_KEY(key), guess, slot), PFY_PASS_NIL) \
         ? (void)0                                                                         \
         : pfy_put_text(out, at, PFY_TEXT(source)))
#else
#define PFY_PUT_KEY(out, at, parent, key, guess, slot, source) \
    ((void)(at), (void)(slot), pfy_print_key(out, parent, key "\0" source))
#endif

PFY_INLINE bool pfy_put_escaped_value(pfy_writer *out, char **at, const pfy_escaper *escaper,
                                      const pfy_value *value, pfy_pass pass)
{
    bool printed = true;

    if (!pfy_put_if_natural(out, at, value))
        PFY_CALL(out, at, printed = pfy_print_escaped(out, escaper, value, pass));
    return printed;
}

PFY_INLINE bool pfy_put_html_value(pfy_writer *out, char **at, const pfy_value *value,
                                   pfy_pass pass)
{
    if (!PFY_FAST || value->kind != PFY_KIND_STRING || value->mark != PFY_MARK_DATA)
        return pfy_put_escaped_value(out, at, &pfy_escape_html, value, pass);
    pfy_put_html(out, at, value->as.string.data, value->as.string.len);
    return true;
}

PFY_END_C

#endif
