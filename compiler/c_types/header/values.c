/* Finds the tokens of a definition, and works each definition out at most once. */
#include "c_types/header/values.h"

#include <string.h>

#include "c_types/header/value.h"

enum {
    SPARE_WORK = 1 << 20,
    WORK_PER_TOKEN = 16,
    MOST_MACRO_WORK = 1 << 20,
    MOST_PARTS = 1 << 22,
    DEEPEST = 8 * MAX_C_NESTING
};

bool value_spend(struct c_reader *reader, size_t work)
{
    if (work > SPARE_WORK + reader->value_allowance - reader->value_work)
        return false;
    reader->value_work += work;
    return true;
}

bool value_descend(struct c_reader *reader)
{
    bool may = reader->depth < DEEPEST && value_spend(reader, 1);

    reader->depth += may;
    return may;
}

/* ---- Branches ---- */

/* Whether `here` lies in a branch with the same test as `branch`, or in a later one of its #if. */
static bool is_beside(const struct c_guard *branch, const struct c_guard *here, bool is_later)
{
    for (; here; here = here->outer) {
        if (!is_later && branch->test && here->test && strcmp(branch->test, here->test) == 0)
            return true;
        for (const struct c_guard *one = here->earlier; is_later && one; one = one->earlier) {
            if (one == branch)
                return true;
        }
    }
    return false;
}

bool guard_holds_at(const struct c_guard *guard, const struct c_guard *here)
{
    for (; !guard_is_within(here, guard); guard = guard->outer) {
        if (is_beside(guard, here, true) || (guard->unlikely && !is_beside(guard, here, false)))
            return false;
    }
    return true;
}

/* ---- Definitions ---- */

/* What follows the name: a list with its brackets, or all from an = on. Empty if there is none. */
static struct c_range find_initialiser(const struct c_definition *definition)
{
    const struct c_token *name = definition->name;
    const struct c_token *at = definition->written.at;
    const struct c_token *end = definition->written.end;

    while (at < end && (at->symbol != name->symbol || at->span.start != name->span.start))
        at = at->kind == '(' ? at + 1 : token_after(at);
    if (at + 1 < end && at[1].kind == '(')
        return (struct c_range){at + 1, token_after(at + 1)};
    while (at < end && at->kind != '=' && at->kind != '{' && at->kind != ',')
        at = token_after(at);
    if (at >= end || at->kind == ',')
        return (struct c_range){end, end};
    return at->kind == '=' ? (struct c_range){at + 1, end} : (struct c_range){at, token_after(at)};
}

bool has_initialiser(const struct c_definition *definition)
{
    struct c_range range = find_initialiser(definition);

    return range.at < range.end;
}

/* The tokens before the first comma, without those of other builds. */
static struct c_range likely_tokens(struct c_reader *reader, struct c_range range,
                                    const struct c_guard *here)
{
    struct c_range written = take_item(reader, &range);

    reader->tokens = (struct c_tokens){0};
    tokens_add(reader, &reader->tokens, (struct c_token){.kind = TOKEN_OTHER});
    for (; written.at < written.end; written.at++) {
        struct c_token token = *written.at;
        token.extent = 0;
        if (guard_holds_at(token.guard, here))
            tokens_add(reader, &reader->tokens, token);
    }
    tokens_add(reader, &reader->tokens, (struct c_token){.kind = TOKEN_END});
    pair_brackets(reader);
    reader->value_allowance += WORK_PER_TOKEN * reader->tokens.count;
    range = tokens_range(&reader->tokens);
    return (struct c_range){range.at + 1, range.end - 1};
}

static const struct c_type *integer_holding(pfy_value number)
{
    if (number.kind == PFY_KIND_INT && number.as.integer <= INT32_MAX)
        return integer_type(number.as.integer >= INT32_MIN ? 4 : 8, true);
    return integer_type(number.as.natural <= UINT32_MAX ? 4 : 8, number.as.natural <= INT32_MAX);
}

static struct c_constant enumerator_value(const struct evaluation *evaluation)
{
    struct c_reader *reader = evaluation->reader;
    const struct c_definition *enumerator = evaluation->within;
    const struct c_type *underlying = enumerator->type->tagged->underlying;
    struct c_definition *previous = enumerator->previous;
    struct c_constant zero = integer_value(integer_type(8, true), 0);
    struct c_constant number = zero;

    if (evaluation->rest.at < evaluation->rest.end) {
        number = apply_binary(reader, '|', evaluate_range(evaluation, evaluation->rest), zero);
    } else if (enumerator->follows_unread) {
        return unknown_of(zero.type);
    } else {
        while (previous && !guard_holds_at(previous->name->guard, enumerator->name->guard))
            previous = previous->previous;
        if (previous)
            number = apply_binary(reader, '+', definition_value(reader, previous),
                                  integer_value(zero.type, 1));
    }

    const struct c_type *type = plain_type(reader, underlying);
    return constant_as(reader, number,
                       is_integer_type(type) ? type : integer_holding(number.value));
}

static struct c_constant work_out(struct c_reader *reader, const struct c_definition *definition)
{
    struct c_range range = definition->name ? find_initialiser(definition) : definition->written;
    const struct c_token *first = definition->name ? definition->name : range.at;
    struct evaluation evaluation = {
        reader, definition,
        likely_tokens(reader, range, range.at < range.end ? first->guard : NULL)};

    if (definition->name && definition->is_enumerator)
        return enumerator_value(&evaluation);
    if (definition->type)
        return initialised(&evaluation, definition->type, evaluation.rest);
    return range.at < range.end && take_item(reader, &range).end == range.end
               ? evaluate_range(&evaluation, evaluation.rest)
               : unknown_of(NULL);
}

