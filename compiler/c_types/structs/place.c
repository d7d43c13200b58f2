/* Describes each kind of C object as a place. */
#include <string.h>

#include "c_types/structs/binding.h"

static const struct place *keep(struct binding *binding, struct place place,
                                struct place_origin origin)
{
    struct place *kept = ARENA_NEW(binding->arena, struct place);
    struct place_origin *kept_origin = ARENA_NEW(binding->arena, struct place_origin);

    *kept_origin = origin;
    kept_origin->binding = binding;
    kept_origin->qualifiers |= origin.type->qualifiers;
    *kept = place;
    kept->origin = kept_origin;
    return kept;
}

/* A place that is also nil unless `condition` holds, which is tested first and may be NULL. */
static struct place *only_if(struct binding *binding, const char *condition,
                             const struct place *place)
{
    struct place *copy = ARENA_NEW(binding->arena, struct place);

    *copy = *place;
    if (condition)
        copy->present = place->present
                            ? arena_format(binding->arena, "%s && %s", condition, place->present)
                            : condition;
    return copy;
}

static const char *not_null(struct binding *binding, const char *pointer)
{
    return arena_format(binding->arena, "%s != NULL", pointer);
}

static const char *cast(struct binding *binding, const char *type_name, const char *value)
{
    return arena_format(binding->arena, "(%s)%s", type_name, value);
}

/* ---- Scalars ---- */

bool is_narrow_bit_field(const struct c_declared *field)
{
    enum c_kind kind = field->type->kind;

    return field->bit_width && field->bit_width < 32 &&
           (kind == C_CHAR || kind == C_SIGNED || kind == C_UNSIGNED);
}

static struct place scalar_place(struct binding *binding, const struct place_origin *origin,
                                 const char *value)
{
    static const enum place_kind kinds[] = {
        [C_BOOL] = PLACE_BOOL,         [C_CHAR] = PLACE_SIGNED, [C_SIGNED] = PLACE_SIGNED,
        [C_UNSIGNED] = PLACE_UNSIGNED, [C_FLOAT] = PLACE_FLOAT, [C_DOUBLE] = PLACE_DOUBLE,
        [C_UNKNOWN] = PLACE_SCALAR,    [C_ENUM] = PLACE_ENUM};
    const struct c_type *type = origin->type;
    struct place place = {
        .kind = kinds[type->kind], .value = value, .bytes = type->size, .type_name = type->name};
    bool needs_cast =
        (origin->member && origin->member->field->is_bit_field) || (type->qualifiers & C_ATOMIC);

    switch (type->kind) {
    case C_BOOL:
        place.type_name = "bool";
        break;
    case C_CHAR: /* a bit-field */
        place.type_name = "int";
        place.bytes = 0;
        break;
    case C_DOUBLE:
        place.type_name = "double";
        break;
    case C_ENUM:
        place.type_name = "long";
        break;
    case C_UNKNOWN:
        place.type_name = type_spelling(binding, type);
        if (origin->unnamed && !needs_cast)
            return (struct place){
                PLACE_SCALAR,
                .value = arena_format(binding->arena, "PFY_NUMBER_OR_ZERO(%s)", value),
                .size = arena_format(binding->arena, "sizeof(%s)", origin->sample),
                .type_name = arena_format(binding->arena, "PFY_NUMBER_TYPE(%s)", origin->sample)};
        break;
    default:
        break;
    }
    /* Through a box's unaligned anchor, clang would call a library for an atomic. */
    if (origin->unnamed && (type->qualifiers & C_ATOMIC) && type->name)
        value = arena_format(binding->arena, "*(_Atomic %s *)PFY_ANCHOR(&%s)", type->name, value);
    /* Such a value is right whatever sign the field turns out to have. */
    if (origin->member && is_narrow_bit_field(origin->member->field)) {
        place.kind = PLACE_SIGNED;
        place.type_name = "int32_t";
        place.bytes = 4;
    }
    if (needs_cast || !type->name || strcmp(place.type_name, type->name) != 0)
        place.value = cast(binding, place.type_name, value);
    place.size = arena_format(binding->arena, "sizeof(%s)", place.type_name);
    return place;
}

/* ---- Text and lists ---- */

static const char *as_characters(struct binding *binding, const struct place_origin *origin,
                                 const char *pointer)
{
    const struct c_type *item = origin->type->target;
    unsigned qualifiers =
        item->qualifiers | (origin->type->kind == C_ARRAY ? origin->qualifiers : 0);

    if (item->kind == C_CHAR && !(qualifiers & (C_VOLATILE | C_ATOMIC)))
        return pointer;
    return cast(binding, "const char *", pointer);
}

