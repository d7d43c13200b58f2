/* Messages that apply only if the data turns out to have certain names. */
#ifndef PFYC_TREE_DOUBTS_H
#define PFYC_TREE_DOUBTS_H

#include "tree/tree.h"

struct doubt {
    struct span span;
    struct expr *condition; /* asks only about names at the top of the data */
    bool is_error;          /* and no note */
    const char *message, *hint;
    struct doubt *next;
};

static inline void report_doubt(struct diagnostics *diagnostics, const struct doubt *doubt)
{
    if (doubt->is_error)
        report_error(diagnostics, doubt->span, doubt->hint, "%s", doubt->message);
    else
        report_note(diagnostics, doubt->span, doubt->hint, "%s", doubt->message);
}

#endif
