#include "support/format.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

struct output {
    char *to;
    size_t size, len;
};

static void add(struct output *out, const char *text, size_t len)
{
    if (out->len + len < out->size)
        memcpy(out->to + out->len, text, len);
    out->len += len;
}

static void add_number(struct output *out, size_t number)
{
    char digits[3 * sizeof number];
    size_t first = sizeof digits;

    do
        digits[--first] = (char)('0' + number % 10);
    while (number /= 10);
    add(out, digits + first, sizeof digits - first);
}

/* Whether its only conversions are %s and %zu. */
static bool is_simple(const char *pattern)
{
    for (const char *at = strchr(pattern, '%'); at; at = strchr(at + 1, '%')) {
        if (at[1] != 's' && (at[1] != 'z' || at[2] != 'u'))
            return false;
    }
    return true;
}

size_t format_into(char *to, size_t size, const char *pattern, va_list args)
{
    struct output out = {to, size, 0};

    if (!is_simple(pattern)) {
        int written = vsnprintf(to, size, pattern, args);
        return written > 0 ? (size_t)written : 0;
    }
    for (const char *mark; (mark = strchr(pattern, '%')) != NULL;) {
        add(&out, pattern, (size_t)(mark - pattern));
        if (mark[1] == 's') {
            const char *text = va_arg(args, const char *);
            add(&out, text, strlen(text));
            pattern = mark + 2;
        } else {
            add_number(&out, va_arg(args, size_t));
            pattern = mark + 3;
        }
    }
    add(&out, pattern, strlen(pattern));
    if (out.len < size)
        to[out.len] = '\0';
    return out.len;
}
