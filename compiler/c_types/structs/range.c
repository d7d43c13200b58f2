#include "c_types/structs/range.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "c_types/structs/binding.h"

enum {
    LONGEST_SHIFT = 63
};

static const pfy_wide zero = {0, false};

static pfy_wide wide_of(int64_t number)
{
    return (pfy_wide){(uint64_t)number, number < 0};
}

static bool is_less(pfy_wide left, pfy_wide right)
{
    return pfy_order_wide(left.bits, left.negative, right.bits, right.negative) == PFY_LESS;
}

static pfy_wide lesser(pfy_wide left, pfy_wide right)
{
    return is_less(left, right) ? left : right;
}

static pfy_wide greater(pfy_wide left, pfy_wide right)
{
    return is_less(left, right) ? right : left;
}

struct range range_of(int64_t least, uint64_t most)
{
    return (struct range){wide_of(least), {most, false}};
}

struct range range_of_any_integer(void)
{
    return range_of(INT64_MIN, UINT64_MAX);
}

struct range range_of_bits(unsigned bits, bool is_unsigned)
{
    uint64_t most = bits && bits < 64 ? ((uint64_t)1 << bits) - 1 : UINT64_MAX;

    return is_unsigned ? range_of(0, most) : range_of(-(int64_t)(most / 2) - 1, most / 2);
}

/* No processor that we know has an `int` of more than 32 bits. */
static unsigned bits_by_name(const char *name)
{
    bool is_int = name && (strcmp(name, "int") == 0 || strcmp(name, "unsigned") == 0 ||
                           strcmp(name, "unsigned int") == 0);

    return is_int ? 32 : 64;
}

struct range place_range(const struct place *integer)
{
    const struct place_origin *origin = integer->origin;

    if (integer->range)
        return *integer->range;
    if (integer->kind == PLACE_BOOL)
        return range_of(0, 1);
    if (!place_is_whole(integer))
        return range_of_any_integer();
    if (origin && origin->type->kind == C_ENUM)
        return range_of(INT32_MIN, UINT32_MAX);
    if (origin && origin->member && origin->member->field->is_bit_field) {
        bool is_unsigned = origin->type->kind == C_UNSIGNED;
        unsigned bits = origin->member->field->bit_width;
        /* The sign of a plain bit-field is up to the C compiler. */
        return range_of_bits(bits + (bits && !is_unsigned), is_unsigned);
    }
    if (origin && origin->type->kind == C_CHAR && integer->kind != PLACE_UNSIGNED)
        return range_of(INT8_MIN, UINT8_MAX);
    return range_of_bits(integer->bytes ? 8 * integer->bytes : bits_by_name(integer->type_name),
                         integer->kind == PLACE_UNSIGNED);
}

bool range_is_within(struct range inner, struct range outer)
{
    return !is_less(inner.least, outer.least) && !is_less(outer.most, inner.most);
}

struct range range_around(struct range first, struct range second)
{
    return (struct range){lesser(first.least, second.least), greater(first.most, second.most)};
}

struct range range_of_extreme(struct range first, struct range second, bool is_least)
{
    pfy_wide (*pick)(pfy_wide, pfy_wide) = is_least ? lesser : greater;

    return (struct range){pick(first.least, second.least), pick(first.most, second.most)};
}

struct range range_of_loop(const struct place *first, const struct place *last)
{
    pfy_wide least = place_range(first).least;

    return (struct range){least, greater(least, place_range(last).most)};
}

/* ---- Operations ---- */

/* For operations that are monotonic in each operand, so that their extremes lie at the corners. */
static struct outcome at_corners(pfy_operator how, struct range left, struct range right)
{
    struct outcome outcome = {0};

