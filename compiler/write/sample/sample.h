/* Makes up data for a template. */
#ifndef PFYC_SAMPLE_SAMPLE_H
#define PFYC_SAMPLE_SAMPLE_H

#include "tree/tree.h"

/* Indented JSON with a plausible value for all that the tree reads. The tree is analysed, and bound
 * to its struct if there is one, but not optimised. The result is the same on every run. */
struct slice sample_json(struct compilation *compilation, struct tree *tree);

#endif
