/* Reads the inside of a tag for a lexer whose delimiters are chosen at run time. */
#ifndef PFYC_PARSE_SCANNER_H
#define PFYC_PARSE_SCANNER_H

#include <string.h>

#include "read/parse/parser.h"

/* What fails as a tag is read again from each opening delimiter inside it. Letting a tag hold only
 * so many outside quotes keeps that linear. */
enum {
    MAX_INNER_OPENERS = 8
};

struct scanner {
    const struct parser *parser;
    const char *cursor;
    const char *counted; /* the opening delimiters before this are in `openers` */
    unsigned openers;
    bool ignores_close;
};

/* Starts after the opening delimiter at `tag`. */
static inline struct scanner scanner_new(const struct parser *parser, const char *tag)
{
    const char *inside = tag + parser->open.len;

    return (struct scanner){.parser = parser, .cursor = inside, .counted = inside};
}

/* Relies on the NUL after a source, which no delimiter holds. */
static inline bool starts_with(const char *text, struct slice prefix)
{
    return *text == *prefix.data && (prefix.len == 1 || !strncmp(text, prefix.data, prefix.len));
}

static inline bool scanner_at_close(const struct scanner *scanner)
{
    return starts_with(scanner->cursor, scanner->parser->close) && !scanner->ignores_close;
}

/* The byte at the cursor, or NUL where the tag cannot go on, so that no token runs into the
 * closing delimiter. */
static inline unsigned char scanner_peek(struct scanner *scanner)
{
    if (scanner_at_close(scanner))
        return 0;
    if (starts_with(scanner->cursor, scanner->parser->open)) {
        if (scanner->cursor >= scanner->counted) {
            scanner->openers++;
            scanner->counted = scanner->cursor + 1;
        }
        if (scanner->openers > MAX_INNER_OPENERS)
            return 0;
    }
    return (unsigned char)*scanner->cursor;
}

/* A quick test, which fails if too many opening delimiters come before any closing one. */
bool may_be_tag(const struct parser *parser, const char *tag);

/* The first place from `from` and before `to` at which a delimiter starts, or NULL. */
const char *find_delimiter(const char *from, const char *to, struct slice delimiter);

/* The next opening delimiter in the source, or NULL. */
const char *find_opener(const struct parser *parser, const char *from);

/* The length of the white space character that `text` starts with, or that ends just before `end`
 * and not before `start`; 0 for none. No-break spaces count. */
size_t space_at(const char *text);
size_t space_before(const char *start, const char *end);

/* The text with a plain space for each no-break space. */
struct slice with_plain_spaces(struct arena *arena, struct slice text);

/* Whether a byte can be part of a name in the code or prose around a tag. */
bool is_word_byte(char byte);

/* Whether a byte is one of `set`. NUL never is. */
bool is_one_of(char byte, const char *set);

#endif
