/* Finds the type of an expression over the user's structs, and folds what the type decides. */
#include "c_types/fields/checker.h"
#include "tree/build.h"
#include "tree/fold.h"
#include "tree/meaning.h"

static struct type of_sort(enum sort sort)
{
    return (struct type){.sort = sort};
}

static struct type type_of_literal(const pfy_value *literal)
{
    switch (literal->kind) {
    case PFY_KIND_NIL:
        return of_sort(SORT_NIL);
    case PFY_KIND_BOOL:
        return of_sort(SORT_BOOL);
    case PFY_KIND_INT:
    case PFY_KIND_UINT:
        return of_sort(SORT_INTEGER);
    case PFY_KIND_STRING:
        return of_sort(SORT_TEXT);
    default:
        return of_sort(SORT_REAL);
    }
}

static bool is_number(enum sort sort)
{
    return sort == SORT_INTEGER || sort == SORT_REAL || sort == SORT_NUMBER;
}

/* The type of a value that is one of two. */
static struct type either(struct type first, struct type second)
{
    if ((first.place && first.place->holds_text) || (second.place && second.place->holds_text))
        return of_sort(SORT_UNKNOWN);
    if (first.sort == SORT_NIL || second.sort == SORT_NIL)
        return of_sort(first.sort == SORT_NIL ? second.sort : first.sort);
    if (first.sort != second.sort && is_number(first.sort) && is_number(second.sort))
        return of_sort(SORT_NUMBER);
    return of_sort(first.sort == second.sort ? first.sort : SORT_UNKNOWN);
}

bool misses_are_excused(const struct checker *checker)
{
    const struct options *options = checker->compilation->options;

    return options->missing != MISSING_UNSTATED && !options->strict;
}

struct type settle_miss(struct checker *checker, struct expr *expr, struct type type)
{
    if (!type.miss)
        return type;
    if (misses_are_excused(checker))
        return of_sort(SORT_NIL);

    report_error(checker->compilation->diagnostics, type.miss->span, type.miss->hint, "%s",
                 type.miss->message);
    /* No longer a literal, so that what depends on it is not folded away unchecked. */
    expr_replace(expr, expr_path(checker->arena, expr->span, ROOT_DATA));
    return of_sort(SORT_UNKNOWN);
}

struct type check_value(struct checker *checker, struct expr *expr, enum use use)
{
    return settle_miss(checker, expr, check_expr(checker, expr, use));
}

static void warn_of_miss(struct checker *checker, const struct miss *miss)
{
    if (miss && !misses_are_excused(checker))
        report_warning(checker->compilation->diagnostics, miss->span, miss->hint,
                       "%s, so this alternative is never used", miss->message);
}

static void warn_if_always_set(struct checker *checker, const struct expr *operand,
                               struct type type)
{
    if (type.place && !type.place->present && type.sort != SORT_BOOL &&
        type.place->kind != PLACE_SCALAR && !type.place->is_literal && !type.place->is_constant)
        report_warning(checker->compilation->diagnostics, operand->next->span,
                       UNREACHED_FALLBACK_HINT, "%s is never nil, so this fallback can never run",
                       span_excerpt(checker->arena, operand->span));
}

/* The whole resolves if any alternative does, so a mistyped one only gets a warning. */
static struct type check_alternatives(struct checker *checker, struct expr *expr, enum use use)
{
    bool is_replaced = checker->replaced_if_false == expr;
    struct type whole = of_sort(SORT_NIL);
    const struct miss *first_miss = NULL;

