/* Describes the functions that the headers declare in the terms of a template's arguments. */
#include <string.h>

#include "c_types/structs/binding.h"

struct callable {
    struct c_function readings[PAIRING_COUNT];
};

void index_functions(struct binding *binding)
{
    const struct c_header *header = binding->header;
    const struct c_declared **entries =
        arena_alloc(binding->arena, header->function_count * sizeof(struct c_declared *));

    binding->functions = name_index_new(binding->arena);
    for (size_t i = 0; i < header->function_count; i++) {
        entries[i] = &header->functions[i];
        name_index_add(&binding->functions, &entries[i]);
    }
}

void binding_offer_functions(const struct binding *binding, struct suggestion *suggestion)
{
    for (size_t i = 0; i < binding->header->function_count; i++)
        suggestion_offer(suggestion, binding->header->functions[i].name);
}

bool binding_has_calls(const struct binding *binding)
{
    return binding->has_calls;
}

/* ---- Parameters ---- */

static bool is_followed_by_integer(const struct c_parameter *parameter)
{
    return parameter->next && parameter->next->type && type_is_integer(parameter->next->type);
}

static bool is_followed_by_length(struct binding *binding, const struct c_parameter *parameter)
{
    if (!is_followed_by_integer(parameter))
        return false;
    if (!parameter->next->name)
        return strcmp(parameter->next->type->name, "size_t") == 0;

    const char *name = in_snake_case(binding->arena, parameter->next->name);
    return name_is_one_of(name, " len length size n count ") || name_ends_with(name, "_len") ||
           name_ends_with(name, "_length") || name_ends_with(name, "_size") ||
           name_ends_with(name, "_count") || strncmp(name, "n_", strlen("n_")) == 0 ||
           strncmp(name, "num_", strlen("num_")) == 0;
}

/* These three give NULL, or why a template cannot supply the parameter. */

static const char *describe_record(struct binding *binding, struct parameter *parameter)
{
    const struct member *text = record_of(binding, parameter->type->tagged)->as_text;

    parameter->kind = PARAMETER_RECORD;
    /* Such a reference can be given the very struct. */
    if (!text || (parameter->type->is_reference && text->field->type->kind != C_POINTER))
        return NULL;
    if (text->field->type->kind != C_POINTER || text->record->tagged->member_count != 2)
        return "it is text that a template cannot copy; take a const pointer to it";
    parameter->kind = PARAMETER_TEXT_STRUCT;
    parameter->data_field = text->field->name;
    parameter->data_type_name = type_spelling(binding, text->field->type);
    parameter->length_field = text->count->field->name;
    parameter->length_type_name = text->count->field->type->name;
    return NULL;
}

static const char *describe_pointer(struct binding *binding, const struct c_parameter *source,
                                    enum pairing pairing, struct parameter *parameter)
{
    const struct c_type *target = source->type->target;
    bool is_pair = pairing == PAIR_BY_NAME
                       ? is_followed_by_length(binding, source)
                       : pairing == PAIR_ALWAYS && is_followed_by_integer(source);

    /* The template's own struct is never a list. */
    is_pair = is_pair && target->tagged != binding->root->tagged;
    if (is_pair)
        parameter->length_type_name = source->next->type->name;
    if (target->kind == C_CHAR) {
        parameter->kind = is_pair ? PARAMETER_COUNTED_STRING : PARAMETER_STRING;
        return target->qualifiers & C_CONST ? NULL : "it may be written to; make it const";
    }
    parameter->takes_text = is_pair && type_is_byte(target) && (target->qualifiers & C_CONST);
    parameter->kind = is_pair ? PARAMETER_LIST : PARAMETER_RECORD_POINTER;
    return target->kind == C_VALUE ? "it points to a pfy_value; take the value itself" : NULL;
}

static const char *describe_parameter(struct binding *binding, const struct c_parameter *source,
                                      enum pairing pairing, struct parameter *parameter)
{
    static const enum parameter_kind kinds[] = {
        [C_BOOL] = PARAMETER_BOOL,      [C_CHAR] = PARAMETER_INTEGER,
        [C_SIGNED] = PARAMETER_INTEGER, [C_UNSIGNED] = PARAMETER_INTEGER,
        [C_FLOAT] = PARAMETER_REAL,     [C_DOUBLE] = PARAMETER_REAL,
        [C_UNKNOWN] = PARAMETER_SCALAR, [C_ENUM] = PARAMETER_ENUM,
        [C_VALUE] = PARAMETER_VALUE};
    const struct c_type *type = source->type;

