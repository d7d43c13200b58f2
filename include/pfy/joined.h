/* For generated code: a text of the template, and the field after it, in one statement.
 *
 * Fast builds make of it the two puts or writes that it stands for. Small builds make one call,
 * which finds the text's length by its terminator, and gives the writer back so that it stays in
 * the register of the next call's first argument. So the texts hold no NUL, `out` is a variable,
 * and none of this is for a place where a pulled render must be able to pause. */
#ifndef PFY_GEN_JOINED_H
#define PFY_GEN_JOINED_H

#include "pfy/run.h"

PFY_BEGIN_C

/* ---- Statements ----
 *
 * `field` is the X of a pfy_put_X and a pfy_write_X, whose own arguments come last.
 *
 * The _OR forms are for text that may be NULL, which `present` tests. They take PFY_TEXTS, or the
 * PFY_NAMED_FALLBACK of a text that was defined with a NUL before it. The length is evaluated even
 * for NULL, so that of terminated text is given as PFY_LENGTH_OF. */

#define PFY_TEXT_AFTER_NUL(name) &(name)[1], sizeof(name) - 1 - sizeof(PFY_PADDING)

#if PFY_FAST

#define PFY_PUT_TEXT pfy_put_text
#define PFY_PUT_JOINED_INTEGER PFY_PUT_TEXT_AND
#define PFY_WRITE_TEXT pfy_write_text
#define PFY_PUT_JOINED(field, out, at, text, ...) \
    (pfy_put_text(out, at, text), pfy_put_##field(out, at, __VA_ARGS__))
#define PFY_WRITE_JOINED(field, out, text, ...) \
    (pfy_write_text(out, text), pfy_write_##field(out, __VA_ARGS__))

#define PFY_TEXTS(text, fallback) PFY_TEXT(text), PFY_TEXT(fallback)
#define PFY_NAMED_FALLBACK(name) "", 0, PFY_TEXT_AFTER_NUL(name)
#define PFY_LENGTH_OF pfy_strlen

#define PFY_PUT_OR(field, ...) PFY_PUT_OR_(pfy_put_##field, __VA_ARGS__)
#define PFY_PUT_OR_(put, out, at, text, len, fallback, fallback_len, present, ...) \
    do {                                                                           \
        if ((len) != 0)                                                            \
            pfy_put_text(out, at, text, len);                                      \
        if (PFY_USUALLY(present))                                                  \
            put(out, at, __VA_ARGS__);                                             \
        else if ((fallback_len) != 0)                                              \
            pfy_put_text(out, at, fallback, fallback_len);                         \
    } while (0)

#define PFY_WRITE_OR(field, ...) PFY_WRITE_OR_(pfy_write_##field, __VA_ARGS__)
#define PFY_WRITE_OR_(write, out, text, len, fallback, fallback_len, present, ...) \
    do {                                                                           \
        if ((len) != 0)                                                            \
            pfy_write_text(out, text, len);                                        \
        if (PFY_USUALLY(present))                                                  \
            write(out, __VA_ARGS__);                                               \
        else if ((fallback_len) != 0)                                              \
            pfy_write_text(out, fallback, fallback_len);                           \
    } while (0)

#else

#define PFY_PUT_TEXT(out, at, text) \
    ((void)(at), (out) = pfy_text_alone(out, pfy_without_length(text)))
#define PFY_WRITE_TEXT(out, text) ((out) = pfy_text_alone(out, pfy_without_length(text)))
#define PFY_PUT_JOINED(field, out, at, text, ...) \
    ((void)(at), (out) = pfy_text_and_##field(out, pfy_without_length(text), __VA_ARGS__))
#define PFY_PUT_JOINED_INTEGER PFY_PUT_JOINED
#define PFY_WRITE_JOINED(field, out, text, ...) \
    ((out) = pfy_text_and_##field(out, pfy_without_length(text), __VA_ARGS__))

#define PFY_TEXTS(text, fallback) PFY_FLASH(text "\0" fallback)
#define PFY_NAMED_FALLBACK(name) name
#define PFY_LENGTH_OF(text) PFY_UNMEASURED

#define PFY_PUT_OR(field, out, at, texts, present, ...) \
    ((void)(at), (out) = pfy_text_and_##field##_or(out, texts, __VA_ARGS__))
#define PFY_WRITE_OR(field, out, texts, present, ...) \
    ((out) = pfy_text_and_##field##_or(out, texts, __VA_ARGS__))

#endif

/* ---- The twins of a field that are only another call ---- */

#define pfy_write_string pfy_write
#define pfy_write_html(out, text, len) pfy_write_escaped(out, &pfy_escape_html, text, len)
#define pfy_put_float(out, at, escaper, number) \
    PFY_CALL(out, at, pfy_write_float(out, escaper, number))
#define pfy_put_double(out, at, escaper, number) \
    PFY_CALL(out, at, pfy_write_double(out, escaper, number))

/* ---- What small builds call. `text` is in flash, and a fallback follows its terminator. ---- */

#define PFY_UNMEASURED ((size_t)-1)

/* For a field with no text before it. */
extern const char pfy_no_text[];

pfy_writer *pfy_text_alone(pfy_writer *out, const char *text);

pfy_writer *pfy_text_and_u32(pfy_writer *out, const char *text, uint32_t number);
pfy_writer *pfy_text_and_i32(pfy_writer *out, const char *text, int32_t number);

PFY_INLINE pfy_writer *pfy_text_and_unsigned(pfy_writer *out, const char *text, uint64_t number,
                                             size_t size)
{
    if (size <= 4)
        return pfy_text_and_u32(out, text, (uint32_t)number);
    out = pfy_text_alone(out, text);
    pfy_write_u64(out, number);
    return out;
}

PFY_INLINE pfy_writer *pfy_text_and_signed(pfy_writer *out, const char *text, int64_t number,
                                           size_t size)
{
    if (size <= 4)
        return pfy_text_and_i32(out, text, (int32_t)number);
    out = pfy_text_alone(out, text);
    pfy_write_i64(out, number);
    return out;
}

/* `name` is a PFY_FLASH_NAME, or NULL for a number that has none. */
pfy_writer *pfy_text_and_enum(pfy_writer *out, const char *text, const char *name, long number);

pfy_writer *pfy_text_and_float(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                               float number);
pfy_writer *pfy_text_and_double(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                                double number);
pfy_writer *pfy_text_and_fixed_float(pfy_writer *out, const char *text, float number,
                                     uint32_t form);
pfy_writer *pfy_text_and_fixed_double(pfy_writer *out, const char *text, double number,
                                      uint32_t form);

pfy_writer *pfy_text_and_string(pfy_writer *out, const char *text, const char *data, size_t len);
pfy_writer *pfy_text_and_string_or(pfy_writer *out, const char *text, const char *data, size_t len);
pfy_writer *pfy_text_and_string_chars(pfy_writer *out, const char *text, const char *data,
                                      size_t size);

/* HTML text has calls of its own, as a fifth argument would go on the stack. */
pfy_writer *pfy_text_and_html(pfy_writer *out, const char *text, const char *data, size_t len);
pfy_writer *pfy_text_and_html_or(pfy_writer *out, const char *text, const char *data, size_t len);
pfy_writer *pfy_text_and_html_chars(pfy_writer *out, const char *text, const char *data,
                                    size_t size);

pfy_writer *pfy_text_and_escaped(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                                 const char *data, size_t len);
pfy_writer *pfy_text_and_escaped_or(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                                    const char *data, size_t len);
pfy_writer *pfy_text_and_escaped_chars(pfy_writer *out, const char *text,
                                       const pfy_escaper *escaper, const char *data, size_t size);

#define pfy_text_and_json(out, text, place, ...) \
    pfy_text_and_escaped(out, text, pfy_json_text_escaper(place), __VA_ARGS__)
#define pfy_text_and_json_or(out, text, place, ...) \
    pfy_text_and_escaped_or(out, text, pfy_json_text_escaper(place), __VA_ARGS__)
#define pfy_text_and_json_chars(out, text, place, ...) \
    pfy_text_and_escaped_chars(out, text, pfy_json_text_escaper(place), __VA_ARGS__)

PFY_END_C

#endif
