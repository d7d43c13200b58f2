/* Follows a URL in an attribute until its scheme is certain. */
#ifndef PFYC_ESCAPE_URL_H
#define PFYC_ESCAPE_URL_H

#include "analyse/escape/rules.h"
#include "analyse/escape/word.h"

enum url_state {
    URL_START,
    URL_OWN_SCHEME,  /* the template's text could be a scheme so far */
    URL_DATA_SCHEME, /* data could be a part of a scheme that runs scripts */
    URL_SETTLED,
    URL_SCRIPT /* after the template's own javascript: */
};

/* All zeros is the start of a URL. */
struct url {
    unsigned char state;
    struct word scheme;
};

const struct refusal *url_read(struct url *url, char byte);
enum escaping url_escaping(const struct url *url, const struct tag_site *site);
void url_pass(struct url *url, const struct tag_site *site, bool trusted);
void url_settle(struct url *url);

#endif
