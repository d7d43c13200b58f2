#include "analyse/escape/url.h"

static const char *const dangerous_schemes[] = {"javascript", "vbscript", "data", NULL};

static const struct refusal colon_after_data = {
    "this colon could make the data before it a URL's scheme, which cannot be checked",
    "write the scheme yourself or as one tag, start the URL with / or ./, or write : as %3A"};

static void become(struct url *url, enum url_state state)
{
    *url = (struct url){.state = (unsigned char)state};
}

const struct refusal *url_read(struct url *url, char byte)
{
    enum url_state state = url->state;
    bool is_dropped = state == URL_START ? (unsigned char)byte <= ' ' : byte_is_any(byte, "\t\n\r");

    if (state >= URL_SETTLED || is_dropped)
        return NULL;
    if (state == URL_START ? byte_is_letter(byte)
                           : byte_is_alphanumeric(byte) || byte_is_any(byte, "+-.")) {
        if (state != URL_DATA_SCHEME) {
            url->state = URL_OWN_SCHEME;
            word_add(&url->scheme, byte_to_lower(byte));
        }
        return NULL;
    }
    become(url, byte == ':' && word_is(&url->scheme, "javascript") ? URL_SCRIPT : URL_SETTLED);
    return byte == ':' && state == URL_DATA_SCHEME ? &colon_after_data : NULL;
}

enum escaping url_escaping(const struct url *url, const struct tag_site *site)
{
    if (url->state != URL_START)
        return ESCAPE_URL;
    return site->following.len && site->following.data[0] == ':' ? ESCAPE_URL_SCHEME
                                                                 : ESCAPE_URL_START;
}

/* Later data cannot finish a scheme, because its colons are percent-encoded. */
void url_pass(struct url *url, const struct tag_site *site, bool trusted)
{
    if (url->state >= URL_SETTLED || url->state == URL_DATA_SCHEME)
        return;

    bool is_safe = trusted || url_escaping(url, site) == ESCAPE_URL_SCHEME ||
                   !word_is_start_of_any(&url->scheme, dangerous_schemes);
    become(url, is_safe ? URL_SETTLED : URL_DATA_SCHEME);
}

void url_settle(struct url *url)
{
    if (url->state == URL_OWN_SCHEME && !word_is_start_of_any(&url->scheme, dangerous_schemes))
        become(url, URL_SETTLED);
}
