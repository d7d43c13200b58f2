/* Rewrites a tree so that it gives the same bytes with fewer, longer writes. */
#ifndef PFYC_OPTIMISE_OPTIMISE_H
#define PFYC_OPTIMISE_OPTIMISE_H

#include "support/table.h"
#include "tree/tree.h"

/* A text this long is never copied, so that the emitter sees where it overlaps others. */
enum {
    SHORTEST_SHARED_TEXT = 256
};

void optimise(struct arena *arena, struct tree *tree);

/* Moves the text at the edges of a loop's body into `before`, `between` and `after`. */
void hoist_loop_text(struct arena *arena, struct loop *loop);

/* Makes text of the long source that a tag keeps. Outer tags come first, and share `known`. */
void escape_kept_source(struct table *known, struct print *print);

/* ---- sharing.c ---- */

bool is_worth_sharing(struct let *use);

/* Marks the operands that are a macro's literal arguments, and need not be constants. */
void pass_numbers(struct expr *expr);

/* For a context. If the arguments only read keys, the function is given those and reads them. */
void pass_keys(struct let *use);

#endif
