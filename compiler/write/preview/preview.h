/* Renders a tree directly, through the same runtime as generated code. */
#ifndef PFYC_PREVIEW_PREVIEW_H
#define PFYC_PREVIEW_PREVIEW_H

#include "write/preview/datum.h"

struct failure {
    struct span tag;
    const struct expr *builtin_call; /* NULL unless it was a built-in that failed */
};

/* Acts as the generated function would, for a tree that is not bound to structs. On an error,
 * stores where it happened in `failure`. */
pfy_status preview_render(struct arena *arena, const struct tree *tree, pfy_writer *out,
                          const pfy_context *context, struct failure *failure);

/* The same for a tree that is bound, and a struct from fill_root. It reports what the data lacks.
 */
pfy_status preview_struct(struct arena *arena, const struct tree *tree, pfy_writer *out,
                          const struct datum *root, struct failure *failure);

/* Reports those of the tree's doubts that the context bears out. */
void preview_doubts(struct diagnostics *diagnostics, const struct tree *tree,
                    const pfy_context *context);

#endif
