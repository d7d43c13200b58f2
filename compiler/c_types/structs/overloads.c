/* What C++ adds to functions: methods, overloads, default arguments and references. */
#include <string.h>

#include "c_types/structs/binding.h"

bool binding_is_cxx(const struct binding *binding)
{
    return binding->header->is_cxx;
}

bool binding_has_local_types(const struct binding *binding)
{
    return binding->header->has_unnamed_namespace;
}

const char *binding_cxx_hint(struct binding *binding, const char *key)
{
    const struct names *words = &binding->header->cxx_words;
    const char *lower = in_lower_case(binding->arena, key);

    for (size_t i = 0; i < words->count; i++) {
        if (strlen(words->items[i]) == strlen(key) &&
            strcmp(in_lower_case(binding->arena, words->items[i]), lower) == 0)
            return arena_format(
                binding->arena,
                "only C++ sees '%s'; pass --struct=::%s to read the headers as that",
                words->items[i], tagged_label(binding->root->tagged));
    }
    return NULL;
}

static const struct c_tagged *class_of(const struct place *place)
{
    const struct place *record = place ? record_behind(place) : NULL;

    return record ? record->origin->type->tagged : NULL;
}

const char *place_method(struct binding *binding, const struct place *object, const char *key)
{
    const struct c_tagged *tagged = class_of(object);
    const struct c_declared *method =
        tagged ? find_named(binding, tagged->methods, tagged->method_count, key) : NULL;

    return method ? method->name : NULL;
}

bool binding_has_method(struct binding *binding, const char *key)
{
    for (size_t i = 0; i < binding->header->tagged_count; i++) {
        const struct c_tagged *tagged = binding->header->tagged[i];
        if (find_named(binding, tagged->methods, tagged->method_count, key))
            return true;
    }
    return false;
}

void place_offer_methods(const struct place *object, struct suggestion *suggestion)
{
    const struct c_tagged *tagged = class_of(object);

    for (size_t i = 0; tagged && i < tagged->method_count; i++) {
        if (tagged->methods[i].type->qualifiers & C_CONST)
            suggestion_offer(suggestion, tagged->methods[i].name);
    }
}

struct closed_member place_closed_member(struct binding *binding, const struct place *object,
                                         const char *key)
{
    const struct c_tagged *tagged = class_of(object);
    const struct c_declared *member =
        tagged ? find_named(binding, tagged->others, tagged->other_count, key) : NULL;

    if (!member)
        return (struct closed_member){0};
    return (struct closed_member){
        arena_format(binding->arena, "'%s' is %s in %s (%s:%zu)", member->name,
                     member->access ? member->access : "static", tagged_label(tagged),
                     member->span.source->path, span_line(member->span)),
        member->access ? "make it public, or read it through a public const method"
                       : "name it alone, as a constant"};
}

const char *place_unread_base(const struct place *object)
{
    return class_of(object) ? class_of(object)->unread_base : NULL;
}

/* ---- One declaration, with some of its parameters ---- */

static size_t count_parameters(const struct c_type *function)
{
    size_t count = 0;

    for (const struct c_parameter *at = function->parameters; at; at = at->next)
        count++;
    return count;
}

/* A call that is never evaluated, or NULL if a parameter's type has no name. */
static const char *sample_call(struct binding *binding, const struct c_tagged *owner,
                               const struct c_declared *declared)
{
    struct buffer call = {.arena = binding->arena};

    if (owner)
        buffer_format(
            &call, "PFY_SAMPLE(const %s).%s(",
            type_spelling(binding, &(struct c_type){C_RECORD, .tagged = (struct c_tagged *)owner}),
            declared->name);
    else
        buffer_format(&call, "::%s(", declared->qualified);
    for (const struct c_parameter *at = declared->type->parameters; at; at = at->next) {
        const char *type = at->type ? type_spelling(binding, at->type) : NULL;
        if (!type)
            return NULL;
        buffer_format(&call, "PFY_SAMPLE(%s)%s", type, at->next ? ", " : "");
    }
    buffer_add_char(&call, ')');
    return buffer_text(&call);
}

static struct c_type *copy_of(struct binding *binding, struct c_type type)
{
    struct c_type *copy = ARENA_NEW(binding->arena, struct c_type);

    *copy = type;
    return copy;
}

/* The function as C would have declared it, with its first `count` parameters. */
static struct c_type *shortened(struct binding *binding, const struct c_type *type, size_t count)
{
    struct c_type *function = copy_of(binding, *type);
    struct c_parameter *parameters = arena_alloc(binding->arena, count * sizeof *parameters);
    const struct c_parameter *from = type->parameters;

    for (size_t i = 0; i < count; i++, from = from->next)
        parameters[i] = (struct c_parameter){from->type, from->name,
                                             .next = i + 1 < count ? &parameters[i + 1] : NULL};
    function->parameters = count ? parameters : NULL;
    return function;
}

static const char *cxx_problem(struct binding *binding, const struct c_tagged *owner,
                               const struct c_declared *declared)
{
    size_t position = 1;

    if (declared->is_deleted)
        return "it is deleted";
    if (owner && !declared->is_static && !(declared->type->qualifiers & C_CONST))
        return "it is not const, and a template never changes its data";
    for (const struct c_parameter *at = declared->type->parameters; at; at = at->next, position++) {
        if (at->type && at->type->is_reference && !(at->type->qualifiers & C_CONST))
            return arena_format(binding->arena,
                                "its parameter %zu may be written to; make it const", position);
    }
    return NULL;
}

