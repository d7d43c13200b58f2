#include "escape/escape.h"

#include "tree/visit.h"

static const struct escaper html_text = {"pfy_escape_html", &pfy_escape_html, 6};

static void choose_in_expr(const struct visitor *visitor, struct expr *expr)
{
    if (expr->kind != EXPR_CONCAT)
        visit_expr_children(visitor, expr);
}

static void choose_in_list(const struct visitor *visitor, struct node **list)
{
    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_PRINT)
            node->print.escaper = &html_text;
        visit_node_children(visitor, node);
    }
}

void choose_escapes(struct compilation *compilation, struct tree *tree)
{
    struct visitor visitor = {choose_in_list, choose_in_expr, NULL};

    if (compilation->options->format != FORMAT_NONE)
        choose_in_list(&visitor, &tree->body);
}
