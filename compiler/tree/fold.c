#include "tree/fold.h"

#include <math.h>

#include "tree/build.h"
#include "tree/meaning.h"

struct slice escaped_text(struct arena *arena, const struct escaper *escaper, struct slice text)
{
    struct buffer escaped = {.arena = arena};
    pfy_writer out = pfy_stream(NULL, 0, buffer_sink, &escaped);

    if (!escaper || !text.len)
        return text;
    escaper->runtime->write(&out, text.data, text.len);
    return buffer_slice(&escaped);
}

struct slice literal_text(struct arena *arena, unsigned style, const struct escaper *escaper,
                          const pfy_value *literal)
{
    if (literal->kind == PFY_KIND_STRING && (!escaper || literal->mark != PFY_MARK_DATA))
        return (struct slice){literal->as.string.data, literal->as.string.len};

    struct buffer text = {.arena = arena};
    char piece[256];
    pfy_writer out = pfy_stream(piece, sizeof piece, buffer_sink, &text);
    pfy_begin(&out, NULL, style);
    pfy_print_escaped(&out, escaper ? escaper->runtime : NULL, literal, PFY_PASS_NIL);
    pfy_flush(&out);
    return buffer_slice(&text);
}

void expr_become_literal(struct expr *expr, pfy_value value)
{
    expr_replace(expr, &(struct expr){.kind = EXPR_LITERAL, .span = expr->span, .literal = value});
}

static bool is_literal(const struct expr *expr)
{
    return expr->kind == EXPR_LITERAL;
}

static bool gives_bool(const struct expr *expr)
{
    if (expr->kind == EXPR_LOOP)
        return loop_property_is_bool(expr->loop.property);
    return expr_is_condition(expr);
}

static bool always_writes(const struct node *list)
{
    for (; list; list = list->next) {
        if ((list->kind == NODE_TEXT && list->text.len) ||
            (list->kind == NODE_LET && always_writes(list->let.body)))
            return true;
    }
    return false;
}

static void fold_predicate(struct expr *expr)
{
    const struct expr *operand = expr->operands;

    if (is_literal(operand)) {
        pfy_writer unused = pfy_buffer(NULL, 0);
        bool truth = predicate_holds(&unused, expr->predicate, &operand->literal);
        expr_become_literal(expr, pfy_bool(truth));
    } else if (operand->kind == EXPR_BLOCK && operand->is_expanded &&
               expr->predicate == IS_FILLED && always_writes(operand->body)) {
        expr_become_literal(expr, pfy_bool(true));
    } else if (gives_bool(operand) && (expr->predicate == IS_SET || expr->predicate == IS_FILLED)) {
        expr_replace(expr, operand);
    }
}

/* For the operators that stop at the first operand that is set, or at the first that is not. */
static void fold_chain(struct expr *expr, bool stops_when_set)
{
    struct expr **link = &expr->operands;

    while (*link && (*link)->next) {
        struct expr *operand = *link;
        if (!is_literal(operand))
            link = &operand->next;
        else if (pfy_is_set(&operand->literal) == stops_when_set)
            operand->next = NULL;
        else
            *link = operand->next;
    }
    if (!expr->operands)
        expr_become_literal(expr, pfy_bool(!stops_when_set));
    else if (!expr->operands->next)
        expr_replace(expr, expr->operands);
}

/* What would fail is left for the render or the checker, and C has no constant for a NaN. */
static void fold_arithmetic(struct expr *expr, const struct expr *first)
{
    pfy_writer trial = pfy_buffer(NULL, 0);
    pfy_value result;

    pfy_compute(&trial, operation_code(expr->operation), &first->literal, &first->next->literal,
                &result);
    if (pfy_is_int64(&result))
        result.kind = PFY_KIND_INT;
    if (pfy_running(&trial) && !(pfy_is_real(&result) && isnan(result.as.real))) {
        expr_become_literal(expr, result);
        expr->is_expanded = first->is_expanded || first->next->is_expanded;
    }
}

static void fold_literal_operand(struct expr *expr, struct expr *first)
{
    if (expr->kind == EXPR_NOT) {
        expr_become_literal(expr, pfy_bool(!pfy_is_set(&first->literal)));
    } else if (expr->kind == EXPR_COMPARE && is_literal(first->next)) {
        unsigned outcomes = comparison_outcomes(expr->comparison);
        bool truth = pfy_compare(&first->literal, outcomes, &first->next->literal);
        expr_become_literal(expr, pfy_bool(truth));
    } else if (expr->kind == EXPR_ARITHMETIC && is_literal(first->next)) {
        fold_arithmetic(expr, first);
    } else if (expr->kind == EXPR_CHOICE) {
        expr_replace(expr, pfy_is_set(&first->literal) ? first->next : first->next->next);
    } else if (expr->kind == EXPR_RAW) {
        first->literal.mark = PFY_MARK_TRUSTED;
        expr_replace(expr, first);
    } else if (expr->kind == EXPR_AND_LEFT && !pfy_is_set(&first->literal)) {
        expr_replace(expr, first);
    }
}

void fold_expr(struct expr *expr)
{
    if (expr->kind == EXPR_IS)
        fold_predicate(expr);
    else if (expr->kind == EXPR_FIRST_SET || expr->kind == EXPR_ANY)
        fold_chain(expr, true);
    else if (expr->kind == EXPR_AND || expr->kind == EXPR_ALL)
        fold_chain(expr, false);
    else if (expr->operands && is_literal(expr->operands))
        fold_literal_operand(expr, expr->operands);
}
