/* The preview that --render prints. */
#ifndef PFYC_CLI_RENDER_H
#define PFYC_CLI_RENDER_H

#include "tree/tree.h"

/* An analysed tree's output for a context. Reports a render error at its tag, and gives "". */
struct slice render_with_context(struct compilation *compilation, const struct tree *tree,
                                 const pfy_context *context);

/* The same for the data in a JSON file. */
struct slice render_with_json(struct compilation *compilation, const struct tree *tree,
                              const char *path);

#endif