    if (!type)
        return "it is an ellipsis, whose types cannot be checked";
    if (type->kind == C_UNKNOWN ||
        (type->kind == C_RECORD && type->tagged != binding->root->tagged))
        type = type_with_shape(binding, type);

    const char *problem = type_problem(binding, type, true);
    if (problem)
        return problem;
    *parameter = (struct parameter){.type = type, .type_name = type_spelling(binding, type)};
    if (!parameter->type_name)
        return "it points to an array";
    if (type->shape && type->shape != SHAPE_ADDRESS) {
        parameter->kind = PARAMETER_OBJECT;
        parameter->takes_text = type->shape == SHAPE_TEXT;
        return NULL;
    }
    if (type->kind == C_RECORD)
        return describe_record(binding, parameter);
    if (type->kind == C_POINTER)
        return describe_pointer(binding, source, pairing, parameter);
    parameter->kind = kinds[type->kind];
    return NULL;
}

static bool is_writer(const struct c_type *type)
{
    return type && type->kind == C_POINTER && type->target->kind == C_WRITER;
}

static const char *describe_parameters(struct binding *binding, const struct c_parameter *source,
                                       enum pairing pairing, struct c_function *function)
{
    struct parameter *parameters = NULL;
    size_t position = 1;

    function->takes_writer = source && is_writer(source->type);
    if (function->takes_writer) {
        source = source->next;
        position++;
    }
    for (; source; source = source->next, position++) {
        parameters =
            arena_extend(binding->arena, parameters, function->parameter_count, sizeof *parameters);
        function->parameters = parameters;

        struct parameter *parameter = &parameters[function->parameter_count++];
        const char *problem = describe_parameter(binding, source, pairing, parameter);
        if (problem)
            return arena_format(binding->arena, "a template cannot supply its parameter %zu: %s",
                                position, problem);
        if (parameter->kind == PARAMETER_COUNTED_STRING || parameter->kind == PARAMETER_LIST) {
            source = source->next;
            position++;
        }
    }
    return NULL;
}

/* ---- Functions ---- */

static const char *describe_result(struct binding *binding, struct c_function *function)
{
    const struct c_type *type = function->result_type;

    if (type->kind == C_VOID)
        return NULL;

    const char *problem = type_problem(binding, type, false);
    if (!problem) {
        function->result_type_name = type_spelling(binding, type);
        problem = function->result_type_name ? NULL : "it points to an array";
    }
    if (problem)
        return arena_format(binding->arena, "its result cannot be read: %s", problem);
    function->gives_status = strcmp(function->result_type_name, "pfy_status") == 0;
    return NULL;
}

struct c_function describe_function(struct binding *binding, const struct c_declared *declared,
                                    enum pairing pairing)
{
    struct c_function function = {.name = declared->name,
                                  .result_type = type_with_shape(binding, declared->type->target)};
    const char *problem = describe_result(binding, &function);

    binding->has_calls = true;
    if (!problem)
        problem = describe_parameters(binding, declared->type->parameters, pairing, &function);
    if (!problem && !function.result_type_name && !function.takes_writer)
        problem = "it returns nothing, and has no pfy_writer * as its first parameter";
    if (problem)
        function.problem = arena_format(binding->arena, "%s (%s:%zu)", problem,
                                        declared->span.source->path, span_line(declared->span));
    else
        function.callee = constant_spelling(
            binding, declared,
            arena_format(binding->arena, "%s (*const ",
                         type_spelling(binding, function.result_type)),
            arena_format(binding->arena, ")(%s) = ", parameter_list(binding, declared->type)));
    return function;
}

static const struct callable *callable_named(struct binding *binding, const char *name)
{
    const struct c_declared *const *found = name_index_find(&binding->functions, name);

    const struct c_declared *const *variable =
        found && binding->header->is_cxx
            ? name_index_find(&record_of(binding, binding->header->variables)->by_name, name)
            : NULL;

    if (!found || (variable && header_distance(*variable) < header_distance(*found)))
        return NULL;

    void **known = table_slot(&binding->callables, slice_of((*found)->name));
    if (!*known) {
        struct callable *callable = ARENA_NEW(binding->arena, struct callable);
        for (int pairing = 0; pairing < PAIRING_COUNT; pairing++)
            callable->readings[pairing] = describe_function(binding, *found, (enum pairing)pairing);
        *known = callable;
        if (!callable->readings->problem && !binding->header->is_cxx) {
            binding->called = arena_extend(binding->arena, binding->called, binding->called_count,
                                           sizeof(struct c_declared *));
            binding->called[binding->called_count++] = *found;
        }
    }
    return *known;
}

