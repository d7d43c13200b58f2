/* What the runtime's files share, and generated code never sees. */
#ifndef PFY_INTERNAL_H
#define PFY_INTERNAL_H

#include "pfy_flash.h"

/* How deeply a list or map that is printed whole may nest. It bounds the stack. */
#define PFY_MAX_DEPTH 64

/* Room for any float in its shortest form. */
#define PFY_REAL_SIZE 32

/* These store the shortest text that reads back as `number`, such as 1.0, 1e-05 or -inf, without
 * a terminator, and give its length. */
size_t pfy_format_double(char text[PFY_REAL_SIZE], double number);
size_t pfy_format_float(char text[PFY_REAL_SIZE], float number);

/* Writes a terminated string. NULL writes nothing. */
void pfy_write_cstring(pfy_writer *out, const char *text);

/* Makes `layer` the one that receives writes; NULL gives them back to the buffer. */
PFY_INLINE void pfy_set_layer(pfy_writer *out, pfy_layer *layer)
{
    out->layer = layer;
    out->limit = layer || !pfy_running(out) ? NULL : out->end;
}

/* The pulled render that writes to `out` would reach, or NULL. */
PFY_INLINE pfy_pull *pfy_pulling(pfy_writer *out)
{
    return out->mode == PFY_MODE_PULL && !out->layer ? (pfy_pull *)out : NULL;
}

/* Scratch memory that is aligned for values and lasts until the tag ends. If there is too little,
 * fails the render and gives NULL. */
void *pfy_scratch_take(pfy_writer *out, size_t size);

/* Small builds copy member by member, as an assignment would link memcpy. */
void pfy_copy_members(pfy_value *to, const pfy_value *from);

static inline void pfy_copy_value(pfy_value *to, const pfy_value *from)
{
    if (PFY_FAST)
        *to = *from;
    else
        pfy_copy_members(to, from);
}

/* strlen, without linking the C library into small builds. */
size_t pfy_cstring_length(const char *text);

/* `len`, or the length of terminated text if that is PFY_UNMEASURED. */
PFY_INLINE size_t pfy_measured(const char *text, size_t len)
{
    return len == PFY_UNMEASURED ? pfy_cstring_length(text) : len;
}

/* Whether that is left to pfy_write, which spares each of its callers a call and a register. */
#define PFY_WRITE_MEASURES (!PFY_FAST && !PFY_FLASH_APART)

PFY_INLINE void pfy_write_measured(pfy_writer *out, const char *text, size_t len)
{
    pfy_write(out, text, PFY_WRITE_MEASURES ? len : pfy_measured(text, len));
}

/* Writes terminated text from flash. */
PFY_INLINE void pfy_write_terminated(pfy_writer *out, const char *text)
{
#if PFY_FLASH_APART
    pfy_write_flash_string(out, text);
#else
    pfy_write_measured(out, text, PFY_UNMEASURED);
#endif
}

/* What follows the terminator of a text in flash. */
PFY_INLINE const char *pfy_next_text(const char *text)
{
    while (pfy_flash_byte(text++))
        continue;
    return text;
}

/* Calls a function with the writer as it is, and stores what it returns. */
void pfy_run(pfy_writer *out, const pfy_value *function, const pfy_value *args, size_t count,
             pfy_value *result);

/* Initialisers for the two usual kinds of escaper, as C++11 has no designators. */
/* clang-format off */
#define PFY_ESCAPER(write) PFY_INSPECTOR(write, NULL)
#define PFY_INSPECTOR(write, inspect) {write, NULL, NULL, inspect, NULL, NULL}
/* clang-format on */

/* The `write_json` of an escaper that is given scalars alone. It fails the render. */
void pfy_refuse_json(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value);

/* Takes a filter off without writing anything. */
void pfy_filter_cancel(pfy_writer *out, pfy_filter *filter);

static inline void pfy_iterate(pfy_iterator *iterator, const pfy_value *collection)
{
    iterator->collection = *collection;
    iterator->index = 0;
    iterator->position = 0;
}

/* Stores the next item, unresolved, with its key if it is a map's. False at the end, after an
 * error, and for what is no collection. */
bool pfy_advance(pfy_writer *out, pfy_iterator *iterator, pfy_entry *entry);

/* Writes a resolved value's text through the escaper's `write` alone. `escaper` may be NULL. */
void pfy_write_unframed(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value);

PFY_INLINE void pfy_write_through(pfy_writer *out, const pfy_escaper *escaper, const char *text,
                                  size_t len)
{
    if (len)
        (escaper ? escaper->write : pfy_write)(out, text, len);
}

/* The same for text that stays where it is, and may be too long for a pulled render's spill. */
static inline void pfy_write_inside(pfy_writer *out, const pfy_escaper *escaper, const char *text,
                                    size_t len)
{
    pfy_pull *pull = pfy_pulling(out);
    pfy_frame frame = {NULL, NULL, text, len, escaper};

    if (pull && escaper)
        pull->write_frame(pull, escaper, &frame);
    else
        pfy_write_through(out, escaper, text, len);
}

/* YAML, the one place of whole values with a `write_scalar`, wants a key announced if it may take
 * more than 1,024 characters. */
static inline void pfy_announce_key(pfy_writer *out, const pfy_escaper *escaper, size_t len)
{
    if (escaper->write_scalar && len > (1024 - 2) / 6)
        pfy_write_text(out, PFY_FLASH("? "), 2);
}

/* Writes what stands between two items of a list. */
PFY_INLINE void pfy_write_separator(pfy_writer *out, const pfy_escaper *escaper)
{
    if (out->style & PFY_STYLE_COMMA) {
        PFY_LOCAL_TEXT(separator, ", ");
        pfy_write_through(out, escaper, separator, out->style & PFY_STYLE_SPACE ? 2 : 1);
    }
}

static inline bool pfy_passes_over(const pfy_value *value, pfy_pass pass)
{
    return pfy_is_nil(value) ||
           (pass == PFY_PASS_UNSET && value->kind == PFY_KIND_BOOL && !value->as.boolean);
}

/* A number or a bool as a double, rounded to a float if it is to be one. */
double pfy_as_real(const pfy_value *number, bool is_float);

/* Whether two numbers, of which one at least is no integer, give a float and not a double. */
static inline bool pfy_gives_float(const pfy_value *left, const pfy_value *right, bool has_literal)
{
    return (left->kind == PFY_KIND_FLOAT || right->kind == PFY_KIND_FLOAT) &&
           (has_literal || (left->kind != PFY_KIND_DOUBLE && right->kind != PFY_KIND_DOUBLE));
}

/* `len`, less the bytes of a last character that is cut short. */
size_t pfy_utf8_whole(const char *text, size_t len);

#endif
