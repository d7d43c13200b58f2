/* What every front end is given, and the few things that all of them build. */
#ifndef PFYC_PARSE_PARSER_H
#define PFYC_PARSE_PARSER_H

#include "tree/build.h"

/* What MAX_TAGS and MAX_TAG_PARTS limit. */
struct tag_count {
    size_t tags, parts;
};

/* The state of parsing one file. */
struct parser {
    struct arena *arena;
    struct diagnostics *diagnostics;
    const struct options *options;
    const struct source *source;
    struct slice open, close; /* the delimiters */

    struct lookalike **lookalikes; /* NULL in a file that is read again */
    struct node **includes;        /* each NODE_INCLUDE that was made */
    size_t include_count;
    struct tag_count count; /* with those of the files that were read before */
    bool gave_up;           /* a limit was passed, and the rest of the file is not read */
};

struct front_end {
    struct node *(*parse)(struct parser *parser);
    unsigned style;
    const char *open, *close; /* its own delimiters */
    bool has_calls;           /* its trees need `finish_tree` */
};

/* Nodes or expressions in the order of the source. All zeros is empty. */
struct node_list {
    struct node *first, *last;
};

struct expr_list {
    struct expr *first, *last;
};

/* `node` may be the first of several. */
struct node_list node_list_add(struct node_list list, struct node *node);
struct expr_list expr_list_add(struct expr_list list, struct expr *expr);

struct parser parser_new(struct compilation *compilation, const struct front_end *front_end,
                         const struct source *source);

static inline struct span parser_span(const struct parser *parser, const char *from, const char *to)
{
    const char *text = parser->source->text;

    return (struct span){parser->source, (uint32_t)(from - text), (uint32_t)(to - text)};
}

/* A tag with this inside, between the delimiters in use, for a message. */
const char *parser_tag(const struct parser *parser, const char *inside);

/* The source's own text as a node. */
struct node *parser_text(struct parser *parser, struct span span);

/* A path with a step for each part of a dotted name. */
struct expr *parser_path(struct parser *parser, struct span span, enum path_root root,
                         struct slice name);

/* A variable that no path can name. */
struct variable *parser_variable(struct parser *parser, bool is_context);

/* Reports nesting beyond the limit, and gives up. */
void parser_refuse_nesting(struct parser *parser, struct span span);

/* Reports a count beyond the limits, and then gives false. */
bool check_tag_count(struct diagnostics *diagnostics, struct tag_count count, struct span span);

/* Adds to the count, and gives up beyond the limits. */
void parser_count(struct parser *parser, size_t tags, size_t parts, struct span span);

void report_too_many_arguments(struct diagnostics *diagnostics, struct span span);

bool span_is(struct span span, const char *word);

#endif
