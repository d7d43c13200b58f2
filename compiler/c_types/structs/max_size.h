/* Bounds the output of a template that reads a struct. */
#ifndef PFYC_STRUCTS_MAX_SIZE_H
#define PFYC_STRUCTS_MAX_SIZE_H

#include "tree/tree.h"

/* A C integer constant expression that is at least the length of any output, plus one for the
 * terminator. It is valid after binding_emit_declarations. NULL if the template prints anything
 * without a bound, or reads no struct. */
const char *max_size_expression(struct compilation *compilation, const struct tree *tree);

#endif
