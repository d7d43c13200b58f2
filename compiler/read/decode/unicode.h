/* Checks, recognises and converts the Unicode encodings. */
#ifndef PFYC_DECODE_UNICODE_H
#define PFYC_DECODE_UNICODE_H

#include "support/buffer.h"

struct unicode_form {
    const char *name;
    size_t unit_size;
    bool big_endian;
    struct slice mark;
};

/* The length of the longest start of `bytes` that is valid UTF-8. */
size_t utf8_valid_length(struct slice bytes);

/* The form whose byte-order mark `bytes` start with, or NULL. */
const struct unicode_form *form_by_mark(struct slice bytes);

/* UTF-16 of either byte order if `bytes` look like it, or else NULL. Where 8-bit text may hold
 * NULs of its own, it takes more evidence. */
const struct unicode_form *form_by_content(struct slice bytes, bool nul_is_text);

/* Adds UTF-16 or UTF-32 to `out` as UTF-8. Stops and returns false at what is no character. */
bool convert_wide(struct buffer *out, const struct unicode_form *form, struct slice bytes);

#endif
