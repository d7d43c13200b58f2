/* Gives JSON the type of a struct. Counts, has_ flags, choosers and links that it leaves out follow
 * from what it has. */
#include <string.h>

#include "read/decode/files.h"
#include "write/preview/datum.h"

static size_t index_of(const struct datum *record, const struct layout_field *field)
{
    return (size_t)(field - layout_fields(record->layout)->items);
}

const pfy_entry *json_entry(const pfy_value *map, const char *key)
{
    const pfy_entry *found = NULL;

    for (size_t i = 0; map && map->kind == PFY_KIND_MAP && i < map->as.map.count; i++) {
        const pfy_entry *entry = &map->as.map.entries[i];
        if (strcmp(entry->key, key) == 0)
            return entry;
        if (!found && same_word(entry->key, key))
            found = entry;
    }
    return found;
}

size_t datum_as_count(const struct datum *count)
{
    pfy_value number = count->has_number ? pfy_int(count->number) : count->value;

    if (number.kind == PFY_KIND_BOOL)
        return number.as.boolean;
    if (!pfy_is_integer(&number) || (number.kind == PFY_KIND_INT && number.as.integer < 0))
        return 0;
    return number.as.natural < NO_COUNT ? (size_t)number.as.natural : NO_COUNT - 1;
}

/* ---- Fields ---- */

static void make_room(struct datum *record)
{
    struct arena *arena = record->filling->arena;

    record->part_count = layout_fields(record->layout)->count;
    record->parts = arena_alloc(arena, (record->part_count + 1) * sizeof(struct datum *));
    record->given = arena_alloc(arena, (record->part_count + 1) * sizeof(pfy_entry *));
    record->are_read = arena_alloc(arena, (record->part_count + 1) * sizeof(bool));
}

/* Whether other values rest on it, so that it counts even if the template does not name it. */
static bool supports_others(const struct datum *record, const struct layout_field *field)
{
    const struct layout_fields *fields = layout_fields(record->layout);
    const char *link = fields->link_within ? fields->link_within : fields->link;

    return field->is_helper || field == fields->standing ||
           (link && strcmp(link, field->name) == 0);
}

/* A value that is given in its struct's place has no key of its own. */
static struct spot field_spot(const struct datum *record, const struct layout_field *field)
{
    size_t index = index_of(record, field);
    const pfy_entry *given = record->given[index];

    if (given && !given->key)
        return record->spot;
    return (struct spot){&record->spot, given ? given->key : field->name, 0,
                         record->spot.is_in_header,
                         supports_others(record, field) ? NULL : &record->are_read[index]};
}

static bool is_settled(const struct datum *record, const struct layout_field *helper)
{
    return record->parts[index_of(record, helper)] || record->given[index_of(record, helper)];
}

static void imply(const struct datum *record, const struct layout_field *helper, uint64_t number)
{
    pfy_value value = pfy_uint(number);
    struct spot spot = field_spot(record, helper);

    spot.is_in_header = true;
    record->parts[index_of(record, helper)] =
        fill(record->filling, helper->layout, &value, spot, NO_COUNT);
}

static void imply_count(const struct datum *record, const struct layout_field *field, size_t length)
{
    const struct layout *count = field->count->layout;
    struct spot spot = field_spot(record, field);

    if (count->kind == LAYOUT_INTEGER && length > count->range.most.bits)
        add_misfit(record->filling, &spot, NULL,
                   arena_format(record->filling->arena,
                                "has a length of %zu, which is too much for its count '%s'", length,
                                field->count->name));
    imply(record, field->count, length);
}

/* `oneof` is the field that `choice` is in, if that has a name. */
static bool is_chosen(const struct datum *record, const struct layout_field *oneof,
                      const struct layout_field *choice, bool is_given)
{
    const struct layout_field *chooser = (oneof ? oneof : choice)->chooser;
    int64_t number;

    if (!layout_choice_number(oneof, choice, &number))
        return true;
    if (is_given && !is_settled(record, chooser))
        imply(record, chooser, (uint64_t)number);
    return is_settled(record, chooser) &&
           datum_as_count(record_field(record, chooser)) == (size_t)number;
}

static bool is_given(const struct datum *record, const struct layout_field *field)
{
    const pfy_entry *given = record->given[index_of(record, field)];

    return given && !pfy_is_nil(&given->value);
}

static const struct datum *with_choice(const struct datum *record, const struct layout_field *field,
                                       const struct datum *datum)
{
    int64_t number;

    if (layout_choice_number(NULL, field, &number))
        return is_chosen(record, NULL, field, is_given(record, field)) ? datum : &nil_datum;
    if (!datum_is(datum, LAYOUT_RECORD))
        return datum;

    const struct layout_fields *choices = layout_fields(datum->layout);
    for (size_t i = 0; i < choices->count; i++) {
        if (!is_chosen(record, field, &choices->items[i], is_given(datum, &choices->items[i])))
            datum->parts[i] = &nil_datum;
    }
    return datum_as_count(record_field(record, field->chooser)) ? datum : &nil_datum;
}

static const struct datum *fill_field(const struct datum *record, const struct layout_field *field)
{
    const pfy_entry *given = record->given[index_of(record, field)];
    bool implies = is_given(record, field);
    struct spot spot = field_spot(record, field);
    const pfy_value *json = given ? &given->value : NULL;
    pfy_value initialiser;

    if (!given && layout_default(field, &initialiser)) {
        json = &initialiser;
        spot.is_in_header = true;
    } else if (!implies && (field->flag || field->chooser)) {
        json = NULL;
    }
    if (implies && field->flag && !is_settled(record, field->flag))
        imply(record, field->flag, 1);

    bool is_counted = field->count && (!implies || is_settled(record, field->count));
    const struct datum *datum =
        fill(record->filling, field->layout, json, spot,
             is_counted ? datum_as_count(record_field(record, field->count)) : NO_COUNT);
    if (field->count && !is_counted)
        imply_count(record, field, datum->length);
    if (field->flag && !datum_as_count(record_field(record, field->flag)))
        return &nil_datum;
    return field->chooser ? with_choice(record, field, datum) : datum;
}

