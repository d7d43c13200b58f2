/* The places of the headers' macros and variables.
 *
 * Variables are the members of one record that has no name, so counts, options and notes work for
 * them as they do for fields. */
#include <inttypes.h>
#include <string.h>

#include "c_types/header/token.h"
#include "c_types/structs/binding.h"
#include "c_types/structs/range.h"

void index_macros(struct binding *binding)
{
    static const struct c_type untyped = {.kind = C_UNKNOWN};
    const struct c_header *header = binding->header;

    binding->macros = name_index_new(binding->arena);
    for (size_t i = 0; i < header->macro_names.count; i++) {
        const struct c_symbol *symbol = header_symbol(header, header->macro_names.items[i]);
        if (!symbol->macro)
            continue;

        struct c_declared *declared = ARENA_NEW(binding->arena, struct c_declared);
        const struct c_declared **entry = ARENA_NEW(binding->arena, const struct c_declared *);
        *declared = (struct c_declared){symbol->name, &untyped, .span = symbol->macro->span};
        *entry = declared;
        name_index_add(&binding->macros, entry);
    }
}

static const struct c_meaning *meaning_of(struct binding *binding, const char *macro)
{
    void **known = table_slot(&binding->meanings, slice_of(macro));

    if (!*known) {
        struct c_meaning *meaning = ARENA_NEW(binding->arena, struct c_meaning);
        *meaning = header_meaning(binding->header, macro);
        *known = meaning;
    }
    return *known;
}

/* ---- Integers ---- */

/* So that a constant can be edited a little and the generated code still holds. */
static struct range range_like(int64_t value)
{
    if (value < 0)
        return value >= INT16_MIN   ? range_of(INT16_MIN, INT16_MAX)
               : value >= INT32_MIN ? range_of(INT32_MIN, INT32_MAX)
                                    : range_of(INT64_MIN, INT64_MAX);
    return range_of(0, value <= UINT16_MAX   ? UINT16_MAX
                       : value <= INT32_MAX  ? INT32_MAX
                       : value <= UINT32_MAX ? UINT32_MAX
                                             : INT64_MAX);
}

/* A constant condition. It divides, as compilers warn of a comparison that a type decides. */
static const char *is_within(struct arena *arena, const char *value, struct range range)
{
    const char *keeps_sign = arena_format(arena, "(%s > 0) == ((int64_t)%s > 0)", value, value);

    if (range.most.bits > INT64_MAX)
        return arena_format(arena, "(%s > 0 || %s == 0)", value, value);
    if (range.least.negative && range.most.bits == INT64_MAX)
        return keeps_sign;
    return arena_format(arena, "%s && ((uint64_t)%s + %" PRIu64 "ULL) / %" PRIu64 "ULL == 0",
                        keeps_sign, value, 0 - range.least.bits,
                        range.most.bits - range.least.bits + 1);
}

static struct place *integer_within(struct arena *arena, const char *value, struct range range)
{
    struct place *place = place_within(arena, range);

    place->value = arena_format(arena, "(%s)%s", place->type_name, value);
    place->is_constant = true;
    return place;
}

static void add_usual(struct arena *arena, struct place *place, const char *value, int64_t likely)
{
    place->usual = integer_within(arena, value, range_like(likely));
    place->when = is_within(arena, value, range_like(likely));
}

static const struct place *integer_place(struct binding *binding, const char *name,
                                         const char *value, const struct c_meaning *meaning)
{
    struct arena *arena = binding->arena;
    struct range range = meaning->is_sure            ? range_like(meaning->likely)
                         : meaning->is_wide_unsigned ? range_of(0, UINT64_MAX)
                                                     : range_of(INT64_MIN, INT64_MAX);
    struct place *place = integer_within(arena, value, range);

    assume(binding, arena_format(arena, "%s is an integer that fits %s", name, place->type_name),
           arena_format(arena, "!PFY_IS_REAL(PFY_TYPE_OF(%s)) && %s", value,
                        is_within(arena, value, range)));
    if (meaning->is_sure)
        return place;
    add_usual(arena, place, value, meaning->likely);
    place->size = arena_format(
        arena, "(%s ? 4u : 8u)",
        is_within(arena, value, range_of(range.least.negative ? INT32_MIN : 0, INT32_MAX)));
    return place;
}

