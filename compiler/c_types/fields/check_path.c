/* Finds the field, function or enumerator that a path names. */
#include <ctype.h>

#include "c_types/fields/checker.h"
#include "support/limits.h"
#include "tree/build.h"
#include "tree/fold.h"

const char *sort_words(enum sort sort)
{
    static const char *const words[] = {
#define X(name, text) text,
        SORTS(X)
#undef X
    };

    return words[sort];
}

struct type type_of_place(const struct place *place)
{
    static const enum sort sorts[] = {
        [PLACE_BOOL] = SORT_BOOL,        [PLACE_SIGNED] = SORT_INTEGER,
        [PLACE_UNSIGNED] = SORT_INTEGER, [PLACE_FLOAT] = SORT_REAL,
        [PLACE_DOUBLE] = SORT_REAL,      [PLACE_SCALAR] = SORT_NUMBER,
        [PLACE_ENUM] = SORT_ENUM,        [PLACE_TEXT] = SORT_TEXT,
        [PLACE_LIST] = SORT_LIST,        [PLACE_RECORD] = SORT_RECORD,
        [PLACE_VALUE] = SORT_UNKNOWN,    [PLACE_UNREADABLE] = SORT_UNKNOWN};
    enum sort sort = sorts[place->kind];

    return (struct type){sort, sort == SORT_UNKNOWN ? NULL : place, NULL};
}

/* A name as the template would write it. */
static const char *as_key(const struct checker *checker, const char *name)
{
    char *key = arena_format(checker->arena, "%s", name);

    for (char *at = key; *at && checker->tree->style & PFY_STYLE_ANY_CASE; at++)
        *at = (char)toupper((unsigned char)*at);
    return key;
}

struct type never_resolves(struct checker *checker, struct expr *expr, const char *message,
                           const struct suggestion *suggestion)
{
    struct miss *miss = ARENA_NEW(checker->arena, struct miss);

    miss->span = expr->span;
    miss->message = message;
    miss->hint = "correct the name, or say with --missing what a missing key should give";
    if (suggestion->best)
        miss->hint =
            arena_format(checker->arena, "did you mean '%s'?", as_key(checker, suggestion->best));
    expr_become_literal(expr, pfy_nil());
    return (struct type){SORT_NIL, NULL, miss};
}

static struct type missing_step(struct checker *checker, struct expr *expr, struct type from,
                                size_t index)
{
    const struct path *path = &expr->path;
    const char *key = as_key(checker, path->steps[index].key);
    struct suggestion suggestion = {.typed = key};
    bool at_root = index == 0 && path->root == ROOT_DATA;
    const char *owner = index                         ? path->steps[index - 1].key
                        : path->root == ROOT_VARIABLE ? path->variable->name
                                                      : NULL;

    if (at_root)
        owner = binding_type_name(checker->binding);
    else if (owner)
        owner = arena_format(checker->arena, "'%.60s'", as_key(checker, owner));
    else
        owner = "the value here";

    /* Messages beyond those that are shown need no search. */
    if (checker->compilation->diagnostics->errors <= MAX_SHOWN_MESSAGES &&
        checker->compilation->options->missing == MISSING_UNSTATED) {
        if (at_root && checker->compared_enum)
            place_offer_enumerators(checker->compared_enum, &suggestion);
        if (from.sort == SORT_RECORD)
            place_offer_fields(from.place, &suggestion);
        if (at_root)
            binding_offer_functions(checker->binding, &suggestion);
        for (const struct open_loop *loop = checker->loops; at_root && loop; loop = loop->outer) {
            if (loop->item->name)
                suggestion_offer(&suggestion, loop->item->name);
        }
    }

    const char *message = from.sort == SORT_RECORD
                              ? arena_format(checker->arena, "%s has no field '%.60s'", owner, key)
                              : arena_format(checker->arena, "%s is %s, and has no '%.60s'", owner,
                                             sort_words(from.sort), key);
    return never_resolves(checker, expr, message, &suggestion);
}

static struct type follow_steps(struct checker *checker, struct expr *expr, struct type type)
{
    const struct path *path = &expr->path;

    if (type.sort == SORT_NIL) {
        expr_become_literal(expr, pfy_nil());
        return type;
    }
    for (size_t i = 0; i < path->step_count; i++) {
        if (!type.place)
            return (struct type){0};

        const struct place *next =
            place_step(checker->arena, checker->binding, type.place, &path->steps[i]);
        if (!next)
            return missing_step(checker, expr, type, i);
        if (next->kind == PLACE_UNREADABLE)
            report_error(checker->compilation->diagnostics, expr->span,
                         "read it through a function that the header declares",
                         "'%.60s' cannot be used: %s", as_key(checker, path->steps[i].key),
                         next->problem);
        type = type_of_place(next);
    }
    return type;
}

/* A key that names a function stands for its result. */
static struct type follow_function(struct checker *checker, struct expr *expr,
                                   const struct c_function *function)
{
    struct expr *call = expr_call(checker->arena, expr->span, NULL, NULL);
    struct type result = check_c_call(checker, call, function);

    if (expr->path.step_count == 1) {
        expr_replace(expr, call);
        return result;
    }
    expr->operands = call;
    expr->path.root = ROOT_OPERAND;
    expr->path.steps++;
    expr->path.step_count--;
    return follow_steps(checker, expr, result);
}

/* As case is ignored, LED_ON may also name a function, and ERROR a field. A function needs a call
 * then, and a field wins unless the comparison can only be with the enumerator. */
static bool means_enumerator(const struct checker *checker, const struct place *enumerator,
                             const struct place *field)
{
    const struct place *compared = checker->compared_enum;

    return !field ||
           (compared && place_same_enum(compared, enumerator) && !place_same_enum(compared, field));
}

struct type check_path(struct checker *checker, struct expr *expr)
{
    const struct path *path = &expr->path;
    struct type root = checker->variables[path->root == ROOT_VARIABLE ? path->variable->id : 0];

    if (path->step_count > MAX_NESTING) {
        report_error(checker->compilation->diagnostics, expr->span, "shorten the path",
                     "a path into a struct may have at most %d steps", MAX_NESTING);
        return (struct type){0};
    }

    /* The header's names are visible wherever the struct's own fields are. */
    if (root.place == checker->variables[0].place && path->step_count) {
        const char *key = path->steps[0].key;
        const struct place *field = place_field(checker->binding, root.place, key);
        const struct place *enumerator =
            path->step_count == 1 ? place_enumerator(checker->binding, key) : NULL;
        if (enumerator && means_enumerator(checker, enumerator, field)) {
            expr->kind = EXPR_ENUMERATOR;
            expr->enumerator = enumerator;
            return type_of_place(enumerator);
        }

        const struct c_function *function = field ? NULL : binding_function(checker->binding, key);
        if (function)
            return follow_function(checker, expr, function);
    }
    return follow_steps(checker, expr, root);
}
