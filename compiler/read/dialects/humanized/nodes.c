#include "read/dialects/humanized/nodes.h"

static struct expr *name_after_mark(struct parser *parser, struct span span)
{
    span.start++;
    return parser_path(parser, span, ROOT_DATA, span_text(span));
}

static struct node *print(struct parser *parser, struct expr *value)
{
    return node_print(parser->arena, value->span, value, on_nil_for(parser->options, NIL_IS_EMPTY));
}

struct node *humanized_variable(struct parser *parser, struct span variable)
{
    struct expr *value = name_after_mark(parser, variable);

    value->span = variable;
    return print(parser, value);
}

struct node *humanized_call(struct parser *parser, struct span opener, struct expr *args,
                            struct span closer)
{
    struct expr *callee = name_after_mark(parser, opener);
    struct expr *expr = expr_call(parser->arena, span_join(opener, closer), callee, args);

    expr->call->no_function = NO_FUNCTION_FAILS;
    expr->call->builtin_name = callee->path.steps[0].key;
    expr->call->takes_styles = true;
    humanized_pattern(parser, expr->call);
    return print(parser, expr);
}

struct expr *humanized_argument(struct parser *parser, struct span bar, struct node_list body)
{
    const struct node *first = body.first;

    if (!first)
        return expr_string(parser->arena, bar, slice_of(""));
    if (first == body.last && first->kind == NODE_TEXT)
        return expr_string(parser->arena, first->span, first->text);
    if (first == body.last)
        return first->print.value;

    struct expr *expr =
        expr_new(parser->arena, EXPR_CONCAT, span_join(first->span, body.last->span));
    expr->body = body.first;
    return expr;
}
