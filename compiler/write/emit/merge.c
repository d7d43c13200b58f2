/* Choices and fallbacks whose value is needed, as one place where their operands are alike. */
#include "tree/build.h"
#include "write/emit/numbers.h"
#include "write/emit/typed/typed.h"

enum {
    MOST_MERGED = 8
};

/* Operands of one family can be merged. */
enum family {
    NO_FAMILY,
    ANY_FAMILY, /* of nil */
    NUMBERS,
    BOOLS,
    ENUMS,
    DATA_TEXTS,
    OWN_TEXTS
};

static enum family common(enum family first, enum family second)
{
    if (first == ANY_FAMILY || second == ANY_FAMILY)
        return first == ANY_FAMILY ? second : first;
    return first == second ? first : NO_FAMILY;
}

static enum family family_of_operand(struct emitter *emitter, struct operand operand)
{
    if (operand.literal && operand.literal->kind == PFY_KIND_STRING)
        return is_trusted(operand) ? OWN_TEXTS : DATA_TEXTS;

    const struct place *place = as_place(emitter, operand);
    if (!place)
        return operand.literal ? ANY_FAMILY : NO_FAMILY;
    if (place->form || place->writes || place->kind == PLACE_SCALAR || place->kind > PLACE_TEXT)
        return NO_FAMILY;
    if (place->kind == PLACE_TEXT)
        return is_trusted(operand) ? OWN_TEXTS : DATA_TEXTS;
    return place->kind == PLACE_BOOL ? BOOLS : place->kind == PLACE_ENUM ? ENUMS : NUMBERS;
}

/* Has a family only if computing it can have no effect, as operands are merged after all have been
 * evaluated. `*an_enum` is the one enum that may be among them. */
static enum family family_of(struct emitter *emitter, const struct expr *expr,
                             const struct place **an_enum)
{
    const struct expr *operand = expr->operands;
    enum family family = ANY_FAMILY;
    size_t count = 0;

    switch (expr->kind) {
    case EXPR_LOOP:
        return loop_property_is_bool(expr->loop.property) ? BOOLS : NUMBERS;
    case EXPR_ARITHMETIC:
        return is_harmless(emitter, expr) ? NUMBERS : NO_FAMILY;
    case EXPR_CHOICE:
    case EXPR_FIRST_SET:
        if (expr->kind == EXPR_CHOICE && !is_harmless(emitter, operand))
            return NO_FAMILY;
        for (operand = expr->kind == EXPR_CHOICE ? operand->next : operand; operand && family;
             operand = operand->next, count++)
            family = common(family, family_of(emitter, operand, an_enum));
        return count <= MOST_MERGED ? family : NO_FAMILY;
    default:
        break;
    }
    if (expr_is_condition(expr))
        return is_harmless(emitter, expr) ? BOOLS : NO_FAMILY;

    struct operand known = known_operand(emitter, expr);
    family = family_of_operand(emitter, known);
    if (family != ENUMS || expr->wants_number)
        return family == ENUMS ? NUMBERS : family;
    if (*an_enum && !place_same_enum(*an_enum, known.place))
        return NO_FAMILY;
    *an_enum = known.place;
    return ENUMS;
}

bool is_harmless(struct emitter *emitter, const struct expr *expr)
{
    bool is_operator = expr->kind == EXPR_ARITHMETIC || expr_is_condition(expr);
    const struct place *an_enum = NULL;

    if (expr->kind == EXPR_CHOICE || expr->kind == EXPR_FIRST_SET)
        return family_of(emitter, expr, &an_enum) != NO_FAMILY;
    for (const struct expr *one = expr->operands; one && is_operator; one = one->next) {
        if (!is_harmless(emitter, one))
            return false;
    }

    struct operand known = known_operand(emitter, expr);
    return is_operator || expr->kind == EXPR_LOOP || known.literal || known.place;
}

