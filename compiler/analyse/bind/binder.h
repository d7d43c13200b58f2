/* What the files that bind names share. */
#ifndef PFYC_BIND_BINDER_H
#define PFYC_BIND_BINDER_H

#include "tree/visit.h"

/* What a name stands for if it has no variable at run time. Each mention becomes a copy of it. */
struct alias {
    const struct expr *expr;   /* NULL for none */
    const struct scope *scope; /* which gives the names in it their meaning */
    struct span use;           /* of the macro whose body it is, or NO_SPAN */
    bool has_block;
};

struct scope {
    const struct scope *outer;
    struct variable *variable;
    bool is_loop_item;
    struct alias alias;
};

struct binder {
    struct compilation *compilation;
    struct tree *tree;
    struct visitor visitor;
    const struct scope *scope;
    size_t depth;
    struct span outermost_copy; /* what is being expanded, or NO_SPAN */
    bool gave_up;
};

/* ---- names.c ---- */

/* The scope of the name with which a path starts, or NULL. */
const struct scope *scope_of_path(const struct scope *scope, const struct expr *expr);

/* ---- expand.c ---- */

/* Gives a variable an unbound value, and gives its scope within `outer`. Each NODE_LET that this
 * takes goes to `*link`, which moves on to that node's body. */
const struct scope *give_value(struct binder *binder, const struct scope *outer,
                               struct variable *variable, struct expr *value, struct span span,
                               struct node ***link);

/* Each overwrites an expression with what it stands for, bound. */
void expand_macro(struct binder *binder, struct expr *call);
void expand_alias(struct binder *binder, struct expr *path, const struct alias *alias);

/* Reports an expansion that has passed a limit, and then gives false. */
bool is_within_limits(struct binder *binder);

#endif
