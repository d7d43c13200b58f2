#include "tree/visit.h"

void visit_node_children(const struct visitor *visitor, struct node *node)
{
    switch (node->kind) {
    case NODE_PRINT:
        visitor->expr(visitor, node->print.value);
        visitor->list(visitor, &node->print.otherwise);
        break;
    case NODE_IF:
        for (struct branch *branch = node->branches; branch; branch = branch->next) {
            if (branch->condition)
                visitor->expr(visitor, branch->condition);
            visitor->list(visitor, &branch->body);
        }
        break;
    case NODE_FOR:
        visitor->expr(visitor, node->loop->collection);
        visitor->list(visitor, &node->loop->body);
        visitor->list(visitor, &node->loop->otherwise);
        break;
    case NODE_LET:
        visitor->expr(visitor, node->let.value);
        visitor->list(visitor, &node->let.body);
        break;
    case NODE_MACRO:
        visitor->list(visitor, &node->macro->block->body);
        break;
    case NODE_TEXT:
    case NODE_PASS:
    case NODE_FAIL:
    case NODE_INCLUDE:
        break;
    }
}

void visit_expr_children(const struct visitor *visitor, struct expr *expr)
{
    struct expr *children = expr->operands;

    if (expr->kind == EXPR_BLOCK || expr->kind == EXPR_CONCAT)
        visitor->list(visitor, &expr->body);
    if (expr->kind == EXPR_CALL) {
        if (expr->call->callee)
            visitor->expr(visitor, expr->call->callee);
        children = expr->call->args;
    }
    for (struct expr *child = children; child; child = child->next)
        visitor->expr(visitor, child);
}

void visit_list(const struct visitor *visitor, struct node **list)
{
    for (struct node *node = *list; node; node = node->next)
        visit_node_children(visitor, node);
}
