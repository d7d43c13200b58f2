/* Reads filled structs. Each function mirrors what generated code does with a place. */
#include "write/preview/datum.h"

#include <string.h>

#include "c_types/structs/follow.h"

const struct datum nil_datum = {.value = PFY_NIL};

const struct datum *datum_item(const struct datum *list, uint64_t index)
{
    if (index >= list->length)
        return &nil_datum;
    return index < list->part_count ? list->parts[index] : list->zero;
}

/* ---- Values ---- */

/* The zeros are added late, as many items may each have a large array that is nearly empty. */
struct slice datum_bytes(const struct datum *datum)
{
    if (datum->bytes.data && datum->bytes.len < datum->length) {
        char *all = arena_alloc(datum->filling->arena, datum->length + 1);
        memcpy(all, datum->bytes.data, datum->bytes.len);
        ((struct datum *)datum)->bytes = (struct slice){all, datum->length};
    }
    return datum->bytes;
}

pfy_value datum_characters(const struct datum *datum)
{
    struct slice text =
        datum->layout->ends_at_nul ? slice_of(datum->bytes.data) : datum_bytes(datum);

    return pfy_bytes(text.data, text.len);
}

static pfy_value write_form(const pfy_call *call)
{
    const struct datum *datum = call->user;
    pfy_call inner = {&datum->value, 1, NULL, call->context, call->out};

    return builtin_for_form(datum->layout->place)->run(&inner);
}

static size_t count_items(void *list)
{
    return ((const struct datum *)list)->length;
}

static bool fetch_as_text(void *list, size_t index, pfy_value *item)
{
    *item = datum_as_text(datum_item(list, index));
    return index < count_items(list);
}

pfy_value datum_as_text(const struct datum *datum)
{
    static const pfy_list_source texts = {fetch_as_text, count_items};
    const struct place *place = datum->layout ? datum->layout->place : NULL;

    if (datum_stays_list(datum))
        return pfy_lazy_list(&texts, (void *)datum);
    if (place && place->form)
        return pfy_callable(write_form, (void *)datum);
    return place && place->is_bytes ? datum_characters(datum) : datum->value;
}

pfy_value datum_as_part(const struct datum *datum)
{
    bool is_list = datum_stays_list(datum) || (datum->layout && datum->layout->place->is_binary);

    return is_list ? datum->value : datum_as_text(datum);
}

#define SO_NIL ", so it is nil here"

static void note_lack(struct filling *filling, struct span at, const char *problem,
                      const char *name, const struct spot *object)
{
    const char *hint = arena_format(filling->arena, "add \"%s\" to %s", name,
                                    object && object->outer ? spot_path(filling->arena, object)
                                                            : "the top of the data");

    if (is_unsaid(filling, problem))
        report_note(filling->diagnostics, at, hint, "%s", problem);
}

pfy_value datum_as_number(const struct datum *datum, struct span at)
{
    if (datum->has_number)
        return pfy_int(datum->number);
    if (datum->value.kind == PFY_KIND_STRING)
        note_lack(datum->filling, at,
                  arena_format(datum->filling->arena,
                               "pfyc cannot work out the number of %s" SO_NIL,
                               datum->value.as.string.data),
                  datum->value.as.string.data, NULL);
    return pfy_nil();
}

/* ---- Boxes ---- */

static bool fetch_item(void *list, size_t index, pfy_value *item)
{
    *item = datum_as_part(datum_item(list, index));
    return index < count_items(list);
}

pfy_value list_box(struct datum *list)
{
    static const pfy_list_source source = {fetch_item, count_items};

    return pfy_lazy_list(&source, list);
}

static const char *read_field(void *user, size_t index, pfy_value *value)
{
    const struct datum *record = user;
    const struct layout_field *field = &layout_fields(record->layout)->items[index];
    const pfy_entry *given = record->given[index];

    /* Only the data shows that a build has such a field, or that an unknown type is no number. */
    if (field->layout->kind == LAYOUT_UNREADABLE || (field->is_unlikely && !given) ||
        (field->layout->kind == LAYOUT_OPEN && given && pfy_is_collection(&given->value)))
        return NULL;
    if (value)
        *value = datum_as_part(record_field(record, field));
    return field->name;
}

