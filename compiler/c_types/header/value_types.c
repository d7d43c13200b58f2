/* Names and types in constant expressions, with the sizes that they have on this machine. */
#include <limits.h>
#include <string.h>

#include "c_types/header/value.h"

const struct c_type boolean_type = {C_BOOL, .size = 1};
const struct c_type character_type = {C_CHAR, .size = 1};
const struct c_type text_type = {C_POINTER, .depth = 1, .target = &character_type};

const struct c_type *integer_type(size_t size, bool is_signed)
{
    static const struct c_type types[][2] = {{{C_UNSIGNED, .size = 1}, {C_SIGNED, .size = 1}},
                                             {{C_UNSIGNED, .size = 2}, {C_SIGNED, .size = 2}},
                                             {{C_UNSIGNED, .size = 4}, {C_SIGNED, .size = 4}},
                                             {{C_UNSIGNED, .size = 8}, {C_SIGNED, .size = 8}}};

    return &types[(size > 1) + (size > 2) + (size > 4)][is_signed];
}

const struct c_type *real_type(size_t size)
{
    static const struct c_type types[] = {{C_FLOAT, .size = sizeof(float)},
                                          {C_DOUBLE, .size = sizeof(double)},
                                          {C_DOUBLE, .size = sizeof(long double)}};

    return &types[(size > sizeof(float)) + (size > sizeof(double))];
}

static size_t integer_size(const struct c_type *type)
{
    static const struct {
        const char *part;
        size_t size;
    } sizes[] = {{"short", sizeof(short)}, {"long long", sizeof(long long)},
                 {"long", sizeof(long)},   {"max_t", sizeof(intmax_t)},
                 {"pb_size_t", 2},         {"_t", sizeof(size_t)}};

    for (size_t i = 0; !type->size && i < COUNT_OF(sizes); i++) {
        if (strstr(type->name, sizes[i].part))
            return sizes[i].size;
    }
    return type->size ? type->size : sizeof(int);
}

bool type_is_called(const struct c_type *type, const char *word)
{
    const char *colon = type->name ? strrchr(type->name, ':') : NULL;

    return type->name && strcmp(colon ? colon + 1 : type->name, word) == 0;
}

static const struct c_type *plain_unknown(struct c_reader *reader, const struct c_type *type)
{
    static const char *const lists[] = {"array", "vector", "deque", "list", "initializer_list"};
    const struct c_parameter *first = type->parameters;
    const char *colon = strrchr(type->name, ':');
    const struct c_type *known = library_type(colon ? colon + 1 : type->name);

    if (!first || !first->type)
        return known ? known : type;
    if (type_is_called(type, "atomic"))
        return plain_type(reader, first->type);
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        if (type_is_called(type, lists[i]))
            return type_copy(
                reader,
                (struct c_type){C_ARRAY, .name = type->name, .target = first->type,
                                .bound = !i && first->next ? first->next->definition : NULL});
    }
    return type;
}

const struct c_type *plain_type(struct c_reader *reader, const struct c_type *type)
{
    if (!type)
        return NULL;
    type = type->likely ? type->likely : type;
    switch (type->kind) {
    case C_BOOL:
        return &boolean_type;
    case C_SIGNED:
    case C_UNSIGNED:
        return integer_type(integer_size(type), type->kind == C_SIGNED);
    case C_FLOAT:
        return real_type(sizeof(float));
    case C_DOUBLE:
        if (type->size)
            return type;
        return real_type(type_is_called(type, "double") ? sizeof(double) : sizeof(long double));
    case C_ENUM:
    case C_UNKNOWN:
        if (!value_descend(reader))
            return NULL;
        type = type->tagged ? enum_integer(reader, type->tagged) : plain_unknown(reader, type);
        reader->depth--;
        return type;
    default:
        return type;
    }
}

/* Packing and unread headers hide a struct's size, so it stays a unit. */
struct c_constant size_of_constant(struct c_reader *reader, struct c_constant constant)
{
    const struct c_type *type = constant.type;
    pfy_value value = constant.value;
    struct c_constant size = integer_value(integer_type(sizeof(size_t), false), 1);
    size_t count = 1;

