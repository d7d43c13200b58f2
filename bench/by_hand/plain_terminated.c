/* plain.c for terminated strings. Escaping finds the end as it goes, in one pass. */
#include "entrant.h"
#include "more_data.h"

#include "plain_output.inc"

#include "plain_helpers.inc"

static inline void put_terminated(struct output *out, const char *text)
{
    if (text)
        put(out, text, strlen(text));
}

static void put_terminated_html(struct output *out, const char *text)
{
    static const unsigned char kinds[256] = {
        ['&'] = 1, ['<'] = 2, ['>'] = 3, ['"'] = 4, ['\''] = 5, ['\0'] = 6};
    static const struct text entities[] = {{"", 0},     {"&amp;", 5},  {"&lt;", 4},
                                           {"&gt;", 4}, {"&quot;", 6}, {"&#39;", 5}};

    if (!text)
        return;
    for (const char *start = text;; text++) {
        unsigned kind = kinds[(unsigned char)*text];
        if (!kind)
            continue;
        put(out, start, (size_t)(text - start));
        if (!*text)
            return;
        put(out, entities[kind].data, entities[kind].len);
        start = text + 1;
    }
}

#define put_text put_terminated
#define put_html put_terminated_html

#define ENTER_TERMINATED(name)                                                        \
    RENDERER plain_terminated_##name(const struct terminated_##name *data, char *buf, \
                                     size_t size);                                    \
    ENTER(terminated_plain, name, struct terminated_##name, NULL,                     \
          plain_terminated_##name(data, buf, size))

ENTER_TERMINATED(league)
ENTER_TERMINATED(letter)
ENTER_TERMINATED(comments)

#include "plain_terminated.inc"
