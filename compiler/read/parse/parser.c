#include "read/parse/parser.h"

#include <string.h>

#include "support/limits.h"

struct node_list node_list_add(struct node_list list, struct node *node)
{
    *(list.last ? &list.last->next : &list.first) = node;
    for (list.last = node; list.last->next;)
        list.last = list.last->next;
    return list;
}

struct expr_list expr_list_add(struct expr_list list, struct expr *expr)
{
    if (list.last)
        list.last->next = expr;
    return (struct expr_list){list.first ? list.first : expr, expr};
}

struct parser parser_new(struct compilation *compilation, const struct front_end *front_end,
                         const struct source *source)
{
    const struct options *options = compilation->options;

    return (struct parser){
        .arena = compilation->arena,
        .diagnostics = compilation->diagnostics,
        .options = options,
        .source = source,
        .open = slice_of(options->open_delimiter ? options->open_delimiter : front_end->open),
        .close = slice_of(options->close_delimiter ? options->close_delimiter : front_end->close),
    };
}

const char *parser_tag(const struct parser *parser, const char *inside)
{
    return arena_format(parser->arena, "%s%s%s", parser->open.data, inside, parser->close.data);
}

struct node *parser_text(struct parser *parser, struct span span)
{
    return node_text(parser->arena, span, span_text(span));
}

struct expr *parser_path(struct parser *parser, struct span span, enum path_root root,
                         struct slice name)
{
    struct expr *expr = expr_path(parser->arena, span, root);

    for (;;) {
        const char *dot = memchr(name.data, '.', name.len);
        size_t len = dot ? (size_t)(dot - name.data) : name.len;

        path_add_step(parser->arena, &expr->path, (struct slice){name.data, len});
        if (!dot)
            return expr;
        name = (struct slice){dot + 1, name.len - len - 1};
    }
}

struct variable *parser_variable(struct parser *parser, bool is_context)
{
    struct variable *variable = ARENA_NEW(parser->arena, struct variable);

    variable->is_context = is_context;
    return variable;
}

void parser_refuse_nesting(struct parser *parser, struct span span)
{
    if (!parser->gave_up) {
        report_error(parser->diagnostics, span,
                     "blocks, calls, parentheses and operators all count; is a block left open?",
                     "nested more than %d deep", MAX_NESTING);
    }
    parser->gave_up = true;
}

bool check_tag_count(struct diagnostics *diagnostics, struct tag_count count, struct span span)
{
    const char *hint = "a file counts each time it is included; split the template, or use a loop";

    if (count.tags > MAX_TAGS)
        report_error(diagnostics, span, hint, "the template has more than %d tags", MAX_TAGS);
    else if (count.parts > MAX_TAG_PARTS)
        report_error(diagnostics, span, hint, "the template's tags have more than %d parts",
                     MAX_TAG_PARTS);
    return count.tags <= MAX_TAGS && count.parts <= MAX_TAG_PARTS;
}

void parser_count(struct parser *parser, size_t tags, size_t parts, struct span span)
{
    parser->count.tags += tags;
    parser->count.parts += parts;
    parser->gave_up = parser->gave_up || !check_tag_count(parser->diagnostics, parser->count, span);
}

void report_too_many_arguments(struct diagnostics *diagnostics, struct span span)
{
    report_error(diagnostics, span, "pass a list instead", "this call has more than %d arguments",
                 MAX_ARGUMENTS);
}

bool span_is(struct span span, const char *word)
{
    return slice_equal(span_text(span), slice_of(word));
}
