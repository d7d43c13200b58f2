/* The places of a struct's fields. */
#include "c_types/structs/binding.h"

const char *member_sample(struct binding *binding, const struct member *member)
{
    if (member->record->tagged->is_file_scope)
        return variable_sample(binding, member->field->qualified ? member->field->qualified
                                                                 : member->field->name);
    return arena_format(binding->arena, "%s.%s", tagged_sample(binding, member->record->tagged),
                        member->field->name);
}

static const char *member_value(struct binding *binding, const struct place *record,
                                const struct member *member)
{
    const char *holder = record->value;

    if (member->is_constant)
        return arena_format(binding->arena, "(long)(%s)", member->field->name);
    if (member->record->tagged->is_file_scope)
        return variable_spelling(binding, member->field);
    if (holder[0] == '*')
        return arena_format(binding->arena, "%s->%s", as_postfix(binding->arena, holder + 1),
                            member->field->name);
    return arena_format(binding->arena, "%s.%s", holder, member->field->name);
}

static struct place_origin member_origin(struct binding *binding, const struct place *record,
                                         const struct member *member)
{
    const struct place_origin *outer = record->origin;
    bool is_wrapped = outer->named_by && standing_for(member->record, outer) == member;

    return (struct place_origin){.binding = binding,
                                 .type = member->field->type,
                                 .sample = member_sample(binding, member),
                                 .holder = record,
                                 .member = member,
                                 .enclosing = member->record->tagged->is_file_scope ? NULL : outer,
                                 .qualifiers = outer->qualifiers,
                                 .unnamed = outer->unnamed,
                                 .named_by = is_wrapped ? outer->named_by : member};
}

const struct place *helper_place(struct binding *binding, const struct place *record,
                                 const struct member *helper)
{
    struct place_origin origin = member_origin(binding, record, helper);

    assume_member(binding, helper, origin.unnamed);
    return place_keep(
        binding, scalar_place(binding, &origin, member_value(binding, record, helper)), origin);
}

/* No assertion can tell the sign of a wide bit-field, so branches of an #if must agree on it. */
static bool is_disputed_bit_field(const struct member *member)
{
    const struct c_tagged *tagged = member->record->tagged;
    const struct c_declared *field = member->field;

    if (!field->is_bit_field || is_narrow_bit_field(field) || field->guard == tagged->guard)
        return false;
    for (size_t i = 0; i < tagged->member_count; i++) {
        if (tagged->members[i].name == field->name &&
            tagged->members[i].type->kind != field->type->kind)
            return true;
    }
    return false;
}

const char *member_problem(struct binding *binding, const struct member *member, bool unnamed)
{
    const struct member *helpers[] = {member->count, member->flag};
    const struct c_type *type = member->field->type;
    const struct c_tagged *leaf = type_leaf(type)->tagged;

    if (member->kind == KIND_HIDDEN)
        return "--field hides it";
    for (size_t i = 0; i < COUNT_OF(helpers); i++) {
        if (helpers[i] && helpers[i]->field->type->kind == C_OPAQUE)
            return arena_format(binding->arena, "it depends on '%s', and %s",
                                helpers[i]->field->name, helpers[i]->field->type->problem);
    }
    if (member->field->is_bit_field && (type->kind < C_BOOL || type->kind > C_ENUM))
        return "it is a bit-field, but no integer";
    if (!unnamed && is_disputed_bit_field(member))
        return "it is a bit-field whose type depends on an #if";
    /* A bit-field's enum needs no name, and could not be given one through the field. */
    if (member->field->is_bit_field && type->kind == C_ENUM && type->tagged->is_complete)
        return NULL;
    if (leaf && !leaf->is_complete && leaf->tag)
        return arena_format(binding->arena,
                            "%s %s is not defined in the headers that were read: %s", leaf->keyword,
                            leaf->tag, header_hint(binding, member->field));
    if (member->kind == KIND_TEXT && type->kind == C_POINTER && type_holds_octets(type->target))
        return NULL;
    return type_problem(binding, type,
                        has_extent(member) ||
                            (member->kind == KIND_TEXT && type_holds_octets(type)));
}

