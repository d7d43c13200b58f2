/* Takes the definitions of macros out of a tree, and tells each call which one it means. */
#ifndef PFYC_PARSE_MACROS_H
#define PFYC_PARSE_MACROS_H

#include "tree/tree.h"

/* A call that is in error becomes nil, so those that are left have no cycle. */
void link_macros(struct compilation *compilation, struct node **body);

#endif
