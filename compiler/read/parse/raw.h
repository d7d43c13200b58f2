/* Lets the tags that print a key do so unescaped, for --raw and for braces' raw blocks. */
#ifndef PFYC_PARSE_RAW_H
#define PFYC_PARSE_RAW_H

#include "tree/tree.h"

/* `key` is a path as the template spells it, and empty for the context itself. Returns whether
 * any tag prints it. */
bool print_key_raw(struct arena *arena, struct node **list, struct slice key, unsigned style);

/* Does that for each --raw, and warns of those that no tag prints. */
void apply_raw_keys(struct compilation *compilation, struct tree *tree);

#endif
