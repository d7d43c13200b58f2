/* What the browser gets: pages with a script that reloads them. */
#ifndef PFYC_SERVE_PAGES_H
#define PFYC_SERVE_PAGES_H

#include "support/buffer.h"

/* No file can be in the way of these, as hidden ones are not served. */
#define WORKER_PATH "/.pfyc/worker.js"
#define SOCKET_PATH "/.pfyc/versions"

struct page {
    struct slice text;
    const char *content_type;
};

/* Each reloads once the server has another version than the one given here. */
struct page markup_page(struct arena *arena, const char *version, struct slice text, bool is_xhtml);
struct page text_page(struct arena *arena, const char *version, const char *title,
                      struct slice text);
struct page fault_page(struct arena *arena, const char *version, const char *title,
                       const char *messages);

/* What those pages load from WORKER_PATH. */
struct page worker_script(void);

#endif
