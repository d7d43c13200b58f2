/* Reads a template and all that it includes, each file once, and measures the whole before any of
 * it is expanded. */
#ifndef PFYC_PARSE_FILES_H
#define PFYC_PARSE_FILES_H

#include "read/parse/parser.h"
#include "support/table.h"

struct file {
    const struct source *source;
    struct node *body;
    bool body_taken; /* a tree has one parent, so a further inclusion parses the file again */

    /* From the name in an INCLUDE or EMBED to its file. One that is in error has none, or no
     * source. */
    struct table included, embedded;

    /* With includes expanded: the bytes in INCLUDE tags, the other bytes, and levels of includes.
     */
    size_t tag_bytes, text_bytes, height;
    struct tag_count count; /* likewise, and without the INCLUDE tags */
    bool measuring;
};

/* Gives NULL if a limit is passed. The files that it leads to form no cycle. */
struct file *read_files(struct compilation *compilation, const struct front_end *front_end,
                        const struct source *source);

#endif
