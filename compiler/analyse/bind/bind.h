/* Decides what the names in a template refer to. */
#ifndef PFYC_BIND_BIND_H
#define PFYC_BIND_BIND_H

#include "tree/tree.h"

/* Numbers the variables, roots every path at one of them or at the data, and finds the built-ins
 * that calls may reach. */
void bind_names(struct compilation *compilation, struct tree *tree);

/* Lets tests see the values of FIXED and SCALED, and not their text. Names must be bound. */
void bind_numerals(struct arena *arena, struct tree *tree);

#define LOOP_PROPERTIES_HINT                                                                   \
    "a loop has LOOP.INDEX (from 1), LOOP.FIRST, LOOP.LAST and LOOP.LENGTH; to count from 0, " \
    "write [FOR I, X IN LIST]"

/* Reports spellings that are valid, but seldom meant. It comes after escapes are chosen, which
 * shows what in a script is no tag. */
void report_slips(struct compilation *compilation, struct tree *tree);

/* Adds a doubt for each of the compilation's lookalikes. */
void doubt_lookalikes(struct compilation *compilation, struct tree *tree);

/* For a template that is compiled for a context, whose names are never known. */
void report_doubts_without_data(struct compilation *compilation, const struct tree *tree);

#endif
