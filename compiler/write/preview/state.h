/* What a preview's statements and expressions share. */
#ifndef PFYC_PREVIEW_STATE_H
#define PFYC_PREVIEW_STATE_H

#include "write/preview/operand.h"
#include "write/preview/preview.h"

struct bound_value {
    struct operand operand;
    size_t index; /* of a loop's item */
    const pfy_value *collection;
    size_t length; /* SIZE_MAX until it is asked for */
};

struct preview {
    pfy_writer *out;
    struct filling *filling; /* NULL with a context */
    struct bound_value *variables;
    struct failure failure;
    const struct expr *last_builtin; /* the last call to end, if it reached its built-in */
    const struct escaper *escaper; /* which a call has chosen for the value that is to be printed */
};

/* In generated code a fallback or a choice loses its C type, unless it is printed at once. */
struct operand evaluate_either(struct preview *preview, const struct expr *expr, bool keeps_type);

static inline struct operand evaluate_typed(struct preview *preview, const struct expr *expr)
{
    return evaluate_either(preview, expr, false);
}

bool condition_holds(struct preview *preview, const struct expr *condition);
void run_list(struct preview *preview, const struct node *list);

#endif
