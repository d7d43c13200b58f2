/* Goes through lists and maps. */
#include "../core/pfy_internal.h"

bool pfy_item(const pfy_value *list, size_t index, pfy_value *item)
{
    if (list && list->kind == PFY_KIND_LAZY_LIST)
        return list->as.lazy_list.source->item(list->as.lazy_list.user, index, item);
    if (!list || list->kind != PFY_KIND_LIST || index >= list->as.list.count)
        return false;
    pfy_copy_value(item, &list->as.list.items[index]);
    return true;
}

static bool next_entry(pfy_iterator *iterator, pfy_entry *entry)
{
    const pfy_value *map = &iterator->collection;

    if (map->kind == PFY_KIND_LAZY_MAP) {
        const pfy_map_source *source = map->as.lazy_map.source;
        return source->next && source->next(map->as.lazy_map.user, &iterator->position, entry);
    }
    if (iterator->index >= map->as.map.count)
        return false;
    *entry = map->as.map.entries[iterator->index];
    return true;
}

bool pfy_advance(pfy_writer *out, pfy_iterator *iterator, pfy_entry *entry)
{
    if (!pfy_running(out))
        return false;
    pfy_note_reading(out, &iterator->collection);
    if (pfy_is_map(&iterator->collection)
            ? !next_entry(iterator, entry)
            : !pfy_item(&iterator->collection, iterator->index, &entry->value))
        return false;
    iterator->index++;
    pfy_accept(out, &entry->value);
    return pfy_running(out);
}

const pfy_value *pfy_walk_first(pfy_writer *out, pfy_walk *walk, const pfy_value *collection)
{
    if (!pfy_is_collection(collection) && !pfy_is_nil(collection))
        pfy_fail(out, PFY_ERR_TYPE);
    walk->last = NULL;
    pfy_iterate(&walk->iterator, collection);
    return pfy_walk_next(out, walk);
}

const pfy_value *pfy_walk_next(pfy_writer *out, pfy_walk *walk)
{
    pfy_entry entry;

    if (!pfy_advance(out, &walk->iterator, &entry))
        return NULL;
    if (pfy_is_map(&walk->iterator.collection))
        walk->key = pfy_bytes(entry.key_len ? entry.key : "", entry.key_len);
    else
        walk->key = pfy_uint(walk->iterator.index - 1);
    walk->item = entry.value;
    return &walk->item;
}

size_t pfy_count(pfy_writer *out, const pfy_value *collection)
{
    pfy_iterator iterator;
    pfy_entry entry;

    if (collection->kind == PFY_KIND_LIST)
        return collection->as.list.count;
    if (collection->kind == PFY_KIND_MAP)
        return collection->as.map.count;
    if (collection->kind == PFY_KIND_LAZY_LIST) {
        pfy_note_callback(out);
        /* Counting by fetching would use up a cursor. */
        if (!collection->as.lazy_list.source->count)
            pfy_fail(out, PFY_ERR_TYPE);
        else if (pfy_running(out))
            return collection->as.lazy_list.source->count(collection->as.lazy_list.user);
        return 0;
    }

    pfy_iterate(&iterator, collection);
    while (pfy_advance(out, &iterator, &entry))
        continue;
    return iterator.index;
}
