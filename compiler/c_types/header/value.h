/* The parts of the evaluator behind values.h. */
#ifndef PFYC_HEADER_VALUE_H
#define PFYC_HEADER_VALUE_H

#include "c_types/header/cxx.h"
#include "pfy_generated.h"

/* An expression may have a type and yet no value, which is all that sizeof needs. Parts of a list
 * or a map may lack theirs too. A nil array or struct is one of zeros. */
struct c_constant {
    const struct c_type *type; /* as plain_type gives it; NULL if it is not known */
    pfy_value value;           /* pfy_failure() if it is not known */
    /* The number is a multiple of the size of this type, which only a division can cancel. */
    const char *unit;
};

/* Where an expression stands, and what is left of it. A token of some kind always follows. */
struct evaluation {
    struct c_reader *reader;
    const struct c_definition *within;
    struct c_range rest;
};

static inline struct c_constant unknown_of(const struct c_type *type)
{
    return (struct c_constant){type, pfy_failure(), NULL};
}

static inline bool is_known(pfy_value value)
{
    return value.kind != pfy_failure().kind;
}

static inline bool is_integer_type(const struct c_type *type)
{
    return type && type->kind >= C_BOOL && type->kind <= C_UNSIGNED;
}

static inline bool is_real_type(const struct c_type *type)
{
    return type && (type->kind == C_FLOAT || type->kind == C_DOUBLE);
}

static inline bool leads_to_items(const struct c_type *type)
{
    return type && (type->kind == C_POINTER || type->kind == C_ARRAY);
}

/* ---- values.c ---- */

struct c_constant definition_value(struct c_reader *reader, struct c_definition *definition);
bool has_initialiser(const struct c_definition *definition);
struct c_constant symbol_value(struct c_reader *reader, const struct c_symbol *symbol);
bool array_bound(struct c_reader *reader, const struct c_type *array, size_t *length);
const struct c_type *enum_integer(struct c_reader *reader, struct c_tagged *tagged);

/* Whether the likeliest build that has `here` has `guard` too. */
bool guard_holds_at(const struct c_guard *guard, const struct c_guard *here);

/* Both give false beyond the limits. After `descend` has given true, lower the reader's depth. */
bool value_spend(struct c_reader *reader, size_t work);
bool value_descend(struct c_reader *reader);

/* ---- value_types.c ---- */

const struct c_type *integer_type(size_t size, bool is_signed);
const struct c_type *real_type(size_t size);
extern const struct c_type boolean_type, character_type, text_type;

/* Numbers get this machine's sizes, an enum becomes its integer, and a container an array. */
const struct c_type *plain_type(struct c_reader *reader, const struct c_type *type);
bool type_is_called(const struct c_type *type, const char *word);
struct c_constant size_of_constant(struct c_reader *reader, struct c_constant constant);

/* Takes a name, perhaps qualified. NULL if the headers do not declare it. */
const struct c_symbol *take_name(struct evaluation *evaluation);

/* The type that all of the range names, or NULL. */
const struct c_type *type_in(const struct evaluation *outer, struct c_range range);

/* ---- value_arithmetic.c ---- */

struct c_constant integer_value(const struct c_type *type, uint64_t bits);
struct c_constant real_value(const struct c_type *type, double real);
bool constant_index(struct c_constant constant, size_t *index);
struct c_constant constant_as(struct c_reader *reader, struct c_constant from,
                              const struct c_type *type);
struct c_constant apply_unary(struct c_reader *reader, int operation, struct c_constant operand);
struct c_constant apply_binary(struct c_reader *reader, int operation, struct c_constant left,
                               struct c_constant right);
struct c_constant apply_choice(struct c_reader *reader, struct c_constant test,
                               struct c_constant yes, struct c_constant no);

/* ---- value_literals.c ---- */

bool starts_literal(const struct evaluation *evaluation);
struct c_constant take_literal(struct evaluation *evaluation);

/* ---- value_library.c ---- */

/* Names from headers that pfyc does not read. These give NULL, or no type, for any other. */
const struct c_type *library_type(const char *name);
struct c_constant library_constant(struct c_reader *reader, const char *name);
struct c_constant library_call(struct c_reader *reader, const char *name, struct c_constant first,
                               const struct c_constant *second);

struct c_constant integer_limit(const struct c_type *type, bool is_most);

/* Adds __DATE__ or __TIME__. */
bool add_build_time(struct buffer *text, bool is_date);

/* ---- value_expression.c ---- */

struct c_constant evaluate_range(const struct evaluation *outer, struct c_range range);

/* ---- value_initialiser.c ---- */

/* `range` is an expression, or a list with its braces or parentheses. */
struct c_constant initialised(const struct evaluation *outer, const struct c_type *type,
                              struct c_range range);
struct c_constant constant_item(struct c_reader *reader, struct c_constant array,
                                struct c_constant index);
struct c_constant constant_count(struct c_reader *reader, struct c_constant array);
struct c_constant constant_field(struct c_reader *reader, struct c_constant record,
                                 const struct c_symbol *name);

/* Takes what stands before the next comma, and that. */
struct c_range take_item(const struct c_reader *reader, struct c_range *list);

#endif
