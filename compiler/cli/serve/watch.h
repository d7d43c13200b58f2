/* Notices that files change, appear or go. */
#ifndef PFYC_SERVE_WATCH_H
#define PFYC_SERVE_WATCH_H

#include "support/table.h"

/* Start one as `{.paths = {.arena = arena}}`. */
struct watch {
    struct table paths;
    struct watched *first;
};

/* Call it before the file is read, so that no save can fall between the two. The file need not
 * exist. */
void watch_file(struct watch *watch, const char *path);

/* Whether any file differs from what it was when it was added. */
bool watch_sees_change(struct watch *watch);

#endif
