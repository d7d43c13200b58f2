#include "analyse/escape/turns.h"

/* What a condition says about the turn at one end of a loop. */
enum meaning {
    NOT_THAT_TURN = -1,
    SOMETHING_ELSE,
    THAT_TURN
};

static bool is_property(const struct expr *expr, const struct loop *loop,
                        enum loop_property property)
{
    return expr->kind == EXPR_LOOP && expr->loop.item == loop->item &&
           expr->loop.property == property;
}

static bool is_one(const struct expr *expr)
{
    return expr->kind == EXPR_LITERAL &&
           (expr->literal.kind == PFY_KIND_INT || expr->literal.kind == PFY_KIND_UINT) &&
           expr->literal.as.natural == 1;
}

static enum meaning meaning_of_comparison(const struct expr *test, const struct loop *loop,
                                          enum loop_property end)
{
    const struct expr *bound = test->operands->next;

    if (!is_property(test->operands, loop, LOOP_INDEX) ||
        !(end == LOOP_FIRST ? is_one(bound) : is_property(bound, loop, LOOP_LENGTH)))
        return SOMETHING_ELSE;
    if (test->comparison == COMPARE_EQUAL)
        return THAT_TURN;
    if (test->comparison == COMPARE_UNEQUAL ||
        test->comparison == (end == LOOP_FIRST ? COMPARE_GREATER : COMPARE_LESS))
        return NOT_THAT_TURN;
    return SOMETHING_ELSE;
}

static enum meaning meaning_of(const struct expr *test, const struct loop *loop,
                               enum loop_property end)
{
    if (test->kind == EXPR_NOT)
        return -meaning_of(test->operands, loop, end);
    if (test->kind == EXPR_IS && (test->predicate == IS_SET || test->predicate == IS_FILLED))
        return meaning_of(test->operands, loop, end);
    if (test->kind == EXPR_COMPARE)
        return meaning_of_comparison(test, loop, end);
    return is_property(test, loop, end) ? THAT_TURN : SOMETHING_ELSE;
}

static struct turn_test as_turn_test(struct node *node, const struct loop *loop,
                                     enum loop_property end)
{
    struct turn_test none = {0};

    if (!node || node->kind != NODE_IF || !node->branches->condition)
        return none;

    struct branch *if_true = node->branches;
    struct branch *if_false = if_true->next;
    enum meaning meaning = meaning_of(if_true->condition, loop, end);
    if (meaning == SOMETHING_ELSE || (if_false && if_false->condition))
        return none;
    return meaning == THAT_TURN ? (struct turn_test){node, if_true, if_false}
                                : (struct turn_test){node, if_false, if_true};
}

struct turn_test first_turn_test(const struct loop *loop)
{
    return as_turn_test(loop->body, loop, LOOP_FIRST);
}

struct turn_test last_turn_test(const struct loop *loop)
{
    struct node *last = loop->body;

    while (last && last->next)
        last = last->next;
    return as_turn_test(last, loop, LOOP_LAST);
}
