/* The files in the template's folder. A name is a path from there, with no slash at its start. */
#ifndef PFYC_SERVE_FOLDER_H
#define PFYC_SERVE_FOLDER_H

#include <stdint.h>

#include "support/buffer.h"

enum role {
    ROLE_UNKNOWN,
    ROLE_SOURCE, /* of a program, or its keys and settings */
    ROLE_DOCUMENT,
    ROLE_MARKUP,
    ROLE_DATA,
    ROLE_CODE,
    ROLE_MEDIA
};

struct file_type {
    const char *endings, *content_type;
    enum role role;
};

const struct file_type *file_type_of(const char *name);

/* A URL's path without its percent escapes. NULL if it would hold a NUL. */
char *percent_decode(struct arena *arena, struct slice path);

/* Why no file may be served by this name, or NULL. */
const char *name_refusal(const char *name);

struct opened {
    int descriptor; /* the caller's to close */
    uint64_t size;
    const char *refusal; /* if this is not NULL, nothing was opened */
};

/* Opens a regular file that is inside `folder` and not hidden, wherever links lead. */
struct opened open_inside(struct arena *arena, const char *folder, const char *name);

/* Reads such a file. Gives "" if it is refused, or too large to be a page. */
struct slice read_inside(struct arena *arena, const char *folder, const char *name);

#endif