const struct place *place_as_loop_end(struct binding *binding, const char *name,
                                      const struct place *macro)
{
    struct range modest = range_of(-(INT32_MAX / 2), INT32_MAX / 2);
    const char *value = arena_format(binding->arena, "(%s)", name);

    if (!macro->usual || !macro->is_constant || !range_is_within(*macro->usual->range, modest))
        return macro;
    assume(binding, arena_format(binding->arena, "%s is small enough to end a loop", name),
           is_within(binding->arena, value, modest));
    return integer_within(binding->arena, value, modest);
}

/* ---- Macros ---- */

static const struct place *number_place(struct binding *binding, const char *name,
                                        const char *value)
{
    struct arena *arena = binding->arena;
    struct place *place = ARENA_NEW(arena, struct place);
    const char *type_name = arena_format(arena, "PFY_TYPE_OF(%s)", value);

    assume(binding, arena_format(arena, "%s is a number", name),
           arena_format(arena, "PFY_IS_NUMBER(%s)", value));
    *place = (struct place){PLACE_SCALAR, .value = value, .type_name = type_name,
                            .size = arena_format(arena, "sizeof%s", value)};
    add_usual(arena, place, value, 0);
    place->when = arena_format(arena, "!PFY_IS_REAL(%s) && %s", type_name, place->when);
    return place;
}

static const struct place *text_place(struct binding *binding, const char *name, const char *value,
                                      bool is_literal)
{
    struct arena *arena = binding->arena;
    struct place *place = ARENA_NEW(arena, struct place);

    assume(binding, arena_format(arena, "%s is a string", name),
           arena_format(arena, "sizeof(%s[0]) == 1%s", value,
                        is_literal ? arena_format(arena, " && PFY_IS_ARRAY(%s)", value) : ""));
    *place = (struct place){PLACE_TEXT, .value = value, .terminated = true, .is_constant = true};
    place->length = arena_format(arena, is_literal ? "(sizeof%s - 1)" : "pfy_strlen%s", value);
    place->capacity = is_literal ? place->length : NULL;
    return place;
}

static const struct place *typed_place(struct binding *binding, const char *name, const char *value,
                                       const struct c_type *type)
{
    struct arena *arena = binding->arena;

    if (type->kind == C_CHAR) { /* text needs an address */
        const char *copy =
            arena_format(arena, "%s_char_%s", binding->compilation->options->name, name);
        void **known = table_slot(&binding->uses.known, slice_of(copy));
        if (!*known)
            buffer_format(&binding->uses.enum_names,
                          "PFY_MAYBE_UNUSED static const char %s = (char)%s;\n\n", copy, value);
        *known = binding;
        value = copy;
    } else if (type->kind == C_BOOL) {
        value = arena_format(arena, "(%s != 0)", value);
    } else if (type->kind == C_FLOAT) {
        assume(binding, arena_format(arena, "%s is a float", name),
               arena_format(arena, "PFY_HAS_TYPE(%s, float)", value));
    } else if (type->kind == C_DOUBLE) {
        value = arena_format(arena, "(double)%s", value);
    }

    struct place *place =
        place_only_if(binding, NULL, place_of(binding, (struct place_origin){.type = type}, value));
    place->is_constant = true;
    return place;
}

static const struct place *macro_place(struct binding *binding, const struct c_declared *macro)
{
    const struct c_meaning *meaning = meaning_of(binding, macro->name);
    const char *value = arena_format(binding->arena, "(%s)", macro->name);

    switch (meaning->kind) {
    case MEANS_INTEGER:
        return integer_place(binding, macro->name, value, meaning);
    case MEANS_NUMBER:
        return number_place(binding, macro->name, value);
    case MEANS_STRING:
    case MEANS_POINTER_TO_TEXT:
        return text_place(binding, macro->name, value, meaning->kind == MEANS_STRING);
    case MEANS_TYPED:
        return typed_place(binding, macro->name, value, meaning->type);
    case MEANS_VARIABLE:
        return place_variable(binding, meaning->variable, macro->name);
    case MEANS_NO_VALUE:
        break;
    }

    const char *problem =
        arena_format(binding->arena, "it is a macro that is no value, as %s (%s:%zu)",
                     meaning->problem, macro->span.source->path, span_line(macro->span));
    return place_keep(binding, (struct place){PLACE_UNREADABLE, .problem = problem},
                      (struct place_origin){.type = macro->type});
}

