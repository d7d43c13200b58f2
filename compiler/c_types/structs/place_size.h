/* The most bytes that the value at a place can print as. Each function gives a new amount, or NULL
 * if there is no bound. */
#ifndef PFYC_STRUCTS_PLACE_SIZE_H
#define PFYC_STRUCTS_PLACE_SIZE_H

#include "c_types/structs/amount.h"
#include "c_types/structs/binding.h"
#include "tree/tree.h"

enum {
    MOST_FOR_BOOL = 5,
    MOST_FOR_NIL = 4,     /* null and None */
    MOST_FOR_INTEGER = 20 /* of 64 bits, with or without a sign */
};

struct sizer {
    struct arena *arena;
    struct binding *binding;
    unsigned style;
    struct table records; /* the sizes of whole records, by their type and escaper */
    unsigned depth;
    struct table parts; /* the names of macros for fields that only some builds have */
    struct buffer part_definitions;
};

/* `escaper` may be NULL in all of these. */
struct amount *size_of_place(struct sizer *sizer, const struct place *place,
                             const struct escaper *escaper);
struct amount *size_of_literal(struct sizer *sizer, const pfy_value *literal,
                               const struct escaper *escaper);

/* Changes the size of any text to the size that it has once it is escaped. */
struct amount *size_escaped(struct amount *text, const struct escaper *escaper);

/* Of the longest key, or else the longest value, that a loop over a record meets. */
struct amount *size_of_any_field(struct sizer *sizer, const struct place *record, bool key,
                                 const struct escaper *escaper);

/* The number of items in a list, with those of the lists inside it. */
struct amount *count_of_all_items(struct sizer *sizer, const struct place *list);

#endif
