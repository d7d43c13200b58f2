#include "read/parse/scanner.h"

#define NO_BREAK_SPACE "\xC2\xA0"
#define NARROW_NO_BREAK_SPACE "\xE2\x80\xAF"

bool may_be_tag(const struct parser *parser, const char *tag)
{
    unsigned openers = 0;

    for (const char *at = tag + parser->open.len; openers <= MAX_INNER_OPENERS; at++) {
        if (!*at || *at == '"' || starts_with(at, parser->close))
            return true;
        openers += starts_with(at, parser->open);
    }
    return false;
}

const char *find_delimiter(const char *from, const char *to, struct slice delimiter)
{
    for (; from < to; from++) {
        if (*from != *delimiter.data)
            from = memchr(from, *delimiter.data, (size_t)(to - from));
        if (!from || starts_with(from, delimiter))
            return from;
    }
    return NULL;
}

const char *find_opener(const struct parser *parser, const char *from)
{
    return find_delimiter(from, parser->source->text + parser->source->len, parser->open);
}

size_t space_at(const char *text)
{
    if (*text == ' ' || *text == '\t' || *text == '\r' || *text == '\n')
        return 1;
    if (starts_with(text, (struct slice){NO_BREAK_SPACE, 2}))
        return 2;
    return starts_with(text, (struct slice){NARROW_NO_BREAK_SPACE, 3}) ? 3 : 0;
}

size_t space_before(const char *start, const char *end)
{
    for (size_t len = 1; len <= 3 && len <= (size_t)(end - start); len++) {
        if (space_at(end - len) == len)
            return len;
    }
    return 0;
}

struct slice with_plain_spaces(struct arena *arena, struct slice text)
{
    char *copy = arena_alloc(arena, text.len + 1);
    size_t len = 0;

    for (size_t i = 0; i < text.len; len++) {
        size_t space = space_at(text.data + i);

        copy[len] = *(space > 1 ? " " : text.data + i);
        i += space > 1 ? space : 1;
    }
    return (struct slice){copy, len};
}

bool is_word_byte(char byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9') || byte == '_' || byte == '$';
}

bool is_one_of(char byte, const char *set)
{
    return byte && strchr(set, byte);
}
