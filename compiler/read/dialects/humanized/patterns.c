/* In the pattern of date or format, %d is both a variable and a conversion. It is the variable if
 * the data has that key. */
#include <string.h>

#include "read/dialects/humanized/nodes.h"

static bool is_letter_variable(const struct expr *expr)
{
    return expr->kind == EXPR_PATH && strlen(expr->path.steps[0].key) == 1;
}

static struct expr *is_absent(struct parser *parser, const struct expr *variable)
{
    struct expr *copy = ARENA_NEW(parser->arena, struct expr);

    *copy = *variable;
    return expr_is(parser->arena, IS_NIL, copy);
}

/* Without any of the keys the pattern is a literal, and needs no scratch memory. */
static struct expr *read_parts(struct parser *parser, struct expr *pattern, struct expr *literal)
{
    struct expr_list tests = {0};
    bool has_others = false;

    for (struct node *node = pattern->body; node; node = node->next) {
        if (node->kind != NODE_PRINT)
            continue;

        struct expr *value = node->print.value;
        if (is_letter_variable(value)) {
            value->path.optional = true;
            node->print = node_print(parser->arena, node->span, value, NIL_IS_OWN_TEXT)->print;
            tests = expr_list_add(tests, is_absent(parser, value));
        } else {
            has_others = true;
        }
    }
    if (has_others)
        return pattern;

    struct expr *all = expr_new(parser->arena, EXPR_ALL, pattern->span);
    all->operands = tests.first;
    return expr_choice(parser->arena, pattern->span, all, literal, pattern);
}

void humanized_pattern(struct parser *parser, struct call *call)
{
    struct expr *arg = NULL;

    if (strcmp(call->builtin_name, "format") == 0)
        arg = call->args;
    else if (strcmp(call->builtin_name, "date") == 0 && call->args)
        arg = call->args->next;
    if (!arg || (arg->kind != EXPR_CONCAT && !is_letter_variable(arg)))
        return;

    struct expr *literal = expr_string(parser->arena, arg->span, span_text(arg->span));
    struct expr *pattern = ARENA_NEW(parser->arena, struct expr);
    expr_replace(pattern, arg);
    if (pattern->kind == EXPR_PATH) {
        pattern->path.optional = true;
        pattern = expr_operator(parser->arena, EXPR_FIRST_SET, arg->span, pattern, literal);
    } else {
        pattern = read_parts(parser, pattern, literal);
    }
    expr_replace(arg, pattern);
    if (arg->kind != EXPR_CONCAT)
        call->pattern = arg;
}
