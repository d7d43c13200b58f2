#include "read/dialects/personify/formulas.h"

#include <string.h>

#include "tree/fold.h"
#include "tree/visit.h"

struct expr *formula_pair(struct parser *parser, enum expr_kind kind, struct expr *first,
                          struct expr *second)
{
    return expr_operator(parser->arena, kind, span_join(first->span, second->span), first, second);
}

/* Constants are folded at once, so that -0.5 and 1.0 / 3 are literals to every stage. */
struct expr *formula_binary(struct parser *parser, struct expr *left, pfy_operator how,
                            struct expr *right)
{
    struct expr *expr = formula_pair(parser, EXPR_ARITHMETIC, left, right);

    expr->operation =
        (struct operation){how, left->kind == EXPR_LITERAL || right->kind == EXPR_LITERAL};
    fold_expr(expr);
    return expr;
}

struct expr *formula_unary(struct parser *parser, struct span mark, pfy_operator how,
                           struct expr *operand)
{
    return formula_binary(parser, expr_literal(parser->arena, mark, pfy_int(0)), how, operand);
}

struct expr *formula_choice(struct parser *parser, struct expr *test, struct expr *if_true,
                            struct expr *if_false)
{
    struct expr *choice = expr_choice(parser->arena, span_join(test->span, if_false->span),
                                      as_condition(parser, test), if_true, if_false);

    choice->in_formula = true;
    return choice;
}

struct expr *formula_in_parentheses(struct span open, struct expr *inside, struct span close)
{
    inside->in_parentheses = true;
    if (!formula_names_null(inside))
        inside->span = span_join(open, close);
    return inside;
}

struct expr *formula_call(struct parser *parser, struct span key, struct expr *args,
                          struct span end)
{
    struct expr *expr = key_call(parser, key, args, end);

    expr->call->in_formula = true;
    return expr;
}

/* Steps that follow a key belong to its path, and so are checked and compiled as they are there. */
static struct expr *path_from(struct parser *parser, struct expr *from, struct span end)
{
    struct expr *path = from;

    if (from->kind != EXPR_PATH) {
        path = expr_path(parser->arena, from->span, ROOT_OPERAND);
        path->operands = from;
    }
    path->span = span_join(from->span, end);
    return path;
}

struct expr *formula_subscript(struct parser *parser, struct expr *collection, struct expr *key,
                               struct span end)
{
    struct expr *expr = formula_pair(parser, EXPR_SUBSCRIPT, collection, key);

    expr->span = span_join(collection->span, end);
    return expr;
}

struct expr *formula_steps(struct parser *parser, struct expr *from, struct span steps)
{
    struct expr *path = path_from(parser, from, steps);

    steps.start++;
    const struct path *named = &key_path(parser, steps)->path;
    for (size_t i = 0; i < named->step_count; i++)
        path_add_step(parser->arena, &path->path, slice_of(named->steps[i].key));
    return path;
}

struct expr *formula_fallbacks(struct parser *parser, struct expr_list list)
{
    struct expr *expr = joined(parser, EXPR_FIRST_SET, list);

    expr->in_formula |= list.first != list.last;
    return expr;
}

bool formula_names_null(const struct expr *formula)
{
    const struct expr *value = formula->operands;

    if (formula->kind == EXPR_LITERAL)
        return pfy_is_nil(&formula->literal) && span_is(formula->span, "null");
    if (formula->kind == EXPR_CHOICE)
        return formula_names_null(value->next) || formula_names_null(value->next->next);
    while (formula->kind == EXPR_FIRST_SET && value->next)
        value = value->next;
    return formula->kind == EXPR_FIRST_SET && formula_names_null(value);
}

static void find_data(const struct visitor *visitor, struct expr *expr)
{
    const struct path *path = &expr->path;

    if (expr->kind == EXPR_PATH && path->root == ROOT_NAME && path->step_count &&
        strcmp(path->steps->key, "data") == 0)
        path->steps->kind = STEP_SELF;
    visit_expr_children(visitor, expr);
}

void formula_find_data(struct expr *formula)
{
    struct visitor visitor = {visit_list, find_data, NULL};

    find_data(&visitor, formula);
}
