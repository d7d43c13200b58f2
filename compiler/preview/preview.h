/* Renders a tree directly, through the same runtime as generated code. */
#ifndef PFYC_PREVIEW_PREVIEW_H
#define PFYC_PREVIEW_PREVIEW_H

#include "tree/tree.h"

/* Acts as the generated function would, for a tree that is not bound to structs. On an error,
 * stores the tag at which it happened in `failed_at`. */
pfy_status preview_render(struct arena *arena, const struct tree *tree, pfy_writer *out,
                          const pfy_context *context, struct span *failed_at);

#endif
