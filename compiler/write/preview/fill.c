/* Gives JSON the type of any place, and of text and lists in particular. */
#include <string.h>

#include "write/preview/datum.h"

static const struct datum *refuse(struct datum *datum, const char *problem)
{
    add_misfit(datum->filling, &datum->spot, NULL, problem);
    return &nil_datum;
}

const struct datum *refuse_kind(struct datum *datum, const pfy_value *json, const char *wanted)
{
    struct arena *arena = datum->filling->arena;

    return refuse(datum,
                  arena_format(arena, "must be %s, but is %s", wanted, json_words(arena, json)));
}

/* Works out how many bytes or items are read, when the JSON has `given`. */
static bool settle_length(struct datum *datum, size_t given, size_t count, const char *unit)
{
    struct arena *arena = datum->filling->arena;
    const struct layout *layout = datum->layout;

    datum->length = layout->is_full ? layout->capacity : count == NO_COUNT ? given : count;
    if (datum->length > layout->capacity)
        datum->length = layout->capacity;
    if (given > layout->capacity)
        refuse(datum, arena_format(arena, "has %zu %s, but there is room for only %zu", given, unit,
                                   layout->capacity));
    else if (datum->length > given && layout->capacity == SIZE_MAX)
        refuse(datum,
               arena_format(arena, "has only %zu of the %zu %s in its count", given, count, unit));
    else
        return true;
    return false;
}

/* ---- Text ---- */

static bool read_byte_list(struct datum *datum, const pfy_value *list, struct slice *bytes)
{
    char *read = arena_alloc(datum->filling->arena, list->as.list.count + 1);

    for (size_t i = 0; i < list->as.list.count; i++) {
        const pfy_value *item = &list->as.list.items[i];
        if (!pfy_is_int64(item) || item->as.integer < INT8_MIN || item->as.integer > UINT8_MAX)
            return false;
        read[i] = (char)item->as.integer;
    }
    *bytes = (struct slice){read, list->as.list.count};
    return true;
}

static const struct datum *fill_text(struct datum *datum, const pfy_value *json, size_t count)
{
    struct arena *arena = datum->filling->arena;
    struct slice given = slice_of("");

    if (json && json->kind == PFY_KIND_STRING) {
        given = (struct slice){json->as.string.data, json->as.string.len};
    } else if (json && (pfy_is_integer(json) || pfy_is_real(json))) {
        note_misfit(datum->filling, &datum->spot, "put it in quotes",
                    "is a number, and is read as text");
        given = slice_of(json_words(arena, json));
    } else if (json && (json->kind != PFY_KIND_LIST || !read_byte_list(datum, json, &given))) {
        return refuse_kind(datum, json, "text");
    }
    if (!settle_length(datum, given.len, count, "bytes"))
        return &nil_datum;

    given.len = given.len < datum->length ? given.len : datum->length;
    datum->bytes = (struct slice){arena_copy(arena, given.data, given.len), given.len};
    datum->value = datum_characters(datum);
    return datum;
}

/* ---- Lists ---- */

static bool holds_bytes(const struct layout *list)
{
    return list->place->is_bytes || list->place->holds_bytes || list->place->form ||
           list->place->is_binary || list->notation;
}

/* Text for bytes is an address or hexadecimal if their name or --field says so, or if they
 * cannot be that text. Gives false if --field says so and it is not. */
static bool read_notation(const struct datum *datum, struct slice *text)
{
    struct arena *arena = datum->filling->arena;
    const struct layout *layout = datum->layout;
    bool is_pairs = layout->notation || (text->len > 2 && text->data[2] == ':');
    struct slice bytes;

    if (!layout->notation && layout->place->is_bytes && text->len <= layout->capacity)
        return true;

    bool is_read =
        (layout->notation != BYTES_IP && is_pairs && read_hex_pairs(arena, *text, &bytes) &&
         (!layout->is_full || bytes.len == layout->capacity || layout->place->form == BYTES_HEX)) ||
        (layout->notation != BYTES_HEX && layout->notation != BYTES_MAC &&
         read_address(arena, *text, &bytes) && (!layout->is_full || bytes.len == layout->capacity));
    if (is_read)
        *text = bytes;
    return is_read || !layout->notation || (!layout->place->form && text->len <= layout->capacity);
}

static const char *notation_words(const struct layout *list)
{
    return list->notation == BYTES_IP    ? "an IP address of its size, or an array of bytes"
           : list->notation == BYTES_MAC ? "a MAC address of its size, or an array of bytes"
                                         : "pairs of hexadecimal digits, or an array of bytes";
}

static pfy_value numbers_of(struct arena *arena, struct slice bytes, const struct layout *item)
{
    pfy_value *numbers = arena_alloc(arena, (bytes.len + 1) * sizeof *numbers);

    for (size_t i = 0; i < bytes.len; i++)
        numbers[i] = item->range.least.negative ? pfy_int((signed char)bytes.data[i])
                                                : pfy_int((unsigned char)bytes.data[i]);
    return pfy_list(numbers, bytes.len);
}

struct spot item_spot(const struct datum *list, size_t index)
{
    return (struct spot){&list->spot, NULL, index, .is_in_header = list->spot.is_in_header};
}