/* A PLACE_EITHER has its floats first. */
static struct place *merge_numbers(struct emitter *emitter, const char *when,
                                   const struct place *first, const struct place *second)
{
    struct arena *arena = emitter->arena;

    if (first->kind == PLACE_EITHER && !is_wide(first))
        return merge_numbers(emitter, c_and(arena, when, first->when), first->first,
                             merge_numbers(emitter, when, first->second, second));
    if (is_real_place(first) && first->kind == second->kind)
        return real_from(emitter, first->kind, c_choice(arena, when, first->value, second->value));
    if (is_real_place(first))
        return either_number(emitter, when, real_from(emitter, first->kind, first->value), second);
    if (is_real_place(second) || (second->kind == PLACE_EITHER && !is_wide(second)))
        return merge_numbers(emitter, c_not(arena, when), second, first);
    return either_integer(emitter, when, first, second,
                          range_around(place_range(first), place_range(second)));
}

static struct operand merge(struct emitter *emitter, const char *when, struct operand if_true,
                            struct operand if_false)
{
    struct arena *arena = emitter->arena;
    const struct place *first = as_place(emitter, if_true);
    const struct place *second = as_place(emitter, if_false);
    struct place *merged;

    if (c_is_true(when) || c_is_false(when))
        return c_is_true(when) ? if_true : if_false;
    when = keep_condition(emitter, when);
    if (if_true.value || if_false.value || (!first && !second))
        return held_value(emitter, declare(&emitter->code, "pfy_value", "value",
                                           c_choice(arena, when, boxed(emitter, if_true),
                                                    boxed(emitter, if_false))));

    const char *present =
        c_choice(arena, when, first ? first->present : "false", second ? second->present : "false");
    if (!first || !second) {
        merged = place_present_if(arena, first ? first : second, NULL);
    } else if (first->kind == PLACE_TEXT) {
        merged = place_of_text(
            arena, c_choice(arena, when, first->value, second->value),
            C_TEXT(emitter, "(size_t)%s", c_choice(arena, when, first->length, second->length)));
        merged->is_fleeting = first->is_fleeting || second->is_fleeting;
    } else if (first->kind == PLACE_BOOL || first->kind == PLACE_ENUM) {
        merged = place_present_if(arena, first, NULL);
        merged->own_name = NULL;
        merged->value = c_choice(arena, when, first->value, second->value);
    } else {
        merged = merge_numbers(emitter, when, first, second);
    }
    merged->present = c_is_true(present) ? NULL : present;
    merged->is_literal = merged->is_nonzero = false;
    if (merged->kind != PLACE_TEXT)
        merged = keep_number(emitter, merged);
    return (struct operand){.place = merged,
                            .trusted = is_trusted(first ? if_true : if_false) &&
                                       merged->kind == PLACE_TEXT};
}

static struct operand merge_alternatives(struct emitter *emitter, const struct expr *first)
{
    struct operand operand = emit_value(emitter, first);

    if (!first->next)
        return operand;

    const char *is_set = predicate_of(emitter, IS_SET, operand);
    if (c_is_true(is_set))
        return operand;
    if (operand.place) /* which is read only if it is set */
        operand.place = place_present_if(emitter->arena, operand.place, NULL);
    return merge(emitter, is_set, operand, merge_alternatives(emitter, first->next));
}

bool merge_operands(struct emitter *emitter, const struct expr *expr, struct operand *merged)
{
    const struct expr *first = expr->operands;
    const struct place *an_enum = NULL;
    enum family family = emitter->binding ? family_of(emitter, expr, &an_enum) : NO_FAMILY;

    /* Outside formulas an enum that has been through an operator is its name. */
    if (family == NO_FAMILY || (family == ENUMS && !expr->in_formula))
        return false;
    if (expr->kind == EXPR_FIRST_SET) {
        *merged = merge_alternatives(emitter, first);
        return true;
    }

    const char *when = emit_condition(emitter, first);
    struct operand if_true = emit_value(emitter, first->next);
    *merged = merge(emitter, when, if_true, emit_value(emitter, first->next->next));
    return true;
}
