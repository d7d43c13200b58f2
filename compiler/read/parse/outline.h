/* Pairs the tags that open and close blocks, between a dialect's lexer and its grammar.
 *
 * Whether an opener is a tag or text may depend on all that follows it, which no LR grammar can
 * wait for. So the lexer marks every tag here first, and the grammar then reads them back, properly
 * nested and within the limit, with everything else as text between them. */
#ifndef PFYC_PARSE_OUTLINE_H
#define PFYC_PARSE_OUTLINE_H

#include "read/parse/parser.h"
#include "support/limits.h"
#include "support/table.h"

enum role {
    ROLE_LEAF,
    ROLE_HIDDEN, /* neither a token nor text */
    ROLE_OPENER,
    ROLE_DIVIDER,
    ROLE_CLOSER
};

/* A tag as the lexer and the grammar see it. Text has only a span. */
struct tag {
    struct span span;
    struct span name; /* what a closer must repeat; empty if any closer will do */
    void *value;
};

/* A tag as it is kept. There may be very many, so it is small. */
struct mark {
    uint32_t start, end, name_start, name_end;
    short token;
    unsigned char role;
    bool trims;    /* --trim-blocks drops its line if it stands alone */
    bool required; /* of an opener: left open, it is an error */
    bool closed, has_else;
    void *value;
    struct mark *next;
    struct mark *block; /* an opener's enclosing opener; a divider's or closer's own */
};

/* Start one with `outline_start`. */
struct outline {
    struct parser *parser;
    struct mark *first, *last;
    struct node *body;     /* where the grammar leaves its result */
    bool blocks_are_calls; /* so their marks are parts of one tag, which is never trimmed */

    struct mark *innermost; /* the block that is open, or NULL */
    struct mark *required[MAX_NESTING];
    size_t required_count;
    struct table open_counts; /* by name */

    uint32_t position; /* how far the grammar has read */
    size_t depth;
};

void outline_start(struct outline *outline, struct parser *parser);

/* Tags are added in the order of the source. */
void outline_leaf(struct outline *outline, int token, struct tag tag);
struct mark *outline_hide(struct outline *outline, struct span span);
struct mark *outline_open(struct outline *outline, int token, struct tag tag, bool required);

/* These two add to an open block. The blocks that are open inside it will never be closed. */
struct mark *outline_divide(struct outline *outline, struct mark *block, int token, struct tag tag);
struct mark *outline_close(struct outline *outline, struct mark *block, int token, struct tag tag);

/* The innermost open block of a name, or NULL. For linear time, close the block that is found. */
struct mark *outline_find(const struct outline *outline, struct span name);

/* The innermost open block that must be closed, or NULL. */
struct mark *outline_innermost_required(const struct outline *outline);

struct tag outline_tag(const struct outline *outline, const struct mark *mark);

/* Ends the marking, and has each opener that was never closed reported. */
void outline_finish(struct outline *outline,
                    void (*report)(struct parser *parser, int token, struct tag opener));

/* Gives the grammar its next token, which is `text_token` for text and 0 at the end. */
int outline_next(struct outline *outline, struct tag *tag, int text_token);

#endif