    for (struct expr *operand = expr->operands; operand; operand = operand->next) {
        checker->replaced_if_false = operand->next || is_replaced ? operand : NULL;
        checker->has_fallback = operand->next ? operand : NULL;
        struct type last = check_expr(checker, operand, use);
        /* In a macro, another use may need the fallback. */
        if (expr->in_formula && operand->next && !expr->span.source->use.source)
            warn_if_always_set(checker, operand, last);
        whole = either(whole, last);
        if (first_miss && (last.miss || whole.sort != SORT_NIL)) {
            warn_of_miss(checker, first_miss);
            first_miss = NULL;
        }
        if (whole.sort == SORT_NIL && last.miss)
            first_miss = last.miss;
        else
            warn_of_miss(checker, last.miss);
    }
    fold_expr(expr);
    if (whole.sort == SORT_NIL)
        return (struct type){SORT_NIL, .miss = first_miss};
    return whole;
}

/* && asks whether a value is set, which 0 and empty text are, and gives false as it is. */
static void check_guard(struct checker *checker, const struct expr *expr, struct type guard,
                        bool prints_false)
{
    const struct expr *last = expr->operands->next;
    const char *name = span_excerpt(checker->arena, expr->operands->span);
    const char *hint = arena_format(checker->arena, "write [IF %s]...[END]", name);
    struct diagnostics *diagnostics = checker->compilation->diagnostics;
    bool is_always_set =
        guard.place && !guard.place->present &&
        (guard.sort == SORT_INTEGER || guard.sort == SORT_REAL || guard.sort == SORT_TEXT ||
         guard.sort == SORT_ENUM || (guard.sort == SORT_NUMBER && prints_false));

    while (last->kind == EXPR_AND)
        last = last->operands->next;

    bool gives_words = last->kind == EXPR_LITERAL && last->literal.kind == PFY_KIND_STRING;
    if (guard.sort == SORT_BOOL && prints_false)
        (gives_words ? report_warning : report_note)(
            diagnostics, expr->span, hint, "when %s is false, this prints \"false\"", name);
    else if (is_always_set)
        (gives_words && guard.sort != SORT_TEXT ? report_warning : report_note)(
            diagnostics, expr->span, hint, "&& goes on even when %s is %s", name,
            guard.sort == SORT_TEXT ? "empty" : "0");
}

static struct type check_and(struct checker *checker, struct expr *expr, enum use use)
{
    bool is_replaced = checker->replaced_if_false == expr;
    bool gives_left = expr->kind == EXPR_AND_LEFT;
    struct type left = check_value(checker, expr->operands, gives_left ? use : USE_NONE);

    checker->replaced_if_false = is_replaced ? expr->operands->next : NULL;
    struct type right = check_value(checker, expr->operands->next, gives_left ? USE_NONE : use);
    if (!gives_left)
        check_guard(checker, expr, left,
                    use == USE_TEXT && !is_replaced && right.sort != SORT_BOOL);
    if (left.sort == SORT_NIL)
        right = left;
    else if (expr->kind == EXPR_AND_LEFT || left.sort == SORT_BOOL || left.sort == SORT_UNKNOWN)
        right = either(left, right);
    fold_expr(expr);
    return of_sort(right.place && right.place->holds_text ? SORT_UNKNOWN : right.sort);
}

static struct type check_choice(struct checker *checker, struct expr *expr, enum use use)
{
    struct expr *condition = expr->operands;

    check_value(checker, condition, USE_NONE);
    if (condition->kind == EXPR_LITERAL) {
        fold_expr(expr);
        return check_expr(checker, expr, use);
    }
    struct type if_true = check_value(checker, condition->next, use);
    return either(if_true, check_value(checker, condition->next->next, use));
}

static void check_predicate(struct checker *checker, struct expr *expr)
{
    bool tests_content = expr->predicate == IS_FILLED || expr->predicate == IS_CONTENT;
    struct type type = check_value(checker, expr->operands, tests_content ? USE_TEST : USE_NONE);
    bool is_list =
        type.sort == SORT_LIST && !(checker->bytes_are_text && type.place && type.place->is_bytes);
    bool is_map = type.sort == SORT_RECORD;
    bool fits;

    if (expr->predicate == IS_LIST)
        fits = is_list;
    else if (expr->predicate == IS_MAP)
        fits = is_map;
    else if (expr->predicate == IS_COLLECTION)
        fits = is_list || is_map;
    else
        return;

    /* A call must still be made, whatever its type says. */
    bool is_plain_read = expr->operands->kind == EXPR_PATH && !expr->operands->operands;
    if (is_plain_read && type.place && (!fits || !type.place->present))
        expr_become_literal(expr, pfy_bool(fits));
}

