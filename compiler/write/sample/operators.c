/* What arithmetic, comparisons, ranges and subscripts ask of their operands. */
#include <float.h>

#include "tree/meaning.h"
#include "write/sample/gather.h"

static bool is_constant(struct reading reading)
{
    return reading.is_bounded && !reading.base && reading.least == reading.most;
}

static void set_bounds(struct reading *result, struct usage *base, double one, double other)
{
    result->is_bounded = true;
    result->base = base;
    result->least = one < other ? one : other;
    result->most = one < other ? other : one;
}

/* Only as far as indexes commonly need it. */
static void bound_result(struct reading *result, pfy_operator how, struct reading left,
                         struct reading right)
{
    bool are_bounded = left.is_bounded && right.is_bounded;

    if (how == PFY_ADD && are_bounded && !(left.base && right.base))
        set_bounds(result, left.base ? left.base : right.base, left.least + right.least,
                   left.most + right.most);
    else if (how == PFY_SUBTRACT && are_bounded && !right.base)
        set_bounds(result, left.base, left.least - right.most, left.most - right.least);
    else if (how == PFY_MULTIPLY && are_bounded && !left.base && !right.base)
        set_bounds(result, NULL, left.least * right.least, left.most * right.most);
    else if (how == PFY_DIVIDE && are_bounded && !left.base && is_constant(right) &&
             right.most >= 1)
        set_bounds(result, NULL, left.least / right.most, left.most / right.most);
    else if ((how == PFY_REMAINDER || how == PFY_BIT_AND) && is_constant(right))
        set_bounds(result, NULL, 0, right.most - (how == PFY_REMAINDER));
}

static void set_tested_bits(struct usage *usage, const pfy_value *mask)
{
    const uint64_t some_bits = 5;

    if (usage)
        usage->bits |= pfy_is_int64(mask) && mask->as.integer >= 0 ? mask->as.natural : some_bits;
}

struct reading read_arithmetic(struct gathering *gathering, const struct expr *expr)
{
    const unsigned passed = USE_INTEGER | USE_INDEX | USE_FEW;
    pfy_operator how = expr->operation.how;
    unsigned uses = how > PFY_NEGATE ? USE_INTEGER : USE_NUMBER;
    struct reading left = read_as(gathering, expr->operands, uses);
    struct reading right = read_as(gathering, expr->operands->next, uses);
    struct reading result = {.usage = usage_new(gathering->all, NULL, "", NULL)};

    if (is_constant(left) && is_constant(right)) {
        pfy_writer out = pfy_buffer(NULL, 0);
        pfy_compute(&out, operation_code(expr->operation), &left.literal, &right.literal,
                    &result.literal);
        return reading_of_literal(result.literal);
    }
    if (how == PFY_DIVIDE || how == PFY_REMAINDER)
        usage_add(right.usage, USE_DIVISOR);
    if (how == PFY_DIVIDE && left.usage && is_constant(right) && left.usage->scale == 0)
        left.usage->scale = right.most;
    if (how == PFY_SHIFT_LEFT || how == PFY_SHIFT_RIGHT)
        usage_add(right.usage, USE_FEW);
    if (how == PFY_SHIFT_RIGHT && left.usage && pfy_is_int64(&right.literal))
        left.usage->bits |= UINT64_C(1) << (right.literal.as.natural & 63);
    if (how == PFY_BIT_AND)
        set_tested_bits(is_constant(left) ? right.usage : left.usage,
                        is_constant(left) ? &left.literal : &right.literal);
    bound_result(&result, how, left, right);

    /* A remainder stays within its bounds whatever is divided. */
    unsigned to_left = how >= PFY_REMAINDER && result.is_bounded ? USE_INTEGER : passed;
    add_debt(gathering, (struct debt){result.usage, left.usage,
                                      to_left | (how <= PFY_SUBTRACT ? USE_TIME : 0), NULL});
    add_debt(gathering,
             (struct debt){result.usage, right.usage,
                           result.is_bounded && !right.base ? USE_INTEGER : passed, NULL});
    return result;
}

static bool is_empty(const pfy_value *literal)
{
    pfy_writer out = pfy_buffer(NULL, 0);

    return !predicate_holds(&out, IS_FILLED, literal);
}

