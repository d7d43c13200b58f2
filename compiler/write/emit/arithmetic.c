/* Operators: plain C in a type that holds the result, with a check only where one can fail. */
#include <string.h>

#include "tree/meaning.h"
#include "write/emit/numbers.h"
#include "write/emit/typed/typed.h"

/* Longer code goes into a variable, which keeps lines readable and their growth linear. */
enum {
    LONGEST_TERM = 160
};

static const char *operator_name(pfy_operator how)
{
    static const char *const names[] = {
#define X(name, symbol) [PFY_##name] = "PFY_" #name,
        OPERATORS(X)
#undef X
    };

    return names[how];
}

static bool is_unary(pfy_operator how)
{
    return how == PFY_NEGATE || how == PFY_INVERT;
}

static bool is_shift(pfy_operator how)
{
    return how == PFY_SHIFT_LEFT || how == PFY_SHIFT_RIGHT;
}

static const char *applied(struct emitter *emitter, const char *left, pfy_operator how,
                           const char *right)
{
    if (how == PFY_INVERT)
        return C_TEXT(emitter, "~%s", right);
    return C_TEXT(emitter, "(%s %s %s)", left, operator_symbol(how), right);
}

/* ---- Integers ---- */

/* A literal that is not negative needs no cast to go with an operand of this type. */
static const char *right_as(struct emitter *emitter, const struct place *right,
                            const struct place *type)
{
    uint64_t most = (UINT64_MAX >> (64 - 8 * type->bytes)) / 2;

    if (right->is_literal && right->kind == PLACE_UNSIGNED &&
        range_is_within(place_range(right), range_of(0, most)))
        return C_TEXT(emitter, "%s%s", right->value, type->kind == PLACE_UNSIGNED ? "u" : "");
    return bits_as(emitter, right, type->type_name);
}

/* The narrowest type that holds a range, and has more bits than a shift may move. */
static const struct place *type_for(struct emitter *emitter, struct range range, pfy_operator how,
                                    const struct place *right)
{
    pfy_wide count = place_range(right).most;

    if (is_shift(how) && !count.negative && count.bits >= 16)
        range = range_around(range, range_of(0, count.bits < 32 ? INT32_MAX : INT64_MAX));
    return place_within(emitter->arena, range);
}

/* gcc looks through the cast of a narrow signed operand of a bit operator, and warns of its sign.
 */
static const struct place *widened_apart(struct emitter *emitter, const struct place *operand,
                                         const struct place *type, const char *present)
{
    if (operand->is_literal || operand->kind == PLACE_UNSIGNED || operand->kind == PLACE_BOOL ||
        is_wide(operand) || operand->bytes >= type->bytes)
        return operand;

    struct place *widened = place_present_if(emitter->arena, type, present);
    widened->value = bits_as(emitter, operand, type->type_name);
    return keep_number(emitter, widened);
}

/* The low bits of these results depend on the operands' low bits alone, so unsigned arithmetic as
 * wide as the result is exact, whatever the operands are. */
static struct place *wrapping(struct emitter *emitter, const struct place *left, pfy_operator how,
                              const struct place *right, struct range range, const char *present)
{
    struct place *result = place_within(emitter->arena, range);

    if (!result->type_name)
        return NULL;

    uint64_t most = UINT64_MAX >> (64 - 8 * result->bytes);
    const struct place *type = type_for(emitter, range_of(0, most), how, right);
    if (how == PFY_BIT_AND || how == PFY_BIT_OR || how == PFY_BIT_XOR) {
        left = widened_apart(emitter, left, type, present);
        right = widened_apart(emitter, right, type, present);
    }
    result->value = applied(emitter, bits_as(emitter, left, type->type_name), how,
                            right_as(emitter, right, type));
    if (strcmp(type->type_name, result->type_name) != 0)
        result->value = C_TEXT(emitter, "(%s)%s", result->type_name, result->value);
    return result;
}

/* Division, remainder and a shift to the right need the operands whole. A type whose size differs
 * between processors, as a long's does, stays itself, since these never make a number larger. */
