/* What pfyc refuses to go beyond. Stages recurse, and rely on these to bound the stack. */
#ifndef PFYC_SUPPORT_LIMITS_H
#define PFYC_SUPPORT_LIMITS_H

enum {
    MAX_TEMPLATE_BYTES = 16 * 1024 * 1024, /* after includes are expanded */
    MAX_TAGS = 250000,                     /* likewise, as compiling takes memory for each */
    MAX_TAG_PARTS = 2000000,               /* the words and signs inside them */
    MAX_NESTING = 200,                     /* of blocks, calls, parentheses and operators */
    MAX_INCLUDE_DEPTH = 32,
    MAX_ARGUMENTS = 64
};

#endif
