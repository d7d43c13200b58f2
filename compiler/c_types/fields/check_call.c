/* Decides what a call reaches when the data is a struct, and checks its arguments. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "analyse/builtins/builtins.h"
#include "c_types/fields/checker.h"
#include "tree/build.h"
#include "tree/fold.h"

static bool wants_number(enum parameter_kind kind)
{
    return kind == PARAMETER_INTEGER || kind == PARAMETER_REAL || kind == PARAMETER_SCALAR;
}

/* A dialect whose arguments are all text writes its numbers without quotes, as in [pad|5]. */
static bool read_bare_number(struct checker *checker, struct expr *arg)
{
    if (arg->kind != EXPR_LITERAL || arg->literal.kind != PFY_KIND_STRING)
        return false;

    struct slice text = {arg->literal.as.string.data, arg->literal.as.string.len};
    const char *digits = arena_copy(checker->arena, text.data, text.len);
    char *end;
    if (!text.len || !slice_equal(text, span_text(arg->span)) ||
        strspn(digits, "-.0123456789") != text.len)
        return false;

    errno = 0;
    pfy_value number =
        strchr(digits, '.') ? pfy_double(strtod(digits, &end)) : pfy_int(strtoll(digits, &end, 10));
    if (*end || errno)
        return false;
    arg->literal = number;
    return true;
}

/* Reaches through the operators that give one of their operands. */
void want_number(struct expr *expr)
{
    expr->wants_number = true;
    if (expr->kind == EXPR_FIRST_SET || expr->kind == EXPR_AND || expr->kind == EXPR_AND_LEFT ||
        expr->kind == EXPR_CHOICE) {
        for (struct expr *operand = expr->operands; operand; operand = operand->next)
            want_number(operand);
    }
}

bool argument_fits(const struct parameter *parameter, struct type type)
{
    bool is_integer = type.sort == SORT_INTEGER || type.sort == SORT_NUMBER ||
                      (type.place && type.place->character);
    bool is_open = type.sort == SORT_UNKNOWN || type.sort == SORT_NIL;
    bool is_text =
        type.sort == SORT_TEXT ||
        (type.place && (type.place->is_bytes || type.place->form || type.place->holds_text));

    switch (parameter->kind) {
    case PARAMETER_BOOL:
    case PARAMETER_INTEGER:
        return is_open || is_integer || type.sort == SORT_BOOL || type.sort == SORT_ENUM;
    case PARAMETER_ENUM:
        return is_open || is_integer ||
               (type.sort == SORT_ENUM &&
                (!type.place || parameter_accepts(parameter, type.place)));
    case PARAMETER_REAL:
        return is_open || is_integer || type.sort == SORT_REAL;
    case PARAMETER_SCALAR:
        return is_open || is_integer || type.sort == SORT_REAL || type.sort == SORT_BOOL ||
               type.sort == SORT_ENUM;
    case PARAMETER_STRING:
    case PARAMETER_COUNTED_STRING:
    case PARAMETER_TEXT_STRUCT:
        return is_open || is_text;
    case PARAMETER_OBJECT:
        return type.sort == SORT_NIL || (parameter->takes_text && (is_open || is_text)) ||
               (type.place && place_passing(parameter, type.place));
    case PARAMETER_RECORD:
    case PARAMETER_RECORD_POINTER:
    case PARAMETER_LIST:
        return type.sort == SORT_NIL || (type.sort == SORT_TEXT && parameter->takes_text) ||
               (type.place && parameter_accepts(parameter, type.place));
    case PARAMETER_VALUE:
        break;
    }
    return true;
}

/* A function that takes a struct or a whole array knows best what is in it. */
static enum use use_of_parameter(enum parameter_kind kind)
{
    if (kind == PARAMETER_RECORD || kind == PARAMETER_RECORD_POINTER)
        return USE_NONE;
    return kind == PARAMETER_VALUE ? USE_WHOLE : USE_ITEMS;
}

struct type type_of_argument(struct checker *checker, const struct parameter *parameter,
                             struct expr *arg)
{
    const struct place *compared = checker->compared_enum;
    const struct place *wanted = parameter_enum(checker->binding, parameter);

    if (wants_number(parameter->kind))
        read_bare_number(checker, arg);
    checker->compared_enum = wanted ? wanted : compared;
    struct type type = check_value(checker, arg, use_of_parameter(parameter->kind));
    checker->compared_enum = compared;
    return type;
}

static void check_argument(struct checker *checker, const struct c_function *function, size_t index,
                           struct expr *arg, const struct type *known)
{
    const struct parameter *parameter = &function->parameters[index];
    struct diagnostics *diagnostics = checker->compilation->diagnostics;
    size_t errors = diagnostics->errors;