/* `side` is 0 for a test of equality. */
static void compare_with(struct gathering *gathering, struct usage *usage, struct reading other,
                         int side, bool is_unequal)
{
    bool is_number = other.is_bounded && !other.base;

    if (!usage)
        return;
    if (side || (is_number && !other.enumerator) || usage_is(other.usage, LAYOUT_INTEGER))
        number_enumerators(gathering, usage);
    if (side && other.literal.kind != PFY_KIND_STRING)
        usage->uses |= USE_NUMBER | (gathering->in_filter ? USE_FILTERED : 0);
    if (side && is_constant(other) && !usage->side) {
        usage->threshold = other.most;
        usage->side = side;
    } else if (!side && other.enumerator && usage_is(usage, LAYOUT_ENUM)) {
        usage_add_literal(usage, pfy_string(other.enumerator));
    } else if (!side && !pfy_is_nil(&other.literal) && !(is_unequal && is_empty(&other.literal))) {
        usage_add_literal(usage, other.literal);
    }
    if (is_number && !side && !usage->hint)
        usage->hint = "amount";
}

void read_comparison(struct gathering *gathering, const struct expr *expr)
{
    struct reading left = read_expr(gathering, expr->operands);
    struct reading right = read_expr(gathering, expr->operands->next);
    int side = expr->comparison >= COMPARE_GREATER ? 1 : expr->comparison >= COMPARE_LESS ? -1 : 0;

    compare_with(gathering, left.usage, right, side, expr->comparison == COMPARE_UNEQUAL);
    compare_with(gathering, right.usage, left, -side, expr->comparison == COMPARE_UNEQUAL);
}

struct reading read_range(struct gathering *gathering, const struct expr *expr)
{
    struct reading first = read_as(gathering, expr->operands, USE_INTEGER | USE_INDEX);
    struct reading last = read_as(gathering, expr->operands->next, USE_FEW);
    struct reading item = {0};

    if (last.is_bounded && last.base) {
        double start = first.base ? 1 : first.most;
        double end = start + (gathering->loops < USUAL_ITEMS ? USUAL_ITEMS - 1 : 0) - last.most;
        usage_bound(last.base, end, end);
        set_bounds(&item, last.base, last.least, last.most);
    } else if (last.is_bounded && first.is_bounded) {
        double start = last.least - (USUAL_ITEMS - 1);
        usage_bound(first.base, start - first.least, DBL_MAX);
        set_bounds(&item, NULL, first.base ? start : first.least, last.most);
    }
    return item;
}

/* The greatest value that the sample gives to what an index is computed from. */
static double greatest_value(const struct usage *base)
{
    double most = base->least > 1 ? base->least : 1;
    double literal;

    for (size_t i = 0; i < base->literal_count; i++) {
        if (number_in(&base->literals[i], &literal) && literal > most && literal <= base->most &&
            literal < INT8_MAX)
            most = literal;
    }

    if (usage_is(base, LAYOUT_ENUM)) {
        const struct layout_enumerators *all = layout_enumerators(usage_layout(base));
        for (size_t i = 0; i < all->count; i++) {
            double number = all->items[i].is_known ? (double)all->items[i].number : (double)i;
            most = number > most && number < MOST_ITEMS ? number : most;
        }
    }
    return most;
}

static size_t items_up_to(double index)
{
    return index >= 0 && index < MOST_ITEMS ? (size_t)index + 1 : 0;
}

struct reading read_subscript(struct gathering *gathering, const struct expr *expr)
{
    struct reading list = read_expr(gathering, expr->operands);
    struct reading index = read_expr(gathering, expr->operands->next);
    const pfy_value *key = &index.literal;

    if (!list.usage)
        return reading_of_usage(NULL);
    if (key->kind == PFY_KIND_STRING)
        return reading_of_usage(
            usage_key(gathering->all, list.usage,
                      arena_copy(gathering->all->arena, key->as.string.data, key->as.string.len)));

    usage_add(index.usage, index.is_bounded && !index.base ? USE_INTEGER : USE_INDEX);
    if (index.base) {
        size_t room = pfy_is_list(&list.literal)          ? list.literal.as.list.count
                      : usage_is(list.usage, LAYOUT_LIST) ? usage_layout(list.usage)->capacity
                                                          : SIZE_MAX;
        usage_bound(index.base, -index.least, (double)room - 1 - index.most);
        gathering->reaches = arena_extend(gathering->all->arena, gathering->reaches,
                                          gathering->reach_count, sizeof(struct reach));
        gathering->reaches[gathering->reach_count++] =
            (struct reach){list.usage, index.base, index.most};
    }
    if (!list.usage->indexer)
        list.usage->indexer = index.usage;

    return reading_of_usage(usage_item(
        gathering->all, list.usage, items_up_to(index.is_bounded ? index.most : USUAL_ITEMS - 1)));
}

void settle_reaches(struct gathering *gathering)
{
    for (size_t i = 0; i < gathering->reach_count; i++) {
        const struct reach *reach = &gathering->reaches[i];
        double most = greatest_value(reach->base);
        usage_bound(reach->base, -DBL_MAX, most);
        usage_item(gathering->all, reach->list, items_up_to(most + reach->offset));
    }
}
