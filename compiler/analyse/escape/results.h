/* What a tag may come to write, as far as its expression shows. */
#ifndef PFYC_ESCAPE_RESULTS_H
#define PFYC_ESCAPE_RESULTS_H

#include "tree/tree.h"

/* A trusted string or a block, which is written without escaping. */
struct own_result {
    struct expr *expr;
    bool is_argument;  /* so it is written only if a function hands it back */
    struct expr *name; /* the tag's variable through which it comes, or NULL */
    struct own_result *next;
};

struct results {
    bool data;     /* which must be escaped */
    bool harmless; /* RAW's operand, or a number or bool that does not come from the data */
    bool raw;      /* the first of those */
    bool nil;
    bool path; /* it prints a call of AS_PATH */
    struct own_result *own;
};

/* Whether it is just the name of a SET or of a macro's parameter. */
bool is_held_value(const struct expr *expr);

struct results results_of(struct arena *arena, struct expr *expr);

/* Whether the author has taken all of the escaping upon themselves. */
static inline bool results_are_raw(const struct results *results)
{
    return results->raw && !results->data;
}

#endif
