#include "c_types/structs/layout.h"

#include <string.h>

#include "c_types/header/values.h"
#include "c_types/structs/binding.h"

struct layout_parts {
    struct binding *binding;
    struct link link; /* of a list's nodes, or of such a node */
    const struct layout *item;
    struct layout_fields fields;
    struct table by_name;
    const struct layout *nodes;
    struct layout_enumerators enumerators;
};

/* The struct that a place stands for, though none from `holder` outwards. Else the place itself. */
static const struct place *outermost(const struct place *place, const struct place *holder)
{
    const struct place_origin *origin = place->origin;

    if (!origin || !origin->member || !origin->holder || origin->holder == holder ||
        standing_for(origin->member->record, origin->holder->origin) != origin->member)
        return place;
    return outermost(origin->holder, holder);
}

static enum layout_kind kind_of(const struct place *place)
{
    static const enum layout_kind kinds[] = {[PLACE_BOOL] = LAYOUT_BOOL,
                                             [PLACE_SIGNED] = LAYOUT_INTEGER,
                                             [PLACE_UNSIGNED] = LAYOUT_INTEGER,
                                             [PLACE_FLOAT] = LAYOUT_FLOAT,
                                             [PLACE_DOUBLE] = LAYOUT_DOUBLE,
                                             [PLACE_SCALAR] = LAYOUT_OPEN,
                                             [PLACE_EITHER] = LAYOUT_OPEN,
                                             [PLACE_ENUM] = LAYOUT_ENUM,
                                             [PLACE_TEXT] = LAYOUT_TEXT,
                                             [PLACE_LIST] = LAYOUT_LIST,
                                             [PLACE_RECORD] = LAYOUT_RECORD,
                                             [PLACE_VALUE] = LAYOUT_VALUE,
                                             [PLACE_UNREADABLE] = LAYOUT_UNREADABLE};

    return place->character ? LAYOUT_CHARACTER : kinds[place->kind];
}

/* Only the C++ compiler knows these two for sure, so a preview goes by the type's name. */
static bool is_address(const struct c_type *type)
{
    return type->shape == SHAPE_ADDRESS || (type->name && strcmp(type->name, "IPAddress") == 0);
}

static bool seems_no_number(struct binding *binding, const struct c_type *type)
{
    static const char *const parts[] = {"mutex", "lock",  "sem",    "cond",  "handle",
                                        "queue", "timer", "thread", "struct"};
    const char *name = type->kind == C_UNKNOWN ? in_lower_case(binding->arena, type->name) : "";

    for (size_t i = 0; i < COUNT_OF(parts) && !strstr(name, "clock"); i++) {
        if (strstr(name, parts[i]))
            return true;
    }
    return false;
}

/* Narrower than place_range, which must hold for every compiler. */
static struct range usual_range(const struct place *place)
{
    const struct place_origin *origin = place->origin;

    if (!origin)
        return range_of_any_integer();
    if (place->kind == PLACE_ENUM)
        return range_of(INT64_MIN, INT64_MAX);

    const struct c_type *type = origin->type;
    unsigned bits = origin->member ? origin->member->field->bit_width : 0;
    if (!bits && type->name && strstr(type->name, "short"))
        bits = 16;
    return bits && (type->kind == C_SIGNED || type->kind == C_UNSIGNED)
               ? range_of_bits(bits, type->kind == C_UNSIGNED)
               : place_range(place);
}

static void describe_items(struct binding *binding, struct layout *layout)
{
    const struct place *place = layout->place;
    const struct place_origin *origin = place->origin;
    bool is_counted = origin->member && origin->member->count;

    if (place->capacity && origin->type->kind == C_ARRAY &&
        !header_array_length(binding->header, origin->type, &layout->capacity))
        layout->capacity = SIZE_MAX;
    layout->ends_in_null = origin->member && origin->member->ends_in_null;
    layout->is_full = layout->capacity != SIZE_MAX && !is_counted && !layout->ends_in_null;
    layout->ends_at_nul = !is_counted && !origin->object;
    if (place->chain)
        layout->parts->link = origin->member ? origin->member->link : (struct link){0};

    const char *function = place->kind == PLACE_LIST && type_holds_octets(origin->type)
                               ? guess_bytes(binding, origin).function
                               : NULL;
    if (function && !place->form)
        layout->notation = strcmp(function, "AS_IP") == 0    ? BYTES_IP
                           : strcmp(function, "AS_MAC") == 0 ? BYTES_MAC
                                                             : BYTES_HEX;
}

