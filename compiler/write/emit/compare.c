/* Comparisons: plain C where the types are known, and the runtime's rules otherwise. */
#include "tree/meaning.h"
#include "write/emit/emitter.h"

enum category {
    OTHER,
    SIGNED,
    UNSIGNED,
    REAL,
    TEXT
};

/* One side of a comparison that C can make itself. */
struct side {
    enum category category;
    const char *value, *length;
    const pfy_value *literal;
};

static const char *const symbols[] = {
#define X(name, symbol, outcomes) symbol,
    COMPARISONS(X)
#undef X
};

static const char *const outcome_names[] = {
#define X(name, symbol, outcomes) #outcomes,
    COMPARISONS(X)
#undef X
};

static enum comparison mirrored(enum comparison comparison)
{
    static const enum comparison mirrors[] = {
        [COMPARE_EQUAL] = COMPARE_EQUAL,  [COMPARE_UNEQUAL] = COMPARE_UNEQUAL,
        [COMPARE_LESS] = COMPARE_GREATER, [COMPARE_LESS_OR_EQUAL] = COMPARE_GREATER_OR_EQUAL,
        [COMPARE_GREATER] = COMPARE_LESS, [COMPARE_GREATER_OR_EQUAL] = COMPARE_LESS_OR_EQUAL};

    return mirrors[comparison];
}

static struct side side_of_literal(struct emitter *emitter, const pfy_value *literal)
{
    struct side side = {.literal = literal};

    if (literal->kind == PFY_KIND_STRING && literal->as.string.len < 1000) {
        struct slice text = {literal->as.string.data, literal->as.string.len};
        return (struct side){TEXT, c_string(emitter->arena, text), C_TEXT(emitter, "%zu", text.len),
                             literal};
    }
    if (literal->kind == PFY_KIND_INT || literal->kind == PFY_KIND_UINT)
        side.category =
            literal->kind == PFY_KIND_UINT && literal->as.integer < 0 ? UNSIGNED : SIGNED;
    else if (literal->kind == PFY_KIND_DOUBLE)
        side.category = REAL;
    if (side.category != OTHER)
        side.value = number_constant(emitter, literal);
    return side;
}

static struct side side_as(struct emitter *emitter, enum category category, const char *value)
{
    const char *cast = category == SIGNED ? "PFY_SIGNED"
                       : category == REAL ? "(double)"
                                          : "PFY_UNSIGNED";

    return (struct side){.category = category, .value = C_TEXT(emitter, "%s(%s)", cast, value)};
}

static struct side side_of(struct emitter *emitter, struct operand operand)
{
    if (operand.literal)
        return side_of_literal(emitter, operand.literal);

    const struct place *place = operand.place;
    switch (place ? place->kind : PLACE_VALUE) {
    case PLACE_SIGNED:
    case PLACE_ENUM:
        return side_as(emitter, SIGNED, place->value);
    case PLACE_UNSIGNED:
        return side_as(emitter, UNSIGNED, place->value);
    case PLACE_FLOAT:
    case PLACE_DOUBLE:
        return side_as(emitter, REAL, place->value);
    case PLACE_TEXT:
        return (struct side){TEXT, place->value, place->length, NULL};
    default:
        return (struct side){.category = OTHER};
    }
}

/* Small enough to be exact as a double, even where that has 32 bits. */
static bool is_small_integer(struct side side)
{
    return side.literal && side.category == SIGNED && side.literal->as.integer <= 1L << 24 &&
           side.literal->as.integer >= -(1L << 24);
}

/* Gives NULL if C would not compare these two exactly. A literal is on the right. */
static const char *compare_sides(struct emitter *emitter, struct side left,
                                 enum comparison comparison, struct side right)
{
    const char *symbol = symbols[comparison];

    if (left.category == TEXT && right.category == TEXT)
        return C_TEXT(emitter, "pfy_order_text(%s, %s, %s, %s) %s PFY_EQUAL", left.value,
                      left.length, right.value, right.length, symbol);
    if (left.category == UNSIGNED && right.category == SIGNED) {
        if (right.literal && right.literal->as.integer > 0)
            return C_TEXT(emitter, "%s %s %su", left.value, symbol, right.value);
        return compare_sides(emitter, right, mirrored(comparison), left);
    }
    if (left.category == SIGNED && right.category == UNSIGNED)
        return C_TEXT(emitter, "pfy_order_mixed(%s, %s) %s PFY_EQUAL", left.value, right.value,
                      symbol);
    if (left.category != OTHER &&
        (left.category == right.category || (left.category == REAL && is_small_integer(right))))
        return C_TEXT(emitter, "%s %s %s", left.value, symbol, right.value);
    return NULL;
}

/* Without this, a firmware's own typedef for an integer would link floating-point code. */
static const char *compare_scalar(struct emitter *emitter, const struct place *place,
                                  enum comparison comparison, struct side right)
{
    const char *ways[3];
    const enum category categories[] = {REAL, SIGNED, UNSIGNED};

