/* Reaches the children of any node or expression, for stages that care about few kinds. */
#ifndef PFYC_TREE_VISIT_H
#define PFYC_TREE_VISIT_H

#include "tree/tree.h"

/* Each callback gets one direct child, in the order of the source, and recurses if it wants to.
 * `list` gets the link to a list's first node, also if the list is empty. */
struct visitor {
    void (*list)(const struct visitor *visitor, struct node **list);
    void (*expr)(const struct visitor *visitor, struct expr *expr);
    void *user;
};

void visit_node_children(const struct visitor *visitor, struct node *node);
void visit_expr_children(const struct visitor *visitor, struct expr *expr);

/* A `list` callback that only recurses, as visit_expr_children is for `expr`. */
void visit_list(const struct visitor *visitor, struct node **list);

#endif