    for (; type && type->kind == C_ARRAY; type = plain_type(reader, type->target)) {
        size_t length = value.kind == PFY_KIND_STRING ? value.as.string.len + 1
                        : value.kind == PFY_KIND_LIST ? value.as.list.count
                                                      : 0;
        if (type->bound ? !array_bound(reader, type, &length) : !length || type->name)
            return unknown_of(size.type);
        if (length && count > INT32_MAX / length)
            return unknown_of(size.type);
        count *= length;
        value = pfy_nil();
    }
    if (type && type->kind == C_RECORD)
        size.unit = arena_format(reader->arena, "%zu", type->tagged->id);
    else if (type && type->kind == C_UNKNOWN)
        size.unit = type->spelling ? type->spelling : type->name;
    else if (type && (type->size || type->kind == C_POINTER))
        count *= type->size ? type->size : sizeof(void *);
    else
        return unknown_of(size.type);
    size.value = pfy_uint(count);
    return size;
}

/* ---- Names ---- */

/* A name that is declared after the expression does not yet hide an outer one. */
static const struct c_symbol *look_outwards(const struct evaluation *evaluation, const char *word)
{
    const struct c_symbol *found = NULL;

    for (struct c_scope *scope = evaluation->within->scope; scope; scope = scope->parent) {
        const struct c_symbol *symbol = scope_member(evaluation->reader, scope, word, true);
        found = symbol ? symbol : found;
        if (symbol && (!symbol->definition || symbol->definition->namesake ||
                       symbol->definition->order < evaluation->within->order))
            break;
    }
    return found;
}

const struct c_symbol *take_name(struct evaluation *evaluation)
{
    struct c_reader *reader = evaluation->reader;
    struct c_range *rest = &evaluation->rest;
    struct c_scope *scope = reader->scope ? reader->scopes[0] : NULL;
    const struct c_symbol *symbol = NULL;

    if (rest->at->kind != TOKEN_SCOPE) {
        symbol = rest->at++->symbol;
        symbol = scope && symbol ? look_outwards(evaluation, symbol->name) : symbol;
        scope = symbol_scope(symbol);
    }
    for (; rest->at->kind == TOKEN_SCOPE && starts_name(rest->at, rest->end); rest->at += 2) {
        symbol = scope ? scope_member(reader, scope, rest->at[1].symbol->name, true) : NULL;
        scope = symbol_scope(symbol);
    }
    return symbol;
}

static const struct c_type *take_type_name(struct evaluation *evaluation, bool is_tag)
{
    const struct c_symbol *symbol = take_name(evaluation);

    if (symbol && symbol->tagged && (is_tag || (symbol->tagged->inner && !symbol->definition)))
        return type_of_tagged(evaluation->reader, symbol->tagged);
    if (symbol && (symbol->type_definition || symbol->definition))
        return symbol->definition ? NULL : symbol->type_definition->type;
    return library_type(evaluation->rest.at[-1].symbol->name);
}

/* A pointer to the type, or an array of it. */
static const struct c_type *derived(const struct evaluation *evaluation, const struct c_type *type,
                                    const struct c_token *step)
{
    struct c_type outer = {step->kind == '*' ? C_POINTER : C_ARRAY, .depth = type->depth + 1,
                           .target = type};

    if (step->extent > 1) {
        outer.bound = definition_new(evaluation->reader, token_inside(step), NULL, NULL);
        outer.bound->scope = evaluation->within->scope;
    }
    return outer.depth > MAX_C_NESTING ? NULL : type_copy(evaluation->reader, outer);
}

/* The reader's own grammar is not used, as it would declare the tags that it meets. */
const struct c_type *type_in(const struct evaluation *outer, struct c_range range)
{
    struct evaluation evaluation = {outer->reader, outer->within, range};
    struct c_range *rest = &evaluation.rest;
    struct c_specifiers specifiers = {0};

    while (rest->at < rest->end && (rest->at->symbol || starts_name(rest->at, rest->end))) {
        const struct c_token *at = rest->at;
        if (!starts_name(at, rest->end)) {
            if (token_has_role(at, ROLE_TYPE_WORD))
                specifiers = specifiers_join(
                    specifiers, (struct c_specifiers){.words = at->symbol->keyword->bits});
            rest->at++;
            continue;
        }
        specifiers.named = take_type_name(&evaluation, token_has_role(at - 1, ROLE_TAG));
        if (!specifiers.named)
            return NULL;
    }
    if (!specifiers.words && !specifiers.named)
        return NULL;

    const struct c_type *type = type_declared(outer->reader, specifiers, (struct c_declarator){0});
    for (const struct c_token *at = rest->at; type && at < rest->end; at = token_after(at)) {
        if (at->kind == '*' || (at->kind == '[' && token_after(at) == rest->end))
            type = derived(outer, type, at);
        else if (!token_has_role(at, ROLE_QUALIFIER))
            type = NULL;
    }
    return type;
}