const struct datum *record_field(const struct datum *record, const struct layout_field *field)
{
    const struct datum **part = &record->parts[index_of(record, field)];

    record->are_read[index_of(record, field)] |= record->filling->is_rendering;
    /* Options can make two fields each other's counts. */
    if (!*part) {
        *part = &nil_datum;
        *part = fill_field(record, field);
    }
    return *part;
}

/* ---- Structs ---- */

static void note_unknown(const struct datum *record, const char *key)
{
    struct filling *filling = record->filling;
    struct suggestion suggestion = {.typed = key};
    struct spot spot = {&record->spot, key, .is_in_header = record->spot.is_in_header};

    if (layout_has_method(record->layout, key) ||
        (record == filling->root && layout_is_name(filling->binding, key)))
        return;
    if (filling->diagnostics->notes <= MAX_SHOWN_MESSAGES)
        place_offer_fields(record->layout->place, &suggestion);
    note_misfit(filling, &spot,
                suggestion.best
                    ? arena_format(filling->arena, "did you mean \"%s\"?", suggestion.best)
                    : "take it out, or add it to the struct",
                arena_format(filling->arena, "is no field of %s, and is not used",
                             record->layout->type_name));
}

static void match_entries(struct datum *record)
{
    const struct pfy_map_parts *map = &record->json->as.map;

    for (const pfy_entry *entry = map->entries; entry < map->entries + map->count; entry++) {
        const struct layout_field *field = layout_field(record->layout, entry->key);
        if (!field)
            note_unknown(record, entry->key);
        else if (!record->given[index_of(record, field)] || strcmp(entry->key, field->name) == 0)
            record->given[index_of(record, field)] = entry;
    }
}

/* The field that takes a value which is no object, or NULL. AS_IP takes a struct of one. */
static const struct layout_field *field_for_all(const struct datum *record, const pfy_value *json)
{
    const struct layout_fields *fields = layout_fields(record->layout);
    struct slice bytes;

    if (fields->standing || fields->count != 1 || json->kind != PFY_KIND_STRING)
        return fields->standing;
    return read_address(record->filling->arena,
                        (struct slice){json->as.string.data, json->as.string.len}, &bytes)
               ? fields->items
               : NULL;
}

const struct datum *fill_record(struct datum *record, const pfy_value *json)
{
    const struct layout_fields *fields = layout_fields(record->layout);

    make_room(record);
    record->value = record_box(record);
    if (json && json->kind == PFY_KIND_MAP) {
        record->json = memcpy(ARENA_NEW(record->filling->arena, pfy_value), json, sizeof *json);
        match_entries(record);
    } else if (json) {
        const struct layout_field *field = field_for_all(record, json);
        pfy_entry *entry = ARENA_NEW(record->filling->arena, pfy_entry);
        if (!field)
            return refuse_kind(record, json, "an object");
        entry->value = *json;
        record->given[index_of(record, field)] = entry;
    }
    for (size_t i = 0; i < fields->count; i++) {
        if (record->given[i])
            record_field(record, &fields->items[i]);
    }
    if (!fields->standing)
        return record;

    struct datum *standing = ARENA_NEW(record->filling->arena, struct datum);
    *standing = *record_field(record, fields->standing);
    standing->holder = standing->layout && !standing->holder ? record : standing->holder;
    return standing;
}

/* ---- Linked lists ---- */

/* The struct that holds a node's link, which is stored in `link`. */
static const struct datum *link_holder(const struct datum *node, const struct layout_field **link)
{
    const struct layout_fields *fields = layout_fields(node->layout);

    if (fields->link_within)
        node = record_field(node, layout_field(node->layout, fields->link_within));
    *link = fields->link && datum_is(node, LAYOUT_RECORD) ? layout_field(node->layout, fields->link)
                                                          : NULL;
    return node;
}

const struct datum *fill_nodes(const struct datum *head, const struct layout *node,
                               const pfy_value *json)
{
    const struct datum *first = &nil_datum;
    const struct datum **next = &first;

    if (json->kind != PFY_KIND_LIST)
        return fill(head->filling, node, json, head->spot, NO_COUNT);
    for (size_t i = 0; i < json->as.list.count; i++) {
        const struct layout_field *link = NULL;
        const struct datum *one = fill_record(datum_new(head->filling, node, item_spot(head, i)),
                                              &json->as.list.items[i]);
        const struct datum *holder = datum_is(one, LAYOUT_RECORD) ? link_holder(one, &link) : NULL;
        *next = one;
        if (link)
            next = &holder->parts[index_of(holder, link)];
    }
    return first;
}

const struct datum *list_of_nodes(struct filling *filling, const struct layout *layout,
                                  const struct datum *first)
{
    struct datum *list = datum_new(filling, layout, first->spot);
    const struct layout_field *link;

    for (const struct datum *node = first; datum_is(node, LAYOUT_RECORD);) {
        list->parts =
            arena_extend(filling->arena, list->parts, list->length, sizeof(struct datum *));
        list->parts[list->length++] = node;
        node = link_holder(node, &link);
        node = link ? record_field(node, link) : NULL;
    }
    list->part_count = list->length;
    list->value = list_box(list);
    return list;
}