/* NULL is a list with no items, unless those are bytes. */
static bool may_be_nil(const struct place *place, const struct c_type *declared)
{
    if (!declared || !place->present)
        return place->present != NULL;
    return declared->shape == SHAPE_OPTIONAL ||
           (declared->kind == C_POINTER &&
            (place->kind != PLACE_LIST || place->origin->type != declared || place->is_bytes ||
             place->form));
}

/* `holder` is the struct whose field it is, and `declared` its type before any pointer is followed.
 * Both may be NULL. */
static struct layout *new_layout(struct binding *binding, const struct place *innermost,
                                 const struct place *holder, const struct c_type *declared)
{
    struct layout *layout = ARENA_NEW(binding->arena, struct layout);
    struct place *place = place_only_if(binding, NULL, outermost(innermost, holder));
    const struct c_type *type = place->origin ? place->origin->type : NULL;

    *layout = (struct layout){.kind = kind_of(place),
                              .place = place,
                              .may_be_nil = may_be_nil(innermost, declared),
                              .may_be_text = place->holds_text != NULL,
                              .range = usual_range(place),
                              .capacity = SIZE_MAX,
                              .notation = place->form,
                              .parts = ARENA_NEW(binding->arena, struct layout_parts)};
    layout->parts->binding = binding;
    layout->parts->by_name.arena = binding->arena;
    layout->is_address = type && place->holds_text && is_address(type);
    if (type)
        layout->type_name = type->tagged ? tagged_label(type->tagged) : type->name;
    if (type && (layout->kind == LAYOUT_TEXT || layout->kind == LAYOUT_LIST))
        describe_items(binding, layout);
    if (type && layout->kind == LAYOUT_RECORD && place->may_be_list)
        layout->parts->link = find_link(binding, type, NULL);
    /* Its C expressions are not needed, and would grow with each step. */
    if (layout->kind == LAYOUT_RECORD) {
        place->value = "*record";
        place->present = NULL;
    }
    return layout;
}

const struct layout *layout_of(struct binding *binding, const struct place *place)
{
    return new_layout(binding, place, NULL, NULL);
}

const struct layout *layout_item(const struct layout *list)
{
    struct layout_parts *parts = list->parts;

    if (!parts->item) {
        struct layout *item =
            new_layout(parts->binding, place_item(parts->binding, list->place, "0"), NULL,
                       list->place->origin->type->target);
        if (parts->link.pointer)
            item->parts->link = parts->link;
        parts->item = item;
    }
    return parts->item;
}

const struct layout *layout_of_nodes(const struct layout *first)
{
    struct layout_parts *parts = first->parts;

    if (!parts->nodes) {
        struct layout *list = ARENA_NEW(parts->binding->arena, struct layout);
        struct place *place = ARENA_NEW(parts->binding->arena, struct place);
        place->kind = PLACE_LIST;
        *list = (struct layout){LAYOUT_LIST, place, .capacity = SIZE_MAX,
                                .parts = ARENA_NEW(parts->binding->arena, struct layout_parts)};
        *list->parts = (struct layout_parts){.binding = parts->binding, .item = first};
        parts->nodes = list;
    }
    return parts->nodes;
}

/* ---- Fields ---- */

static const struct layout_field *field_for(const struct layout *record,
                                            const struct member *member)
{
    return member ? table_get(&record->parts->by_name, slice_of(member->field->name)) : NULL;
}

static struct layout_field new_field(struct binding *binding, const struct place *record,
                                     const struct member *member)
{
    const struct c_guard *guard = member->field->guard;

    return (struct layout_field){
        .name = member->field->name,
        .layout = new_layout(binding, place_of_member(binding, record, member), record,
                             member->field->type),
        .is_listed = is_listed(binding, record, member),
        .is_unlikely = (guard != member->record->tagged->guard && guard_is_unlikely(guard)) ||
                       seems_no_number(binding, member->field->type),
        .is_helper = member->is_helper,
        .member = member};
}

const struct layout_fields *layout_fields(const struct layout *record)
{
    struct binding *binding = record->parts->binding;
    struct layout_fields *fields = &record->parts->fields;
    struct link link = record->parts->link;

    if (fields->items)
        return fields;

    const struct record *all = record_of(binding, record->place->origin->type->tagged);
    struct layout_field *items =
        arena_alloc(binding->arena, (all->tagged->member_count + 1) * sizeof *items);
    fields->items = items;
    for (const struct member *one = all->members; one < all->members + all->tagged->member_count;
         one++) {
        /* Branches of an #if may have one name each. */
        if (name_index_find(&all->by_name, one->field->name) != one)
            continue;
        items[fields->count] = new_field(binding, record->place, one);
        *table_slot(&record->parts->by_name, slice_of(one->field->name)) = &items[fields->count++];
    }
    for (struct layout_field *field = items; field < items + fields->count; field++) {
        field->count = field_for(record, field->member->count);
        field->flag = field_for(record, field->member->flag);
        field->chooser = field_for(record, field->member->chooser);
    }
    if (record->place->origin->type != binding->root)
        fields->standing = field_for(record, standing_for(all, record->place->origin));
    fields->link = link.pointer ? link.pointer->field->name : NULL;
    fields->link_within = link.within ? link.within->field->name : NULL;
    return fields;
}

