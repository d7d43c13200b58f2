#include "structs/max_size.h"

const char *max_size_expression(struct compilation *compilation, const struct tree *tree)
{
    (void)compilation;
    (void)tree;
    return NULL;
}
