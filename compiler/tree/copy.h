/* Copies the parts of a tree that stand in several places, before their names are bound. */
#ifndef PFYC_TREE_COPY_H
#define PFYC_TREE_COPY_H

#include "tree/tree.h"

/* Adds what it makes to `size`. Messages about the copy also show `use`, unless that is NO_SPAN. */
struct expr *expr_copy(struct arena *arena, const struct expr *expr, struct span use,
                       struct tree_size *size);

#endif
