/* Follows a URL through its scheme and its host. */
#ifndef PFYC_ESCAPE_URL_H
#define PFYC_ESCAPE_URL_H

#include "analyse/escape/rules.h"
#include "analyse/escape/word.h"

enum url_state {
    URL_START,
    URL_OWN_SCHEME,  /* the template's text could be a scheme so far */
    URL_DATA_SCHEME, /* data could be a part of a scheme that runs scripts */
    URL_DATA_PATH,   /* the same, or it could be a first slash */
    URL_SAFE_SCHEME, /* from here on, data cannot make a scheme that runs scripts */
    URL_AFTER_SCHEME,
    URL_SCHEME_SLASH,
    URL_ROOT,      /* after a first slash */
    URL_ROOT_DATA, /* and data, which may be empty */
    URL_HOST_START,
    URL_HOST_DOT,
    URL_HOST,
    URL_IPV6, /* inside the template's own brackets */
    URL_AFTER_SLASH,
    URL_SETTLED,
    URL_SCRIPT /* after the template's own javascript: */
};

/* All zeros is the start of a URL. */
struct url {
    unsigned char state;
    struct word scheme;
};

const struct refusal *url_read(struct url *url, char byte);

/* At the start, its escaping is ESCAPE_URL_START or ESCAPE_URL_SCHEME. */
struct verdict url_judge(const struct url *url, const struct tag_site *site);

void url_pass(struct url *url, const struct tag_site *site, bool trusted);
void url_settle(struct url *url);

/* As url_read, where no scheme runs scripts. */
const struct refusal *url_read_harmless(struct url *url, char byte);

static inline bool url_is_slash(char byte)
{
    return byte == '/' || byte == '\\';
}

#endif