static const char *read_listed(void *user, size_t index, pfy_value *value)
{
    const struct datum *record = user;

    return layout_fields(record->layout)->items[index].is_listed ? read_field(user, index, value)
                                                                 : NULL;
}

static bool find_field(void *user, const char *key, size_t len, pfy_value *value)
{
    const struct datum *record = user;

    return pfy_find_field(read_field, record->part_count, user, key, len, value);
}

static bool next_field(void *user, uintptr_t *position, pfy_entry *entry)
{
    const struct datum *record = user;

    return pfy_next_field(read_listed, record->part_count, user, position, entry);
}

pfy_value record_box(struct datum *record)
{
    static const pfy_map_source source = {find_field, next_field};

    return pfy_lazy_map(&source, record);
}

/* ---- What the headers have beside the struct ---- */

/* Where the datum for one or two things is kept once it is made. */
static void **known(struct filling *filling, const void *one, const void *other)
{
    const void *pair[] = {one, other};
    struct slice key = {(const char *)pair, sizeof pair};

    if (!table_get(&filling->known, key))
        key.data = arena_copy(filling->arena, key.data, key.len);
    return table_slot(&filling->known, key);
}

/* A key at the top of the data, unless that is a field's. */
static const pfy_entry *top_entry(const struct filling *filling, const char *name)
{
    const pfy_entry *entry = name ? json_entry(filling->json, name) : NULL;

    return entry && !layout_field(filling->root->layout, entry->key) ? entry : NULL;
}

/* NULL if neither the data nor the headers have its value. */
static const struct datum *fill_constant(struct filling *filling, const char *name, bool is_counted)
{
    struct layout_constant constant = layout_constant(filling->binding, name);
    const pfy_entry *given = top_entry(filling, name);

    given = given ? given : top_entry(filling, constant.variable);
    if (!given && !constant.has_value)
        return NULL;

    const struct datum *count =
        constant.count && is_counted ? fill_constant(filling, constant.count, false) : NULL;
    return fill(
        filling, constant.layout, given ? &given->value : &constant.value,
        (struct spot){&filling->root->spot, given ? given->key : name, .is_in_header = !given},
        count ? datum_as_count(count) : NO_COUNT);
}

/* As in a struct, a count that is left out follows from its table. */
static const struct datum *fill_count(struct filling *filling, const char *name)
{
    const char *counted = layout_counted_by(filling->binding, name);
    const struct datum *table = counted ? fill_constant(filling, counted, true) : NULL;

    if (!table)
        return NULL;

    pfy_value length = pfy_uint(table->length);
    return fill(filling, layout_constant(filling->binding, name).layout, &length,
                (struct spot){&filling->root->spot, name, .is_in_header = true}, NO_COUNT);
}

static const struct datum *datum_of_constant(struct filling *filling, const char *name,
                                             struct span at)
{
    const struct datum *datum = table_get(&filling->constants, slice_of(name));

    if (!datum)
        datum = fill_constant(filling, name, true);
    if (!datum)
        datum = fill_count(filling, name);
    if (!datum)
        note_lack(
            filling, at,
            arena_format(filling->arena, "pfyc finds no value for %s in the headers" SO_NIL, name),
            name, NULL);
    datum = datum ? datum : &nil_datum;
    *table_slot(&filling->constants, slice_of(name)) = (void *)datum;
    return datum;
}

const struct datum *datum_of_enumerator(struct filling *filling, const struct place *place)
{
    const struct datum *datum = *known(filling, place, NULL);

    if (!datum) {
        struct datum *made =
            datum_new(filling, layout_of(filling->binding, place), filling->root->spot);
        set_enumerator(made, enumerator_named(made->layout, place->enumerator, false));
        datum = *known(filling, place, NULL) = made;
    }
    return datum;
}

