/* Chooses how each tag's data is escaped, from the template's text around the tag. */
#ifndef PFYC_ESCAPE_ESCAPE_H
#define PFYC_ESCAPE_ESCAPE_H

#include "tree/tree.h"

/* Sets the escaper of every print and what it writes for nil, takes the trust from literals that
 * must be encoded, turns tags that are really code back into text, and reports places that cannot
 * be made safe. Names are bound already; struct fields are not. */
void choose_escapes(struct compilation *compilation, struct tree *tree);

#endif
