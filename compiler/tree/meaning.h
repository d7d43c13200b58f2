/* What the tree's tests mean, for the stages that apply them to values. */
#ifndef PFYC_TREE_MEANING_H
#define PFYC_TREE_MEANING_H

#include "tree/tree.h"

bool predicate_holds(pfy_writer *out, enum predicate predicate, const pfy_value *value);

/* As pfy_compare takes them. */
unsigned comparison_outcomes(enum comparison comparison);

#endif
