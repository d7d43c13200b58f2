/* Escaping as it is ordinarily written, for the contestants that have none of their own. */
#ifndef BENCH_ESCAPE_H
#define BENCH_ESCAPE_H

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "data.h"

static inline struct text text_of(const char *terminated)
{
    struct text text = {terminated, strlen(terminated)};

    return text;
}

/* Lets a link through if it has no scheme, or one that runs no code. */
static inline const char *safe_link(const char *url)
{
    static const char *const schemes[] = {"https:", "http:", "mailto:", "tel:"};

    for (size_t i = 0; i < sizeof schemes / sizeof *schemes; i++) {
        if (strncasecmp(url, schemes[i], strlen(schemes[i])) == 0)
            return url;
    }
    return url[strcspn(url, ":/?#")] == ':' ? "#unsafe" : url;
}

/* Each escaper stores at most six bytes for each of the text's, and gives the end. */

static inline char *escape_html(char *to, struct text text)
{
    static const struct text entities[] = {
        {"&amp;", 5}, {"&lt;", 4}, {"&gt;", 4}, {"&quot;", 6}, {"&#39;", 5}};

    for (size_t i = 0; i < text.len; i++) {
        char byte = text.data[i];
        int kind = byte == '&'    ? 0
                   : byte == '<'  ? 1
                   : byte == '>'  ? 2
                   : byte == '"'  ? 3
                   : byte == '\'' ? 4
                                  : -1;
        if (kind < 0) {
            *to++ = byte;
        } else {
            memcpy(to, entities[kind].data, entities[kind].len);
            to += entities[kind].len;
        }
    }
    return to;
}

static inline char *escape_query(char *to, struct text text)
{
    for (size_t i = 0; i < text.len; i++) {
        unsigned char byte = (unsigned char)text.data[i];
        if (isalnum(byte) || byte == '-' || byte == '.' || byte == '_' || byte == '~') {
            *to++ = (char)byte;
        } else {
            *to++ = '%';
            *to++ = "0123456789ABCDEF"[byte / 16];
            *to++ = "0123456789ABCDEF"[byte % 16];
        }
    }
    return to;
}

/* For a string in a script. Unlike pfy, this does not check UTF-8. */
static inline char *escape_script(char *to, struct text text)
{
    for (size_t i = 0; i < text.len; i++) {
        unsigned char byte = (unsigned char)text.data[i];
        if (byte < ' ' || byte == '<' || byte == '>' || byte == '&' || byte == '\'') {
            const char escape[] = {
                '\\', 'u', '0', '0', "0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
            memcpy(to, escape, sizeof escape);
            to += sizeof escape;
            continue;
        }
        if (byte == '"' || byte == '\\')
            *to++ = '\\';
        *to++ = (char)byte;
    }
    return to;
}

#endif
