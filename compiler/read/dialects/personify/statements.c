#include "read/dialects/personify/statements.h"

#include <string.h>

struct branches branches_start(struct parser *parser, struct tag opener, struct node *body)
{
    struct node *node = node_if(parser->arena, opener.span, opener.value, body, NULL);

    return (struct branches){node, node->branches};
}

struct branches branches_add(struct parser *parser, struct branches branches,
                             struct expr *condition, struct node *body)
{
    struct branch *branch = ARENA_NEW(parser->arena, struct branch);

    *branch = (struct branch){condition, body, NULL};
    branches.last->next = branch;
    return (struct branches){branches.node, branch};
}

struct node_list body_add(struct node_list body, struct node *node)
{
    if (!body.last || body.last->kind != NODE_LET)
        return node_list_add(body, node);
    body.last->let.body = node;
    return (struct node_list){body.first, node};
}

struct node *loop_with_filter(struct parser *parser, struct node *loop, struct expr *filter)
{
    if (filter) {
        loop->loop->item->is_filtered = true;
        loop->loop->body = node_if(parser->arena, loop->span, filter, NULL, NULL);
    }
    return loop;
}

struct node *loop_with_bodies(struct parser *parser, struct node *loop, struct node *body,
                              struct node *otherwise)
{
    struct node **link = &loop->loop->body;

    loop->loop->otherwise = otherwise;
    if (!loop->loop->item->is_filtered) {
        *link = body;
        return loop;
    }
    link = &(*link)->branches->body;
    for (*link = body; *link;)
        link = &(*link)->next;
    *link = node_new(parser->arena, NODE_PASS, loop->span);
    return loop;
}

static bool repeats_parameter(const struct macro *macro)
{
    for (size_t i = 0; i < macro->parameter_count; i++) {
        for (size_t earlier = 0; earlier < i; earlier++) {
            if (strcmp(macro->parameters[earlier], macro->parameters[i]) == 0)
                return true;
        }
    }
    return false;
}

struct node *macro_with_body(struct parser *parser, struct tag head, struct node *body,
                             size_t depth)
{
    struct node *node = node_new(parser->arena, NODE_MACRO, head.span);
    struct macro *macro = node->macro = head.value;

    macro->head = head.span;
    macro->block = expr_new(parser->arena, EXPR_BLOCK, head.span);
    macro->block->body = body;
    if (depth)
        report_error(parser->diagnostics, head.span,
                     "move it out of the block; is an END missing before it?",
                     "a MACRO must be at the top level of its file");
    else if (strcmp(macro->name, "if") == 0 || strcmp(macro->name, "raw") == 0)
        report_error(parser->diagnostics, head.span, "give it another name",
                     "IF and RAW belong to the language, and cannot be macros");
    else if (macro->parameter_count > MAX_ARGUMENTS)
        report_error(parser->diagnostics, head.span, "pass a list instead",
                     "this macro has more than %d parameters", MAX_ARGUMENTS);
    else if (repeats_parameter(macro))
        report_error(parser->diagnostics, head.span, "give each a name of its own",
                     "this macro has two parameters of the same name");
    return node;
}

struct calls calls_add(struct calls calls, struct tag tag, struct node *body)
{
    const struct alternatives *alternatives = tag.value;

    calls.list = expr_list_add(calls.list, alternatives->list.first);
    calls.list.last = alternatives->list.last;
    calls.last_operand = alternatives->last_operand;
    if (alternatives->block)
        alternatives->block->body = body;
    return calls;
}

static void warn_of_last_if(struct parser *parser, const struct expr *call, enum on_nil on_nil)
{
    const struct expr *test = call->call->args;

    if (on_nil == NIL_IS_EMPTY || !span_is(call->call->callee->span, "IF") || expr_count(test) != 2)
        return;

    const char *statement = parser_tag(
        parser, arena_format(parser->arena, "IF %s", span_excerpt(parser->arena, test->span)));
    report_warning(parser->diagnostics, call->span,
                   arena_format(parser->arena, "write %s, or end the block with %s", statement,
                                parser_tag(parser, "END | \"\"")),
                   "when its test is false, this block %s",
                   on_nil == NIL_FAILS ? "stops the render" : "prints its own source");
}

struct node *calls_print(struct parser *parser, struct calls calls, struct tag end)
{
    enum on_nil on_nil = on_nil_for(parser->options, NIL_KEEPS_SOURCE);

    if (end.value)
        calls = calls_add(calls, end, NULL);
    else
        warn_of_last_if(parser, calls.last_operand, on_nil);
    return node_print(parser->arena, span_join(calls.start, end.span),
                      joined(parser, EXPR_FIRST_SET, calls.list), on_nil);
}
