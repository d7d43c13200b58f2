#include "read/dialects/templesser/nodes.h"

#include "read/parse/scanner.h"

/* A name is one key, as in Python: a dot in it is no step. */
static struct expr *lookup(struct parser *parser, struct tag tag)
{
    enum missing missing = parser->options->missing;
    struct expr *expr = expr_path(parser->arena, tag.span, ROOT_CONTEXT);

    path_add_step(parser->arena, &expr->path,
                  with_plain_spaces(parser->arena, span_text(tag.name)));
    expr->path.required = missing == MISSING_UNSTATED || missing == MISSING_ERROR;
    return expr;
}

static struct node *print(struct parser *parser, struct span span, struct expr *value)
{
    return node_print(parser->arena, span, value, on_nil_for(parser->options, NIL_IS_NONE));
}

static struct expr *converted(struct parser *parser, struct tag tag, struct expr *value)
{
    struct expr *expr = expr_call(parser->arena, tag.span, NULL, value);

    expr->call->conversion = tag.value;
    return expr;
}

struct node *templesser_value(struct parser *parser, struct tag tag)
{
    struct arena *arena = parser->arena;
    struct span span = tag.span;

    if (!tag.value)
        return print(parser, span, lookup(parser, tag));
    if (parser->options->missing == MISSING_UNSTATED)
        return print(parser, span, converted(parser, tag, lookup(parser, tag)));

    /* A conversion would make "None" of nil, or refuse it, before --missing could apply. */
    struct variable *value = parser_variable(parser, false);
    struct expr *choice =
        expr_choice(arena, span, expr_is(arena, IS_NIL, expr_variable(arena, span, value)),
                    expr_literal(arena, span, pfy_nil()),
                    converted(parser, tag, expr_variable(arena, span, value)));
    return node_let(arena, span, value, lookup(parser, tag), print(parser, span, choice));
}

static struct node *space_between(struct arena *arena, struct span span, struct variable *item)
{
    struct expr *is_first = expr_new(arena, EXPR_LOOP, span);

    is_first->loop.property = LOOP_FIRST;
    is_first->loop.item = item;
    return node_if(arena, span,
                   expr_operator(arena, EXPR_NOT, span, expr_is(arena, IS_FILLED, is_first), NULL),
                   node_text(arena, span, slice_of(" ")), NULL);
}

/* A loop would walk a map's values, so a map is swapped for a scalar, which no loop accepts. */
static struct node *loop_over_list(struct parser *parser, struct tag opener, struct variable *item,
                                   struct node *turn)
{
    struct arena *arena = parser->arena;
    struct span span = opener.span;
    struct variable *value = parser_variable(parser, false);
    struct expr *list =
        expr_choice(arena, span, expr_is(arena, IS_MAP, expr_variable(arena, span, value)),
                    expr_literal(arena, span, pfy_bool(true)), expr_variable(arena, span, value));

    return node_let(arena, span, value, lookup(parser, opener),
                    node_for(arena, span, item, list, turn));
}

struct node *templesser_repeat(struct parser *parser, struct tag opener, struct node *body)
{
    struct arena *arena = parser->arena;
    struct span span = opener.span;
    struct variable *item = parser_variable(parser, false);
    struct variable *context = parser_variable(parser, true);

    struct node *use_item =
        node_if(arena, span, expr_is(arena, IS_MAP, expr_variable(arena, span, context)), body,
                print(parser, span, expr_variable(arena, span, context)));
    struct node *turn = space_between(arena, span, item);
    turn->next = node_let(arena, span, context, expr_variable(arena, span, item), use_item);
    return loop_over_list(parser, opener, item, turn);
}

struct node *templesser_condition(struct parser *parser, struct tag opener, struct node *body)
{
    return node_if(parser->arena, opener.span,
                   expr_is(parser->arena, IS_CONTENT, lookup(parser, opener)), body, NULL);
}