    for (unsigned corner = 0; corner < 4; corner++) {
        pfy_wide number = corner & 1 ? left.most : left.least;
        pfy_wide other = corner & 2 ? right.most : right.least;
        outcome.may_overflow |= !pfy_operate(&number, how, other.bits, other.negative);
        struct range point = {number, number};
        outcome.range = corner ? range_around(outcome.range, point) : point;
    }
    if (outcome.may_overflow) {
        bool stays_positive = !left.least.negative && !right.least.negative &&
                              how != PFY_SUBTRACT && how != PFY_NEGATE && how != PFY_INVERT;
        outcome.range = stays_positive ? range_of(0, UINT64_MAX) : range_of_any_integer();
    }
    return outcome;
}

static struct outcome of_division(struct range left, struct range right)
{
    struct outcome outcome = {.range = {zero, zero}};
    struct range sides[] = {{right.least, lesser(right.most, wide_of(-1))},
                            {greater(right.least, wide_of(1)), right.most}};

    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        if (is_less(sides[i].most, sides[i].least))
            continue;
        struct outcome side = at_corners(PFY_DIVIDE, left, sides[i]);
        outcome.range = range_around(outcome.range, side.range);
        outcome.may_overflow |= side.may_overflow;
    }
    return outcome;
}

/* One less than the greatest magnitude. */
static uint64_t below_magnitude(struct range range)
{
    uint64_t above = range.most.negative || !range.most.bits ? 0 : range.most.bits - 1;
    uint64_t below = range.least.negative ? ~range.least.bits : 0;

    return above > below ? above : below;
}

static struct range of_remainder(struct range left, struct range right)
{
    uint64_t most = below_magnitude(right);
    struct range limits = range_of(most > INT64_MAX ? INT64_MIN : -(int64_t)most, most);

    return (struct range){greater(lesser(left.least, zero), limits.least),
                          lesser(greater(left.most, zero), limits.most)};
}

static struct outcome of_bits(pfy_operator how, struct range left, struct range right)
{
    struct range both = range_around(left, right);
    uint64_t mask =
        (both.least.negative ? ~both.least.bits : 0) | (both.most.negative ? 0 : both.most.bits);

    if (how == PFY_BIT_AND && !(left.least.negative && right.least.negative)) {
        pfy_wide most = left.least.negative    ? right.most
                        : right.least.negative ? left.most
                                               : lesser(left.most, right.most);
        return (struct outcome){.range = {zero, most}};
    }
    for (unsigned shift = 1; shift < 64; shift *= 2)
        mask |= mask >> shift;
    if (!both.least.negative)
        return (struct outcome){.range = range_of(0, mask)};
    if (mask <= INT64_MAX)
        return (struct outcome){.range = range_of(-(int64_t)mask - 1, mask)};
    return (struct outcome){.range = range_of_any_integer(), .may_overflow = how == PFY_BIT_XOR};
}

struct outcome outcome_of(pfy_operator how, struct range left, struct range right)
{
    struct range shifts = range_of(0, LONGEST_SHIFT);
    struct outcome outcome = {0};

    switch (how) {
    case PFY_DIVIDE:
    case PFY_REMAINDER:
        if (how == PFY_DIVIDE)
            outcome = of_division(left, right);
        else
            outcome.range = of_remainder(left, right);
        outcome.checks_right = range_is_within(range_of(0, 0), right);
        return outcome;
    case PFY_SHIFT_LEFT:
    case PFY_SHIFT_RIGHT:
        outcome = at_corners(how, left,
                             (struct range){lesser(greater(right.least, zero), shifts.most),
                                            lesser(greater(right.most, zero), shifts.most)});
        outcome.checks_right = !range_is_within(right, shifts);
        return outcome;
    case PFY_BIT_AND:
    case PFY_BIT_XOR:
    case PFY_BIT_OR:
        return of_bits(how, left, right);
    default:
        return at_corners(how, left, right);
    }
}

/* ---- Places ---- */

