/* Checks arithmetic, subscripts and ranges against the types of their operands. */
#include "c_types/fields/checker.h"
#include "c_types/structs/range.h"
#include "tree/build.h"
#include "tree/fold.h"
#include "tree/meaning.h"

const struct place *place_or_literal(struct checker *checker, const struct expr *expr,
                                     struct type type)
{
    return expr->kind == EXPR_LITERAL ? place_for_literal(checker->arena, &expr->literal)
                                      : type.place;
}

static void refuse(struct checker *checker, const struct expr *operand, struct type type,
                   const char *user, const char *wanted)
{
    const char *hint = type.sort == SORT_REAL ? "AS_INT(...) gives its whole part"
                       : type.sort == SORT_LIST
                           ? "write LENGTH(...) for its length, or [0] for an item"
                       : type.sort == SORT_TEXT ? "print texts one after another to join them"
                                                : "name one of its fields";

    report_error(checker->compilation->diagnostics, operand->span, hint,
                 "%s takes %s, but %s is %s", user, wanted,
                 span_excerpt(checker->arena, operand->span), sort_words(type.sort));
}

/* Gives no type for what it has refused. */
static struct type check_number(struct checker *checker, struct expr *operand, const char *user,
                                bool takes_reals)
{
    struct type type = check_value(checker, operand, USE_NONE);

    want_number(operand);
    if ((type.sort < SORT_TEXT && (takes_reals || type.sort != SORT_REAL)) ||
        (type.place && type.place->character))
        return type;
    refuse(checker, operand, type, user, takes_reals ? "numbers" : "integers");
    return (struct type){0};
}

struct type check_arithmetic(struct checker *checker, struct expr *expr)
{
    struct operation operation = expr->operation;
    struct expr *first = expr->operands;
    struct expr *second = first->next;
    const char *symbol = arena_format(checker->arena, "'%s'", operator_symbol(operation.how));
    bool takes_reals = operation.how <= PFY_NEGATE;
    struct type left = check_number(checker, first, symbol, takes_reals);
    struct type right = check_number(checker, second, symbol, takes_reals);
    const struct place *shape =
        shape_of_operation(checker->arena, operation, place_or_literal(checker, first, left),
                           place_or_literal(checker, second, right));

    if (left.sort == SORT_REAL || right.sort == SORT_REAL)
        return (struct type){SORT_REAL, .place = shape};
    if (shape)
        return type_of_place(shape);

    bool may_be_real = left.sort == SORT_UNKNOWN || left.sort == SORT_NUMBER ||
                       right.sort == SORT_UNKNOWN || right.sort == SORT_NUMBER;
    return (struct type){.sort = takes_reals && may_be_real ? SORT_NUMBER : SORT_INTEGER};
}

struct type check_range(struct checker *checker, struct expr *expr)
{
    struct expr *from = expr->operands;
    const struct place *first =
        place_or_literal(checker, from, check_number(checker, from, "TO", false));
    const struct place *last =
        place_or_literal(checker, from->next, check_number(checker, from->next, "TO", false));

    if (!first || !last)
        return (struct type){.sort = SORT_INTEGER};
    return type_of_place(place_within(checker->arena, range_of_loop(first, last)));
}

/* A struct's field that a literal names is an ordinary step. */
static struct type check_named_field(struct checker *checker, struct expr *expr, struct type record)
{
    struct expr *key = expr->operands->next;

    expr->operands->next = NULL;
    expr->kind = EXPR_PATH;
    expr->path = (struct path){.root = ROOT_OPERAND};
    path_add_step(checker->arena, &expr->path,
                  (struct slice){key->literal.as.string.data, key->literal.as.string.len});
    return follow_steps(checker, expr, record);
}

struct type check_subscript(struct checker *checker, struct expr *expr)
{
    struct expr *key = expr->operands->next;
    struct type collection = check_value(checker, expr->operands, USE_ITEMS);

    if (collection.sort == SORT_LIST) {
        check_number(checker, key, "an index into a list", false);
        if (!collection.place)
            return (struct type){0};
        const struct place *item = checked_item(checker, collection.place, expr->operands->span);
        return type_of_place(place_present_if(checker->arena, item, "in_range"));
    }
    if (collection.sort == SORT_RECORD && key->kind == EXPR_LITERAL &&
        key->literal.kind == PFY_KIND_STRING)
        return check_named_field(checker, expr, collection);

    struct type index = check_value(checker, key, USE_TEXT);
    if (collection.sort == SORT_RECORD && collection.place && index.sort != SORT_TEXT &&
        index.sort != SORT_ENUM && index.sort != SORT_UNKNOWN)
        report_error(checker->compilation->diagnostics, expr->span,
                     "a pointer is a list if it has a count beside it; --count names one",
                     "%s is one struct, and has no items",
                     span_excerpt(checker->arena, expr->operands->span));
    else if (collection.sort == SORT_RECORD && collection.place)
        review_use(checker->binding, collection.place, USE_WHOLE, expr->span);
    else if (collection.sort == SORT_UNKNOWN)
        want_number(key);
    else if (collection.sort != SORT_NIL && collection.sort != SORT_RECORD)
        report_error(checker->compilation->diagnostics, expr->operands->span,
                     collection.sort == SORT_TEXT ? "AS_LIST(...) gives the bytes of text"
                                                  : "leave out the index",
                     "only a list or a struct takes an index, but this is %s",
                     sort_words(collection.sort));
    return (struct type){0};
}
