/* Decides what shape a value has, and makes lists and maps. */
#include "write/sample/make.h"

#include <stdlib.h>
#include <string.h>

#include "write/sample/names.h"

enum {
    MOST_FULL_ITEMS = 1024,
    MOST_FULL_NUMBERS = 32, /* the zeros that fill a longer array will pass for data */
    SHALLOW = 2,            /* the levels of lists that have the usual number of items */
    DEEP = 6                /* and from which they have one */
};

bool is_spent(const struct maker *maker)
{
    return maker->values > MOST_VALUES;
}

void add_entry(struct maker *maker, pfy_value *map, const char *key, pfy_value value)
{
    size_t count = map->as.map.count;

    if (pfy_is_nil(&value))
        return;

    pfy_entry *entries =
        arena_extend(maker->arena, (void *)map->as.map.entries, count, sizeof *entries);
    entries[count] = (pfy_entry){key, slice_of(key).len, value};
    *map = pfy_map(entries, count + 1);
}

/* ---- Lists ---- */

static size_t item_count(const struct maker *maker, const struct usage *usage,
                         const struct layout *list, const struct length *length)
{
    size_t depth = maker->lists > usage->loops ? maker->lists : usage->loops;
    size_t count = depth < SHALLOW ? USUAL_ITEMS : depth < DEEP ? 2 : 1;

    if (list && list->is_full &&
        list->capacity <=
            ((usage->uses & (USE_LOOPED | USE_PRINTED)) && layout_item(list)->kind >= LAYOUT_TEXT
                 ? MOST_FULL_ITEMS
                 : MOST_FULL_NUMBERS))
        count = list->capacity;
    count = count < usage->least_items ? usage->least_items : count;
    count = count < length->least ? length->least : count;
    return count > length->most ? length->most : count;
}

/* The nodes of a linked list are given without their links. */
static pfy_value make_items(struct maker *maker, struct usage *item, bool are_nodes, size_t count,
                            size_t turn, struct length *length)
{
    pfy_value *items = arena_alloc(maker->arena, (count + 1) * sizeof *items);
    size_t made = 0;

    maker->lists++;
    for (; item && made < count; made++) {
        /* A list that must match a count has more allowance. */
        if (made && is_spent(maker) && (made >= length->least || maker->values / 2 > MOST_VALUES))
            break;
        items[made] = are_nodes ? make_record(maker, item, turn + made)
                                : make_value(maker, item, turn + made, &ANY_LENGTH);
        if (pfy_is_nil(&items[made]))
            break;
    }
    maker->lists--;
    length->made = made;
    return pfy_list(items, made);
}

static pfy_value make_list(struct maker *maker, struct usage *usage, const struct layout *list,
                           size_t turn, struct length *length)
{
    struct usage *item = usage_item(maker->all, usage, 0);
    bool are_nodes = list && list->place->chain;

    usage_add(item, (usage->uses & (USE_PRINTED | USE_NOUN)) | (are_nodes ? USE_CHAIN : 0));
    return make_items(maker, item, are_nodes, item_count(maker, usage, list, length), turn, length);
}

static pfy_value make_sequence(struct maker *maker, struct usage *usage,
                               const struct layout *layout, size_t turn, struct length *length)
{
    const struct place *place = layout->place;
    bool is_text = layout->kind == LAYOUT_TEXT;
    bool has_items = (usage->uses & USE_LOOPED) || usage->item;

    length->most = layout->capacity < length->most ? layout->capacity : length->most;
    if (layout->notation || (usage->uses & (is_text ? USE_IP | USE_MAC : USES_BYTES)) ||
        (place->is_binary && !has_items))
        return make_bytes(maker, usage, layout, turn, length);
    if (!is_text && (!place->is_bytes || has_items))
        return make_list(maker, usage, layout, turn, length);
    if (layout->ends_at_nul && length->most == layout->capacity && length->most > 1)
        length->most--;
    return make_text(maker, usage, turn, length);
}

/* ---- Maps ---- */

static int by_first_use(const void *one, const void *other)
{
    size_t first = (*(struct usage *const *)one)->order;
    size_t second = (*(struct usage *const *)other)->order;

    return (first > second) - (first < second);
}

static bool is_keyed_by_text(const struct usage *usage)
{
    const struct usage *key = usage->indexer;

    return key && !(key->uses & USES_NUMBER) &&
           (key->literal_count ? key->literals->kind == PFY_KIND_STRING
                               : (key->uses & USE_KEY) || usage_is(key, LAYOUT_TEXT));
}