static struct place *shrinking(struct emitter *emitter, const struct place *left, pfy_operator how,
                               const struct place *right, struct range range)
{
    struct place *result = place_within(emitter->arena, range);
    bool keeps_type =
        !left->bytes && left->type_name && is_integer_place(left) &&
        range_is_within(place_range(right), is_shift(how)       ? range_of(0, 15)
                                            : right->is_literal ? range_of(0, INT32_MAX)
                                                                : range_of(0, INT16_MAX));
    struct range all = range_around(range, place_range(left));

    if (keeps_type) {
        if (result->bytes == 8) {
            result->type_name = left->type_name;
            result->size = left->size;
            result->bytes = 0;
        }
        const char *by = !right->is_literal             ? bits_as(emitter, right, left->type_name)
                         : left->kind == PLACE_UNSIGNED ? C_TEXT(emitter, "%su", right->value)
                                                        : right->value;
        result->value =
            C_TEXT(emitter, "(%s)%s", result->type_name, applied(emitter, left->value, how, by));
        return result;
    }
    if (!is_shift(how)) {
        /* C's remainder is undefined wherever its quotient does not fit. */
        struct outcome quotient = outcome_of(PFY_DIVIDE, place_range(left), place_range(right));
        all = range_around(range_around(all, quotient.range), place_range(right));
    }

    const struct place *type = type_for(emitter, all, how, right);
    if (!type->type_name)
        return NULL;
    result->value = applied(emitter, bits_as(emitter, left, type->type_name), how,
                            right_as(emitter, right, type));
    if (strcmp(type->type_name, result->type_name) != 0)
        result->value = C_TEXT(emitter, "(%s)%s", result->type_name, result->value);
    return result;
}

static struct place *through_runtime(struct emitter *emitter, const struct place *left,
                                     pfy_operator how, const struct place *right,
                                     struct outcome outcome, const char *present)
{
    const char *wide = declare_wide(emitter, left, present);
    struct place *result = place_of_wide(emitter, wide, outcome.range);
    const char *call = C_TEXT(emitter, "pfy_operate(&%s, %s, %s)", wide, operator_name(how),
                              wide_arguments(emitter, right));

    if (present || outcome.may_overflow || outcome.checks_right)
        result->present = keep_condition(emitter, c_and(emitter->arena, present, call));
    else
        add_line(&emitter->code, "%s;", call);
    return result;
}

static const char *is_allowed(struct emitter *emitter, pfy_operator how, const struct place *right)
{
    return C_TEXT(emitter, is_shift(how) ? "PFY_UNSIGNED(%s) < 64" : "%s != 0",
                  is_wide(right) ? right->second->value : right->value);
}

/* Neither operand is read unless `present` holds. */
static struct place *compute_integer(struct emitter *emitter, const struct place *left,
                                     pfy_operator how, const struct place *right,
                                     const char *present)
{
    struct arena *arena = emitter->arena;
    struct outcome outcome = outcome_of(how, place_range(left), place_range(right));
    bool shrinks = how == PFY_DIVIDE || how == PFY_REMAINDER || how == PFY_SHIFT_RIGHT;
    struct place *result = NULL;

    /* What was checked must be what is used, even if an interrupt changes the field between. */
    if (outcome.checks_right && !outcome.may_overflow) {
        right = keep_number(emitter, place_present_if(arena, right, present));
        present = right->present;
    }
    /* C compilers warn of a constant that is out of bounds, even in code that is never reached. */
    if (!outcome.may_overflow && !(outcome.checks_right && right->is_literal))
        result = shrinks ? shrinking(emitter, left, how, right, outcome.range)
                         : wrapping(emitter, left, how, right, outcome.range, present);
    if (!result)
        return through_runtime(emitter, left, how, right, outcome, present);

    result->present =
        outcome.checks_right ? c_and(arena, present, is_allowed(emitter, how, right)) : present;
    if (c_is_true(result->present))
        result->present = NULL;
    return result;
}

/* ---- Floats ---- */

static struct place *compute_real(struct emitter *emitter, enum place_kind kind,
                                  const struct place *left, pfy_operator how,
                                  const struct place *right, const char *present)
{
    const char *type = kind == PLACE_FLOAT ? "float" : "double";
    struct place *second = real_from(emitter, kind, number_as(emitter, right, type));

    second->present = c_is_true(present) ? NULL : present;
    if (how == PFY_DIVIDE && !right->is_nonzero) {
        second = keep_number(emitter, second);
        second->present =
            c_and(emitter->arena, second->present, C_TEXT(emitter, "%s != 0", second->value));
    }

    const char *value = is_unary(how)
                            ? C_TEXT(emitter, "(-(%s))", second->value)
                            : applied(emitter, number_as(emitter, left, type), how, second->value);
    return place_present_if(emitter->arena, real_from(emitter, kind, value), second->present);
}

/* ---- Numbers whose kind may be known only to the C compiler, or only when they are computed ----
 */

static const char *has_kind(struct emitter *emitter, const struct place *number,
                            enum place_kind kind)
{
    if (number->kind == PLACE_SCALAR)
        return kind == PLACE_FLOAT ? C_TEXT(emitter, "PFY_IS_FLOAT(%s)", number->type_name)
                                   : C_TEXT(emitter, "PFY_IS_DOUBLE(%s)", number->type_name);
    if (number->kind != PLACE_EITHER)
        return number->kind == kind ? "true" : "false";
    return c_choice(emitter->arena, number->when, has_kind(emitter, number->first, kind),
                    has_kind(emitter, number->second, kind));
}

