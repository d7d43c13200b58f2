/* Messages that apply only if the data turns out to have certain names. */
#ifndef PFYC_TREE_DOUBTS_H
#define PFYC_TREE_DOUBTS_H

#include "tree/tree.h"

struct doubt {
    struct span span;
    struct expr *condition; /* asks only about names at the top of the data */
    enum {
        DOUBT_NOTE,
        DOUBT_WARNING,
        DOUBT_ERROR
    } level;
    bool is_likely; /* it is worth a note if the names are never known */
    const char *message, *hint;
    struct doubt *next;
};

/* Text that would be an expression after an equals sign, or in parentheses of its own. With a
 * `callee` it only starts as a call does, and is gone once macros are linked. */
struct lookalike {
    struct span span;
    struct expr *keys;
    bool is_telling;  /* by its looks alone */
    bool is_argument; /* and so valid as it is */
    const char *hint;
    const char *callee;
    struct lookalike *earlier;
};

static inline void report_doubt(struct diagnostics *diagnostics, const struct doubt *doubt)
{
    (doubt->level == DOUBT_ERROR ? report_error
     : doubt->level == DOUBT_WARNING
         ? report_warning
         : report_note)(diagnostics, doubt->span, doubt->hint, "%s", doubt->message);
}

#endif
