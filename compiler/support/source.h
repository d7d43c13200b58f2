/* Decoded input, and ranges of it. */
#ifndef PFYC_SUPPORT_SOURCE_H
#define PFYC_SUPPORT_SOURCE_H

#include <stdint.h>

#include "support/buffer.h"

/* A range of bytes. A span with no source is nowhere in particular. */
struct span {
    const struct source *source;
    uint32_t start, end;
};

struct source {
    const char *path; /* as messages show it */
    const char *name; /* without folders, so that generated code is the same from anywhere */
    const char *text; /* followed by a NUL, and free to hold others */
    size_t len;
    const uint32_t *line_starts;
    size_t line_count;
    bool had_mark;   /* a byte-order mark, which decoding has dropped */
    bool is_repeat;  /* it stands for one of several copies that are made of some of the text */
    struct span use; /* of the macro for which that copy was made, or NO_SPAN */
};

#define NO_SPAN ((struct span){NULL, 0, 0})

/* `text` is not copied. It must be followed by a NUL, and be shorter than 4 GiB. */
const struct source *source_new(struct arena *arena, const char *path, struct slice text);

/* With NO_SPAN, it keeps the use that it has. */
const struct source *source_repeat(struct arena *arena, const struct source *source,
                                   struct span use);

/* The part of a path after its last separator. */
const char *path_basename(const char *path);

struct slice span_text(struct span span);

/* From the start of one span to the end of another in the same source. */
struct span span_join(struct span first, struct span last);

/* The line on which a span starts, from 1. */
size_t span_line(struct span span);

#endif