    struct type type = known ? *known : type_of_argument(checker, parameter, arg);
    if (wants_number(parameter->kind) || parameter->kind == PARAMETER_ENUM ||
        parameter->kind == PARAMETER_BOOL)
        want_number(arg);
    if (arg->kind == EXPR_CALL && arg->call->native) /* the render converts what a built-in gives */
        type.sort = SORT_UNKNOWN;
    if (diagnostics->errors == errors && !argument_fits(parameter, type))
        report_error(
            diagnostics, arg->span,
            argument_hint(checker->compilation, arg, "pass a value of the parameter's type"),
            "%s takes '%s' here, but this is %s%s", function->name, parameter->type_name,
            sort_words(type.sort),
            type.sort == SORT_RECORD || type.sort == SORT_LIST || type.sort == SORT_ENUM
                ? " that does not fit"
                : "");
}

/* As a function in a context gets the context, one in a header can ask for the struct. */
static bool wants_root(const struct checker *checker, const struct c_function *function,
                       size_t given)
{
    return function->parameter_count == given + 1 && !function->object_type &&
           (function->parameters[0].kind == PARAMETER_RECORD_POINTER ||
            (function->parameters[0].kind == PARAMETER_RECORD && function->signature)) &&
           parameter_accepts(&function->parameters[0], checker->variables[0].place);
}

struct type check_typed_call(struct checker *checker, struct expr *expr,
                             const struct c_function *function, const struct type *types)
{
    struct diagnostics *diagnostics = checker->compilation->diagnostics;
    struct call *call = expr->call;
    size_t given = expr_count(call->args);

    if (function->problem) {
        report_error(diagnostics, expr->span, "declare a wrapper that a template can call",
                     "%s cannot be called: %s", function->name, function->problem);
        return (struct type){0};
    }
    if (wants_root(checker, function, given)) {
        struct expr *root = expr_path(checker->arena, expr->span, ROOT_DATA);
        root->next = call->args;
        call->args = root;
    } else if (given != function->parameter_count) {
        report_error(
            diagnostics, expr->span,
            function->takes_writer
                ? "give one for each parameter after the writer; a block counts as the last"
                : "give one for each parameter; a block counts as the last",
            "%s takes %zu argument%s, not %zu", function->name, function->parameter_count,
            function->parameter_count == 1 ? "" : "s", given);
        return (struct type){0};
    }

    size_t implied = function->parameter_count - given;
    *call = (struct call){.args = call->args,
                          .no_function = call->no_function,
                          .c_function = function,
                          .replaced = implied ? NULL : call->native};
    size_t index = 0;
    for (struct expr *arg = call->args; arg; arg = arg->next, index++)
        check_argument(checker, function, index, arg,
                       types && index >= implied ? &types[index - implied] : NULL);
    if (function->takes_writer)
        return (struct type){.sort = SORT_TEXT};
    return type_of_place(place_result(checker->binding, function, "result"));
}

struct type check_c_call(struct checker *checker, struct expr *expr,
                         const struct c_function *function)
{
    return check_typed_call(checker, expr, function, NULL);
}

static bool prints_items(const struct native *native)
{
    return native->run == pfy_builtin_join || native->run == pfy_builtin_and ||
           native->run == pfy_builtin_or;
}

/* These take the text "7" as a number too, so the char '7' may be meant as 7 or as 55. */
static void note_character_code(struct checker *checker, const struct call *call,
                                const struct expr *arg)
{
    pfy_function run = call->native->run;
    bool takes_digits = run == pfy_convert_decimal || run == pfy_convert_real ||
                        run == pfy_builtin_number || run == pfy_builtin_styled_number ||
                        run == pfy_builtin_plural;
    const char *name = span_excerpt(checker->arena, arg->span);

    if (takes_digits && call->builtin_name &&
        review_is_first(checker->binding, NULL, arena_format(checker->arena, "code of %s", name)))
        report_note(checker->compilation->diagnostics, arg->span,
                    "write AS_INT(...) around it for its code, or AS_TEXT(...) for its digit",
                    "%s is a char and is taken by its code, so '7' is 55", name);
}

static struct type check_builtin_argument(struct checker *checker, const struct call *call,
                                          struct expr *arg)
{
    bool takes_bytes = call->native->takes_lists ||
                       (call->builtin_name && strncmp(call->builtin_name, "as_", 3) == 0);
    struct type type = check_value(checker, arg, takes_bytes ? USE_ITEMS : USE_TEXT);

    if (type.sort == SORT_LIST && type.place && prints_items(call->native))
        review_use(checker->binding, place_item(checker->binding, type.place, "0"), USE_TEXT,
                   arg->span);
    return type;
}

static struct type check_arguments(struct checker *checker, const struct call *call)
{
    size_t count = expr_count(call->args);
    size_t index = 0;

