/* The byte-order mark, which stands before all output and is no part of any format. */
#ifndef PFYC_ESCAPE_ORDER_MARK_H
#define PFYC_ESCAPE_ORDER_MARK_H

#include "tree/tree.h"

/* Takes any mark off the template's text. Returns whether the output is to start with one. */
bool take_order_mark(struct compilation *compilation, struct tree *tree);

void add_order_mark(struct arena *arena, struct tree *tree);

#endif
