/* Turns the bytes of a file, as people save them, into UTF-8. */
#ifndef PFYC_DECODE_DECODE_H
#define PFYC_DECODE_DECODE_H

#include "compilation.h"

enum input_kind {
    INPUT_TEMPLATE,
    INPUT_HEADER, /* only its ASCII matters, so comments in any code page are let through */
    INPUT_DATA
};

/* Reads and decodes a file, and notes it in `files_read`. On failure, reports the cause at
 * `named_at`, which may be NO_SPAN, and gives NULL. The path "-" is standard input. */
const struct source *load_source(struct compilation *compilation, const char *path,
                                 enum input_kind kind, struct span named_at);

/* Whether --encoding may have this value. */
bool encoding_is_known(const char *name);

/* Looks for `name` beside `from`, or in the working folder if that is NULL, and then in each -I
 * folder. Gives the path of the file, or NULL. */
const char *find_file(struct compilation *compilation, const char *name, const struct source *from);

/* A text that is the same for every path to one file. */
const char *file_identity(struct arena *arena, const char *path);

#endif
