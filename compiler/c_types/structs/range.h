/* What integers are sure to stay within. It decides the C type in which an expression is computed,
 * whether it can be nil, and how long its text or its loop can be. */
#ifndef PFYC_STRUCTS_RANGE_H
#define PFYC_STRUCTS_RANGE_H

#include "c_types/structs/place.h"
#include "tree/tree.h"

struct range {
    pfy_wide least, most;
};

struct range range_of(int64_t least, uint64_t most);
struct range range_of_any_integer(void);
struct range range_of_bits(unsigned bits, bool is_unsigned);

/* Of a bool, an enum or an integer. */
struct range place_range(const struct place *integer);

bool range_is_within(struct range inner, struct range outer);
struct range range_around(struct range first, struct range second);

/* Of the lesser, or else the greater, of two. */
struct range range_of_extreme(struct range first, struct range second, bool is_least);

/* Of the item of a loop from one integer to another. */
struct range range_of_loop(const struct place *first, const struct place *last);

struct outcome {
    struct range range;
    bool may_overflow; /* `range` then holds what is left */
    bool checks_right; /* it may divide by zero, or shift too far */
};

struct outcome outcome_of(pfy_operator how, struct range left, struct range right);

/* ---- Places with no `origin`, and no `value` yet ---- */

/* In the narrowest C type that holds the range. Its `type_name` is NULL if none does. */
struct place *place_within(struct arena *arena, struct range range);

/* NULL for what is no number or bool. */
struct place *place_for_literal(struct arena *arena, const pfy_value *literal);

/* Only their kind and range, and whether they have a `present`, mean anything. Each gives NULL if
 * an operand is NULL, or is not what the operation takes. */
const struct place *shape_of_operation(struct arena *arena, struct operation operation,
                                       const struct place *left, const struct place *right);
const struct place *shape_of_either(struct arena *arena, const struct place *first,
                                    const struct place *second);

/* Whether it is a bool, an enum, a `char` or an integer. */
bool place_is_whole(const struct place *place);

#endif