const struct c_function *binding_function(struct binding *binding, const char *name)
{
    const struct callable *callable = callable_named(binding, name);

    return callable ? &callable->readings[PAIR_BY_NAME] : NULL;
}

/* A class also stands for its bases. */
static bool stands_for(const struct c_type *wanted, const struct c_type *given)
{
    return is_same_type(wanted, given) ||
           (given->tagged && tagged_derives_from(given->tagged, wanted->tagged));
}

/* A call may leave out a first argument that is the template's own struct. */
bool takes_so_many(const struct binding *binding, const struct c_function *function, size_t count)
{
    const struct parameter *first = function->parameters;

    if (function->problem)
        return false;

    const struct c_type *taken = !first                                    ? NULL
                                 : first->kind == PARAMETER_RECORD_POINTER ? first->type->target
                                 : first->type->is_reference               ? first->type
                                                                           : NULL;
    bool takes_root = taken && !function->object_type && stands_for(taken, binding->root);
    return function->parameter_count == count ||
           (takes_root && function->parameter_count == count + 1);
}

const struct c_function *binding_function_for(struct binding *binding, const char *name,
                                              size_t argument_count)
{
    const struct callable *callable = callable_named(binding, name);

    for (int pairing = 0; callable && pairing < PAIRING_COUNT; pairing++) {
        if (takes_so_many(binding, &callable->readings[pairing], argument_count))
            return &callable->readings[pairing];
    }
    return binding_function(binding, name);
}

const struct place *place_result(struct binding *binding, const struct c_function *function,
                                 const char *variable)
{
    struct place_origin origin = {.type = function->result_type};

    origin.sample = arena_format(binding->arena, "PFY_SAMPLE(%s)", function->result_type_name);
    if (type_leaf(origin.type)->kind == C_UNKNOWN || origin.type->shape)
        assume_result(binding, function->name, origin.type, origin.sample);
    return place_of(binding, origin, variable);
}

const char *result_to_hold(struct binding *binding, const struct c_function *function)
{
    return type_may_be_object(binding, function->result_type) ? function->result_type_name : NULL;
}

/* ---- Arguments ---- */

bool is_same_type(const struct c_type *wanted, const struct c_type *given)
{
    wanted = wanted->declared ? wanted->declared : wanted;
    given = given->declared ? given->declared : given;
    if (wanted->kind != given->kind || wanted->tagged != given->tagged)
        return false;
    if (type_has_items(wanted))
        return is_same_type(wanted->target, given->target);
    if (wanted->size && wanted->size == given->size)
        return true;
    return !wanted->name || strcmp(wanted->name, given->name) == 0;
}

static bool accepts_pointer_to(const struct parameter *parameter, const struct c_type *type,
                               unsigned qualifiers)
{
    const struct c_type *wanted = parameter->type->target;

    return stands_for(wanted, type) &&
           !((qualifiers | type->qualifiers) & ~wanted->qualifiers & C_CONST);
}

static bool accepts_items(const struct parameter *parameter, const struct place *list)
{
    const struct place_origin *origin = list->origin;
    unsigned qualifiers = origin->type->kind == C_POINTER ? 0 : origin->qualifiers;

    return list->kind == PLACE_LIST && !list->chain &&
           is_same_type(parameter->type->target, origin->type->target) &&
           accepts_pointer_to(parameter, origin->type->target, qualifiers);
}

const char *record_value(const struct place *place)
{
    return record_behind(place) ? record_behind(place)->value : place->value;
}

bool parameter_points_to(const struct parameter *parameter, const struct place *place)
{
    return place->object && accepts_pointer_to(parameter, place->origin->type, C_CONST);
}

bool parameter_accepts(const struct parameter *parameter, const struct place *place)
{
    const struct place *record = record_behind(place);

    switch (parameter->kind) {
    case PARAMETER_RECORD:
        return record && stands_for(parameter->type, record->origin->type);
    case PARAMETER_RECORD_POINTER:
        if (record &&
            accepts_pointer_to(parameter, record->origin->type, record->origin->qualifiers))
            return true;
        if (parameter_points_to(parameter, place))
            return true;
        /* A whole fixed array needs no count, as in format_mac(const uint8_t mac[6]). */
        return !record && place->kind == PLACE_LIST && place->length == place->capacity &&
               accepts_items(parameter, place);
    case PARAMETER_ENUM:
        return place->kind == PLACE_ENUM && is_same_type(parameter->type, place->origin->type);
    case PARAMETER_LIST:
        return place->kind == PLACE_LIST && accepts_items(parameter, place);
    default:
        return false;
    }
}
