/* What an expression leads to, as far as the size of its output depends on that. */
#ifndef PFYC_STRUCTS_TARGETS_H
#define PFYC_STRUCTS_TARGETS_H

#include "c_types/structs/place_size.h"

/* With no place, nothing is known of it. */
struct target {
    const struct place *place;
    enum {
        THE_PLACE,
        ANY_KEY, /* of the record at the place */
        ANY_FIELD
    } part;
    const struct expr *value; /* of a variable that was set to what is no place */
    const char *greatest;     /* of a variable: a C constant that it never exceeds, or NULL */
};

struct walk {
    struct sizer sizer;
    struct arena *arena;
    struct target *variables; /* by id */
    size_t values_followed;
};

struct target target_of(struct walk *walk, const struct expr *expr);

/* These give NULL if it is no one place. The second has the bytes of a call's first argument. */
const struct place *place_at(struct walk *walk, const struct expr *expr);
const struct place *bytes_given(struct walk *walk, const struct call *call);

/* The list, if this is LENGTH of one, or else NULL. */
const struct place *list_measured(struct walk *walk, const struct expr *expr);

#endif
