/* For generated code: writing text, numbers and values.
 *
 * Each pfy_write_X or pfy_print_X is an ordinary call. Its twin pfy_put_X takes the render's own
 * copy of the cursor, so that the cursor can live in a register. A put either finishes within the
 * buffer's room, where it may store past the end of its text, or leaves the work to the ordinary
 * call. Without PFY_FAST a put is just that call, and the copy is unused. */
#ifndef PFY_GEN_PUT_H
#define PFY_GEN_PUT_H

#include "pfy_gen_values.h"

PFY_BEGIN_C

/* ---- The template's own text: PFY_TEXT("…") or PFY_NAMED_TEXT(name) gives two arguments. ---- */

#if PFY_FAST
/* Lets a put read the text in whole blocks. */
#define PFY_PADDING "\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
#else
#define PFY_PADDING ""
#endif

#define PFY_DEFINE_TEXT(name, text) static const char name[] PFY_IN_FLASH = text PFY_PADDING
#define PFY_NAMED_TEXT(name) name, sizeof(name) - sizeof(PFY_PADDING)

#ifdef __AVR__
/* A plain literal would be copied to RAM at start-up. */
#define PFY_IN_FLASH __attribute__((__progmem__))
#define PFY_TEXT(text)                        \
    __extension__({                           \
        PFY_DEFINE_TEXT(pfy_in_flash_, text); \
        &pfy_in_flash_[0];                    \
    }),                                       \
        sizeof(text) - 1
void pfy_write_text(pfy_writer *out, const char *text, size_t len);
#else
#define PFY_IN_FLASH
#define PFY_TEXT(text) text PFY_PADDING, sizeof(text) - 1
#define pfy_write_text pfy_write
#endif

/* ---- Ordinary calls ---- */

void pfy_write_u32(pfy_writer *out, uint32_t number);
void pfy_write_i32(pfy_writer *out, int32_t number);
void pfy_write_u64(pfy_writer *out, uint64_t number);
void pfy_write_i64(pfy_writer *out, int64_t number);

/* In these three, `escaper` may be NULL. */
void pfy_write_bool(pfy_writer *out, const pfy_escaper *escaper, bool truth);
void pfy_write_double(pfy_writer *out, const pfy_escaper *escaper, double number);
void pfy_write_float(pfy_writer *out, const pfy_escaper *escaper, float number);

/* `size` is the constant size of the number's own type, so narrow types link no 64-bit code. */
PFY_INLINE void pfy_write_unsigned(pfy_writer *out, uint64_t number, size_t size)
{
    if (size <= 4)
        pfy_write_u32(out, (uint32_t)number);
    else
        pfy_write_u64(out, number);
}

PFY_INLINE void pfy_write_signed(pfy_writer *out, int64_t number, size_t size)
{
    if (size <= 4)
        pfy_write_i32(out, (int32_t)number);
    else
        pfy_write_i64(out, number);
}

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

PFY_INLINE bool pfy_has_room(const pfy_writer *out, const char *at, size_t len)
{
    return PFY_FAST && PFY_LIKELY((uintptr_t)at + len < (uintptr_t)out->limit);
}

PFY_INLINE pfy_status pfy_end(pfy_writer *out, char *at)
{
    if (pfy_has_room(out, at, 0) && PFY_LIKELY(out->mode == PFY_MODE_BUFFER)) {
        out->cursor = at;
        *at = '\0';
        return (pfy_status)out->status;
    }
    pfy_store_cursor(out, at);
    return pfy_flush(out);
}

/* ---- Puts ---- */

PFY_INLINE void pfy_put_text(pfy_writer *out, char **at, const char *text, size_t len)
{
    size_t wide = len <= 2 ? len : len <= 4 ? 4 : len <= 8 ? 8 : (len + 15) / 16 * 16;

    if (pfy_has_room(out, *at, wide)) {
        pfy_memcpy(*at, text, wide);
        *at += len;
    } else {
        PFY_CALL(out, at, pfy_write_text(out, text, len));
    }
}

/* Copies `size` bytes from each end of a text that is between one and two `size`s long. */
PFY_INLINE void pfy_copy_ends(char *to, const char *from, size_t len, size_t size)
{
    pfy_memcpy(to, from, size);
    pfy_memcpy(to + len - size, from + len - size, size);
}

PFY_INLINE void pfy_put_string(pfy_writer *out, char **at, const char *text, size_t len)
{
    if (!pfy_has_room(out, *at, len)) {
        PFY_CALL(out, at, pfy_write(out, text, len));
        return;
    }
    if (len > 32)
        pfy_memcpy(*at, text, len);
    else if (len > 16)
        pfy_copy_ends(*at, text, len, 16);
    else if (len >= 8)
        pfy_copy_ends(*at, text, len, 8);
    else if (len >= 4)
        pfy_copy_ends(*at, text, len, 4);
    else if (len >= 2)
        pfy_copy_ends(*at, text, len, 2);
    else if (len)
        **at = *text;
    *at += len;
}

PFY_INLINE void pfy_put_escaped(pfy_writer *out, char **at, const pfy_escaper *escaper,
                                const char *text, size_t len)
{
    PFY_CALL(out, at, pfy_write_escaped(out, escaper, text, len));
}

PFY_INLINE void pfy_put_html(pfy_writer *out, char **at, const char *text, size_t len)
{
    pfy_put_escaped(out, at, &pfy_escape_html, text, len);
}

PFY_INLINE void pfy_put_unsigned(pfy_writer *out, char **at, uint64_t number, size_t size)
{
    PFY_CALL(out, at, pfy_write_unsigned(out, number, size));
}

PFY_INLINE void pfy_put_signed(pfy_writer *out, char **at, int64_t number, size_t size)
{
    if (PFY_FAST && PFY_LIKELY(number >= 0))
        pfy_put_unsigned(out, at, (uint64_t)number, size);
    else
        PFY_CALL(out, at, pfy_write_signed(out, number, size));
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
