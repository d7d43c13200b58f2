/* Finds the field, function or enumerator that a path names. */
#include <ctype.h>
#include <string.h>

#include "analyse/bind/bind.h"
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
        [PLACE_BOOL] = SORT_BOOL,         [PLACE_SIGNED] = SORT_INTEGER,
        [PLACE_UNSIGNED] = SORT_INTEGER,  [PLACE_FLOAT] = SORT_REAL,
        [PLACE_DOUBLE] = SORT_REAL,       [PLACE_SCALAR] = SORT_NUMBER,
        [PLACE_EITHER] = SORT_NUMBER,     [PLACE_ENUM] = SORT_ENUM,
        [PLACE_TEXT] = SORT_TEXT,         [PLACE_LIST] = SORT_LIST,
        [PLACE_RECORD] = SORT_RECORD,     [PLACE_VALUE] = SORT_UNKNOWN,
        [PLACE_UNREADABLE] = SORT_UNKNOWN};
    enum sort sort = sorts[place->kind];

    return (struct type){sort, .place = sort == SORT_UNKNOWN ? NULL : place};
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
    miss->hint = checker->compilation->options->strict
                     ? "correct the name"
                     : "correct the name, or say with --missing what a missing key should give";
    if (suggestion->best)
        miss->hint =
            arena_format(checker->arena, "did you mean '%s'?", as_key(checker, suggestion->best));

    const char *for_cxx =
        suggestion->typed ? binding_cxx_hint(checker->binding, suggestion->typed) : NULL;
    miss->hint = for_cxx ? for_cxx : miss->hint;
    expr_become_literal(expr, pfy_nil());
    return (struct type){SORT_NIL, .miss = miss};
}

static struct type explained_miss(struct checker *checker, struct expr *expr, const char *message,
                                  const char *hint)
{
    struct miss *miss = ARENA_NEW(checker->arena, struct miss);

    *miss = (struct miss){expr->span, message, hint};
    expr_become_literal(expr, pfy_nil());
    return (struct type){SORT_NIL, .miss = miss};
}

/* The key may well be right, so --missing does not make this quiet. */
static struct type noticed_miss(struct checker *checker, struct expr *expr, const char *message,
                                const char *hint)
{
    if (misses_are_excused(checker) && review_is_first(checker->binding, NULL, message))
        report_warning(checker->compilation->diagnostics, expr->span, hint, "%s", message);
    return explained_miss(checker, expr, message, hint);
}

static struct type undefined_type(struct checker *checker, struct expr *expr, const char *owner,
                                  const struct place *place)
{
    const char *hint = place_header_hint(place);
    const char *message =
        arena_format(checker->arena, "%s has the type '%s', which no header that was read defines",
                     owner, place_undefined_type(place));

    return noticed_miss(checker, expr, message, hint);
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

    struct closed_member closed = place_closed_member(checker->binding, from.place, key);
    if (closed.reason)
        return noticed_miss(checker, expr, closed.reason, closed.hint);
    if (place_undefined_type(from.place))
        return undefined_type(checker, expr, owner, from.place);
    if (place_shape_hint(from.place))
        return explained_miss(
            checker, expr,
            arena_format(checker->arena, "%s is a list, and has no '%.60s'", owner, key),
            place_shape_hint(from.place));
    if (at_root && path->step_count > 1 && strcmp(key, "LOOP") == 0)
        return explained_miss(checker, expr,
                              checker->loops
                                  ? arena_format(checker->arena, "a loop has no property '%.60s'",
                                                 as_key(checker, path->steps[1].key))
                                  : "LOOP is used outside any loop",
                              LOOP_PROPERTIES_HINT);

    /* Messages beyond those that are shown need no search. */
    if (checker->compilation->diagnostics->errors <= MAX_SHOWN_MESSAGES &&
        !misses_are_excused(checker)) {
        if (at_root && checker->compared_enum)
            place_offer_enumerators(checker->compared_enum, &suggestion);
        if (from.sort == SORT_RECORD)
            place_offer_fields(from.place, &suggestion);
        place_offer_methods(from.place, &suggestion);
        if (at_root) {
            binding_offer_functions(checker->binding, &suggestion);
            if (!binding_constant(checker->binding, key))
                binding_offer_constants(checker->binding, &suggestion);
        }
        for (const struct open_loop *loop = checker->loops; at_root && loop; loop = loop->outer) {
            if (loop->item->name)
                suggestion_offer(&suggestion, loop->item->name);
        }
    }

    const char *message = from.sort == SORT_RECORD
                              ? arena_format(checker->arena, "%s has no field '%.60s'", owner, key)
                              : arena_format(checker->arena, "%s is %s, and has no '%.60s'", owner,
                                             sort_words(from.sort), key);
    if (place_unread_base(from.place))
        message =
            arena_format(checker->arena, "%s, unless in its base %s, which pfyc could not read",
                         message, place_unread_base(from.place));
    return never_resolves(checker, expr, message, &suggestion);
}

struct type follow_steps(struct checker *checker, struct expr *expr, struct type type)
{
    const struct path *path = &expr->path;

