/* Works out at compile time what does not depend on the data. */
#ifndef PFYC_TREE_FOLD_H
#define PFYC_TREE_FOLD_H

#include "tree/tree.h"

/* Simplifies an expression whose operands are as simple as they can be. */
void fold_expr(struct expr *expr);

void expr_become_literal(struct expr *expr, pfy_value value);

/* Text as the `write` of an escaper, which may be NULL, changes it. */
struct slice escaped_text(struct arena *arena, const struct escaper *escaper, struct slice text);

/* What printing a literal other than nil writes. */
struct slice literal_text(struct arena *arena, unsigned style, const struct escaper *escaper,
                          const pfy_value *literal);

#endif
