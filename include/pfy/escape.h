/* For generated code: escapers, each of which makes data safe for one kind of place. */
#ifndef PFY_GEN_ESCAPE_H
#define PFY_GEN_ESCAPE_H

#include "pfy/base.h"

PFY_BEGIN_C

/* A pulled render keeps what overflows from one character, so these bound every escaper. */
#define PFY_MAX_GROWTH 16 /* output bytes for one input byte */
#define PFY_MAX_FRAME 9   /* bytes in an opening, a closing or a replacement */

/* A string, and what stands around it. `open` and `close` are in flash, or NULL. */
typedef struct pfy_frame {
    const char *open, *close;
    const char *text;
    size_t len;
    const struct pfy_escaper *through; /* whose `write` takes the text; it may not grow it more */
} pfy_frame;

/* Strings are framed and then go through `write`. A float goes through `write` alone. Integers
 * are safe in every place and bypass the escaper, as bools do unless it has `write_scalar`. */
typedef struct pfy_escaper {
    /* Keeps no state: text split between two characters gives the same bytes as it does whole. */
    void (*write)(pfy_writer *out, const char *text, size_t len);
    const char *open, *close;
    /* For places that must see the whole text first: may change any part of the frame. */
    void (*inspect)(pfy_frame *frame);
    /* Set only where a whole JSON value stands. */
    void (*write_json)(pfy_writer *out, const struct pfy_escaper *escaper, const pfy_value *value);
    /* Set only where floats or bools have spellings of their own. Gets the whole usual text. */
    void (*write_scalar)(pfy_writer *out, const char *text, size_t len);
} pfy_escaper;

/* Whether it makes a number of strings and scalars alike. A list's items would run together there.
 */
static inline bool pfy_takes_one_number(const pfy_escaper *escaper)
{
    return escaper->write_scalar && escaper->inspect;
}

/* Writes a string with its frame. */
void pfy_write_escaped(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len);

/* Writes the text of a number as that of a float is written. `escaper` may be NULL. */
void pfy_write_numeral(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len);

/* Writes any value as JSON, with the escaper's frame around each string and key. */
void pfy_write_json(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value);

/* The same as JavaScript, where the key __proto__ needs brackets to be an ordinary one. */
void pfy_write_javascript(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *value);
bool pfy_key_needs_brackets(const pfy_escaper *escaper, const char *key, size_t len);

/* Treats all that is written between its begin and end as one string to escape. It needs scratch
 * memory only in a pulled render, or if the escaper inspects and the text outgrows `held`. */
typedef struct pfy_filter {
    pfy_capture capture;
    const pfy_escaper *escaper;
    bool capturing, opened;
    bool is_numeral; /* set this after the beginning, for a finite number: it gets no frame */
    size_t held_len;
    char held[64];
} pfy_filter;

/* With a NULL escaper the text passes unchanged. */
void pfy_filter_begin(pfy_writer *out, pfy_filter *filter, const pfy_escaper *escaper);
void pfy_filter_end(pfy_writer *out, pfy_filter *filter);

/* The `write` of HTML text, and that of the inside of a JSON string. */
void pfy_escape_html_text(pfy_writer *out, const char *text, size_t len);
void pfy_escape_json_text(pfy_writer *out, const char *text, size_t len);

/* As JSON, with no character left that could end or disturb a script element. */
void pfy_escape_script_text(pfy_writer *out, const char *text, size_t len);

extern const pfy_escaper pfy_escape_html;

PFY_END_C

#endif
