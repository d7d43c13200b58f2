/* Parses a template in the dialect that the options name, and expands its includes. */
#ifndef PFYC_DIALECTS_DIALECTS_H
#define PFYC_DIALECTS_DIALECTS_H

#include "tree/tree.h"

/* Always gives a tree that is within the limits and free of includes, so that later stages can
 * report their errors in the same run. What was in error is left out of it. */
struct tree *parse_template(struct compilation *compilation, const struct source *source);

#endif