    if (type.sort == SORT_NIL) {
        expr_become_literal(expr, pfy_nil());
        return type;
    }
    for (size_t i = 0; i < path->step_count; i++) {
        if (type.field_of)
            review_fields(checker->binding, type.field_of, USE_WHOLE, expr->span);
        if (!type.place)
            return (struct type){0};
        if (path->steps[i].kind == STEP_LENGTH)
            review_use(checker->binding, type.place, USE_TEST, expr->span);

        const struct place *next =
            place_step(checker->arena, checker->binding, type.place, &path->steps[i]);
        if (!next && place_method(checker->binding, type.place, path->steps[i].key))
            return follow_method(checker, expr, type, i);
        if (!next && path->optional) {
            expr_become_literal(expr, pfy_nil());
            return (struct type){.sort = SORT_NIL};
        }
        if (!next)
            return missing_step(checker, expr, type, i);
        if (next->kind == PLACE_UNREADABLE)
            report_error(
                checker->compilation->diagnostics, expr->span,
                place_is_hidden(next) ? "leave it out of the template, or drop that option"
                                      : "read it through a function that the header declares",
                "'%.60s' cannot be used: %s", as_key(checker, path->steps[i].key), next->problem);
        review_use(checker->binding, next, USE_NONE, expr->span);
        type = type_of_place(next);
    }
    return type;
}

/* A key that was meant for a field must not run a function without a word. */
static void note_bare_function(struct checker *checker, const struct expr *expr, const char *name)
{
    struct suggestion field = {.typed = name};
    struct buffer hint = {.arena = checker->arena};

    if (!review_is_first(checker->binding, name, "bare"))
        return;
    place_offer_fields(checker->variables[0].place, &field);
    if (field.best)
        buffer_format(&hint, "did you mean the field '%s'?", as_key(checker, field.best));
    if (checker->compilation->options->dialect == DIALECT_PERSONIFY && expr->path.step_count == 1)
        buffer_format(&hint, "%s %s() to call it", field.best ? " Write" : "write",
                      as_key(checker, name));
    else
        buffer_format(&hint, "%s --field=%s=call to call it", field.best ? " Pass" : "pass", name);
    report_note(checker->compilation->diagnostics, expr->span, buffer_text(&hint),
                "'%s' is no field, so this calls the C function %s()", as_key(checker, name), name);
}

struct type follow_result(struct checker *checker, struct expr *expr, struct expr *call,
                          struct type result, size_t step)
{
    if (expr->path.step_count == step + 1) {
        expr_replace(expr, call);
        return result;
    }
    expr->operands = call;
    expr->path.root = ROOT_OPERAND;
    expr->path.steps += step + 1;
    expr->path.step_count -= step + 1;
    return follow_steps(checker, expr, result);
}

/* A key that names a function stands for its result. */
static struct type follow_function(struct checker *checker, struct expr *expr,
                                   const struct c_function *function)
{
    struct expr *call = expr_call(checker->arena, expr->span, NULL, NULL);
    struct overloads overloads = {.misfit = function};

    if (binding_is_cxx(checker->binding))
        overloads = binding_overloads(checker->binding, NULL, function->name, 0);

    struct type result = check_cxx_call(checker, call, NULL, &overloads);
    if (call->call->c_function)
        note_bare_function(checker, expr, function->name);
    return follow_result(checker, expr, call, result, 0);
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

/* In C++ several enums may have the name. What it is compared with or passed to then decides, or
 * the enum's name before it, as in MODE.AP. */
static const struct place *enumerator_of(struct checker *checker, const struct expr *expr,
                                         const struct place *field)
{
    struct binding *binding = checker->binding;
    const struct path *path = &expr->path;
    const char *key = path->steps[0].key;

    if (path->step_count == 2 && field && field->kind == PLACE_ENUM)
        return place_enumerator_like(binding, field, path->steps[1].key);
    if (path->step_count == 2 && !field)
        return place_enumerator_in(binding, key, path->steps[1].key);
    if (path->step_count != 1)
        return NULL;

    const struct place *expected = place_enumerator_like(binding, checker->compared_enum, key);
    const struct place *enumerator = expected ? expected : place_enumerator(binding, key);
    if (!enumerator || !means_enumerator(checker, enumerator, field))
        return NULL;
    if (expected || !binding_is_cxx(binding))
        return enumerator;
    if (place_method(binding, checker->variables[0].place, key) ||
        (place_is_scoped(enumerator) &&
         (binding_constant(binding, key) || binding_function(binding, key) ||
          checker->own_text == expr)))
        return NULL;

    const char *rivals = enumerator_rivals(binding, key);
    if (rivals)
        report_error(checker->compilation->diagnostics, expr->span,
                     "write its enum's name and a dot before it", "'%s' may mean %s",
                     as_key(checker, key), rivals);
    return enumerator;
}

/* A method that no template can call hides nothing. */
static bool means_method(struct checker *checker, const char *key)
{
    return place_method(checker->binding, checker->variables[0].place, key) &&
           binding_overloads(checker->binding, checker->variables[0].place, key, 0).count;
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

    if (path->root == ROOT_OPERAND)
        return follow_steps(checker, expr, check_value(checker, expr->operands, USE_NONE));

    /* The header's names are visible wherever the struct's own fields are. */
    if (root.place == checker->variables[0].place && path->step_count &&
        path->steps->kind < STEP_CONSTANT) {
        const char *key = path->steps[0].key;
        const struct place *field = place_field(checker->binding, root.place, key);
        if (field && place_is_hidden(field) && place_enumerator(checker->binding, key))
            field = NULL;

        const struct place *enumerator = enumerator_of(checker, expr, field);
        if (enumerator) {
            expr->kind = EXPR_ENUMERATOR;
            expr->enumerator = enumerator;
            return type_of_place(enumerator);
        }

        if (!field && means_method(checker, key))
            return follow_method(checker, expr, root, 0);

        const struct c_function *function = field || path->steps->kind == STEP_SELF
                                                ? NULL
                                                : binding_function(checker->binding, key);
        if (function)
            return follow_function(checker, expr, function);
        if (!field && take_constant(checker, expr))
            return follow_steps(checker, expr, checker->variables[0]);
    }
    return follow_steps(checker, expr, root);
}
