#include "analyse/escape/results.h"

#include "analyse/escape/path.h"

struct collector {
    struct arena *arena;
    struct results *results;
};

/* Which of an operand's values can become the tag's. */
enum reach {
    REACH_ALL,
    REACH_SET,     /* all but nil and false */
    REACH_ARGUMENT /* any, if the function chooses */
};

static void add_own(const struct collector *collector, struct expr *expr, enum reach reach)
{
    struct own_result *own = ARENA_NEW(collector->arena, struct own_result);

    *own = (struct own_result){expr, reach == REACH_ARGUMENT, collector->results->own};
    collector->results->own = own;
}

static void collect_literal(const struct collector *collector, struct expr *expr, enum reach reach)
{
    struct results *results = collector->results;

    if (expr->literal.kind == PFY_KIND_NIL)
        results->nil |= reach == REACH_ALL;
    else if (expr->literal.kind != PFY_KIND_STRING)
        results->harmless = true;
    else if (expr->literal.mark == PFY_MARK_TRUSTED)
        add_own(collector, expr, reach);
    else
        results->data = true;
}

static void collect(const struct collector *collector, struct expr *expr, enum reach reach)
{
    struct results *results = collector->results;
    struct expr *operand = expr->operands;

    switch (expr->kind) {
    case EXPR_LITERAL:
        collect_literal(collector, expr, reach);
        break;
    case EXPR_BLOCK:
        add_own(collector, expr, reach);
        break;
    case EXPR_CALL:
        results->path |= reach != REACH_ARGUMENT && is_path_call(expr);
        for (struct expr *arg = expr->call->args; arg; arg = arg->next)
            collect(collector, arg, REACH_ARGUMENT);
        /* fall through */
    case EXPR_PATH:
    case EXPR_SUBSCRIPT:
    case EXPR_ARITHMETIC:
    case EXPR_CONCAT:
        results->data = true;
        results->nil |= reach == REACH_ALL;
        break;
    case EXPR_FIRST_SET:
        for (; operand; operand = operand->next)
            collect(collector, operand, operand->next && reach == REACH_ALL ? REACH_SET : reach);
        break;
    case EXPR_AND:
    case EXPR_AND_LEFT:
        /* The operand that is not given when both are set can still give nil or false. */
        collect(collector, expr->kind == EXPR_AND ? operand->next : operand, reach);
        results->nil |= reach == REACH_ALL;
        results->harmless |= reach == REACH_ALL;
        break;
    case EXPR_CHOICE:
        collect(collector, operand->next, reach);
        collect(collector, operand->next->next, reach);
        break;
    case EXPR_RAW:
        results->nil |= reach == REACH_ALL;
        results->harmless = results->raw = true;
        break;
    default:
        results->harmless = true;
        break;
    }
}

struct results results_of(struct arena *arena, struct expr *expr)
{
    struct results results = {0};

    collect(&(struct collector){arena, &results}, expr, REACH_ALL);
    return results;
}
