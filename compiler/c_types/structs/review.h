/* Tells the user how the fields that a template uses are read, and where that rests on a guess. */
#ifndef PFYC_STRUCTS_REVIEW_H
#define PFYC_STRUCTS_REVIEW_H

#include "c_types/structs/place.h"

/* What a template does with a value. */
enum use {
    USE_NONE,    /* it only leads somewhere, or is tested for nil */
    USE_ITEMS,   /* as it is, and bytes as numbers */
    USE_TEST,    /* whether it is empty */
    USE_COMPARE, /* with text */
    USE_TEXT,
    USE_POSSIBLE_TEXT, /* as one of a struct's values, which a test may keep from being printed */
    USE_JSON,
    USE_WHOLE /* with all that it holds, in a way that is not known */
};

/* Reports each guess that matters to this use, once for a field. */
void review_use(struct binding *binding, const struct place *place, enum use use, struct span span);

/* The same for each field that a loop over a struct meets. */
void review_fields(struct binding *binding, const struct place *record, enum use use,
                   struct span span);

/* Whether nothing has yet been said about this thing, for this reason. */
bool review_is_first(struct binding *binding, const void *thing, const char *reason);

/* The name of a field's type, if no header that pfyc has read defines it. Otherwise NULL. */
const char *place_undefined_type(const struct place *place);

/* What to do about such a type. */
const char *place_header_hint(const struct place *place);

/* What to do if a field is a list only because it is a template of another name. Else NULL. */
const char *place_shape_hint(const struct place *place);

/* For --explain: a line for each field that was reviewed. */
struct slice binding_explanation(const struct binding *binding);

/* Adds to --explain that a loop follows the links of a list that no option names. */
void explain_loop(struct binding *binding, const struct place *list);

#endif
