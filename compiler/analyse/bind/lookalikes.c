/* Decides whether brackets such as [TEMP / 10], which are text, were meant as an expression. */
#include "analyse/bind/bind.h"
#include "support/table.h"
#include "tree/build.h"
#include "tree/doubts.h"
#include "tree/visit.h"

static void add_name(struct table *names, const char *name)
{
    if (name)
        *table_slot(names, slice_of(name)) = names;
}

static void find_names(const struct visitor *visitor, struct expr *expr)
{
    const struct path *path = &expr->path;

    if (expr->kind == EXPR_PATH && path->variable)
        add_name(visitor->user, path->variable->name);
    else if (expr->kind == EXPR_PATH && path->root == ROOT_DATA && path->step_count)
        add_name(visitor->user, path->steps->key);
    visit_expr_children(visitor, expr);
}

static void find_in_list(const struct visitor *visitor, struct node **list)
{
    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_FOR) {
            add_name(visitor->user, node->loop->item->name);
            add_name(visitor->user, node->loop->key ? node->loop->key->name : NULL);
            add_name(visitor->user, "loop");
        } else if (node->kind == NODE_LET) {
            add_name(visitor->user, node->let.variable->name);
        }
        visit_node_children(visitor, node);
    }
}

/* A key is real if a tag has it too, or else if the data turns out to. */
static struct expr *are_real(struct arena *arena, const struct table *names,
                             const struct lookalike *lookalike)
{
    struct expr *tests = NULL;

    for (const struct expr *key = lookalike->keys; key; key = key->next) {
        if (table_get(names, slice_of(key->path.steps->key)))
            continue;

        struct expr *name = expr_path(arena, key->span, ROOT_DATA);
        path_add_step(arena, &name->path, slice_of(key->path.steps->key));
        struct expr *test = expr_is(arena, IS_PRESENT, name);
        test->next = tests;
        tests = test;
    }
    return tests ? expr_operator(arena, EXPR_ALL, lookalike->span, tests, tests->next)
                 : expr_literal(arena, lookalike->span, pfy_bool(true));
}

void doubt_lookalikes(struct compilation *compilation, struct tree *tree)
{
    struct arena *arena = compilation->arena;
    struct table names = {.arena = arena};

    if (compilation->lookalikes)
        find_in_list(&(struct visitor){find_in_list, find_names, &names}, &tree->body);
    /* Both lists are added to at the front, which restores the order of the source. */
    for (const struct lookalike *one = compilation->lookalikes; one; one = one->earlier) {
        struct doubt *doubt = ARENA_NEW(arena, struct doubt);
        *doubt = (struct doubt){.span = one->span,
                                .condition = are_real(arena, &names, one),
                                .level = one->is_argument ? DOUBT_NOTE : DOUBT_WARNING,
                                .is_likely = one->is_telling,
                                .message = "this looks like arithmetic, but is text",
                                .hint = one->hint,
                                .next = tree->doubts};
        doubt->is_likely |= doubt->condition->kind == EXPR_LITERAL;
        tree->doubts = doubt;
    }
}

void report_doubts_without_data(struct compilation *compilation, const struct tree *tree)
{
    for (struct doubt *doubt = tree->doubts; doubt; doubt = doubt->next) {
        if (!doubt->is_likely)
            continue;
        if (doubt->condition->kind != EXPR_LITERAL)
            doubt->level = DOUBT_NOTE;
        report_doubt(compilation->diagnostics, doubt);
    }
}