/* ---- Variables ---- */

static struct record *variables_of(struct binding *binding)
{
    return record_of(binding, binding->header->variables);
}

const struct place *place_variable(struct binding *binding, const char *name, const char *spelling)
{
    struct c_type *type = ARENA_NEW(binding->arena, struct c_type);
    const struct member *member = name_index_find(&variables_of(binding)->by_name, name);

    /* Another build's macro may stand for another variable. */
    if (strcmp(name, spelling) != 0) {
        const char *key = arena_format(binding->arena, "variable %s", spelling);
        void **known = table_slot(&binding->meanings, slice_of(key));
        if (!*known) {
            struct member *alias = ARENA_NEW(binding->arena, struct member);
            struct c_declared *field = ARENA_NEW(binding->arena, struct c_declared);
            *field = *member->field;
            field->name = spelling;
            field->qualified = NULL;
            field->may_lack_storage = false;
            *alias = *member;
            alias->field = field;
            *known = alias;
        }
        member = *known;
    }
    *type = (struct c_type){.kind = C_RECORD, .tagged = binding->header->variables};

    struct place_origin origin = {.type = type, .sample = tagged_sample(binding, type->tagged)};
    const struct place *place =
        place_of_member(binding, place_of_record(binding, origin, "*\"\""), member);
    if (!member->field->is_constexpr || place->form || place->present ||
        (place->kind != PLACE_SIGNED && place->kind != PLACE_UNSIGNED))
        return place;

    /* As a macro does, it can bound a loop in NAME_MAX_SIZE. */
    struct place *constant = place_only_if(binding, NULL, place);
    constant->value =
        arena_format(binding->arena, "(%s)%s", place->type_name, member_sample(binding, member));
    constant->is_constant = true;
    return constant;
}

struct member *constant_as_count(struct binding *binding, const struct record *record,
                                 const char *name)
{
    static const struct c_type count_type = {.kind = C_SIGNED, .name = "long"};
    const struct c_declared *const *found = name_index_find(&binding->macros, name);

    if (!record->tagged->is_file_scope)
        return NULL;
    if (found && meaning_of(binding, (*found)->name)->kind != MEANS_INTEGER &&
        meaning_of(binding, (*found)->name)->kind != MEANS_NUMBER)
        return NULL;
    if (!found)
        found = name_index_find(&binding->enumerators, name);
    if (!found)
        return NULL;

    struct member *count = ARENA_NEW(binding->arena, struct member);
    struct c_declared *field = ARENA_NEW(binding->arena, struct c_declared);
    *field = (struct c_declared){(*found)->qualified ? (*found)->qualified : (*found)->name,
                                 &count_type, .span = (*found)->span};
    *count = (struct member){.field = field, .record = record, .is_constant = true};
    return count;
}

/* ---- Both ---- */

const char *binding_constant(struct binding *binding, const char *key)
{
    const struct name_index *variables = &variables_of(binding)->by_name;
    const struct c_declared *const *found = table_get(&binding->macros.exact, slice_of(key));
    const struct c_declared *const *variable = name_index_find(variables, key);

    if (!found || (variable && meaning_of(binding, (*found)->name)->problem))
        found = variable;
    if (!found)
        found = name_index_find(&binding->macros, key);
    return found ? (*found)->name : NULL;
}

const struct place *place_constant(struct binding *binding, const char *name)
{
    const struct c_declared *const *macro = table_get(&binding->macros.exact, slice_of(name));

    return macro ? macro_place(binding, *macro) : place_variable(binding, name, name);
}

void binding_offer_constants(struct binding *binding, struct suggestion *suggestion)
{
    const struct c_header *header = binding->header;

    for (size_t i = 0; i < header->variables->member_count; i++)
        suggestion_offer(suggestion, header->variables->members[i].name);
    for (size_t i = 0; i < header->macro_names.count; i++) {
        const struct c_symbol *symbol = header_symbol(header, header->macro_names.items[i]);
        struct suggestion trial = *suggestion;
        suggestion_offer(&trial, symbol->name);
        if (trial.best != suggestion->best && symbol->macro &&
            !meaning_of(binding, symbol->name)->problem)
            *suggestion = trial;
    }
}
