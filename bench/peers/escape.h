/* HTML escaping for the peers that have none. */
#ifndef BENCH_ESCAPE_H
#define BENCH_ESCAPE_H

#include <string.h>

#include "data.h"

/* Stores at most six bytes for each of the text's, and gives the end. */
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

#endif
