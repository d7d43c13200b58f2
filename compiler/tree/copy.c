#include "tree/copy.h"

#include <string.h>

struct copier {
    struct arena *arena;
    struct span use;
    struct tree_size *size;
    const struct source *original, *copy; /* the latest pair */
};

static struct node *copy_nodes(struct copier *copier, const struct node *list);

static void *duplicate(const struct copier *copier, const void *original, size_t size)
{
    return original ? memcpy(arena_alloc(copier->arena, size), original, size) : NULL;
}

static void move_span(struct copier *copier, struct span *span)
{
    if (span->source && span->source != copier->original) {
        copier->original = span->source;
        copier->copy = source_repeat(copier->arena, span->source, copier->use);
    }
    if (span->source)
        span->source = copier->copy;
}

static struct expr *copy_exprs(struct copier *copier, const struct expr *list);

static struct expr *copy_expr(struct copier *copier, const struct expr *original)
{
    if (!original)
        return NULL;

    struct expr *expr = ARENA_NEW(copier->arena, struct expr);
    *expr = *original;
    copier->size->parts++;
    move_span(copier, &expr->span);
    expr->next = NULL;
    expr->operands = copy_exprs(copier, expr->operands);
    if (expr->kind == EXPR_LITERAL && expr->literal.kind == PFY_KIND_STRING) {
        copier->size->bytes += expr->literal.as.string.len;
    } else if (expr->kind == EXPR_PATH) {
        struct path *path = &expr->path;
        path->steps = duplicate(copier, path->steps, path->step_count * sizeof *path->steps);
        copier->size->bytes += span_text(expr->span).len;
    } else if (expr->kind == EXPR_CALL) {
        expr->call = duplicate(copier, expr->call, sizeof *expr->call);
        expr->call->callee = copy_expr(copier, expr->call->callee);
        expr->call->args = copy_exprs(copier, expr->call->args);
    } else if (expr->kind == EXPR_BLOCK || expr->kind == EXPR_CONCAT) {
        expr->body = copy_nodes(copier, expr->body);
    }
    return expr;
}

static struct expr *copy_exprs(struct copier *copier, const struct expr *list)
{
    struct expr *first = NULL;

    for (struct expr **link = &first; list; list = list->next) {
        *link = copy_expr(copier, list);
        link = &(*link)->next;
    }
    return first;
}

static void copy_branches(struct copier *copier, struct branch **link)
{
    for (; *link; link = &(*link)->next) {
        struct branch *branch = *link = duplicate(copier, *link, sizeof *branch);
        branch->condition = copy_expr(copier, branch->condition);
        branch->body = copy_nodes(copier, branch->body);
        copier->size->tags += branch->next != NULL;
    }
}

static struct loop *copy_loop(struct copier *copier, const struct loop *original)
{
    struct loop *loop = duplicate(copier, original, sizeof *loop);

    loop->collection = copy_expr(copier, loop->collection);
    loop->item = duplicate(copier, loop->item, sizeof *loop->item);
    loop->key = duplicate(copier, loop->key, sizeof *loop->key);
    loop->body = copy_nodes(copier, loop->body);
    loop->otherwise = copy_nodes(copier, loop->otherwise);
    return loop;
}

static void copy_print(struct copier *copier, struct print *print)
{
    print->value = copy_expr(copier, print->value);

    /* What stands in for nil is part of the same tag. */
    struct tree_size size = *copier->size;
    print->otherwise = copy_nodes(copier, print->otherwise);
    *copier->size = size;
}

static struct node *copy_nodes(struct copier *copier, const struct node *list)
{
    struct node *first = NULL;

    for (struct node **link = &first; list; list = list->next, link = &(*link)->next) {
        struct node *node = *link = duplicate(copier, list, sizeof *node);

        move_span(copier, &node->span);
        copier->size->tags += node->kind != NODE_TEXT && node->kind != NODE_PASS;
        if (node->kind == NODE_TEXT) {
            copier->size->bytes += node->text.len;
            copier->size->parts++;
        } else if (node->kind == NODE_PRINT) {
            copy_print(copier, &node->print);
        } else if (node->kind == NODE_IF) {
            copy_branches(copier, &node->branches);
        } else if (node->kind == NODE_FOR) {
            node->loop = copy_loop(copier, node->loop);
        } else if (node->kind == NODE_LET) {
            node->let.variable = duplicate(copier, node->let.variable, sizeof(struct variable));
            node->let.value = copy_expr(copier, node->let.value);
            node->let.body = copy_nodes(copier, node->let.body);
        }
    }
    return first;
}

struct expr *expr_copy(struct arena *arena, const struct expr *expr, struct span use,
                       struct tree_size *size)
{
    return copy_expr(&(struct copier){.arena = arena, .use = use, .size = size}, expr);
}
