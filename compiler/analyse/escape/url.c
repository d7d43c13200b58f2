#include "analyse/escape/url.h"

static const char *const dangerous_schemes[] = {"javascript", "vbscript", "data", NULL};

static const struct refusal colon_after_data = {
    "this colon could make the data before it a URL's scheme, which cannot be checked",
    "write the scheme yourself or as one tag, start the URL with / or ./, or write : as %3A"};
static const struct refusal slash_after_path = {
    "this slash could start a host, if the path before it is a slash too",
    "write it directly after the tag, or start the URL with ./ or a folder's name"};

static void become(struct url *url, enum url_state state)
{
    *url = (struct url){.state = (unsigned char)state};
}

static const struct refusal *read_scheme(struct url *url, char byte)
{
    enum url_state state = url->state;

    if (state == URL_START ? byte_is_letter(byte)
                           : byte_is_alphanumeric(byte) || byte_is_any(byte, "+-.")) {
        if (state <= URL_OWN_SCHEME) {
            url->state = URL_OWN_SCHEME;
            word_add(&url->scheme, byte_to_lower(byte));
        } else if (state == URL_DATA_PATH) {
            url->state = URL_DATA_SCHEME;
        }
        return NULL;
    }
    if (byte == ':') {
        become(url, word_is(&url->scheme, "javascript") ? URL_SCRIPT : URL_AFTER_SCHEME);
        return state == URL_DATA_SCHEME || state == URL_DATA_PATH ? &colon_after_data : NULL;
    }
    become(url, !url_is_slash(byte)  ? URL_SETTLED
                : state == URL_START ? URL_ROOT
                                     : URL_AFTER_SLASH);
    return url_is_slash(byte) && state == URL_DATA_PATH ? &slash_after_path : NULL;
}

static enum url_state after_slash(enum url_state state)
{
    if (state == URL_AFTER_SCHEME)
        return URL_SCHEME_SLASH;
    return state == URL_SCHEME_SLASH || state == URL_ROOT ? URL_HOST_START : URL_AFTER_SLASH;
}

static enum url_state after_other_byte(enum url_state state, char byte)
{
    if (state < URL_HOST_START || state > URL_IPV6 || byte == '?' || byte == '#')
        return URL_SETTLED;
    if (state == URL_IPV6 ? byte != ']' : state == URL_HOST_START && byte == '[')
        return URL_IPV6;
    return byte == '@' ? URL_HOST_START : byte == '.' ? URL_HOST_DOT : URL_HOST;
}

const struct refusal *url_read(struct url *url, char byte)
{
    enum url_state state = url->state;
    bool is_dropped = state == URL_START ? (unsigned char)byte <= ' ' : byte_is_any(byte, "\t\n\r");

    if (state == URL_SCRIPT || is_dropped)
        return NULL;
    if (state <= URL_SAFE_SCHEME)
        return read_scheme(url, byte);
    become(url, url_is_slash(byte) ? after_slash(state) : after_other_byte(state, byte));
    return NULL;
}

const struct refusal *url_read_harmless(struct url *url, char byte)
{
    const struct refusal *fault = url_read(url, byte);

    return fault == &colon_after_data ? NULL : fault;
}

static char next_byte(const struct tag_site *site)
{
    return (char)(site->following.len ? site->following.data[0] : '\0');
}

/* A port or brackets make sense only where the tag ends the host. */
static enum escaping escaping_in_host(char next)
{
    if (byte_is_alphanumeric(next) || byte_is_any(next, "-._~%@") || (unsigned char)next >= 0x80)
        return ESCAPE_URL;
    return next == ':' ? ESCAPE_URL_NAME : ESCAPE_URL_HOST;
}

struct verdict url_judge(const struct url *url, const struct tag_site *site)
{
    static const unsigned char path_places[] = {
        [URL_START] = PATH_AT_START,         [URL_OWN_SCHEME] = PATH_AFTER_TEXT,
        [URL_SAFE_SCHEME] = PATH_AFTER_TEXT, [URL_ROOT] = PATH_AT_ROOT,
        [URL_HOST] = PATH_AFTER_HOST,        [URL_AFTER_SLASH] = PATH_AFTER_SLASH,
        [URL_SETTLED] = PATH_AFTER_TEXT,     [URL_SCRIPT] = PATH_AFTER_TEXT};
    enum url_state state = url->state;
    struct verdict verdict = verdict_escape(ESCAPE_URL);

    if (state == URL_START)
        verdict.escaping = next_byte(site) == ':' ? ESCAPE_URL_SCHEME : ESCAPE_URL_START;
    else if (state == URL_HOST_START || state == URL_HOST_DOT)
        verdict.escaping = escaping_in_host(next_byte(site));
    else if (state == URL_IPV6)
        verdict.escaping = ESCAPE_URL_IPV6;
    verdict.path_places = path_places[state] ? path_places[state] : PATH_UNSAFE;
    verdict.counts_as_text = state >= URL_ROOT && state <= URL_HOST_DOT;
    return verdict;
}

static enum url_state after_path(enum url_state state, char next)
{
    if (!next || byte_is_any(next, "\t\n\r&"))
        return URL_DATA_PATH;
    return state == URL_START ? URL_DATA_SCHEME : URL_SETTLED;
}

/* Later data cannot finish a scheme, because its colons are percent-encoded. */
void url_pass(struct url *url, const struct tag_site *site, bool trusted)
{
    enum url_state state = url->state;

    if (site->is_path && (state == URL_START || state == URL_ROOT)) {
        become(url, after_path(state, next_byte(site)));
    } else if (state <= URL_OWN_SCHEME) {
        bool is_safe = trusted || (state == URL_START && next_byte(site) == ':') ||
                       !word_is_start_of_any(&url->scheme, dangerous_schemes);
        become(url, is_safe ? URL_SAFE_SCHEME : URL_DATA_SCHEME);
    } else if (state == URL_ROOT || state == URL_ROOT_DATA) {
        become(url, trusted ? URL_SETTLED : URL_ROOT_DATA);
    } else if (state > URL_SAFE_SCHEME && state != URL_SCRIPT) {
        become(url, site->is_path ? URL_SETTLED : after_other_byte(state, 'x'));
    }
}

void url_settle(struct url *url)
{
    if (url->state == URL_OWN_SCHEME && !word_is_start_of_any(&url->scheme, dangerous_schemes))
        become(url, URL_SAFE_SCHEME);
}

/* ---- The url format, where white space starts the next URL ---- */

static const struct refusal *read_urls(void *position, char byte)
{
    if (!byte_is_space(byte))
        return url_read_harmless(position, byte);
    become(position, URL_START);
    return NULL;
}

static struct verdict judge_urls(const void *position, const struct tag_site *site)
{
    struct verdict verdict = url_judge(position, site);

    if (((const struct url *)position)->state == URL_START)
        verdict.escaping = ESCAPE_URL;
    return verdict;
}

static void pass_urls(void *position, const struct tag_site *site, bool trusted)
{
    url_pass(position, site, trusted);
}

static const char *describe_urls(const void *position)
{
    (void)position;
    return "a URL";
}

static void settle_urls(void *position)
{
    url_settle(position);
}

const struct format_rules url_rules = {.position_size = sizeof(struct url),
                                       .read = read_urls,
                                       .judge = judge_urls,
                                       .pass = pass_urls,
                                       .describe = describe_urls,
                                       .settle = settle_urls};
