#include "read/dialects/braces/nodes.h"

#include <string.h>

#include "read/parse/raw.h"

struct slice braces_subject(struct tag tag)
{
    struct slice name = span_text(tag.name);
    const char *colon = memchr(name.data, ':', name.len);

    return colon ? (struct slice){colon + 1, name.len - (size_t)(colon + 1 - name.data)} : name;
}

/* Empty for the context itself. */
static struct slice key_of(struct tag tag)
{
    struct slice name = braces_subject(tag);

    return slice_equal(name, slice_of(".")) ? slice_of("") : name;
}

static struct expr *lookup(struct parser *parser, struct tag tag)
{
    struct slice name = key_of(tag);

    if (name.len == 0)
        return expr_path(parser->arena, tag.span, ROOT_CONTEXT);

    struct expr *expr = parser_path(parser, tag.span, ROOT_CONTEXT, name);
    for (size_t i = 0; i < expr->path.step_count; i++) {
        if (!strcmp(expr->path.steps[i].key, "length"))
            expr->path.steps[i].kind = STEP_LENGTH;
    }
    return expr;
}

static struct node *print(struct parser *parser, struct expr *value)
{
    return node_print(parser->arena, value->span, value, on_nil_for(parser->options, NIL_IS_EMPTY));
}

static struct expr *variable_is(struct arena *arena, struct span span, struct variable *variable,
                                enum predicate predicate)
{
    return expr_is(arena, predicate, expr_variable(arena, span, variable));
}

struct expr *braces_test(struct parser *parser, enum predicate predicate, struct tag tag)
{
    return expr_is(parser->arena, predicate, lookup(parser, tag));
}

struct expr *braces_not(struct parser *parser, struct expr *condition)
{
    return expr_operator(parser->arena, EXPR_NOT, condition->span, condition, NULL);
}

struct node *braces_value(struct parser *parser, struct tag tag)
{
    return print(parser, lookup(parser, tag));
}

struct node *braces_if(struct parser *parser, struct tag opener, struct node *body,
                       struct node *otherwise)
{
    struct arena *arena = parser->arena;
    struct span span = opener.span;
    struct variable *value = parser_variable(parser, false);

    struct expr *context =
        expr_choice(arena, span, variable_is(arena, span, value, IS_COLLECTION),
                    expr_variable(arena, span, value), expr_path(arena, span, ROOT_CONTEXT));
    body = node_let(arena, span, parser_variable(parser, true), context, body);
    body = node_if(arena, span, variable_is(arena, span, value, IS_FILLED), body, otherwise);
    return node_let(arena, span, value, lookup(parser, opener), body);
}

struct node *braces_repeat(struct parser *parser, struct tag opener, struct node *body)
{
    struct arena *arena = parser->arena;
    struct span span = opener.span;
    struct variable *value = parser_variable(parser, false);
    struct variable *item = parser_variable(parser, false);
    struct variable *context = parser_variable(parser, true);

    /* From the inside out. An item that is a function is called once, for `context`. */
    body = node_if(arena, span, braces_not(parser, variable_is(arena, span, context, IS_NIL)), body,
                   NULL);
    body = node_let(arena, span, context, expr_variable(arena, span, item), body);
    body = node_for(arena, span, item, expr_variable(arena, span, value), body);
    body = node_if(arena, span, variable_is(arena, span, value, IS_COLLECTION), body, NULL);
    return node_let(arena, span, value, lookup(parser, opener), body);
}

struct node *braces_custom(struct parser *parser, struct tag opener, struct node *body,
                           struct tag closer)
{
    struct span whole = span_join(opener.span, closer.span);
    struct span word = opener.name;

    word.end -= (uint32_t)braces_subject(opener).len + 1;
    /* A raw block that does not print its key may be meant for a function of that name. */
    if (span_is(word, "raw") && print_key_raw(parser->arena, &body, key_of(opener), 0))
        return body;

    struct expr *args = lookup(parser, opener);
    args->next = expr_new(parser->arena, EXPR_BLOCK, whole);
    args->next->body = body;

    struct expr *callee = parser_path(parser, word, ROOT_DATA, span_text(word));
    struct expr *expr = expr_call(parser->arena, whole, callee, args);
    expr->call->no_function = NO_FUNCTION_GIVES_LAST_ARGUMENT;
    return print(parser, expr);
}