struct place *place_within(struct arena *arena, struct range range)
{
    /* `int` and `unsigned` are what C computes in, and have at least 16 bits. */
    static const struct {
        const char *name, *size;
        unsigned bytes;
        bool is_unsigned;
    } types[] = {{"unsigned", "2", 2, true}, {"int", "2", 2, false},
                 {"uint32_t", "4", 4, true}, {"int32_t", "4", 4, false},
                 {"uint64_t", "8", 8, true}, {"int64_t", "8", 8, false}};
    struct place *place = ARENA_NEW(arena, struct place);
    struct range *kept = ARENA_NEW(arena, struct range);
    size_t i = 0;

    while (i < COUNT_OF(types) &&
           !range_is_within(range, range_of_bits(8 * types[i].bytes, types[i].is_unsigned)))
        i++;
    *kept = range;
    *place = (struct place){range.least.negative ? PLACE_SIGNED : PLACE_UNSIGNED, .size = "8",
                            .bytes = 8, .range = kept};
    if (i < COUNT_OF(types)) {
        place->type_name = types[i].name;
        place->size = types[i].size;
        place->bytes = types[i].bytes;
    }
    return place;
}

static struct place *place_of_kind(struct arena *arena, enum place_kind kind)
{
    struct place *place = ARENA_NEW(arena, struct place);

    place->kind = kind;
    return place;
}

struct place *place_for_literal(struct arena *arena, const pfy_value *literal)
{
    struct place *place;

    if (pfy_is_integer(literal)) {
        pfy_wide number = {literal->as.natural,
                           literal->kind == PFY_KIND_INT && literal->as.integer < 0};
        place = place_within(arena, (struct range){number, number});
        place->is_nonzero = number.bits != 0;
    } else if (pfy_is_real(literal)) {
        place = place_of_kind(arena, PLACE_DOUBLE);
        place->is_nonzero = fabs(literal->as.real) >= FLT_MIN;
    } else if (literal->kind == PFY_KIND_BOOL) {
        place = place_of_kind(arena, PLACE_BOOL);
        place->range =
            place_within(arena, range_of(literal->as.boolean, literal->as.boolean))->range;
    } else {
        return NULL;
    }
    place->is_literal = true;
    return place;
}

bool place_is_whole(const struct place *place)
{
    return place->kind <= PLACE_UNSIGNED || place->kind == PLACE_ENUM || place->character;
}

const struct place *shape_of_operation(struct arena *arena, struct operation operation,
                                       const struct place *left, const struct place *right)
{
    if (!left || !right || (left->kind > PLACE_ENUM && !left->character) ||
        (right->kind > PLACE_ENUM && !right->character))
        return NULL;

    bool may_be_nil = left->present || right->present;
    struct place *shape;

    if (operation.how > PFY_NEGATE || (place_is_whole(left) && place_is_whole(right))) {
        struct outcome outcome = outcome_of(operation.how, place_range(left), place_range(right));
        shape = place_within(arena, outcome.range);
        may_be_nil |= outcome.may_overflow || outcome.checks_right;
    } else if (left->kind == PLACE_SCALAR || right->kind == PLACE_SCALAR) {
        shape = place_of_kind(arena, PLACE_SCALAR);
        may_be_nil = true;
    } else {
        shape = place_of_kind(arena, PLACE_DOUBLE);
        may_be_nil |= operation.how == PFY_DIVIDE && !right->is_nonzero;
    }
    shape->present = may_be_nil ? "computed" : NULL;
    return shape;
}

const struct place *shape_of_either(struct arena *arena, const struct place *first,
                                    const struct place *second)
{
    if (!first || !second || first->kind == PLACE_BOOL || second->kind == PLACE_BOOL ||
        first->kind > PLACE_SCALAR || second->kind > PLACE_SCALAR)
        return NULL;

    struct place *shape =
        place_is_whole(first) && place_is_whole(second)
            ? place_within(arena, range_around(place_range(first), place_range(second)))
            : place_of_kind(arena, PLACE_SCALAR);
    shape->present = first->present ? first->present : second->present;
    return shape;
}