/* Gives keys to the items of a map. */
static void name_items(struct maker *maker, struct usage *map)
{
    static const char *const names[USUAL_ITEMS] = {"kitchen", "garage", "garden"};
    size_t count = item_count(maker, map, NULL, &ANY_LENGTH);

    for (size_t i = 0; is_keyed_by_text(map) && i < map->indexer->literal_count; i++) {
        const pfy_value *key = &map->indexer->literals[i];
        if (key->kind == PFY_KIND_STRING)
            usage_key(maker->all, map,
                      arena_copy(maker->arena, key->as.string.data, key->as.string.len));
    }
    for (size_t i = 0; i < map->least_items && !is_keyed_by_text(map); i++)
        usage_key(maker->all, map, arena_format(maker->arena, "%zu", i));
    for (size_t i = 0; map->key_count < count && i < USUAL_ITEMS && is_keyed_by_text(map); i++)
        usage_key(maker->all, map, names[i]);
    for (size_t i = 0; i < map->key_count; i++) {
        size_t order = map->keys[i]->order;
        usage_merge(maker->all, map->keys[i], map->item);
        map->keys[i]->order = order;
        map->keys[i]->hint = map->keys[i]->hint ? map->keys[i]->hint : map->key;
    }
}

static pfy_value make_map(struct maker *maker, struct usage *usage, size_t turn)
{
    static const char *const noun[] = {"genus", "singular", "plural"};
    pfy_value map = pfy_map(NULL, 0);

    for (size_t i = 0; (usage->uses & USE_NOUN) && i < COUNT_OF(noun); i++)
        usage_key(maker->all, usage, noun[i]);
    if (usage->item)
        name_items(maker, usage);
    if (usage->key_count)
        qsort(usage->keys, usage->key_count, sizeof(struct usage *), by_first_use);
    maker->lists += usage->item != NULL;
    for (size_t i = 0; i < usage->key_count; i++) {
        struct usage *key = usage->keys[i];
        if ((key->uses & (USE_BUILTIN | USE_NEEDED)) != USE_BUILTIN)
            add_entry(maker, &map, key->key,
                      make_value(maker, key, turn + (usage->item ? i : 0), &ANY_LENGTH));
    }
    maker->lists -= usage->item != NULL;
    return map;
}

/* As in [IP.0].[IP.1].[IP.2].[IP.3], where each item is a byte. */
static unsigned address_by_items(struct maker *maker, const struct usage *list)
{
    if (!list->item || list->item->key_count || list->item->item)
        return 0;

    const struct suggested *name =
        suggested_for(maker->arena, list, SORT_OF_ADDRESS | SORT_OF_TEXT);
    if (name && sort_of_suggested(name) == SORT_OF_ADDRESS)
        return list->least_items == IP4_SIZE ? USE_IP : 0;
    return name && strstr(name->words, " mac ") && (list->item->uses & USE_INTEGER) &&
                   list->least_items <= MAC_SIZE
               ? USE_MAC
               : 0;
}

static pfy_value make_untyped(struct maker *maker, struct usage *usage, size_t turn,
                              struct length *length)
{
    unsigned uses = usage->uses;
    bool is_list =
        usage->item || (uses & USE_LOOPED) || (uses & (USE_COUNTED | USE_PRINTED)) == USE_COUNTED;

    if (usage->key_count || is_keyed_by_text(usage) ||
        (!is_list && (uses & (USE_NOUN | USE_PRINTED)) == USE_NOUN) ||
        (!usage->parent && !is_list && !(uses & USE_PRINTED)))
        return make_map(maker, usage, turn);
    usage->uses |= address_by_items(maker, usage);
    if (usage->uses & USES_BYTES)
        return make_bytes(maker, usage, NULL, turn, length);
    return is_list ? make_list(maker, usage, NULL, turn, length)
                   : make_scalar(maker, usage, NULL, turn);
}

pfy_value make_value(struct maker *maker, struct usage *usage, size_t turn, struct length *length)
{
    const struct layout *layout = usage_layout(usage);

    maker->values++;
    if (!layout)
        return make_untyped(maker, usage, turn, length);
    if (layout->kind == LAYOUT_RECORD && (usage->uses & USE_CHAIN) && layout_fields(layout)->link)
        return make_items(maker, usage, true, item_count(maker, usage, NULL, length), turn, length);
    if (layout->kind == LAYOUT_RECORD || (usage->key_count && usage->layout != layout))
        return make_record(maker, usage, turn);
    if (layout->kind == LAYOUT_TEXT || layout->kind == LAYOUT_LIST)
        return make_sequence(maker, usage, layout, turn, length);
    return make_scalar(maker, usage, layout, turn);
}