static struct type check_condition(struct checker *checker, struct expr *expr)
{
    if (expr->kind == EXPR_IS && expr->predicate >= IS_PRESENT) {
        check_name_test(checker, expr);
    } else if (expr->kind == EXPR_IS) {
        check_predicate(checker, expr);
    } else if (expr->kind == EXPR_COMPARE) {
        check_comparison(checker, expr);
    } else {
        for (struct expr *operand = expr->operands; operand; operand = operand->next)
            check_value(checker, operand, USE_NONE);
    }
    fold_expr(expr);
    return of_sort(SORT_BOOL);
}

static bool is_textless(struct checker *checker, struct type type)
{
    const struct place *place = type.place;

    if (place && place->holds_text)
        return false;
    if (type.sort != SORT_LIST || !place)
        return type.sort != SORT_UNKNOWN && type.sort < SORT_TEXT;
    while (place->kind == PLACE_LIST && !place->is_bytes && !place->form)
        place = place_item(checker->binding, place, "0");
    return place->kind < PLACE_TEXT && !place->form && !place->holds_text;
}

static struct type reviewed(struct checker *checker, const struct expr *expr, struct type type,
                            enum use use)
{
    if (type.place)
        review_use(checker->binding, type.place, use, expr->span);
    if (type.field_of && use != USE_NONE)
        review_fields(checker->binding, type.field_of,
                      use == USE_TEXT && checker->branches > type.branches ? USE_POSSIBLE_TEXT
                                                                           : use,
                      expr->span);
    return type;
}

struct type check_expr(struct checker *checker, struct expr *expr, enum use use)
{
    bool is_formula = expr->kind == EXPR_SUBSCRIPT || expr->kind == EXPR_ARITHMETIC;
    struct type type;

    switch (expr->kind) {
    case EXPR_LITERAL:
        return type_of_literal(&expr->literal);
    case EXPR_PATH:
    case EXPR_CALL:
    case EXPR_SUBSCRIPT:
    case EXPR_ARITHMETIC:
        checker->formulas += is_formula;
        type = expr->kind == EXPR_PATH        ? check_path(checker, expr)
               : expr->kind == EXPR_CALL      ? check_call(checker, expr, use)
               : expr->kind == EXPR_SUBSCRIPT ? check_subscript(checker, expr)
                                              : check_arithmetic(checker, expr);
        checker->formulas -= is_formula;
        expr->is_textless = is_textless(checker, type);
        return reviewed(checker, expr, type, use);
    case EXPR_FIRST_SET:
    case EXPR_CHOICE:
        type = (expr->kind == EXPR_CHOICE ? check_choice : check_alternatives)(checker, expr, use);
        expr->gives_enum = type.sort == SORT_ENUM;
        return type;
    case EXPR_AND:
    case EXPR_AND_LEFT:
        return check_and(checker, expr, use);
    case EXPR_RAW:
        if (checker->has_fallback == expr)
            checker->has_fallback = expr->operands;
        type = check_expr(checker, expr->operands, use == USE_JSON ? USE_TEXT : use);
        fold_expr(expr);
        return type;
    case EXPR_BLOCK:
    case EXPR_CONCAT:
        check_list(checker, expr->body);
        return of_sort(SORT_TEXT);
    case EXPR_LOOP:
        return loop_property_is_bool(expr->loop.property)
                   ? of_sort(SORT_BOOL)
                   : type_of_place(place_computed(checker->arena, PLACE_UNSIGNED, "index"));
    case EXPR_ENUMERATOR:
        return type_of_place(expr->enumerator);
    default:
        return check_condition(checker, expr);
    }
}
