#include "analyse/escape/results.h"

#include "tree/build.h"

/* Variables that name each other multiply. One that takes longer to follow is printed as data. */
enum {
    MOST_FOLLOWED = 1000
};

struct collector {
    struct arena *arena;
    struct results *results;
    struct expr *name; /* the tag's variable that is being followed, or NULL */
    size_t *followed;  /* the expressions that it has led to */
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

    *own = (struct own_result){expr, reach == REACH_ARGUMENT, collector->name,
                               collector->results->own};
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

bool is_held_value(const struct expr *expr)
{
    return expr->kind == EXPR_PATH && expr->path.root == ROOT_VARIABLE && !expr->path.step_count &&
           expr->path.variable->value;
}

static void collect(const struct collector *collector, struct expr *expr, enum reach reach);

static void collect_held(const struct collector *collector, struct expr *name, enum reach reach)
{
    struct results before = *collector->results;
    size_t followed = 0;
    struct collector inner = {collector->arena, collector->results, name, &followed};

    collect(collector->name ? collector : &inner, name->path.variable->value, reach);
    if (followed > MOST_FOLLOWED) {
        name->path.is_data = before.data = true;
        before.nil |= reach == REACH_ALL;
        *collector->results = before;
    }
}

static void collect(const struct collector *collector, struct expr *expr, enum reach reach)
{
    struct results *results = collector->results;
    struct expr *operand = expr->operands;

    if (collector->name && ++*collector->followed > MOST_FOLLOWED)
        return;
    if (is_held_value(expr)) {
        collect_held(collector, expr, reach);
        return;
    }
    switch (expr->kind) {
    case EXPR_LITERAL:
        collect_literal(collector, expr, reach);
        break;
    case EXPR_BLOCK:
        add_own(collector, expr, reach);
        break;
    case EXPR_CALL:
        results->path |= reach != REACH_ARGUMENT && !collector->name && is_path_call(expr);
        /* A call of what is no function gives that. */
        if (expr->call->callee && is_held_value(expr->call->callee))
            collect(collector, expr->call->callee, REACH_ARGUMENT);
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

    collect(&(struct collector){.arena = arena, .results = &results}, expr, REACH_ALL);
    return results;
}
