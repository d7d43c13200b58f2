/* Rewrites a tree so that it gives the same bytes with fewer, longer writes. */
#ifndef PFYC_OPTIMISE_OPTIMISE_H
#define PFYC_OPTIMISE_OPTIMISE_H

#include "tree/tree.h"

void optimise(struct arena *arena, struct tree *tree);

/* Moves the text at the edges of a loop's body into `before`, `between` and `after`. */
void hoist_loop_text(struct arena *arena, struct loop *loop);

#endif
