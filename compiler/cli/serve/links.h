/* Which files a page leads to. Its folder may also hold sources and secrets, which stay private. */
#ifndef PFYC_SERVE_LINKS_H
#define PFYC_SERVE_LINKS_H

#include "cli/serve/watch.h"

/* Start one with its `folder`, its `watch` and the arena of `names`. */
struct links {
    const char *folder;
    struct watch *watch; /* gets each file that is searched for more links */
    struct table names;
};

/* Adds what a page names, and what those files name in turn. */
void links_gather(struct links *links, struct slice page);

/* A script can compute a name. So if it is the page that asks, it also gets styles, scripts and
 * media that it does not name, and data from a sub-folder that it does. */
bool links_lead_to(const struct links *links, const char *name, bool page_asks);

#endif
