/* Checks comparisons, and finds those whose outcome the types decide. */
#include <string.h>

#include "c_types/fields/checker.h"
#include "c_types/structs/range.h"
#include "tree/fold.h"
#include "tree/meaning.h"

struct side {
    struct expr *expr;
    struct type type;
};

static bool has_form(struct side side)
{
    return side.type.place && side.type.place->form;
}

static bool is_number(struct side side)
{
    return !has_form(side) && side.type.sort >= SORT_INTEGER && side.type.sort <= SORT_ENUM;
}

static bool is_character(struct side side)
{
    return side.type.place && side.type.place->character;
}

static bool is_text(struct side side)
{
    return side.type.sort == SORT_TEXT || has_form(side) ||
           (side.type.place && (side.type.place->is_bytes || side.type.place->holds_text));
}

/* An enum and a char compare with both numbers and text, and a typedef may hide a bool. */
static bool sorts_can_meet(struct side one, struct side other, bool is_ordered)
{
    if (one.type.sort == SORT_BOOL)
        return !is_ordered && (other.type.sort == SORT_BOOL || other.type.sort == SORT_NUMBER);
    if (is_number(one))
        return is_number(other) || is_character(other) ||
               (one.type.sort == SORT_ENUM && is_text(other));
    return is_text(one) && is_text(other);
}

static const char *words_for(struct checker *checker, struct side side)
{
    return arena_format(checker->arena, "%s is %s", span_excerpt(checker->arena, side.expr->span),
                        sort_words(is_text(side) ? SORT_TEXT : side.type.sort));
}

/* The name of a field of the template's own struct that an enumerator has too, or NULL. */
static const char *hidden_enumerator(struct checker *checker, struct side side)
{
    const struct path *path = &side.expr->path;

    if (side.expr->kind != EXPR_PATH || path->root != ROOT_DATA || path->step_count != 1)
        return NULL;
    return place_enumerator(checker->binding, path->steps[0].key) ? path->steps[0].key : NULL;
}

static const char *enumerator_hint(struct checker *checker, const char *name)
{
    return arena_format(checker->arena,
                        "the field '%s' hides the enumerator of that name; compare with its "
                        "number, or pass --field=%s=hidden",
                        name, name);
}

static const char *mismatch_hint(struct checker *checker, struct side left, struct side right)
{
    const char *hidden = hidden_enumerator(checker, right);

    if (!hidden)
        hidden = hidden_enumerator(checker, left);
    if (hidden)
        return enumerator_hint(checker, hidden);
    if (left.type.sort == SORT_BOOL || right.type.sort == SORT_BOOL)
        return "test a bool by itself, or with ! before it";
    if (left.type.sort >= SORT_LIST || right.type.sort >= SORT_LIST)
        return "compare an item, a field, or a list's LENGTH";
    return "write a number without quotes, and text within them";
}

static void warn(struct checker *checker, const struct expr *expr, const char *hint,
                 const char *reason)
{
    report_warning(checker->compilation->diagnostics, expr->span, hint,
                   "this comparison is %s true: %s",
                   expr->comparison == COMPARE_UNEQUAL ? "always" : "never", reason);
}

static void check_enum_name(struct checker *checker, const struct expr *expr, struct side an_enum,
                            const pfy_value *name)
{
    struct slice text = {name->as.string.data, name->as.string.len};
    struct suggestion suggestion = {.typed = arena_copy(checker->arena, text.data, text.len)};

    if (place_has_enumerator(an_enum.type.place, text))
        return;
    place_offer_enumerators(an_enum.type.place, &suggestion);
    warn(checker, expr,
         suggestion.best ? arena_format(checker->arena, "did you mean \"%s\"?", suggestion.best)
                         : "write an enumerator's whole name, or a number without quotes",
         arena_format(checker->arena, "%s has no enumerator of that name",
                      span_excerpt(checker->arena, an_enum.expr->span)));
}

static bool holds_at(const struct expr *expr, const pfy_value *value, const pfy_value *literal,
                     bool literal_is_left)
{
    unsigned outcomes = comparison_outcomes(expr->comparison);

    return literal_is_left ? pfy_compare(literal, outcomes, value)
                           : pfy_compare(value, outcomes, literal);
}

