/* Tells the open pages of each new version, over WebSockets. Unlike event streams, those do not
 * count towards the six connections that a browser makes to one server. */
#ifndef PFYC_SERVE_TABS_H
#define PFYC_SERVE_TABS_H

#include <microhttpd.h>

#include "support/buffer.h"

enum {
    MOST_TABS = 512
};

/* All zeros is none. */
struct tabs {
    struct tab {
        MHD_socket socket;
        struct MHD_UpgradeResponseHandle *handle;
        unsigned long told; /* the number of the last render that it knows of */
    } items[MOST_TABS];
    size_t count;
};

/* The response that accepts a socket with this Sec-WebSocket-Key, or NULL. */
struct MHD_Response *tabs_welcome(struct tabs *tabs, struct arena *arena, const char *key);

/* Sends the version to those that lack it, and forgets those that have left. */
void tabs_tell(struct tabs *tabs, unsigned long render, const char *version);

void tabs_close(struct tabs *tabs);

#endif
