/* The stages between a decoded template and the back ends, in their order. */
#ifndef PFYC_PIPELINE_H
#define PFYC_PIPELINE_H

#include "tree/tree.h"

/* Parses, binds names and chooses escapes. The tree is fit for the preview if no error was
 * reported. */
struct tree *analyse_template(struct compilation *compilation, const struct source *source);

/* Binds an analysed tree to the options' struct, if they name one, and optimises it. The tree is
 * fit for the emitter if no error was reported. */
void prepare_for_c(struct compilation *compilation, struct tree *tree);

#endif