static struct c_function reading_of(struct binding *binding, const struct c_tagged *owner,
                                    struct c_declared declared, size_t count, enum pairing pairing)
{
    struct arena *arena = binding->arena;
    struct c_type *type = shortened(binding, declared.type, count);
    struct c_type *result = copy_of(binding, *type->target);
    /* An object that a function refers to is read where it is. */
    bool is_lent = result->is_reference && (result->kind == C_RECORD || result->kind == C_UNKNOWN);

    declared.type = type;

    const char *sample = sample_call(binding, owner, &declared);
    if (sample && result->kind == C_UNKNOWN && result->is_local)
        result->spelling = arena_format(arena, "pfy_bare<decltype(%s)>::type", sample);
    result->is_reference = false;
    result->qualifiers |= is_lent ? C_CONST : 0;
    type->target = is_lent
                       ? copy_of(binding, (struct c_type){C_POINTER, .depth = 1, .target = result})
                       : result;

    struct c_function function = describe_function(binding, &declared, pairing);
    const char *problem = cxx_problem(binding, owner, &declared);
    if (problem)
        function.problem = arena_format(arena, "%s (%s:%zu)", problem, declared.span.source->path,
                                        span_line(declared.span));
    if (function.problem)
        return function;
    function.gives_reference = is_lent;
    function.signature =
        arena_format(arena, "%s(%s)", declared.name, count ? parameter_list(binding, type) : "");
    function.has_its_result =
        arena_format(arena, "(pfy_same<pfy_bare<decltype(%s)>::type, pfy_bare<%s>::type>::holds)",
                     sample, type_spelling(binding, result));
    if (owner) {
        function.callee = declared.name;
        function.object_type =
            type_spelling(binding, &(struct c_type){C_RECORD, .tagged = (struct c_tagged *)owner});
    }
    return function;
}

void assume_call(struct binding *binding, const struct c_function *function)
{
    if (function->has_its_result)
        assume(binding, arena_format(binding->arena, "%s is declared so", function->name),
               function->has_its_result);
}

/* ---- All of one name ---- */

struct search {
    struct binding *binding;
    const struct c_tagged *owner;
    size_t argument_count;
    struct overloads found;
};

/* A function may be declared twice, and branches of an #if may each have it. */
static void add_overload(struct search *search, const struct c_function *function, bool is_likely)
{
    struct overloads *found = &search->found;

    for (size_t i = 0; i < found->count; i++) {
        if (strcmp(found->items[i].signature, function->signature) == 0) {
            found->items[i] = is_likely ? *function : found->items[i];
            return;
        }
    }
    found->items =
        arena_extend(search->binding->arena, found->items, found->count, sizeof *function);
    found->items[found->count++] = *function;
}

/* Of the functions that do not fit, the one whose message will be the most to the point. */
static void consider_misfit(struct search *search, const struct c_function *function, size_t count)
{
    const struct c_function *held = search->found.misfit;
    bool has_so_many = function->problem && count == search->argument_count;

    if (held && !has_so_many && !(search->found.is_misfit_idle && !function->problem))
        return;

    struct c_function *copy = ARENA_NEW(search->binding->arena, struct c_function);
    *copy = *function;
    search->found.misfit = copy;
    search->found.is_misfit_idle = function->problem && !has_so_many;
}

static void consider(struct search *search, const struct c_declared *declared)
{
    size_t most = count_parameters(declared->type);

    for (size_t left_out = 0; left_out <= declared->default_count && left_out <= most; left_out++) {
        for (int pairing = 0; pairing < PAIRING_COUNT; pairing++) {
            struct c_function function = reading_of(search->binding, search->owner, *declared,
                                                    most - left_out, (enum pairing)pairing);
            if (takes_so_many(search->binding, &function, search->argument_count)) {
                add_overload(search, &function, !guard_is_unlikely(declared->guard));
                return;
            }
            if (pairing == PAIR_BY_NAME)
                consider_misfit(search, &function, most - left_out);
            search->found.is_callable |= !function.problem;
        }
    }
}

struct overloads binding_overloads(struct binding *binding, const struct place *object,
                                   const char *key, size_t argument_count)
{
    const struct c_tagged *owner = class_of(object);
    const struct c_declared *all = owner ? owner->methods : binding->header->functions;
    size_t count = owner ? owner->method_count : binding->header->function_count;
    const struct c_declared *const *function =
        object ? NULL : name_index_find(&binding->functions, key);
    const char *name = function ? (*function)->name : place_method(binding, object, key);
    struct search search = {binding, owner, argument_count, {0}};

    for (size_t i = 0; name && i < count; i++) {
        if (all[i].name == name)
            consider(&search, &all[i]);
    }
    search.found.exists = name != NULL;
    search.found.is_callable |= search.found.count > 0;
    return search.found;
}

const char *place_as_object(struct binding *binding, const struct place *object,
                            const struct c_function *method)
{
    /* Of two methods that differ only in that, the const one is meant. */
    return arena_format(binding->arena, "((const %s &)%s)", method->object_type,
                        record_value(object));
}

bool parameter_has_type_of(const struct parameter *parameter, const struct place *place)
{
    const struct c_type *wanted = parameter->type;
    const struct c_type *given = place->origin ? place->origin->type : NULL;

    if (wanted->kind == C_POINTER && given && given->kind == C_RECORD)
        wanted = wanted->target;
    return given && is_same_type(wanted, given);
}

const struct place *parameter_enum(struct binding *binding, const struct parameter *parameter)
{
    if (parameter->kind != PARAMETER_ENUM || !binding->header->is_cxx)
        return NULL;
    return place_of(binding, (struct place_origin){.type = parameter->type}, "0");
}