static struct place character_place(struct binding *binding, const char *value)
{
    return (struct place){.kind = PLACE_TEXT,
                          .value = arena_format(binding->arena, "(const char *)&%s", value),
                          .length = arena_format(binding->arena, "(size_t)(%s != 0)", value),
                          .capacity = "1"};
}

static const char *capacity_of(struct binding *binding, const struct place_origin *origin)
{
    if (origin->type->kind != C_ARRAY || origin->type->unsized)
        return NULL;
    return arena_format(binding->arena, "PFY_COUNT_OF(%s)", origin->sample);
}

/* A count as a size_t that is neither negative nor more than `capacity`, which may be NULL. */
static const char *clamped(struct binding *binding, const struct place *count, const char *capacity)
{
    if (count->kind == PLACE_UNSIGNED && !capacity)
        return strcmp(count->type_name, "size_t") == 0 ? count->value
                                                       : cast(binding, "size_t", count->value);
    if (!capacity)
        capacity = "(size_t)-1";
    if (count->kind == PLACE_SCALAR)
        return arena_format(binding->arena, "PFY_CLAMP(%s, %s, %s)", count->type_name, count->value,
                            capacity);
    return arena_format(binding->arena, "pfy_clamp_%s(%s, %s)",
                        count->kind == PLACE_SIGNED ? "signed" : "unsigned", count->value,
                        capacity);
}

static const struct member *count_of(const struct place_origin *origin)
{
    return origin->member ? origin->member->count : NULL;
}

static const struct place *helper_place(struct binding *binding, const struct place *record,
                                        const struct member *helper);

/* The count beside a list or text, or NULL if it has none. */
static const char *counted_length(struct binding *binding, const struct place_origin *origin,
                                  const char *capacity)
{
    const struct member *count = count_of(origin);
    const struct place *holder = origin->holder;

    return count && holder ? clamped(binding, helper_place(binding, holder, count), capacity)
                           : NULL;
}

/* Characters or bytes, as far as their count says, or else up to a NUL or the array's end. */
static struct place text_place(struct binding *binding, const struct place_origin *origin,
                               const char *value)
{
    struct place place = {.kind = PLACE_TEXT,
                          .value = as_characters(binding, origin, value),
                          .capacity = capacity_of(binding, origin)};

    if (count_of(origin)) {
        place.length = counted_length(binding, origin, place.capacity);
    } else if (place.capacity) {
        place.array_size = arena_format(binding->arena, "sizeof %s", value);
        place.length =
            arena_format(binding->arena, "pfy_text_length(%s, %s)", place.value, place.array_size);
    } else {
        place.length = arena_format(binding->arena, "pfy_strlen(%s)", place.value);
        place.terminated = true;
    }
    if (origin->type->kind == C_POINTER)
        place.present = not_null(binding, value);
    return place;
}

static struct place list_place(struct binding *binding, const struct place_origin *origin,
                               const char *value)
{
    struct place place = {.kind = PLACE_LIST,
                          .value = value,
                          .capacity = capacity_of(binding, origin),
                          .is_bytes = type_is_byte(origin->type->target)};

    place.length =
        count_of(origin) ? counted_length(binding, origin, place.capacity) : place.capacity;
    if (origin->type->kind == C_ARRAY)
        return place;

    place.type_name = type_spelling(binding, origin->type);
    if (!place.type_name)
        place.type_name = arena_format(binding->arena, "PFY_TYPE_OF(%s)", origin->sample);
    /* NULL is how C programs write a list with no items, but as text it is nil. */
    if (place.is_bytes)
        place.present = not_null(binding, value);
    else
        place.length = arena_format(binding->arena, "(%s ? %s : 0)", value, place.length);
    return place;
}

/* What a pointer points to, or an item of an array. */
static struct place_origin target_origin(struct binding *binding, const struct place_origin *origin)
{
    bool is_array = origin->type->kind == C_ARRAY;

    return (struct place_origin){.type = origin->type->target,
                                 .sample = arena_format(binding->arena, "%s[0]", origin->sample),
                                 .enclosing = is_array ? origin : NULL,
                                 .qualifiers = is_array ? origin->qualifiers : 0,
                                 .unnamed = origin->unnamed};
}

/* ---- Any object ---- */

const struct place *place_of_record(struct binding *binding, struct place_origin origin,
                                    const char *value)
{
    return keep(binding, (struct place){.kind = PLACE_RECORD, .value = value}, origin);
}

