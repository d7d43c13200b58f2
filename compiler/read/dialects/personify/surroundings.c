#include "read/dialects/personify/surroundings.h"

#include "read/parse/scanner.h"

enum {
    NEARBY = 120 /* bytes */
};

static const char *nearby_start(const struct parser *parser, const char *at)
{
    return at - parser->source->text > NEARBY ? at - NEARBY : parser->source->text;
}

static const char *nearby_end(const struct parser *parser, const char *at)
{
    const char *end = parser->source->text + parser->source->len;

    return end - at > NEARBY ? at + NEARBY : end;
}

const char *nearby_close(const struct parser *parser, const char *from)
{
    const char *close = find_delimiter(from, nearby_end(parser, from), parser->close);

    return close && !find_delimiter(from, close, parser->open) ? close + parser->close.len : NULL;
}

bool closes_later(const struct parser *parser, const char *from)
{
    const char *open = find_opener(parser, from);

    return find_delimiter(from, open ? open : parser->source->text + parser->source->len,
                          parser->close);
}

static bool ends_with_word(const char *start, const char *end, const char *word)
{
    size_t len = strlen(word);

    if ((size_t)(end - start) < len || memcmp(end - len, word, len) != 0)
        return false;
    return end - len == start || !is_word_byte(*word) || !is_word_byte(*(end - len - 1));
}

/* What comes before an array in code, but also before a tag in prose. */
static bool may_lead_to_array(const char *start, const char *end)
{
    static const char *const words[] = {":",      ",",    ";",  "?",     "=>",  "...",
                                        "return", "of",   "in", "const", "let", "var",
                                        "yield",  "case", "}",  "!"};

    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (ends_with_word(start, end, words[i]))
            return true;
    }
    return false;
}

static bool has_code_marks(const char *from, const char *to)
{
    for (; from < to; from++) {
        if (is_one_of(*from, "{}") || starts_with(from, slice_of(" = ")) ||
            (is_one_of(*from, ")]") && is_one_of(from[1], ";)]")))
            return true;
    }
    return false;
}

bool seems_code(const struct parser *parser, const char *tag)
{
    const char *start = nearby_start(parser, tag);
    const char *before = tag;

    if (tag > start && (is_word_byte(tag[-1]) || is_one_of(tag[-1], ")]/^*+?.\\\033")))
        return true;
    while (before > start && space_at(before - 1))
        before--;
    if (before > start && is_one_of(before[-1], "=([{&|"))
        return true;
    return may_lead_to_array(start, before) && has_code_marks(start, nearby_end(parser, tag));
}

bool seems_link(const struct parser *parser, const char *tag, const char *end)
{
    if (!end || *parser->open.data != '[')
        return false;
    if (*end == ':')
        return tag == parser->source->text || tag[-1] == '\n';
    return *end == '(' || (*end == '[' && (end[1] < 'A' || end[1] > 'Z'));
}
