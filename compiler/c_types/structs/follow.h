/* Follows paths through the user's structs, in the same way for every stage. */
#ifndef PFYC_STRUCTS_FOLLOW_H
#define PFYC_STRUCTS_FOLLOW_H

#include "c_types/structs/place.h"
#include "tree/tree.h"

/* Where one step leads from a place, or NULL if it never leads anywhere. */
const struct place *place_step(struct arena *arena, struct binding *binding,
                               const struct place *from, const struct step *step);

/* A bool or a size_t that generated code computes itself. Its `origin` is NULL. */
const struct place *place_computed(struct arena *arena, enum place_kind kind, const char *value);

/* A copy of a place with another condition for being present. */
const struct place *place_present_if(struct arena *arena, const struct place *place,
                                     const char *condition);

#endif
