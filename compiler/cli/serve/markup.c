#include "cli/serve/markup.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

bool is_named(struct slice name, const char *word)
{
    return name.len == strlen(word) && starts_with(name, word);
}

bool starts_with(struct slice text, const char *start)
{
    size_t len = strlen(start);

    return text.len >= len && strncasecmp(text.data, start, len) == 0;
}

void advance(struct slice *rest, size_t len)
{
    len = len < rest->len ? len : rest->len;
    rest->data += len;
    rest->len -= len;
}

static bool is_next(struct slice rest, const char *bytes)
{
    return rest.len && rest.data[0] && strchr(bytes, rest.data[0]);
}

void skip_any(struct slice *rest, const char *bytes)
{
    while (is_next(*rest, bytes))
        advance(rest, 1);
}

struct slice take_until_any(struct slice *rest, const char *ends)
{
    struct slice before = *rest;

    while (rest->len && !is_next(*rest, ends))
        advance(rest, 1);
    return (struct slice){before.data, before.len - rest->len};
}

struct slice take_until(struct slice *rest, const char *end)
{
    struct slice before = *rest;

    while (rest->len && !starts_with(*rest, end))
        advance(rest, 1);
    return (struct slice){before.data, before.len - rest->len};
}

bool skip_declaration(struct slice *rest)
{
    const char *end = ">";

    if (starts_with(*rest, "<!--")) {
        end = "-->";
    } else if (starts_with(*rest, "<!doctype")) {
        take_until_any(rest, "[>");
        if (starts_with(*rest, "["))
            take_until(rest, "]");
    } else if (!starts_with(*rest, "<?")) {
        return false;
    }
    take_until(rest, end);
    advance(rest, strlen(end));
    return true;
}

struct slice take_tag_name(struct slice *rest)
{
    if (rest->len < 2 || rest->data[0] != '<' || !isalpha((unsigned char)rest->data[1]))
        return slice_of("");
    advance(rest, 1);
    return take_until_any(rest, BLANKS "/>");
}

bool take_attribute(struct slice *rest, struct slice *name, struct slice *value)
{
    skip_any(rest, BLANKS "/");
    if (!rest->len || is_next(*rest, ">")) {
        advance(rest, 1);
        return false;
    }

    *name = take_until_any(rest, BLANKS "/>=");
    *value = slice_of("");
    skip_any(rest, BLANKS);
    if (!is_next(*rest, "="))
        return true;
    advance(rest, 1);
    skip_any(rest, BLANKS);
    if (is_next(*rest, "\"'")) {
        const char quote[] = {rest->data[0], 0};
        advance(rest, 1);
        *value = take_until_any(rest, quote);
        advance(rest, 1);
    } else {
        *value = take_until_any(rest, BLANKS ">");
    }
    return true;
}
