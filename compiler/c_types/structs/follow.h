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

/* Text that generated code has made or found itself. Its `origin` is NULL too. */
struct place *place_of_text(struct arena *arena, const char *data, const char *length);

/* An array of bytes or a text as the text of all its bytes, or NULL for any other place. An array
 * of `char` ends at its NUL, unless it is `taken_whole`. */
struct place *place_of_bytes(struct arena *arena, const struct place *place, bool taken_whole);

/* Such text as a list of numbers, with no `origin`. */
struct place *place_of_byte_list(struct arena *arena, const struct place *bytes);

/* The built-in that prints a place which has a `form`. */
const struct native *builtin_for_form(const struct place *place);

/* Whether a built-in takes an array of `char` whole. */
bool takes_whole_array(const struct native *native);

/* A copy of a place with another condition for being present. */
struct place *place_present_if(struct arena *arena, const struct place *place,
                               const char *condition);

#endif
