/* The work on a parsed tree that needs all of it: expands includes, bounds the nesting across them,
 * checks the arguments of calls, and turns IF() and RAW() into their own kinds. */
#ifndef PFYC_PARSE_FINISH_H
#define PFYC_PARSE_FINISH_H

#include "read/parse/files.h"

/* Gives the file's body, or NULL if it is nested too deeply. */
struct node *finish_tree(struct compilation *compilation, const struct front_end *front_end,
                         struct file *file);

#endif