static const char *either_has_kind(struct emitter *emitter, const struct place *left,
                                   const struct place *right, enum place_kind kind)
{
    const char *condition =
        c_or(emitter->arena, has_kind(emitter, left, kind), has_kind(emitter, right, kind));

    return strlen(condition) > LONGEST_TERM ? keep_condition(emitter, condition) : condition;
}

static struct place *joined(struct emitter *emitter, const char *when, const struct place *first,
                            const struct place *second)
{
    if (!second)
        return place_present_if(emitter->arena, first, first->present);

    /* Each is present only if it is the one that applies. */
    return place_present_if(emitter->arena, either_number(emitter, when, first, second),
                            c_or(emitter->arena, first->present, second->present));
}

static struct place *compute_number(struct emitter *emitter, const struct place *left,
                                    struct operation operation, const struct place *right)
{
    struct arena *arena = emitter->arena;
    const char *present = c_and(arena, left->present, right->present);
    const char *has_float = either_has_kind(emitter, left, right, PLACE_FLOAT);
    const char *has_double = either_has_kind(emitter, left, right, PLACE_DOUBLE);
    const char *is_float =
        operation.with_literal ? has_float : c_and(arena, has_float, c_not(arena, has_double));
    const char *is_double =
        operation.with_literal ? c_and(arena, has_double, c_not(arena, has_float)) : has_double;
    const struct place *first = integer_part(emitter, left);
    const struct place *second = integer_part(emitter, right);
    bool is_mixed = !c_is_true(is_float) && !c_is_true(is_double) &&
                    !(c_is_false(is_float) && c_is_false(is_double));
    struct place *result = NULL;

    if (first && second) {
        const char *applies = c_and(arena, c_not(arena, has_float), c_not(arena, has_double));
        const char *condition = c_and(arena, applies, present);
        result = compute_integer(emitter, first, operation.how, second,
                                 c_is_true(condition) ? NULL : condition);
        result = is_mixed ? keep_number(emitter, result) : result;
    }
    for (enum place_kind kind = PLACE_DOUBLE; kind >= PLACE_FLOAT; kind--) {
        const char *applies = kind == PLACE_FLOAT ? is_float : is_double;
        if (c_is_false(applies))
            continue;
        struct place *real =
            compute_real(emitter, kind, left, operation.how, right, c_and(arena, applies, present));
        result = joined(emitter, applies, is_mixed ? keep_number(emitter, real) : real, result);
    }
    return result;
}

/* ---- Any operands ---- */

static struct operand compute_value(struct emitter *emitter, struct operand left,
                                    struct operation operation, struct operand right)
{
    const char *first = kept_pointer(emitter, left);
    const char *result = declare(&emitter->code, "pfy_value", "value", NULL);

    emitter->statement->can_fail = true;
    add_line(&emitter->code, "pfy_compute(out, %s%s, %s, %s, &%s);", operator_name(operation.how),
             operation.with_literal ? " | PFY_WITH_LITERAL" : "", first, pointer_to(emitter, right),
             result);
    return held_value(emitter, result);
}

/* Whether C can work on it. What is left is for the runtime, which also refuses what is wrong. */
static bool is_typed(const struct place *place, struct operand operand, pfy_operator how)
{
    if (!place || (operand.literal && place->kind == PLACE_TEXT) ||
        (operand.loose && place->holds_text))
        return false;
    if (how <= PFY_NEGATE)
        return place->kind <= PLACE_ENUM || place->character;
    return place_is_whole(place) || is_wide(place) ||
           (place->kind == PLACE_SCALAR && !operand.loose);
}

struct operand emit_arithmetic(struct emitter *emitter, const struct expr *expr)
{
    struct arena *arena = emitter->arena;
    pfy_operator how = expr->operation.how;
    struct operand left = hold(emitter, emit_value(emitter, expr->operands));
    struct operand right = emit_value(emitter, expr->operands->next);
    const struct place *first = as_place(emitter, left);
    const struct place *second = as_place(emitter, right);
    const struct place *result;

    emitter->function->operations++;
    if (!is_typed(first, left, how) || !is_typed(second, right, how))
        return compute_value(emitter, left, expr->operation, right);

    if (how <= PFY_NEGATE) {
        result =
            compute_number(emitter, place_as_number(arena, place_as_sure_number(first)),
                           expr->operation, place_as_number(arena, place_as_sure_number(second)));
    } else {
        const char *present = c_and(arena, first->present, second->present);
        result = compute_integer(emitter, integer_of(emitter, left), how,
                                 integer_of(emitter, right), c_is_true(present) ? NULL : present);
    }
    if ((result->value && strlen(result->value) > LONGEST_TERM) ||
        (result->present && strlen(result->present) > LONGEST_TERM))
        result = keep_number(emitter, result);
    return (struct operand){.place = result};
}
