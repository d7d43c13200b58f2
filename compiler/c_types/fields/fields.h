/* Binds a template's keys to the fields of the user's structs. */
#ifndef PFYC_FIELDS_FIELDS_H
#define PFYC_FIELDS_FIELDS_H

#include "tree/tree.h"

/* Checks the paths and calls against the options' struct and headers, and sets `tree->binding`.
 * Afterwards a path is one that resolves, for what never does has become nil, and the branches
 * that the types rule out are gone. */
void bind_fields(struct compilation *compilation, struct tree *tree);

#endif