static void check_within_range(struct checker *checker, const struct expr *expr,
                               struct side integer, const pfy_value *number)
{
    struct range range = place_range(integer.type.place);
    pfy_value least = pfy_wide_value(range.least.bits, range.least.negative);
    pfy_value most = pfy_wide_value(range.most.bits, range.most.negative);
    bool literal_is_left = integer.expr != expr->operands;
    bool can_hold =
        expr->comparison > COMPARE_UNEQUAL
            ? holds_at(expr, &least, number, literal_is_left) ||
                  holds_at(expr, &most, number, literal_is_left)
            : !pfy_compare(number, PFY_LESS, &least) && !pfy_compare(number, PFY_GREATER, &most);
    const char *name = span_excerpt(checker->arena, integer.expr->span);

    if (can_hold)
        return;
    warn(checker, expr, "compare with a number that its type can hold",
         !range.least.bits && range.most.bits == UINT64_MAX
             ? arena_format(checker->arena, "%s is unsigned", name)
             : arena_format(checker->arena, "%s is from %s to %s", name,
                            literal_text(checker->arena, 0, NULL, &least).data,
                            literal_text(checker->arena, 0, NULL, &most).data));
}

static void check_literal(struct checker *checker, const struct expr *expr, struct side side,
                          const struct expr *other)
{
    if (!side.type.place || has_form(side) || other->kind != EXPR_LITERAL)
        return;
    if (side.type.sort == SORT_INTEGER && !side.type.place->is_constant)
        check_within_range(checker, expr, side, &other->literal);
    else if (side.type.sort == SORT_ENUM && other->literal.kind == PFY_KIND_STRING &&
             expr->comparison <= COMPARE_UNEQUAL)
        check_enum_name(checker, expr, side, &other->literal);
}

static void check_sides(struct checker *checker, struct side *first, struct side *second)
{
    first->type = check_value(checker, first->expr, USE_COMPARE);
    checker->compared_enum = first->type.sort == SORT_ENUM ? first->type.place : NULL;
    second->type = check_value(checker, second->expr, USE_COMPARE);
    checker->compared_enum = NULL;
}

/* In C++ only the other side can say which enum such a name belongs to. */
static bool names_only_enumerator(struct checker *checker, struct side side)
{
    const char *name = binding_is_cxx(checker->binding) ? hidden_enumerator(checker, side) : NULL;
    const struct place *root = checker->variables[0].place;

    return name && !place_field(checker->binding, root, name) &&
           !place_method(checker->binding, root, name);
}

static void check_same_enum(struct checker *checker, struct side value, struct side name)
{
    if (name.expr->kind == EXPR_ENUMERATOR && value.type.sort == SORT_ENUM && value.type.place &&
        (place_is_scoped(value.type.place) || place_is_scoped(name.type.place)) &&
        !place_same_enum(value.type.place, name.type.place))
        report_error(checker->compilation->diagnostics, name.expr->span,
                     "compare with one of its own enumerators, or with a number",
                     "%s belongs to another enum than %s",
                     span_excerpt(checker->arena, name.expr->span),
                     span_excerpt(checker->arena, value.expr->span));
}

void check_comparison(struct checker *checker, struct expr *expr)
{
    struct side left = {.expr = expr->operands};
    struct side right = {.expr = left.expr->next};

    if (names_only_enumerator(checker, left)) {
        check_sides(checker, &right, &left);
        check_same_enum(checker, right, left);
    } else {
        check_sides(checker, &left, &right);
        check_same_enum(checker, left, right);
    }

    if (left.type.sort <= SORT_NIL || right.type.sort <= SORT_NIL)
        return;
    if (is_character(left) && (is_number(right) || is_character(right)))
        left.expr->wants_number = true;
    if (is_character(right) && (is_number(left) || is_character(left)))
        right.expr->wants_number = true;

    bool is_ordered = expr->comparison > COMPARE_UNEQUAL;
    if (!sorts_can_meet(left, right, is_ordered) && !sorts_can_meet(right, left, is_ordered)) {
        warn(checker, expr, mismatch_hint(checker, left, right),
             arena_format(checker->arena, "%s, and %s", words_for(checker, left),
                          words_for(checker, right)));
        return;
    }
    check_literal(checker, expr, left, right.expr);
    check_literal(checker, expr, right, left.expr);

    const char *hidden = hidden_enumerator(checker, right);
    if (hidden && is_number(left) && left.type.place && right.type.sort != SORT_ENUM &&
        !is_ordered && review_is_first(checker->binding, NULL, hidden))
        report_note(checker->compilation->diagnostics, right.expr->span,
                    enumerator_hint(checker, hidden), "this compares with the field '%s'", hidden);
}