    for (struct expr *arg = call->args; arg; arg = arg->next, index++) {
        struct type type = call->native ? check_builtin_argument(checker, call, arg)
                                        : check_value(checker, arg, USE_WHOLE);

        if (!call->native || !builtin_wants_number(call->native, index, count))
            continue;
        want_number(arg);
        if (type.place && type.place->character)
            note_character_code(checker, call, arg);
    }
    if (!call->callee && builtin_gives_integer(call->native))
        return (struct type){.sort = SORT_INTEGER};
    return (struct type){0};
}

static struct type give_last_argument(struct checker *checker, struct expr *expr, enum use use)
{
    struct expr *last = expr->call->args;

    while (last->next)
        last = last->next;
    expr_replace(expr, last);
    return check_expr(checker, expr, use);
}

static struct type no_such_function(struct checker *checker, struct expr *expr, const char *name)
{
    struct suggestion suggestion = {.typed = name};
    struct expr *callee = expr->call->callee;
    bool fails = expr->call->no_function == NO_FUNCTION_FAILS;

    binding_offer_functions(checker->binding, &suggestion);
    place_offer_methods(checker->variables[0].place, &suggestion);
    builtin_offer_names(&suggestion);
    const char *message = arena_format(checker->arena, "no header declares a function '%s'",
                                       span_excerpt(checker->arena, callee->span));
    const char *constant = binding_constant(checker->binding, name);
    struct closed_member closed =
        place_closed_member(checker->binding, checker->variables[0].place, name);
    if (closed.reason) {
        report_error(checker->compilation->diagnostics, callee->span, closed.hint, "%s",
                     closed.reason);
        return (struct type){0};
    }
    if (constant)
        message = arena_format(checker->arena,
                               "%s; '%s' is a macro or a variable, which cannot be called", message,
                               constant);
    if (!fails)
        return never_resolves(checker, expr, message, &suggestion);

    /* With --missing the call stays, and fails when the render reaches it. */
    settle_miss(checker, callee, never_resolves(checker, callee, message, &suggestion));
    expr->call->args = NULL;
    return (struct type){0};
}

/* `builtin` is the name of the one that the field hides, or NULL. */
static void warn_of_ignored_arguments(struct checker *checker, const struct expr *expr,
                                      const char *builtin)
{
    const char *hint =
        builtin ? arena_format(checker->arena,
                               "to call the built-in, rename the field or pass --field=%s=hidden",
                               builtin)
                : "leave out the arguments, or declare a function for them in a header";

    report_warning(checker->compilation->diagnostics, expr->span, hint,
                   "%s is a field%s, so this gives its value and ignores the arguments",
                   span_excerpt(checker->arena, expr->call->callee->span),
                   builtin ? " that hides the built-in" : " and no function");
}

struct type check_call(struct checker *checker, struct expr *expr, enum use use)
{
    struct call *call = expr->call;

    if (!call->callee)
        return check_arguments(checker, call);

    struct type result;
    if (take_cxx_call(checker, expr, &result))
        return result;

    const struct path *path = &call->callee->path;
    const char *name = path->root == ROOT_DATA && path->step_count == 1 ? path->steps[0].key : NULL;
    const struct c_function *function =
        name && !binding_is_cxx(checker->binding)
            ? binding_function_for(checker->binding, name, expr_count(call->args))
            : NULL;
    if (function)
        return check_c_call(checker, expr, function);
    if (name && strcmp(name, "enum") == 0 &&
        checker->compilation->options->dialect == DIALECT_PERSONIFY &&
        !place_field(checker->binding, checker->variables[0].place, name) &&
        (checker->collection == expr || !misses_are_excused(checker)))
        return check_enumerators(checker, expr);

    const struct place *field =
        name ? place_field(checker->binding, checker->variables[0].place, name) : NULL;
    struct type callee = {.sort = SORT_NIL};
    bool hides_builtin = field && field->kind != PLACE_VALUE && !place_is_hidden(field) &&
                         call->native && call->native->yields_to_keys;
    if (hides_builtin)
        call->native = NULL;
    if (!name || (field && (field->kind == PLACE_VALUE || !call->native)))
        callee = check_path(checker, call->callee);
    if (callee.sort == SORT_UNKNOWN)
        return check_arguments(checker, call);

    if (call->native) {
        call->callee = NULL;
        if (call->pattern) {
            check_value(checker, call->pattern, USE_WHOLE);
            call->native = builtin_for_call(checker->compilation, checker->tree->locale, expr);
        }
        builtin_check_call(checker->compilation, expr);
        return check_arguments(checker, call);
    }
    if (call->no_function == NO_FUNCTION_GIVES_LAST_ARGUMENT && call->args)
        return give_last_argument(checker, expr, use);
    if (name && (!field || call->no_function == NO_FUNCTION_FAILS))
        return no_such_function(checker, expr, name);
    if (call->args && callee.sort != SORT_NIL)
        warn_of_ignored_arguments(checker, expr, hides_builtin ? name : NULL);
    expr_replace(expr, call->callee);
    return callee;
}