    for (size_t i = 0; i < COUNT_OF(ways); i++)
        ways[i] = compare_sides(emitter, side_as(emitter, categories[i], place->value), comparison,
                                right);
    return C_TEXT(emitter, "PFY_IS_REAL(%s) ? %s : PFY_IS_SIGNED(%s) ? %s : %s", place->type_name,
                  ways[0], place->type_name, ways[1], ways[2]);
}

static const char *compare_present(struct emitter *emitter, struct operand left,
                                   enum comparison comparison, struct operand right)
{
    if (left.place->kind == PLACE_EITHER) {
        const char *first = compare_present(emitter, (struct operand){.place = left.place->first},
                                            comparison, right);
        const char *second = compare_present(emitter, (struct operand){.place = left.place->second},
                                             comparison, right);
        return first && second ? c_choice(emitter->arena, left.place->when, first, second) : NULL;
    }
    if (right.place && right.place->kind == PLACE_EITHER)
        return compare_present(emitter, right, mirrored(comparison), left);

    struct side other = side_of(emitter, right);
    const char *holds_text = left.place->holds_text;
    if (holds_text && other.category == TEXT) {
        struct operand text = {.place = text_within(emitter, left.place, false)};
        return c_and(emitter->arena, holds_text,
                     compare_sides(emitter, side_of(emitter, text), comparison, other));
    }
    if (left.place->kind == PLACE_SCALAR && is_small_integer(other))
        return c_and(emitter->arena, holds_text ? c_not(emitter->arena, holds_text) : NULL,
                     compare_scalar(emitter, left.place, comparison, other));
    return compare_sides(emitter, side_of(emitter, left), comparison, other);
}

static const char *compare_statically(struct emitter *emitter, struct operand left,
                                      enum comparison comparison, struct operand right)
{
    if (left.literal && right.literal)
        return pfy_compare(left.literal, comparison_outcomes(comparison), right.literal) ? "true"
                                                                                         : "false";
    if (left.literal && right.place)
        return compare_statically(emitter, right, mirrored(comparison), left);
    if (!left.place || right.value)
        return NULL;
    if (comparison == COMPARE_UNEQUAL) {
        const char *equal = compare_statically(emitter, left, COMPARE_EQUAL, right);
        return equal ? c_not(emitter->arena, equal) : NULL;
    }

    struct side other = side_of(emitter, right);
    if (left.place->kind == PLACE_ENUM && comparison == COMPARE_EQUAL && other.literal &&
        other.category == TEXT) {
        struct slice name = {other.literal->as.string.data, other.literal->as.string.len};
        return c_and(emitter->arena, left.place->present,
                     place_enum_is(emitter->binding, left.place, name));
    }

    const char *test = compare_present(emitter, left, comparison, right);
    if (!test)
        return NULL;

    const char *left_present = left.place->present;
    const char *right_present = right.place ? right.place->present : NULL;
    test = c_and(emitter->arena, c_and(emitter->arena, left_present, right_present), test);
    if (comparison != COMPARE_EQUAL || !left_present || !right_present)
        return test;
    return C_TEXT(emitter, "%s ? %s : %s", c_or_operand(emitter->arena, left_present), test,
                  c_not(emitter->arena, right_present));
}

/* A boxed enum is its name, which only text should be compared with. */
static const char *compared_pointer(struct emitter *emitter, struct operand operand,
                                    struct operand other)
{
    const struct place *place = operand.place;

    if (!place || place->kind != PLACE_ENUM || side_of(emitter, other).category == TEXT)
        return pointer_to(emitter, operand);

    const char *number = C_TEXT(emitter, "pfy_int(PFY_SIGNED(%s))", place->value);
    if (other.value)
        number = C_TEXT(emitter, "(%s)->kind == PFY_KIND_STRING ? %s : %s", other.value,
                        boxed(emitter, operand), number);
    if (place->present)
        number = C_TEXT(emitter, "%s ? %s : pfy_nil()", place->present, number);
    return C_TEXT(emitter, "pfy_keep(%s, &slot)", number);
}

static bool is_enum(struct operand operand)
{
    return operand.place && operand.place->kind == PLACE_ENUM;
}

const char *emit_comparison(struct emitter *emitter, const struct expr *expr)
{
    const struct expr *second = expr->operands->next;
    struct operand left = prefer_text(emitter, emit_value(emitter, expr->operands));

    if (second->kind != EXPR_LITERAL)
        left = hold(emitter, left);
    struct operand right = prefer_text(emitter, emit_value(emitter, second));

    const char *test = compare_statically(emitter, left, expr->comparison, right);
    if (test)
        return test;

    if (is_enum(left))
        right = hold(emitter, right);
    const char *left_pointer = compared_pointer(emitter, left, right);
    /* Both sides would use the one slot. */
    if (left.place && !right.literal)
        left_pointer = hold(emitter, (struct operand){.value = left_pointer}).value;
    return C_TEXT(emitter, "pfy_compare(%s, %s, %s)", left_pointer, outcome_names[expr->comparison],
                  compared_pointer(emitter, right, left));
}
