#include "cli/serve/urls.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cli/serve/markup.h"

enum {
    LONGEST_URL = 2048
};

/* Takes up to `most` digits. Gives 0 if there are none. */
static uint32_t take_number(struct slice *rest, int base, size_t most)
{
    char digits[9] = "";
    char *end = NULL;

    memcpy(digits, rest->data, rest->len < most ? rest->len : most);
    unsigned long number = isxdigit((unsigned char)digits[0]) ? strtoul(digits, &end, base) : 0;
    advance(rest, end ? (size_t)(end - digits) : 0);
    return (uint32_t)number;
}

static bool take_word(struct slice *rest, const char *word)
{
    bool is_there = starts_with(*rest, word);

    advance(rest, is_there ? strlen(word) : 0);
    return is_there;
}

static struct slice without_entities(struct arena *arena, struct slice rest)
{
    static const char *const entities[] = {"&&amp;", "\"&quot;", "'&apos;", "<&lt;", ">&gt;"};
    struct buffer out = {.arena = arena};

    if (!memchr(rest.data, '&', rest.len))
        return rest;
    while (rest.len) {
        if (take_word(&rest, "&#")) {
            buffer_add_utf8(&out, take_number(&rest, take_word(&rest, "x") ? 16 : 10, 7));
            take_word(&rest, ";");
            continue;
        }
        size_t i = 0;
        while (i < COUNT_OF(entities) && !take_word(&rest, entities[i] + 1))
            i++;
        buffer_add(&out, i < COUNT_OF(entities) ? entities[i] : rest.data, 1);
        advance(&rest, i == COUNT_OF(entities));
    }
    return buffer_slice(&out);
}

/* JavaScript's and CSS's escapes differ in what follows the backslash, so both are read. */
static struct slice without_backslashes(struct arena *arena, struct slice rest)
{
    struct buffer out = {.arena = arena};

    if (!memchr(rest.data, '\\', rest.len))
        return rest;
    while (rest.len) {
        bool is_escaped = take_word(&rest, "\\");
        if (is_escaped && take_word(&rest, "u")) {
            buffer_add_utf8(&out, take_number(&rest, 16, 4));
        } else if (is_escaped && take_word(&rest, "x")) {
            buffer_add_utf8(&out, take_number(&rest, 16, 2));
        } else if (is_escaped && rest.len && isxdigit((unsigned char)rest.data[0])) {
            buffer_add_utf8(&out, take_number(&rest, 16, 6));
            take_word(&rest, " ");
        } else if (rest.len) {
            buffer_add(&out, rest.data, 1);
            advance(&rest, 1);
        }
    }
    return buffer_slice(&out);
}

/* Reports the text up to `end`, unless its line ends first. */
static void find_enclosed(const struct url_finder *finder, struct slice rest, char end,
                          enum url_place place)
{
    for (size_t i = 0; i < rest.len && i < LONGEST_URL && rest.data[i] != '\n'; i++) {
        if (rest.data[i] == end) {
            struct slice url = without_backslashes(finder->arena, (struct slice){rest.data, i});
            finder->found(finder->user, url, place);
            return;
        }
        i += rest.data[i] == '\\';
    }
}

/* Only a whole parser could tell a quote in a regular expression from a string's. So every quote
 * is taken to open a string, and only a slash after a blank to open a comment. */
void find_urls_in_code(const struct url_finder *finder, struct slice text)
{
    for (char previous = ' '; text.len;) {
        char byte = text.data[0];
        if (isspace((unsigned char)previous) && take_word(&text, "/*")) {
            take_until(&text, "*/");
        } else if (isspace((unsigned char)previous) && take_word(&text, "// ")) {
            take_until_any(&text, "\n");
        } else if (take_word(&text, "url(")) {
            skip_any(&text, BLANKS);
            find_enclosed(finder, text, ')', URL_STRING);
        } else {
            advance(&text, 1);
            if (byte == '"' || byte == '\'' || byte == '`')
                find_enclosed(finder, text, byte, URL_STRING);
        }
        previous = byte;
    }
}

static bool holds_link(struct slice attribute)
{
    static const char *const names[] = {"href",   "src",        "data",       "poster",
                                        "action", "formaction", "background", "xlink:href"};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (is_named(attribute, names[i]))
            return true;
    }
    return false;
}

static void find_in_attribute(const struct url_finder *finder, struct slice tag, struct slice name,
                              struct slice value)
{
    if (holds_link(name)) {
        finder->found(finder->user, value, is_named(tag, "base") ? URL_BASE : URL_LINK);
    } else if (is_named(name, "srcset") || is_named(name, "imagesrcset")) {
        for (; value.len; skip_any(&value, BLANKS ","))
            finder->found(finder->user, take_until_any(&value, BLANKS ","), URL_WORD);
    } else if (is_named(name, "style") || starts_with(name, "on")) {
        find_urls_in_code(finder, value);
    } else if (starts_with(name, "data-") || starts_with(name, "hx-") ||
               is_named(name, "content")) {
        finder->found(finder->user, value, URL_WORD);
    }
}

void find_urls_in_markup(const struct url_finder *finder, struct slice text)
{
    for (take_until_any(&text, "<"); text.len; take_until_any(&text, "<")) {
        if (skip_declaration(&text))
            continue;

        struct slice tag = take_tag_name(&text);
        struct slice name;
        struct slice value;
        if (!tag.len)
            advance(&text, 1);
        while (tag.len && take_attribute(&text, &name, &value))
            find_in_attribute(finder, tag, name, without_entities(finder->arena, value));

        /* In XML, <script/> has no content. */
        if (!tag.len || text.data[-2] == '/')
            continue;
        if (is_named(tag, "script"))
            find_urls_in_code(finder, take_until(&text, "</script"));
        else if (is_named(tag, "style"))
            find_urls_in_code(finder, take_until(&text, "</style"));
        else if (is_named(tag, "textarea"))
            take_until(&text, "</textarea");
    }
}
