/* The page as it was last rendered, and the files that it depends on. */
#ifndef PFYC_SERVE_SITE_H
#define PFYC_SERVE_SITE_H

#include "cli/arguments.h"
#include "cli/serve/links.h"

struct site {
    const struct arguments *arguments;
    bool colour;
    const char *folder, *page_name, *run_name;

    char version[64]; /* differs for every render, also between runs */
    unsigned long renders;
    bool is_stale; /* whatever the watch says */

    struct arena arena; /* for these, until the next render */
    struct watch watch;
    struct links links;
    bool has_links;
    const char *fault; /* the messages, or NULL if the render went well */

    struct arena output_arena;
    struct slice output; /* of the last render that went well */
};

/* Renders for the first time. `diagnostics` lends its arena and its choice of colour. */
void site_open(struct site *site, const struct arguments *arguments,
               const struct diagnostics *diagnostics);
void site_close(struct site *site);

bool site_is_stale(struct site *site);

/* Prints the render's messages. */
void site_render(struct site *site);

bool site_is_html(const struct site *site);

/* As links_lead_to. A file that may be served is watched from then on. */
bool site_admits(struct site *site, struct arena *arena, const char *name, bool page_asks);

#endif
