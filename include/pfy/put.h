/* For generated code: writing text, numbers and values.
 *
 * Each pfy_write_X or pfy_print_X is an ordinary call. Its twin pfy_put_X takes the render's own
 * copy of the cursor, so that the cursor can live in a register. A put either finishes within the
 * buffer's room, where it may store past the end of its text, or leaves the work to the ordinary
 * call. Without PFY_FAST a put is just that call, and the copy is unused. */
#ifndef PFY_GEN_PUT_H
#define PFY_GEN_PUT_H

#include "pfy/cursor.h"
#include "pfy/escapers.h"
#include "pfy/store.h"
#include "pfy/vector.h"
#include "pfy/write.h"

PFY_BEGIN_C

/* ---- Text ---- */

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

/* Whether the render has failed. Room for `len` bytes of text shows that it has not, and the put
 * of that text then shares the check. */
PFY_INLINE bool pfy_stopped(const pfy_writer *out, const char *at, size_t len)
{
    return !pfy_has_room(out, at, len ? pfy_text_width(len) : 1) && !pfy_running(out);
}

PFY_INLINE void pfy_put_string(pfy_writer *out, char **at, const char *text, size_t len)
{
#if PFY_FAST
    if (pfy_has_room(out, *at, 32) && (PFY_USUALLY(len - 4 <= 12) || PFY_LIKELY(len <= 32))) {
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

char *pfy_append_url(pfy_writer *out, char *at, const char *text, size_t len);
char *pfy_append_url_start(pfy_writer *out, char *at, const char *text, size_t len);

PFY_INLINE void pfy_put_escaped(pfy_writer *out, char **at, const pfy_escaper *escaper,
                                const char *text, size_t len)
{
    if (PFY_KNOWN(escaper == &pfy_escape_url))
        *at = pfy_append_url(out, *at, text, len);
    else if (PFY_KNOWN(escaper == &pfy_escape_url_start))
        *at = pfy_append_url_start(out, *at, text, len);
    else
        PFY_CALL(out, at, pfy_write_escaped(out, escaper, text, len));
}

/* The usual name or label, which is checked in line. */
PFY_INLINE bool pfy_is_short(size_t len)
{
    return PFY_VECTORS && PFY_USUALLY(len - 4 <= 12);
}

PFY_INLINE bool pfy_put_if_clean(pfy_writer *out, char **at, const char *text, size_t len,
                                 pfy_scan_format format)
{
#if PFY_VECTORS
    if (pfy_has_room(out, *at, len)) {
        pfy_bytes16 bytes = pfy_copy_and_gather(*at, pfy_opaque(text), len);
        if (PFY_LIKELY(pfy_none_set(format == PFY_SCAN_HTML ? PFY_MAY_BE_HTML_SPECIAL(bytes)
                                                            : PFY_IS_SPECIAL(bytes, format)))) {
            *at += len;
            return true;
        }
    }
#else
    (void)out, (void)at, (void)text, (void)len, (void)format;
#endif
    return false;
}

PFY_INLINE void pfy_put_html(pfy_writer *out, char **at, const char *text, size_t len)
{
#if PFY_FAST
    if (!pfy_is_short(len))
        *at = pfy_append_html(out, *at, text, len);
    else if (!pfy_put_if_clean(out, at, text, len, PFY_SCAN_HTML))
        *at = pfy_append_short_html(out, *at, text, len);
#else
    pfy_put_escaped(out, at, &pfy_escape_html, text, len);
#endif
}

/* The places that have a put of their own, for the escapers of the same names. */
typedef enum pfy_json_place {
    PFY_JSON_STRING,
    PFY_JSON_VALUE,
    PFY_SCRIPT_STRING,
    PFY_SCRIPT_VALUE,
    PFY_SCRIPT_CODE
} pfy_json_place;

PFY_INLINE const pfy_escaper *pfy_json_escaper(pfy_json_place place)
{
    if (place <= PFY_JSON_VALUE)
        return place == PFY_JSON_STRING ? &pfy_escape_json_string : &pfy_escape_json_value;
    if (place == PFY_SCRIPT_CODE)
        return &pfy_escape_script_code;
    return place == PFY_SCRIPT_STRING ? &pfy_escape_script_string : &pfy_escape_script_value;
}

PFY_INLINE const pfy_escaper *pfy_json_text_escaper(pfy_json_place place)
{
    if (place <= PFY_JSON_VALUE)
        return place == PFY_JSON_STRING ? &pfy_escape_json_string : &pfy_escape_json_scalar;
    return place == PFY_SCRIPT_STRING ? &pfy_escape_script_string : &pfy_escape_script_scalar;
}

PFY_INLINE void pfy_put_json_as(pfy_writer *out, char **at, pfy_json_place place, const char *text,
                                size_t len, bool may_be_clean)
{
    bool in_script = place > PFY_JSON_VALUE;
    bool quoted = place == PFY_JSON_VALUE || place >= PFY_SCRIPT_VALUE;

    /* A pulled render could not pause between the text and its closing quote. */
    if (!PFY_FAST || !PFY_LIKELY(!quoted || out->mode != PFY_MODE_PULL)) {
        pfy_put_escaped(out, at, pfy_json_text_escaper(place), text, len);
        return;
    }
    if (quoted)
        pfy_put_text(out, at, PFY_TEXT("\""));
    if (!may_be_clean || !pfy_is_short(len) ||
        !pfy_put_if_clean(out, at, text, len, in_script ? PFY_SCAN_SCRIPT : PFY_SCAN_JSON))
        *at = (in_script ? pfy_append_script : pfy_append_json)(out, *at, text, len);
    if (quoted)
        pfy_put_text(out, at, PFY_TEXT("\""));
}

PFY_INLINE void pfy_put_json(pfy_writer *out, char **at, pfy_json_place place, const char *text,
                             size_t len)
{
    pfy_put_json_as(out, at, place, text, len, true);
}

/* ---- Integers ---- */

PFY_INLINE bool pfy_put_if_below_million(pfy_writer *out, char **at, uint64_t number)
{
    return pfy_has_room(out, *at, PFY_TWO_GROUPS_ROOM) && pfy_store_if_below_million(at, number);
}

PFY_INLINE char *pfy_append_unsigned(pfy_writer *out, char *at, uint64_t number, size_t size)
{
    return size <= 4 ? pfy_append_u32(out, at, (uint32_t)number) : pfy_append_u64(out, at, number);
}

PFY_INLINE char *pfy_append_signed(pfy_writer *out, char *at, int64_t number, size_t size)
{
    (void)size;
    return pfy_append_i64(out, at, number);
}

PFY_INLINE void pfy_put_unsigned(pfy_writer *out, char **at, uint64_t number, size_t size)
{
#if PFY_FAST
    if (!pfy_put_if_below_million(out, at, number))
        *at = pfy_append_unsigned(out, *at, number, size);
#else
    (void)at;
    pfy_write_unsigned(out, number, size);
#endif
}

PFY_INLINE void pfy_put_signed(pfy_writer *out, char **at, int64_t number, size_t size)
{
#if PFY_FAST
    if (!pfy_has_room(out, *at, 1 + PFY_TWO_GROUPS_ROOM) ||
        !pfy_store_if_six_digits(at, (uint64_t)number, number < 0))
        *at = pfy_append_signed(out, *at, number, size);
#else
    (void)at;
    pfy_write_signed(out, number, size);
#endif
}

/* ---- Values ---- */

PFY_INLINE bool pfy_is_integer(const pfy_value *value)
{
    return (value->kind | 1) == PFY_KIND_UINT;
}

/* A string that is to be escaped. Its kind and mark are compared in one go. */
PFY_INLINE bool pfy_is_data_string(const pfy_value *value)
{
    return (value->kind | value->mark << 8) == (PFY_KIND_STRING | PFY_MARK_DATA << 8);
}

PFY_INLINE bool pfy_put_if_integer(pfy_writer *out, char **at, const pfy_value *value)
{
    if (!PFY_FAST || !PFY_LIKELY(pfy_is_integer(value)))
        return false;
    if (!pfy_put_if_below_million(out, at, value->as.natural))
        *at = pfy_append_integer(out, *at, value);
    return true;
}

PFY_INLINE bool pfy_put_value(pfy_writer *out, char **at, const pfy_value *value, pfy_pass pass)
{
    bool printed = true;

    if (PFY_FAST && PFY_USUALLY(value->kind == PFY_KIND_STRING))
        pfy_put_string(out, at, value->as.string.data, value->as.string.len);
    else if (pfy_put_if_integer(out, at, value))
        return true;
    else if (PFY_FAST && pfy_is_nil(value))
        return false;
    else
        PFY_CALL(out, at, printed = pfy_print(out, value, pass));
    return printed;
}

/* Prints a key's value, or else the tag's source. `key` and `source` are literals without a NUL.
 * The second form goes on to a PFY_TEXT without one, and is not for pulled renders. As these are
 * the commonest tags, small builds make each a single call. */
#if PFY_FAST || PFY_FLASH_APART
#define PFY_PUT_KEY(out, at, parent, key, guess, slot, source)                             \
    (pfy_put_value(out, at, pfy_get(out, parent, PFY_KEY(key), guess, slot), PFY_PASS_NIL) \
         ? (void)0                                                                         \
         : pfy_put_text(out, at, PFY_TEXT(source)))
#define PFY_PUT_KEY_AND(out, at, parent, key, guess, slot, source, text) \
    (PFY_PUT_KEY(out, at, parent, key, guess, slot, source), pfy_put_text(out, at, text))
#else
#define PFY_PUT_KEY(out, at, parent, key, guess, slot, source) \
    ((void)(at), (void)(slot), pfy_print_key(out, parent, key "\0" source, NULL))
#define PFY_PUT_KEY_AND(out, at, parent, key, guess, slot, source, text) \
    ((void)(at), (void)(slot),                                           \
     pfy_print_key(out, parent, key "\0" source, pfy_without_length(text)))
#endif

/* The same as an ordinary call, for an escaper or NULL. A large template compiles sooner with one
 * call than with three and a branch. */
#if PFY_FLASH_APART
#define PFY_PRINT_KEY(out, escaper, parent, key, guess, slot, source)                  \
    (pfy_print_escaped(out, escaper, pfy_lookup(out, parent, key, slot), PFY_PASS_NIL) \
         ? (void)0                                                                     \
         : pfy_write_text(out, PFY_TEXT(source)))
#else
#define PFY_PRINT_KEY(out, escaper, parent, key, guess, slot, source) \
    ((void)(slot), pfy_print_or_keep(out, escaper, parent, key "\0" source, sizeof(key) - 1, guess))
#endif

/* The source follows the key's terminator. */
void pfy_print_or_keep(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *parent,
                       const char *key, size_t len, size_t guess);

PFY_INLINE bool pfy_put_escaped_value(pfy_writer *out, char **at, const pfy_escaper *escaper,
                                      const pfy_value *value, pfy_pass pass)
{
    bool printed = true;

    if (PFY_KNOWN(escaper == &pfy_escape_url || escaper == &pfy_escape_url_start) &&
        PFY_USUALLY(pfy_is_data_string(value)))
        pfy_put_escaped(out, at, escaper, value->as.string.data, value->as.string.len);
    else if (!pfy_put_if_integer(out, at, value))
        PFY_CALL(out, at, printed = pfy_print_escaped(out, escaper, value, pass));
    return printed;
}

PFY_INLINE bool pfy_put_html_value(pfy_writer *out, char **at, const pfy_value *value,
                                   pfy_pass pass)
{
    if (!PFY_FAST || !PFY_USUALLY(pfy_is_data_string(value)))
        return pfy_put_escaped_value(out, at, &pfy_escape_html, value, pass);
    pfy_put_html(out, at, value->as.string.data, value->as.string.len);
    return true;
}

PFY_INLINE bool pfy_put_json_value(pfy_writer *out, char **at, pfy_json_place place,
                                   const pfy_value *value, pfy_pass pass)
{
    if (!PFY_FAST || !PFY_USUALLY(pfy_is_data_string(value)))
        return pfy_put_escaped_value(out, at, pfy_json_escaper(place), value, pass);
    pfy_put_json(out, at, place, value->as.string.data, value->as.string.len);
    return true;
}

PFY_END_C

#endif