/* Two names for one value each print as themselves here. */
static const struct datum *list_enumerators(struct filling *filling, size_t id)
{
    const struct layout *layout =
        layout_of(filling->binding, place_enumerators(filling->binding, id));
    const struct layout_enumerators *all = layout_enumerators(layout_item(layout));
    struct datum *list = datum_new(filling, layout, filling->root->spot);

    list->parts = arena_alloc(filling->arena, (all->count + 1) * sizeof(struct datum *));
    for (const struct layout_enumerator *one = all->items; one < all->items + all->count; one++) {
        if (one->is_unlikely)
            continue;

        struct datum *item = datum_new(filling, layout_item(layout), list->spot);
        set_enumerator(item, one);
        item->value = pfy_string(one->name);
        list->parts[list->part_count++] = item;
    }
    list->length = list->part_count;
    list->value = list_box(list);
    return list;
}

/* The tests' data has functions, which JSON cannot. */
static const struct datum *fill_result(struct filling *filling, const struct c_function *function,
                                       const pfy_entry *given, struct spot spot)
{
    struct datum *datum = datum_new(filling, NULL, spot);

    datum->value = given->value;
    if (pfy_is_function(&given->value))
        return datum;
    if (!function->takes_writer)
        return fill(filling,
                    layout_of(filling->binding, place_result(filling->binding, function, "result")),
                    &given->value, spot, NO_COUNT);
    if (pfy_is_collection(&given->value))
        return refuse_kind(datum, &given->value, "text");
    if (given->value.kind != PFY_KIND_STRING && !pfy_is_nil(&given->value))
        datum->value = pfy_string(json_words(filling->arena, &given->value));
    return datum;
}

const struct datum *datum_of_result(struct filling *filling, const struct expr *call,
                                    const struct datum *object)
{
    const struct c_function *function = call->call->c_function;
    const struct datum *owner = !object ? filling->root : object->holder ? object->holder : object;
    const struct datum *result = *known(filling, function, owner);
    static const struct datum lacking;

    if (result)
        return result == &lacking ? NULL : result;

    const pfy_entry *given = json_entry(owner->json, function->name);
    if (given)
        result =
            fill_result(filling, function, given, (struct spot){&owner->spot, .key = given->key});
    else
        note_lack(
            filling, call->span,
            arena_format(filling->arena, "the data has no result for %s()%s", function->name,
                         call->call->replaced ? ", so the built-in of that name is tried" : SO_NIL),
            function->name, &owner->spot);
    *known(filling, function, owner) = (void *)(result ? result : &lacking);
    return result;
}

/* ---- Paths ---- */

static const struct datum *length_of(const struct datum *from)
{
    struct datum *length = datum_new(from->filling, NULL, from->spot);
    pfy_value text = from->layout->place->form ? from->value : datum_as_text(from);

    if (text.kind == PFY_KIND_STRING)
        length->value = pfy_uint(pfy_utf8_length(text.as.string.data, text.as.string.len));
    else if (from->layout->kind == LAYOUT_LIST)
        length->value = pfy_uint(from->length);
    return length;
}

const struct datum *datum_step(const struct datum *from, const struct step *step, struct span at)
{
    if (!from->layout)
        return &nil_datum;
    if (step->kind == STEP_CONSTANT)
        return datum_of_constant(from->filling, step->key, at);
    if (step->kind == STEP_ENUMERATORS)
        return list_enumerators(from->filling, (size_t)step->index);
    if (step->kind == STEP_LINKS)
        return list_of_nodes(from->filling, layout_of_nodes(from->layout), from);

    const struct datum *record = datum_is(from, LAYOUT_RECORD) ? from
                                 : step->kind == STEP_KEY      ? from->holder
                                                               : NULL;
    const struct layout_field *field = record ? layout_field(record->layout, step->key) : NULL;
    if (field || step->kind == STEP_SELF)
        return field ? record_field(record, field) : from;
    if (step->kind == STEP_INDEX && datum_is(from, LAYOUT_LIST))
        return datum_item(from, step->index);
    return step->kind == STEP_LENGTH ? length_of(from) : &nil_datum;
}
