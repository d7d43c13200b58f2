/* Keys that name the headers' macros and variables, and the lists that only a loop can ask for. */
#include <string.h>

#include "c_types/fields/checker.h"
#include "tree/build.h"

/* The constant that a path starts with. Its spelling decides between two that differ in case. */
static const char *constant_of(struct checker *checker, const struct expr *expr)
{
    const struct step *step = expr->path.steps;
    struct slice written = span_text(expr->span);
    size_t len = strlen(step->key);
    const char *name = binding_constant(checker->binding, step->key);

    if (!name || step->kind == STEP_SELF)
        return NULL;
    if (written.len < len)
        return name;

    const char *spelled = arena_copy(checker->arena, written.data, len);
    return strcmp(in_lower_case(checker->arena, spelled), step->key) == 0
               ? binding_constant(checker->binding, spelled)
               : name;
}

static const char *site_of_key(struct checker *checker, const struct expr *expr)
{
    return arena_format(checker->arena, "%p %lu", (const void *)expr->span.source,
                        (unsigned long)expr->span.start);
}

static void note_unread(struct checker *checker, const struct expr *expr, const char *name,
                        const char *reason)
{
    bool has_formulas = checker->compilation->options->dialect == DIALECT_PERSONIFY;

    if (place_constant(checker->binding, name)->kind != PLACE_UNREADABLE &&
        review_is_first(checker->binding, name, reason))
        report_note(checker->compilation->diagnostics, expr->span,
                    has_formulas ? "for its value, name it in [= ...] or in SET"
                                 : "for its value, keep it in a field, or pass --strict",
                    "the headers have '%s', but %s", name, reason);
}

/* Where a missing key is no error, templates rely on what happens instead. So no constant takes
 * the key's place there, unless the expression is of a form that always could name one. */
bool take_constant(struct checker *checker, struct expr *expr)
{
    struct path *path = &expr->path;
    const char *name = path->steps->kind == STEP_CONSTANT ? NULL : constant_of(checker, expr);

    if (!name || path->optional || checker->own_text == expr)
        return false;
    if (!checker->formulas && (misses_are_excused(checker) || checker->has_fallback == expr)) {
        note_unread(checker, expr, name,
                    checker->has_fallback == expr ? "a key that has a fallback names only fields"
                                                  : "with --missing a key names only fields");
        return false;
    }

    /* Tests of the same key share its steps. */
    struct step *steps = arena_alloc(checker->arena, path->step_count * sizeof *steps);
    memcpy(steps, path->steps, path->step_count * sizeof *steps);
    steps[0] = (struct step){STEP_CONSTANT, name, 0};
    *path = (struct path){ROOT_DATA, .steps = steps, .step_count = path->step_count};
    *table_slot(&checker->constant_keys, slice_of(site_of_key(checker, expr))) = steps;
    return true;
}

bool is_taken_constant(struct checker *checker, const struct expr *key)
{
    const char *name = constant_of(checker, key);

    if (!name || table_get(&checker->constant_keys, slice_of(site_of_key(checker, key))))
        return name != NULL;
    if (!checker->in_doubts && !misses_are_excused(checker) && span_text(key->span).len > 2 &&
        strncmp(span_text(key->span).data, name, strlen(name)) == 0)
        note_unread(checker, key, name, "these brackets are taken for the script's own and stay");
    return false;
}

static void become_step(struct checker *checker, struct expr *expr, struct expr *from,
                        struct step step)
{
    struct step *steps = ARENA_NEW(checker->arena, struct step);

    *steps = step;
    expr->kind = EXPR_PATH;
    expr->operands = from;
    expr->path = (struct path){from ? ROOT_OPERAND : ROOT_DATA, .steps = steps, .step_count = 1};
}

struct type follow_links(struct checker *checker, struct expr *expr, struct type first)
{
    const struct place *list = place_as_linked(checker->binding, first.place);

    if (!list)
        return first;

    struct expr *pointer = ARENA_NEW(checker->arena, struct expr);
    *pointer = *expr;
    become_step(checker, expr, pointer, (struct step){STEP_LINKS, "", 0});
    explain_loop(checker->binding, list);
    return type_of_place(list);
}

struct type check_enumerators(struct checker *checker, struct expr *expr)
{
    struct diagnostics *diagnostics = checker->compilation->diagnostics;
    struct expr *arg = expr->call->args;
    size_t errors = diagnostics->errors;
    const char *hint = "write [FOR M IN ENUM(FIELD)], with a field whose type is an enum";

    if (checker->collection != expr || !arg || arg->next) {
        report_error(diagnostics, expr->span, hint, "%s",
                     checker->collection != expr ? "only a loop can take ENUM(...)"
                                                 : "ENUM takes one argument");
        return (struct type){0};
    }

    struct type type = check_value(checker, arg, USE_NONE);
    if (type.sort == SORT_ENUM && type.place && binding_is_cxx(checker->binding) &&
        !place_longest_name(type.place)) {
        report_error(diagnostics, arg->span, "loop over a range of numbers",
                     "the enum of %s has no enumerators", span_excerpt(checker->arena, arg->span));
        return (struct type){0};
    }
    if (type.sort == SORT_ENUM && type.place) {
        become_step(checker, expr, NULL,
                    (struct step){STEP_ENUMERATORS, "", place_enum_id(type.place)});
        return follow_steps(checker, expr, checker->variables[0]);
    }
    if (errors == diagnostics->errors)
        report_error(diagnostics, arg->span,
                     type.place && place_undefined_type(type.place) ? place_header_hint(type.place)
                                                                    : hint,
                     "ENUM needs a field whose type is an enum, but %s is %s",
                     span_excerpt(checker->arena, arg->span), sort_words(type.sort));
    return (struct type){0};
}
