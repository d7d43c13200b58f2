/* Numbers that generated code computes, in the narrowest C types that are sure to hold them. */
#ifndef PFYC_EMIT_NUMBERS_H
#define PFYC_EMIT_NUMBERS_H

#include "c_types/structs/range.h"
#include "write/emit/emitter.h"

/* ---- numbers.c. An "integer" here is a place that is signed, unsigned, a bool or wide. ---- */

/* The operand as an integer. Anything but that or nil stops the render. */
const struct place *integer_of(struct emitter *emitter, struct operand operand);

/* The same for a number of any kind, which is known not to be a float wherever it is read. */
const struct place *integer_part(struct emitter *emitter, const struct place *number);

/* Whether it is an integer that no one C type holds. */
bool is_wide(const struct place *place);

/* An integer with these lowest 64 bits and this sign. `bits` may be of any integer type. */
struct place *integer_from(struct emitter *emitter, struct range range, const char *bits,
                           const char *negative);

/* An integer's lowest bits in a C type, and a condition for its being negative. */
const char *bits_as(struct emitter *emitter, const struct place *integer, const char *type);
const char *sign_of(struct emitter *emitter, const struct place *integer);

/* "bits, negative", as the runtime takes a wide integer. */
const char *wide_arguments(struct emitter *emitter, const struct place *integer);

/* A new pfy_wide. The integer is read only if `present` holds. */
const char *declare_wide(struct emitter *emitter, const struct place *integer, const char *present);
struct place *place_of_wide(struct emitter *emitter, const char *variable, struct range range);

const char *is_less(struct emitter *emitter, const struct place *left, const struct place *right);

/* One of two integers, which is sure to be in `range`. */
struct place *either_integer(struct emitter *emitter, const char *when, const struct place *first,
                             const struct place *second, struct range range);

/* A PLACE_EITHER, unless `when` is a constant. It has no `present`. */
struct place *either_number(struct emitter *emitter, const char *when, const struct place *first,
                            const struct place *second);

struct place *real_from(struct emitter *emitter, enum place_kind kind, const char *value);

/* Any number, converted as a cast converts it. */
const char *number_as(struct emitter *emitter, const struct place *number, const char *type);

/* The number in a variable, which is read now if it is present, and never again. */
struct place *keep_number(struct emitter *emitter, const struct place *number);
const char *keep_condition(struct emitter *emitter, const char *condition);

/* ---- arithmetic.c, merge.c ---- */

struct operand emit_arithmetic(struct emitter *emitter, const struct expr *expr);

/* Gives a choice or some alternatives as one place, if their types allow that. Else it gives false,
 * and has written nothing. */
bool merge_operands(struct emitter *emitter, const struct expr *expr, struct operand *merged);

#endif