static void fill_items(struct datum *list, const pfy_value *items, size_t count)
{
    struct arena *arena = list->filling->arena;
    const struct layout *item = layout_item(list->layout);
    char *bytes = holds_bytes(list->layout) ? arena_alloc(arena, count + 1) : NULL;

    list->parts = arena_alloc(arena, (count + 1) * sizeof(struct datum *));
    list->part_count = count;
    for (size_t i = 0; i < count; i++) {
        list->parts[i] = fill(list->filling, item, &items[i], item_spot(list, i), NO_COUNT);
        if (bytes && i < list->length)
            bytes[i] = (char)list->parts[i]->value.as.integer;
        if (list->layout->ends_in_null && i < list->length && pfy_is_nil(&items[i]))
            list->length = i;
    }
    if (list->layout->ends_in_null && count < list->length)
        list->length = count;
    if (count < list->length)
        list->zero = fill(list->filling, item, NULL, item_spot(list, count), NO_COUNT);
    list->bytes = (struct slice){bytes, !bytes ? 0 : count < list->length ? count : list->length};
}

static const struct datum *fill_list(struct datum *list, const pfy_value *json, size_t count)
{
    const struct layout *layout = list->layout;
    pfy_value items = json ? *json : pfy_list(NULL, 0);
    bool is_text = items.kind == PFY_KIND_STRING && holds_bytes(layout);

    if (layout->place->chain)
        return list_of_nodes(list->filling, layout,
                             json ? fill_nodes(list, layout_item(layout), json) : &nil_datum);
    if (is_text) {
        struct slice bytes = {items.as.string.data, items.as.string.len};
        if (!read_notation(list, &bytes))
            return refuse_kind(list, &items, notation_words(layout));
        items = numbers_of(list->filling->arena, bytes, layout_item(layout));
    }
    if (items.kind != PFY_KIND_LIST)
        return refuse_kind(list, &items, holds_bytes(layout) ? "text or an array" : "an array");
    if (!settle_length(list, items.as.list.count, count, is_text ? "bytes" : "items"))
        return &nil_datum;
    fill_items(list, items.as.list.items, items.as.list.count);
    list->value = list_box(list);
    return list;
}

/* ---- Anything ---- */

struct datum *datum_new(struct filling *filling, const struct layout *layout, struct spot spot)
{
    struct datum *datum = ARENA_NEW(filling->arena, struct datum);

    *datum = (struct datum){filling, layout, spot, .value = PFY_NIL};
    return datum;
}

/* NULL is how C writes a list with no items, and a struct that is text leaves it to its field. */
static bool takes_null(const struct layout *layout)
{
    return layout->kind == LAYOUT_VALUE || (layout->kind == LAYOUT_LIST && !layout->is_full) ||
           (layout->kind == LAYOUT_RECORD && layout_fields(layout)->standing);
}

/* An initialiser does not say whether a pointer leads to one item or to several. */
static pfy_value pointed_to(const struct layout *layout, const pfy_value *value)
{
    if (layout->kind == LAYOUT_LIST)
        return value->kind == PFY_KIND_LIST || value->kind == PFY_KIND_STRING ? *value
                                                                              : pfy_list(value, 1);
    if (layout->may_be_nil && layout->kind != LAYOUT_TEXT && value->kind == PFY_KIND_LIST &&
        value->as.list.count)
        return value->as.list.items[0];
    return *value;
}

const struct datum *fill(struct filling *filling, const struct layout *layout,
                         const pfy_value *json, struct spot spot, size_t count)
{
    bool is_null = json && pfy_is_nil(json);

    if (layout->kind == LAYOUT_UNREADABLE || (layout->may_be_nil && (!json || is_null)))
        return &nil_datum;

    struct datum *datum = datum_new(filling, layout, spot);
    if (is_null && !takes_null(layout))
        note_misfit(filling, &spot, "give it a value, or leave it out",
                    "is null, which its type cannot be, and so is read as zero or empty");
    json = is_null ? NULL : json;

    pfy_value initialiser;
    if (json && spot.is_in_header) {
        initialiser = pointed_to(layout, json);
        json = &initialiser;
    }
    switch (layout->kind) {
    case LAYOUT_TEXT:
        return fill_text(datum, json, count);
    case LAYOUT_LIST:
        return fill_list(datum, json, count);
    case LAYOUT_RECORD:
        if (json && json->kind == PFY_KIND_LIST && layout_fields(layout)->link)
            return fill_nodes(datum, layout, json);
        return fill_record(datum, json);
    case LAYOUT_VALUE:
        datum->value = json ? *json : pfy_nil();
        return datum;
    default:
        fill_scalar(datum, json);
        return datum;
    }
}

const struct datum *fill_root(struct compilation *compilation, struct binding *binding,
                              const pfy_value *json, const struct source *source)
{
    struct filling *filling = ARENA_NEW(compilation->arena, struct filling);

    *filling = (struct filling){
        compilation->diagnostics, compilation->arena, binding, json, source, .root = NULL};
    filling->constants.arena = filling->known.arena = filling->said.arena = filling->arena;
    filling->root =
        datum_new(filling, layout_of(binding, place_root(binding, "data")), (struct spot){0});
    fill_record(filling->root, pfy_is_nil(json) ? NULL : json);
    return filling->root;
}