const struct place *place_of(struct binding *binding, struct place_origin origin, const char *value)
{
    const struct c_type *type = origin.type;

    if (type->kind == C_RECORD) {
        const struct place *record = place_of_record(binding, origin, value);
        const struct member *text = record_of(binding, type->tagged)->as_text;
        return text ? place_of_member(binding, record, text) : record;
    }
    if (type->kind == C_VALUE)
        return keep(binding, (struct place){PLACE_VALUE, .value = value}, origin);
    if (type->kind == C_CHAR && !(origin.member && origin.member->field->is_bit_field))
        return keep(binding, character_place(binding, value), origin);
    if (!type_has_items(type))
        return keep(binding, scalar_place(binding, &origin, value), origin);
    if (type->target->kind == C_CHAR)
        return keep(binding, text_place(binding, &origin, value), origin);
    if (type->kind == C_ARRAY || count_of(&origin))
        return keep(binding, list_place(binding, &origin, value), origin);

    const char *target = arena_format(binding->arena, "*%s", value);
    struct place *pointed_to = only_if(binding, not_null(binding, value),
                                       place_of(binding, target_origin(binding, &origin), target));
    pointed_to->may_be_list = origin.member != NULL;
    return pointed_to;
}

const struct place *place_root(struct binding *binding, const char *pointer)
{
    struct place_origin origin = {.type = binding->root,
                                  .sample = tagged_sample(binding, binding->root->tagged),
                                  .qualifiers = C_CONST};

    return place_of_record(binding, origin, arena_format(binding->arena, "*%s", pointer));
}

const struct place *place_item(struct binding *binding, const struct place *list, const char *index)
{
    if (!list->origin) {
        struct place *byte = ARENA_NEW(binding->arena, struct place);
        *byte = (struct place){
            PLACE_UNSIGNED, .size = "1", .bytes = 1, .type_name = "unsigned char",
            .value = arena_format(binding->arena, "(unsigned char)(%s)[%s]", list->value, index)};
        return byte;
    }

    const char *item =
        arena_format(binding->arena, "%s[%s]", as_postfix(binding->arena, list->value), index);

    return place_of(binding, target_origin(binding, list->origin), item);
}

const struct place *place_as_text(struct binding *binding, const struct place *place)
{
    if (place->kind != PLACE_LIST || !place->is_bytes)
        return place;

    struct place text = text_place(binding, place->origin, place->value);
    text.present = place->present;
    if (count_of(place->origin))
        text.length = place->length;
    return keep(binding, text, *place->origin);
}

/* ---- Fields ---- */

const char *member_sample(struct binding *binding, const struct member *member)
{
    return arena_format(binding->arena, "%s.%s", tagged_sample(binding, member->record->tagged),
                        member->field->name);
}

static const char *member_value(struct binding *binding, const struct place *record,
                                const struct member *member)
{
    const char *holder = record->value;

    if (holder[0] == '*')
        return arena_format(binding->arena, "%s->%s", as_postfix(binding->arena, holder + 1),
                            member->field->name);
    return arena_format(binding->arena, "%s.%s", holder, member->field->name);
}

static struct place_origin member_origin(struct binding *binding, const struct place *record,
                                         const struct member *member)
{
    return (struct place_origin){
        binding, member->field->type, member_sample(binding, member), record,
        member,  record->origin,      record->origin->qualifiers,     record->origin->unnamed};
}

/* A count, flag or chooser, as the number that it is. */
static const struct place *helper_place(struct binding *binding, const struct place *record,
                                        const struct member *helper)
{
    struct place_origin origin = member_origin(binding, record, helper);

    assume_member(binding, helper, origin.unnamed);
    return keep(binding, scalar_place(binding, &origin, member_value(binding, record, helper)),
                origin);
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
    return type_problem(binding, type, member->count != NULL);
}

static const struct place *unreadable(struct binding *binding, const struct member *member,
                                      const char *problem)
{
    struct span span = member->field->span;
    struct place place = {.kind = PLACE_UNREADABLE,
                          .problem = arena_format(binding->arena, "%s (%s:%zu)", problem,
                                                  span.source->path, span_line(span))};

    return keep(binding, place, (struct place_origin){.type = member->field->type});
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
        place = only_if(binding, helper_place(binding, record, member->flag)->value, place);
    return only_if(binding, chosen_when(binding, record, member), place);
}

const struct place *record_behind(const struct place *place)
{
    const struct member *member = place->origin ? place->origin->member : NULL;

    if (place->kind == PLACE_RECORD)
        return place;
    return member && member->record->as_text == member ? place->origin->holder : NULL;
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
        (size_t)(uintptr_t)binding->guard + origin->unnamed, (size_t)(uintptr_t)origin->member,
        (size_t)origin->qualifiers, holder->value, record->present ? record->present : ""));
    struct place *field = table_get(&binding->uses.fields, identity);
    if (!field) {
        field = only_if(binding, record->present, place_of_member(binding, holder, member));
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
