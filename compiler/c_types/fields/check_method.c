/* Calls into C++: finds the object of a method, and chooses among overloads. */
#include <string.h>

#include "c_types/fields/checker.h"
#include "tree/build.h"
#include "tree/fold.h"

/* How well an argument suits a parameter. */
enum fit {
    FIT_NONE,
    FIT_CONVERTED,
    FIT_SAME_SORT,
    FIT_PROMOTED,
    FIT_SAME_TYPE
};

static enum fit fit_of(const struct parameter *parameter, struct type type)
{
    static const enum sort sorts[PARAMETER_VALUE + 1] = {[PARAMETER_BOOL] = SORT_BOOL,
                                                         [PARAMETER_INTEGER] = SORT_INTEGER,
                                                         [PARAMETER_REAL] = SORT_REAL,
                                                         [PARAMETER_SCALAR] = SORT_NUMBER,
                                                         [PARAMETER_ENUM] = SORT_ENUM,
                                                         [PARAMETER_STRING] = SORT_TEXT,
                                                         [PARAMETER_COUNTED_STRING] = SORT_TEXT,
                                                         [PARAMETER_TEXT_STRUCT] = SORT_TEXT,
                                                         [PARAMETER_RECORD] = SORT_RECORD,
                                                         [PARAMETER_RECORD_POINTER] = SORT_RECORD,
                                                         [PARAMETER_LIST] = SORT_LIST};

    if (!argument_fits(parameter, type))
        return FIT_NONE;
    if (type.place && parameter_has_type_of(parameter, type.place))
        return FIT_SAME_TYPE;
    if ((parameter->kind == PARAMETER_OBJECT ? SORT_TEXT : sorts[parameter->kind]) != type.sort)
        return FIT_CONVERTED;

    bool is_usual = parameter->kind == PARAMETER_STRING ||
                    strcmp(parameter->type_name, "int") == 0 ||
                    strcmp(parameter->type_name, "double") == 0;
    return is_usual ? FIT_PROMOTED : FIT_SAME_SORT;
}

/* 0 if an argument does not fit. */
static size_t score_of(const struct c_function *function, const struct type *types, size_t count)
{
    const struct parameter *parameters = function->parameters;
    size_t implied = function->parameter_count - count;
    size_t score = implied ? 1 : 2;

    for (size_t i = 0; i < count; i++) {
        enum fit fit = fit_of(&parameters[implied + i], types[i]);
        if (fit == FIT_NONE)
            return 0;
        score += 2 * (size_t)fit;
    }
    return score;
}

static const struct c_function *choose(struct checker *checker, const struct expr *expr,
                                       const struct overloads *overloads, const struct type *types)
{
    const struct c_function *best = NULL;
    struct buffer all = {.arena = checker->arena};
    size_t best_score = 0;

    for (size_t i = 0; i < overloads->count; i++) {
        size_t score = score_of(&overloads->items[i], types, expr_count(expr->call->args));
        if (score >= best_score)
            best = score > best_score ? &overloads->items[i] : NULL;
        best_score = score > best_score ? score : best_score;
        buffer_format(&all, "%s%s", i ? ", " : "", overloads->items[i].signature);
    }
    if (!best)
        report_error(checker->compilation->diagnostics, expr->span,
                     "pass values of the parameters' own types, or declare a wrapper",
                     "these arguments fit %s of %s", best_score ? "more than one" : "none",
                     buffer_text(&all));
    return best;
}

static struct type check_overloaded(struct checker *checker, struct expr *expr,
                                    const struct overloads *overloads)
{
    size_t count = expr_count(expr->call->args);
    size_t errors = checker->compilation->diagnostics->errors;
    struct type *types = arena_alloc(checker->arena, (count + 1) * sizeof *types);
    size_t index = 0;

    /* An argument can be checked only once. One that may be meant as a number is read as one. */
    for (struct expr *arg = expr->call->args; arg; arg = arg->next, index++) {
        const struct parameter *first = NULL;
        for (size_t i = 0; i < overloads->count; i++) {
            const struct c_function *function = &overloads->items[i];
            const struct parameter *parameter =
                &function->parameters[function->parameter_count - count + index];
            first = !first || parameter->kind < first->kind ? parameter : first;
        }
        types[index] = type_of_argument(checker, first, arg);
    }

    const struct c_function *function = errors == checker->compilation->diagnostics->errors
                                            ? choose(checker, expr, overloads, types)
                                            : NULL;
    return function ? check_typed_call(checker, expr, function, types) : (struct type){0};
}

struct type check_cxx_call(struct checker *checker, struct expr *expr, struct expr *object,
                           const struct overloads *overloads)
{
    struct type type =
        overloads->count > 1
            ? check_overloaded(checker, expr, overloads)
            : check_c_call(checker, expr, overloads->count ? overloads->items : overloads->misfit);

    if (object && expr->call->c_function) {
        object->next = expr->call->args;
        expr->call->args = object;
    }
    return type;
}

/* The path up to one of its steps. */
static struct expr *path_before(struct checker *checker, const struct expr *path, size_t step)
{
    struct expr *start = ARENA_NEW(checker->arena, struct expr);

    *start = *path;
    start->next = NULL;
    start->wants_number = false;
    start->path.step_count = step;
    return start;
}

struct type follow_method(struct checker *checker, struct expr *expr, struct type object,
                          size_t step)
{
    struct overloads overloads =
        binding_overloads(checker->binding, object.place, expr->path.steps[step].key, 0);
    struct expr *call = expr_call(checker->arena, expr->span, NULL, NULL);
    struct type result =
        check_cxx_call(checker, call, path_before(checker, expr, step), &overloads);

    return follow_result(checker, expr, call, result, step);
}

bool take_cxx_call(struct checker *checker, struct expr *expr, struct type *type)
{
    struct binding *binding = checker->binding;
    const struct path *path = &expr->call->callee->path;
    size_t count = expr_count(expr->call->args);

    if (!binding_is_cxx(binding) || !path->step_count)
        return false;

    const char *key = path->steps[path->step_count - 1].key;
    bool is_lone_name = path->root == ROOT_DATA && path->step_count == 1;
    size_t errors = checker->compilation->diagnostics->errors;
    struct expr *object = path_before(checker, expr->call->callee, path->step_count - 1);
    const struct place *owner =
        binding_has_method(binding, key) ? check_path(checker, object).place : NULL;
    struct overloads overloads = {0};

    *type = (struct type){0};
    if (errors != checker->compilation->diagnostics->errors)
        return true;
    if (owner)
        overloads = binding_overloads(binding, owner, key, count);
    if (is_lone_name && !overloads.count) {
        struct overloads functions = binding_overloads(binding, NULL, key, count);
        if (functions.count || !overloads.exists) {
            overloads = functions;
            object = NULL;
        }
    }

    /* Names such as `format` and `length` are common in C++, and hide a built-in only if they fit.
     */
    if (!overloads.exists || (!overloads.count && expr->call->native))
        return false;
    *type = check_cxx_call(checker, expr, object, &overloads);
    return true;
}
