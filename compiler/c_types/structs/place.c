/* Describes each kind of C object as a place. */
#include <string.h>

#include "c_types/structs/binding.h"

const struct place *place_keep(struct binding *binding, struct place place,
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

struct place *place_only_if(struct binding *binding, const char *condition,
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

/* Nothing can refer to a packed and volatile struct, which a whole one may have in C. */
static bool is_open(struct binding *binding, const struct place_origin *origin)
{
    bool is_volatile = (origin->qualifiers | origin->type->qualifiers) & C_VOLATILE;

    return type_is_open(binding, origin->type) &&
           !(origin->member && origin->member->field->is_bit_field) &&
           !(is_volatile && origin->unnamed && !binding->header->is_cxx);
}

struct place scalar_place(struct binding *binding, const struct place_origin *origin,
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
        if (type->shape == SHAPE_ATOMIC || (!needs_cast && is_open(binding, origin)))
            return number_within(binding, origin, value);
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
                          .capacity = "1",
                          .character = value};
}

/* Whether an option says where an array of one really ends. */
static bool runs_on(const struct member *member)
{
    if (!member || !may_run_on(member))
        return false;
    return member->count ? member->count_is_stated
                         : member->kind == KIND_TEXT && type_holds_octets(member->field->type);
}

static const char *capacity_of(struct binding *binding, const struct place_origin *origin)
{
    if (origin->type->kind != C_ARRAY || origin->type->unsized || runs_on(origin->member))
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

enum byte_form form_of(enum field_kind kind)
{
    return kind == KIND_HEX   ? BYTES_HEX
           : kind == KIND_MAC ? BYTES_MAC
           : kind == KIND_IP  ? BYTES_IP
                              : BYTES_PLAIN;
}

/* Whether an array or pointer is text, and not a list as well. */
static bool is_only_text(struct binding *binding, const struct place_origin *origin)
{
    const struct c_type *type = origin->type;
    bool has_end = count_of(origin) || (type->kind == C_ARRAY && capacity_of(binding, origin));

    if (stated_kind(origin) == KIND_TEXT)
        return type_holds_octets(type) && !(has_end && type_is_byte(type->target));
    /* A list of strings keeps them, though a list of characters has numbers. */
    if (stated_kind(origin) == KIND_LIST && !origin->member)
        return type->target->kind == C_CHAR;
    return type->target->kind == C_CHAR && !(has_end && stated_kind(origin));
}

static struct place list_place(struct binding *binding, const struct place_origin *origin,
                               const char *value)
{
    enum field_kind kind = stated_kind(origin);
    struct place place = {.kind = PLACE_LIST,
                          .value = value,
                          .capacity = capacity_of(binding, origin),
                          .is_bytes = type_is_byte(origin->type->target) && kind <= KIND_TEXT,
                          .form = type_holds_octets(origin->type) ? form_of(kind) : BYTES_PLAIN};

    place.is_binary = place.is_bytes && !kind && guess_bytes(binding, origin).function;
    place.length =
        count_of(origin) ? counted_length(binding, origin, place.capacity) : place.capacity;
    if (origin->member && origin->member->ends_in_null)
        place.length = length_up_to_null(binding, origin, value, place.length);
    if (origin->type->kind == C_ARRAY)
        return place;

    place.type_name = type_spelling(binding, origin->type);
    if (!place.type_name)
        place.type_name = arena_format(binding->arena, "PFY_TYPE_OF(%s)", origin->sample);
    /* NULL is how C programs write a list with no items, but as text it is nil. */
    if (place.is_bytes || place.form)
        place.present = not_null(binding, value);
    else
        place.length = arena_format(binding->arena, "(%s ? %s : 0)", value, place.length);
    return place;
}

struct place_origin target_origin(struct binding *binding, const struct place_origin *origin)
{
    bool is_array = origin->type->kind == C_ARRAY;

    return (struct place_origin){.type = origin->type->target,
                                 .sample =
                                     inner_expression(binding, origin->type, origin->sample, "0"),
                                 .enclosing = is_array ? origin : NULL,
                                 .qualifiers = is_array ? origin->qualifiers : 0,
                                 .unnamed = origin->unnamed,
                                 .named_by = origin->named_by};
}

/* ---- Any object ---- */

const struct place *place_of_record(struct binding *binding, struct place_origin origin,
                                    const char *value)
{
    return place_keep(binding, (struct place){.kind = PLACE_RECORD, .value = value}, origin);
}

const struct member *standing_for(const struct record *record, const struct place_origin *origin)
{
    enum field_kind kind = stated_kind(origin);

    /* A list of structs stays one, however few fields they have. */
    return kind && (kind != KIND_LIST || origin->member) ? sole_member(record) : record->as_text;
}

const struct place *place_of(struct binding *binding, struct place_origin origin, const char *value)
{
    if (is_open(binding, &origin))
        return place_of_open(binding, origin, value);
    return (origin.type->shape ? place_of_object : place_of_plain)(binding, origin, value);
}

const struct place *place_of_plain(struct binding *binding, struct place_origin origin,
                                   const char *value)
{
    const struct c_type *type = origin.type;

    if (type->kind == C_RECORD) {
        const struct place *record = place_of_record(binding, origin, value);
        const struct member *text = standing_for(record_of(binding, type->tagged), &origin);
        return text ? place_of_member(binding, record, text) : record;
    }
    if (type->kind == C_VALUE)
        return place_keep(binding, (struct place){PLACE_VALUE, .value = value}, origin);
    if (type->kind == C_CHAR && !(origin.member && origin.member->field->is_bit_field))
        return place_keep(binding, character_place(binding, value), origin);
    if (!type_has_items(type)) {
        struct place scalar = scalar_place(binding, &origin, value);
        if (stated_kind(&origin) == KIND_IP && type->size != 1) {
            scalar.form = BYTES_IP;
            origin.object = value;
        }
        return place_keep(binding, scalar, origin);
    }
    if (origin.member && origin.member->link.pointer)
        return linked_place(binding, origin, value, origin.member->link);
    if (is_only_text(binding, &origin))
        return place_keep(binding, text_place(binding, &origin, value), origin);
    if (type->kind == C_ARRAY || has_extent(origin.member))
        return place_keep(binding, list_place(binding, &origin, value), origin);

    const char *target = arena_format(binding->arena, "*%s", value);
    struct place *pointed_to =
        place_only_if(binding, not_null(binding, value),
                      place_of(binding, target_origin(binding, &origin), target));
    pointed_to->may_be_list = origin.member && pointed_to->origin->named_by;
    return pointed_to;
}

const struct place *place_root(struct binding *binding, const char *pointer)
{
    struct place_origin origin = {.type = binding->root,
                                  .sample = tagged_sample(binding, binding->root->tagged),
                                  .qualifiers = C_CONST};

    return place_of_record(binding, origin, arena_format(binding->arena, "*%s", pointer));
}

const struct place *place_node(struct binding *binding, const struct place *list, const char *node)
{
    struct place_origin origin = target_origin(binding, list->origin);

    origin.qualifiers |= C_CONST;
    return place_of(binding, origin, arena_format(binding->arena, "*%s", node));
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

    if (list->origin->lists_enumerators)
        return enumerator_at(binding, list, index);
    if (list->chain)
        return place_node(binding, list,
                          arena_format(binding->arena, "%s_node(%s, %s)", list->chain->walkers,
                                       list->value, index));

    const struct c_type *type = list->origin->type;
    bool is_container = type->shape == SHAPE_LIST;
    const char *item =
        inner_expression(binding, type, is_container ? list->object : list->value, index);
    struct place_origin origin = target_origin(binding, list->origin);

    if (is_container && origin.type->kind == C_BOOL) /* it may be a stand-in for one bit */
        item = cast(binding, "bool", item);

    /* Only --field makes a list of characters, which are then bytes. */
    if (origin.type->kind == C_CHAR)
        return place_keep(binding,
                          (struct place){PLACE_UNSIGNED, .value = cast(binding, "uint8_t", item),
                                         .size = "1", .bytes = 1, .type_name = "uint8_t"},
                          origin);
    return place_of(binding, origin, item);
}

const struct place *place_as_text(struct binding *binding, const struct place *place)
{
    if (place->kind != PLACE_LIST || !place->is_bytes)
        return place;

    struct place text =
        place->origin->type->shape == SHAPE_LIST
            ? (struct place){PLACE_TEXT, .value = cast(binding, "const char *", place->value),
                             .length = place->length}
            : text_place(binding, place->origin, place->value);
    text.present = place->present;
    if (count_of(place->origin))
        text.length = place->length;
    return place_keep(binding, text, *place->origin);
}

const struct place *place_as_part(struct binding *binding, const struct place *place)
{
    if (!place->is_binary)
        return place_as_text(binding, place);

    struct place *list = place_only_if(binding, NULL, place);
    list->is_bytes = list->is_binary = false;
    return list;
}

const struct place *place_as_number(struct arena *arena, const struct place *place)
{
    if (place->kind != PLACE_ENUM && !place->character)
        return place;

    struct place *number = ARENA_NEW(arena, struct place);
    *number = *place;
    number->kind = PLACE_SIGNED;
    if (place->character)
        *number = (struct place){PLACE_SIGNED,
                                 place->present,
                                 arena_format(arena, "(int)%s", place->character),
                                 .size = "sizeof(int)",
                                 .type_name = "int",
                                 .origin = place->origin};
    return number;
}