static const struct place *unreadable(struct binding *binding, const struct member *member,
                                      const char *problem)
{
    struct span span = member->field->span;
    struct place place = {.kind = PLACE_UNREADABLE,
                          .problem = arena_format(binding->arena, "%s (%s:%zu)", problem,
                                                  span.source->path, span_line(span))};

    return place_keep(binding, place,
                      (struct place_origin){.type = member->field->type, .named_by = member});
}

/* When a member is the one that its oneof holds, or is a oneof that holds any. NULL if neither. */
static const char *chosen_when(struct binding *binding, const struct place *record,
                               const struct member *member)
{
    const struct member *oneof = record->origin->member;
    const char *constant = member->chosen_by;

    if (is_named_oneof(oneof)) {
        constant = oneof_tag(binding, oneof->record, member->field->name);
        if (!constant)
            return NULL;
        record = record->origin->holder;
        member = oneof;
    }
    if (!member->chooser)
        return NULL;

    const char *chooser = helper_place(binding, record, member->chooser)->value;
    return constant ? arena_format(binding->arena, "%s == %s", chooser, constant)
                    : arena_format(binding->arena, "%s != 0", chooser);
}

const struct place *place_of_member(struct binding *binding, const struct place *record,
                                    const struct member *member)
{
    const char *problem = member_problem(binding, member, record->origin->unnamed);

    if (problem)
        return unreadable(binding, member, problem);
    assume_member(binding, member, record->origin->unnamed);

    const struct place *place = place_of(binding, member_origin(binding, record, member),
                                         member_value(binding, record, member));
    if (member->flag)
        place = place_only_if(binding, helper_place(binding, record, member->flag)->value, place);
    return place_only_if(binding, chosen_when(binding, record, member), place);
}

const struct place *record_behind(const struct place *place)
{
    if (place->kind == PLACE_RECORD)
        return place;
    if (!place->origin)
        return NULL;
    if (place->object && place->origin->type->declared && place->origin->type->declared->tagged) {
        struct place_origin origin = *place->origin;
        origin.type = origin.type->declared;
        origin.object = NULL;
        return place_of_record(origin.binding, origin, place->object);
    }

    const struct member *member = place->origin->member;
    if (!member || !place->origin->holder)
        return NULL;
    return standing_for(member->record, place->origin->holder->origin) == member
               ? place->origin->holder
               : NULL;
}

const struct place *place_field(struct binding *binding, const struct place *record,
                                const char *key)
{
    const struct place *holder = record_behind(record);

    if (!holder)
        return NULL;

    const struct member *member =
        name_index_find(&record_of(binding, holder->origin->type->tagged)->by_name, key);
    if (!member)
        return NULL;

    const struct place_origin *origin = holder->origin;
    struct slice identity = slice_of(arena_format(
        binding->arena, "%zu %zu %zu %zu %s %s", (size_t)(uintptr_t)member,
        (size_t)(uintptr_t)binding->guard + origin->unnamed,
        (size_t)(uintptr_t)origin->named_by + !origin->member, (size_t)origin->qualifiers,
        holder->value, record->present ? record->present : ""));
    struct place *field = table_get(&binding->uses.fields, identity);
    if (!field) {
        field = place_only_if(binding, record->present, place_of_member(binding, holder, member));
        *table_slot(&binding->uses.fields, identity) = field;
    }
    return field;
}

void place_offer_fields(const struct place *record, struct suggestion *suggestion)
{
    const struct place *holder = record_behind(record);
    const struct c_tagged *tagged = holder ? holder->origin->type->tagged : NULL;

    for (size_t i = 0; tagged && i < tagged->member_count; i++)
        suggestion_offer(suggestion, tagged->members[i].name);
}

const char *place_address(struct binding *binding, const struct place *record)
{
    const struct place *object = record_behind(record) ? record_behind(record) : record;
    const char *address = object->value;

    assume_aligned(binding, object);
    if (object->kind == PLACE_RECORD) {
        const char *type_name = type_spelling(binding, object->origin->type);
        address = address[0] == '*' ? address + 1 : arena_format(binding->arena, "&%s", address);
        if (object->origin->qualifiers & C_VOLATILE)
            address = arena_format(binding->arena, "(const %s *)%s", type_name, address);
    }
    if (!record->present)
        return address;
    return arena_format(binding->arena, "(%s ? %s : NULL)", record->present, address);
}

bool place_is_hidden(const struct place *field)
{
    return field->kind == PLACE_UNREADABLE && stated_kind(field->origin) == KIND_HIDDEN;
}