struct c_constant definition_value(struct c_reader *reader, struct c_definition *definition)
{
    struct c_definition *first = definition;

    /* Enumerators go in their order, so that a long enum needs no deep recursion. */
    while (!definition->value && first->previous && !first->previous->value)
        first = first->previous;
    for (; !definition->value; first = first->next) {
        if (first->value)
            continue;
        if (!value_descend(reader))
            return unknown_of(NULL);

        /* One that refers to itself finds no value. */
        struct c_constant *value = ARENA_NEW(reader->arena, struct c_constant);
        *value = unknown_of(NULL);
        first->value = value;
        *value = work_out(reader, first);
        reader->depth--;
    }
    return *definition->value;
}

/* Of several declarations, the likely one that has a value. */
struct c_constant symbol_value(struct c_reader *reader, const struct c_symbol *symbol)
{
    struct c_constant found = unknown_of(NULL);

    for (struct c_definition *one = symbol->definition;
         one && !is_known(found.value) && value_spend(reader, 1); one = one->namesake) {
        if (!guard_is_unlikely(one->name->guard) || (!one->namesake && !found.type))
            found = definition_value(reader, one);
    }
    return found;
}

bool array_bound(struct c_reader *reader, const struct c_type *array, size_t *length)
{
    return array->bound && constant_index(definition_value(reader, array->bound), length);
}

const struct c_type *enum_integer(struct c_reader *reader, struct c_tagged *tagged)
{
    bool is_signed = false;
    bool has_unsigned = false;
    size_t size = 4;

    if (tagged->fitted)
        return tagged->fitted;
    tagged->fitted = integer_type(size, true);
    if (tagged->underlying)
        tagged->fitted = plain_type(reader, tagged->underlying);
    if (tagged->underlying || tagged->is_scoped)
        return tagged->fitted;
    for (size_t i = 0; i < tagged->member_count; i++) {
        struct c_definition *definition = tagged->members[i].definition;
        struct c_constant one =
            definition ? definition_value(reader, definition) : unknown_of(NULL);
        if (!is_known(one.value) || !guard_holds_at(tagged->members[i].guard, tagged->guard))
            continue;
        is_signed |= one.type->kind == C_SIGNED && one.value.as.integer < 0;
        has_unsigned |= one.type->kind == C_UNSIGNED;
        size = one.type->size > size ? one.type->size : size;
    }
    /* C++ promotes to an int where it can, and C keeps the unsigned type. */
    tagged->fitted = integer_type(is_signed && has_unsigned ? 8 : size,
                                  is_signed || (reader->header->is_cxx && !has_unsigned));
    return tagged->fitted;
}

/* ---- Results ---- */

/* Pointers let a short header describe a huge tree, which is refused too. */
static bool is_complete(pfy_value value, size_t *parts_left, unsigned depth)
{
    bool is_list = value.kind == PFY_KIND_LIST;
    size_t count = is_list                      ? value.as.list.count
                   : value.kind == PFY_KIND_MAP ? value.as.map.count
                                                : 0;

    if (count > *parts_left || depth > DEEPEST)
        return false;
    *parts_left -= count;
    for (size_t i = 0; i < count; i++) {
        if (!is_complete(is_list ? value.as.list.items[i] : value.as.map.entries[i].value,
                         parts_left, depth + 1))
            return false;
    }
    return is_known(value);
}

static bool hand_over(struct c_constant constant, pfy_value *value)
{
    size_t parts_left = MOST_PARTS;

    if (constant.unit || !is_complete(constant.value, &parts_left, 0))
        return false;
    *value = constant.value;
    return true;
}

/* Leaves the reader's own limit as it was. A macro that expands too far stands for nothing. */
static struct c_definition *expand_quietly(struct c_reader *reader, struct c_symbol *symbol)
{
    size_t work_left = reader->work_left;
    bool gave_up = reader->gave_up;

    reader->is_evaluating = true;
    reader->work_left = MOST_MACRO_WORK;

    struct c_range range = macro_expansion(reader, symbol);
    if (reader->gave_up)
        range.end = range.at;
    reader->is_evaluating = false;
    reader->work_left = work_left;
    reader->gave_up = gave_up;
    return definition_new(reader, range, NULL, NULL);
}

bool header_macro_value(const struct c_header *header, const char *name, pfy_value *value)
{
    struct c_symbol *symbol = symbol_for(header->reader, slice_of(name));
    struct c_macro *macro = symbol->macro;

    if (!macro || macro->takes_arguments)
        return false;
    if (!macro->expansion)
        macro->expansion = expand_quietly(header->reader, symbol);
    return hand_over(definition_value(header->reader, macro->expansion), value);
}

bool header_declared_value(const struct c_header *header, const struct c_declared *declared,
                           pfy_value *value)
{
    struct c_reader *reader = header->reader;
    struct c_definition *definition = declared->definition;

    if (!definition)
        return false;

    /* A variable may be declared before it is defined, or once in each branch of an #if. */
    const struct c_symbol *symbol = header_symbol(header, declared->name);
    if (definition->scope)
        symbol = scope_member(reader, definition->scope, declared->name, true);

    bool is_variable = !definition->is_enumerator && definition->order != SIZE_MAX;
    return hand_over(is_variable && symbol ? symbol_value(reader, symbol)
                                           : definition_value(reader, definition),
                     value);
}

bool header_array_length(const struct c_header *header, const struct c_type *array, size_t *length)
{
    return array_bound(header->reader, array, length);
}
