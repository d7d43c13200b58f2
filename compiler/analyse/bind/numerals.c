/* FIXED and SCALED give text that prints as a number. Where that is tested, its value is meant. */
#include "analyse/bind/bind.h"
#include "analyse/builtins/builtins.h"
#include "tree/build.h"
#include "tree/visit.h"

struct finder {
    struct arena *arena;
    bool *numerals; /* by variable id */
};

static bool may_be_numeral(const struct finder *finder, const struct expr *expr)
{
    if (expr->kind == EXPR_CALL)
        return expr->call->native && expr->call->native->writes == PFY_WRITES_NUMERAL;
    if (expr->kind == EXPR_PATH)
        return expr->path.variable && !expr->path.step_count &&
               finder->numerals[expr->path.variable->id];
    for (const struct expr *one = expr->operands; one && expr->kind < EXPR_ARITHMETIC;
         one = one->next) {
        if (may_be_numeral(finder, one))
            return true;
    }
    return false;
}

static void take_value(const struct finder *finder, struct expr *expr)
{
    struct expr *numeral = expr_new(finder->arena, expr->kind, expr->span);
    struct expr *call = expr_call(finder->arena, expr->span, NULL, numeral);

    expr_replace(numeral, expr);
    call->call->native = builtin_value_of();
    expr_replace(expr, call);
}

static void find_in_expr(const struct visitor *visitor, struct expr *expr)
{
    bool reads_values = expr->kind == EXPR_COMPARE || expr->kind == EXPR_ARITHMETIC ||
                        expr->kind == EXPR_RANGE ||
                        (expr->kind == EXPR_IS && expr->predicate == IS_FILLED);

    visit_expr_children(visitor, expr);
    for (struct expr *operand = expr->operands; operand && reads_values; operand = operand->next) {
        if (may_be_numeral(visitor->user, operand))
            take_value(visitor->user, operand);
    }
}

static void find_in_list(const struct visitor *visitor, struct node **list)
{
    const struct finder *finder = visitor->user;

    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_LET)
            finder->numerals[node->let.variable->id] = may_be_numeral(finder, node->let.value);
        visit_node_children(visitor, node);
    }
}

void bind_numerals(struct arena *arena, struct tree *tree)
{
    struct finder finder = {arena, arena_alloc(arena, tree->variable_count + 1)};

    find_in_list(&(struct visitor){find_in_list, find_in_expr, &finder}, &tree->body);
}
