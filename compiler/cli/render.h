/* Previews: the template, filled without a C compiler. */
#ifndef PFYC_CLI_RENDER_H
#define PFYC_CLI_RENDER_H

#include "cli/arguments.h"
#include "tree/tree.h"

/* An analysed tree's output for a context. Reports a render error at its tag, and gives "". */
struct slice render_with_context(struct compilation *compilation, const struct tree *tree,
                                 const pfy_context *context);

/* What --render or --sample prints, or --serve shows. Without a file, the data is the sample. The
 * text means nothing if an error was reported. */
struct slice preview_template(struct compilation *compilation, const struct arguments *arguments);

#endif