const struct layout_field *layout_field(const struct layout *record, const char *key)
{
    const struct record *all =
        record_of(record->parts->binding, record->place->origin->type->tagged);

    layout_fields(record);
    return field_for(record, name_index_find(&all->by_name, key));
}

bool layout_has_method(const struct layout *record, const char *key)
{
    return place_method(record->parts->binding, record->place, key) != NULL;
}

bool layout_default(const struct layout_field *field, pfy_value *value)
{
    return header_declared_value(field->layout->parts->binding->header, field->member->field,
                                 value);
}

/* ---- Constants ---- */

const struct layout_enumerators *layout_enumerators(const struct layout *an_enum)
{
    struct binding *binding = an_enum->parts->binding;
    const struct c_tagged *tagged = an_enum->place->origin->type->tagged;

    if (an_enum->parts->enumerators.items)
        return &an_enum->parts->enumerators;

    struct layout_enumerator *items =
        arena_alloc(binding->arena, (tagged->member_count + 1) * sizeof *items);
    for (size_t i = 0; i < tagged->member_count; i++) {
        const struct c_declared *declared = &tagged->members[i];
        pfy_value value = pfy_int(0);
        items[i].name = declared->name;
        items[i].is_known = header_declared_value(binding->header, declared, &value);
        items[i].number = value.as.integer;
        items[i].is_unlikely =
            declared->guard != tagged->guard && guard_is_unlikely(declared->guard);
    }
    an_enum->parts->enumerators = (struct layout_enumerators){items, tagged->member_count};
    return &an_enum->parts->enumerators;
}

static struct layout_constant new_constant(struct binding *binding, const char *name)
{
    const struct c_declared *const *enumerator = name_index_find(&binding->enumerators, name);
    struct layout_constant constant = {.variable = name};

    if (!binding_constant(binding, name)) {
        constant.layout = layout_of(binding, place_enumerator(binding, name));
        constant.has_value = header_declared_value(binding->header, *enumerator, &constant.value);
        return constant;
    }
    if (table_get(&binding->macros.exact, slice_of(name))) {
        constant.variable = header_meaning(binding->header, name).variable;
        constant.has_value =
            !constant.variable && header_macro_value(binding->header, name, &constant.value);
    }
    constant.layout = layout_of(binding, place_constant(binding, name));
    if (!constant.variable)
        return constant;

    const struct member *member = name_index_find(
        &record_of(binding, binding->header->variables)->by_name, constant.variable);
    constant.has_value = header_declared_value(binding->header, member->field, &constant.value);
    constant.count = member->count ? unqualified_name(member->count->field->name) : NULL;
    return constant;
}

/* Kept, as each expansion of a macro counts against the reader's limit. */
struct layout_constant layout_constant(struct binding *binding, const char *name)
{
    struct layout_constant *constant = table_get(&binding->constant_layouts, slice_of(name));

    if (!constant) {
        constant = ARENA_NEW(binding->arena, struct layout_constant);
        *constant = new_constant(binding, name);
        *table_slot(&binding->constant_layouts, slice_of(name)) = constant;
    }
    return *constant;
}

const char *layout_counted_by(struct binding *binding, const char *name)
{
    const struct record *all = record_of(binding, binding->header->variables);
    const struct member *count = name_index_find(&all->by_name, name);

    for (size_t i = 0; count && i < all->tagged->member_count; i++) {
        if (all->members[i].count == count)
            return unqualified_name(all->members[i].field->name);
    }
    return NULL;
}

bool layout_choice_number(const struct layout_field *oneof, const struct layout_field *choice,
                          int64_t *number)
{
    struct binding *binding = choice->layout->parts->binding;
    const char *name =
        oneof ? oneof_tag(binding, oneof->member->record, choice->name) : choice->member->chosen_by;
    struct layout_constant constant =
        name ? layout_constant(binding, name) : (struct layout_constant){0};

    *number = constant.value.as.integer;
    return constant.has_value;
}

bool layout_is_name(struct binding *binding, const char *key)
{
    return binding_constant(binding, key) || binding_function(binding, key) ||
           place_enumerator(binding, key);
}
