/* What --list-keys prints. */
#ifndef PFYC_CLI_KEYS_H
#define PFYC_CLI_KEYS_H

#include "tree/tree.h"

/* The data paths that an analysed tree reads: one a line, each once, in the order of their first
 * use. [] stands for any item of a list or map, as in rows[].name. */
struct slice list_keys(struct arena *arena, struct tree *tree);

#endif
