/* Finds the URLs in pages, styles and scripts. */
#ifndef PFYC_SERVE_URLS_H
#define PFYC_SERVE_URLS_H

#include "support/buffer.h"

enum url_place {
    URL_LINK,   /* where only a URL can be */
    URL_STRING, /* in code, which may or may not fetch it */
    URL_WORD,   /* in an attribute that is not known to hold one */
    URL_BASE
};

struct url_finder {
    struct arena *arena;
    void (*found)(void *user, struct slice url, enum url_place place);
    void *user;
};

void find_urls_in_markup(const struct url_finder *finder, struct slice text);

/* For CSS, JavaScript and JSON. */
void find_urls_in_code(const struct url_finder *finder, struct slice text);

#endif
