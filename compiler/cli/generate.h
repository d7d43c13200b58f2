/* The files that compiling a template gives. */
#ifndef PFYC_CLI_GENERATE_H
#define PFYC_CLI_GENERATE_H

#include "cli/arguments.h"
#include "cli/output.h"
#include "tree/tree.h"

/* Adds the source, the header and the depfile. `arguments` holds the compilation's options. */
void add_generated_files(struct compilation *compilation, struct arguments *arguments,
                         const struct tree *tree, struct outputs *outputs);

#endif
