/* What the tree's tests mean, for the stages that apply them to values. */
#ifndef PFYC_TREE_MEANING_H
#define PFYC_TREE_MEANING_H

#include "tree/tree.h"

bool predicate_holds(pfy_writer *out, enum predicate predicate, const pfy_value *value);

/* As pfy_compare takes them. */
unsigned comparison_outcomes(enum comparison comparison);

#define UNREACHED_FALLBACK_HINT \
    "C's | needs parentheses, as in (A | B), and A ? A : B passes over 0 and empty text"

/* As C and templates write it. */
const char *operator_symbol(pfy_operator how);

/* As pfy_compute takes it. */
unsigned operation_code(struct operation operation);

#endif
