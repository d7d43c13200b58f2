#include "analyse/optimise/optimise.h"

#include "tree/build.h"
#include "tree/fold.h"
#include "tree/visit.h"

struct optimiser {
    struct arena *arena;
    unsigned style;
    struct table escaped_sources;
    bool has_structs;
    size_t open_uses; /* of macros that are shared */
};

static void optimise_expr(const struct visitor *visitor, struct expr *expr)
{
    const struct optimiser *optimiser = visitor->user;

    visit_expr_children(visitor, expr);
    fold_expr(expr);
    if (optimiser->open_uses)
        pass_numbers(expr);
}

/* Each of these gives the list that takes the node's place, which may be the node itself. */

static struct node *simplify_print(const struct optimiser *optimiser, struct node *node)
{
    const struct expr *value = node->print.value;

    if (value->kind == EXPR_BLOCK)
        return value->body;
    if (value->kind != EXPR_LITERAL)
        return node;
    if (pfy_is_nil(&value->literal))
        return node->print.otherwise;
    if (optimiser->open_uses && value->is_expanded)
        return node;
    return node_text(
        optimiser->arena, node->span,
        literal_text(optimiser->arena, optimiser->style, node->print.escaper, &value->literal));
}

static struct node *simplify_if(struct node *node)
{
    for (struct branch **link = &node->branches; *link;) {
        struct branch *branch = *link;
        if (!branch->condition || branch->condition->kind != EXPR_LITERAL) {
            link = &branch->next;
        } else if (pfy_is_set(&branch->condition->literal)) {
            branch->condition = NULL;
            branch->next = NULL;
        } else {
            *link = branch->next;
        }
    }
    if (!node->branches)
        return NULL;
    return node->branches->condition ? node : node->branches->body;
}

static struct node *simplify_loop(const struct optimiser *optimiser, struct node *node)
{
    const struct expr *collection = node->loop->collection;

    if (collection->kind == EXPR_LITERAL && pfy_is_nil(&collection->literal))
        return node->loop->otherwise;
    if (!node->loop->item->is_filtered)
        hoist_loop_text(optimiser->arena, node->loop);
    return node;
}

static struct node *simplify(const struct optimiser *optimiser, struct node *node)
{
    if (node->kind == NODE_PRINT)
        return simplify_print(optimiser, node);
    if (node->kind == NODE_IF)
        return simplify_if(node);
    if (node->kind == NODE_FOR)
        return simplify_loop(optimiser, node);
    return node;
}

static bool is_short_text(const struct node *node)
{
    return node && node->kind == NODE_TEXT && node->text.len < SHORTEST_SHARED_TEXT;
}

static void merge_text(struct arena *arena, struct node **list)
{
    while (*list) {
        struct node *node = *list;
        if (is_short_text(node) && is_short_text(node->next)) {
            struct buffer merged = {.arena = arena};
            struct node *part = node;
            for (; is_short_text(part); part = part->next)
                buffer_add(&merged, part->text.data, part->text.len);
            node->text = buffer_slice(&merged);
            node->next = part;
        }
        if (node->kind == NODE_TEXT && node->text.len == 0)
            *list = node->next;
        else
            list = &node->next;
    }
}

static struct node *optimise_use(const struct visitor *visitor, struct node *node)
{
    struct optimiser *optimiser = visitor->user;
    bool is_shared = is_worth_sharing(&node->let);

    optimiser->open_uses += is_shared;
    visit_node_children(visitor, node);
    optimiser->open_uses -= is_shared;
    if (is_shared && !optimiser->has_structs)
        pass_keys(&node->let);
    return is_shared ? node : node->let.body;
}

static struct node *optimise_node(const struct visitor *visitor, struct node *node)
{
    struct optimiser *optimiser = visitor->user;

    if (node->kind == NODE_LET && node->let.macro)
        return optimise_use(visitor, node);
    if (node->kind == NODE_PRINT)
        escape_kept_source(&optimiser->escaped_sources, &node->print);
    visit_node_children(visitor, node);
    return simplify(optimiser, node);
}

static void optimise_list(const struct visitor *visitor, struct node **list)
{
    struct optimiser *optimiser = visitor->user;
    struct node *rest = *list;
    struct node **link = list;

    while (rest) {
        struct node *node = rest;
        rest = node->next;
        node->next = NULL;
        for (*link = optimise_node(visitor, node); *link;)
            link = &(*link)->next;
    }
    merge_text(optimiser->arena, list);
}

void optimise(struct arena *arena, struct tree *tree)
{
    struct optimiser optimiser = {arena, tree->style, {.arena = arena}, tree->binding != NULL, 0};
    struct visitor visitor = {optimise_list, optimise_expr, &optimiser};

    optimise_list(&visitor, &tree->body);
}
