/* Chooses the uses of macros that become calls of one C function, and what is passed to it. */
#include "analyse/optimise/optimise.h"
#include "tree/visit.h"

enum {
    BYTES_FOR_A_TAG = 24, /* of code, roughly */
    LEAST_SHARED_BYTES = 64,
    /* A shared function is never split, so it must be one that C compilers take easily. */
    MOST_SHARED_PARTS = 1500,
    MOST_SHARED_DEPTH = 40
};

struct weight {
    size_t bytes, parts, depth;
    bool is_too_large;
};

static void weigh_expr(const struct visitor *visitor, struct expr *expr)
{
    struct weight *weight = visitor->user;

    weight->bytes += expr->kind == EXPR_CALL ? BYTES_FOR_A_TAG : 0;
    weight->is_too_large |= ++weight->parts > MOST_SHARED_PARTS;
    if (!weight->is_too_large)
        visit_expr_children(visitor, expr);
}

static void weigh_list(const struct visitor *visitor, struct node **list)
{
    struct weight *weight = visitor->user;

    weight->is_too_large |= ++weight->depth > MOST_SHARED_DEPTH;
    for (struct node *node = *list; node && !weight->is_too_large; node = node->next) {
        weight->is_too_large |= ++weight->parts > MOST_SHARED_PARTS;
        if (node->kind == NODE_TEXT)
            weight->bytes += node->text.len;
        else if (node->kind != NODE_PRINT || node->print.value->kind != EXPR_LITERAL)
            weight->bytes += node->kind == NODE_LET ? 0 : BYTES_FOR_A_TAG;
        visit_node_children(visitor, node);
    }
    weight->depth--;
}

bool is_worth_sharing(struct let *use)
{
    struct weight weight = {0};

    if (use->macro->use_count < 2)
        return false;
    weigh_list(&(struct visitor){weigh_list, weigh_expr, &weight}, &use->body);
    return !weight.is_too_large && weight.bytes >= LEAST_SHARED_BYTES;
}

static bool is_small_natural(const struct expr *expr)
{
    return expr->kind == EXPR_LITERAL && expr->literal.kind == PFY_KIND_INT &&
           expr->literal.as.integer >= 0 && expr->literal.as.integer <= UINT32_MAX;
}

/* Other arithmetic is much cheaper with a constant. */
void pass_numbers(struct expr *expr)
{
    pfy_operator how = expr->kind == EXPR_ARITHMETIC ? expr->operation.how : PFY_ADD;

    if (expr->kind != EXPR_COMPARE && how != PFY_BIT_AND && how != PFY_BIT_OR &&
        how != PFY_BIT_XOR && how != PFY_SHIFT_RIGHT)
        return;
    for (struct expr *operand = expr->operands; operand; operand = operand->next)
        operand->is_passed |= operand->is_expanded && is_small_natural(operand);
}

static bool is_plain_key(const struct expr *expr)
{
    return expr->kind == EXPR_PATH && expr->path.root == ROOT_DATA &&
           expr->path.step_count - 1 < 2 && expr->path.steps[0].kind == STEP_KEY &&
           expr->path.steps[expr->path.step_count - 1].kind == STEP_KEY;
}

static bool is_plain_argument(const struct expr *expr)
{
    if (expr->kind == EXPR_ARITHMETIC || expr->kind == EXPR_COMPARE)
        return is_plain_key(expr->operands) && is_small_natural(expr->operands->next);
    return is_plain_key(expr);
}

void pass_keys(struct let *use)
{
    struct node *held = use->body;

    for (size_t i = 0; i < use->argument_count; i++, held = held->let.body) {
        if (!is_plain_argument(held->let.value))
            return;
    }
    for (held = use->body; use->argument_count; use->argument_count--, held = held->let.body) {
        held->span = use->macro->head;
        held->let.value->is_passed = true;
        for (struct expr *operand = held->let.value->operands; operand; operand = operand->next)
            operand->is_passed = true;
    }
}
