/* Follows one step of a path. */
#include "../core/pfy_internal.h"

static char lower(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

/* How far an entry's key is from the wanted one, which is in lower case if case may differ. */
enum distance {
    SAME_KEY,
    OTHER_CASE,
    OTHER_KEY
};

static unsigned distance_of(const pfy_entry *entry, const char *key)
{
    unsigned distance = SAME_KEY;
    size_t i = 0;

    for (; key[i]; i++) {
        if (i == entry->key_len)
            return OTHER_KEY;
        if (entry->key[i] == key[i])
            continue;
        if (lower(entry->key[i]) != key[i])
            return OTHER_KEY;
        distance = OTHER_CASE;
    }
    return i == entry->key_len ? distance : (unsigned)OTHER_KEY;
}

PFY_INLINE const pfy_value *search_plain(const pfy_value *map, const char *key, bool any_case)
{
    const pfy_value *found = &pfy_absent;
    const pfy_entry *entry = map->as.map.entries;
    unsigned too_far = any_case ? OTHER_KEY : OTHER_CASE;

    for (size_t left = map->as.map.count; left && too_far != SAME_KEY; left--, entry++) {
        unsigned distance = distance_of(entry, key);
        if (distance < too_far) {
            found = &entry->value;
            too_far = distance;
        }
    }
    return found;
}

/* Stores into `entry`, whose value is the result. */
static bool search_lazy(const pfy_value *map, const char *key, bool any_case, pfy_entry *entry)
{
    const pfy_map_source *source = map->as.lazy_map.source;
    uintptr_t position = 0;

    if (source->find(map->as.lazy_map.user, key, pfy_cstring_length(key), &entry->value))
        return true;
    while (any_case && source->next && source->next(map->as.lazy_map.user, &position, entry)) {
        if (distance_of(entry, key) != OTHER_KEY)
            return true;
    }
    return false;
}

const pfy_value *pfy_lookup(pfy_writer *out, const pfy_value *parent, const char *key,
                            pfy_value *slot)
{
    char *mark = pfy_scratch_mark(out);
    pfy_entry entry;

    parent = pfy_evaluate(out, parent, slot);
    bool any_case = out->style & PFY_STYLE_ANY_CASE;
    if (parent->kind == PFY_KIND_MAP)
        return search_plain(parent, key, any_case);
    if (parent->kind != PFY_KIND_LAZY_MAP) {
        pfy_scratch_release(out, mark);
        return &pfy_absent;
    }
    pfy_note_callback(out);
    if (!pfy_running(out) || !search_lazy(parent, key, any_case, &entry))
        return &pfy_absent;
    pfy_copy_value(slot, &entry.value);
    return pfy_accept(out, slot);
}

const pfy_value *pfy_get_item(pfy_writer *out, const pfy_value *parent, const char *key,
                              uint64_t index, pfy_value *slot)
{
    char *mark = pfy_scratch_mark(out);
    pfy_value item;

    parent = pfy_evaluate(out, parent, slot);
    if (!pfy_is_collection(parent))
        pfy_scratch_release(out, mark);
    if (!pfy_is_list(parent))
        return pfy_lookup(out, parent, key, slot);
    pfy_note_reading(out, parent);
    if (!pfy_running(out) || index != (size_t)index || !pfy_item(parent, (size_t)index, &item))
        return &pfy_absent;
    *slot = item;
    return pfy_accept(out, slot);
}

const pfy_value *pfy_get_length(pfy_writer *out, const pfy_value *parent, pfy_value *slot)
{
    char *mark = pfy_scratch_mark(out);

    parent = pfy_evaluate(out, parent, slot);
    if (pfy_is_list(parent))
        return pfy_keep(pfy_uint(pfy_count(out, parent)), slot);
    if (parent->kind != PFY_KIND_STRING) {
        PFY_LOCAL_TEXT(key, "length");
        return pfy_lookup(out, parent, key, slot);
    }

    *slot = pfy_uint(pfy_utf8_length(parent->as.string.data, parent->as.string.len));
    pfy_scratch_release(out, mark);
    return slot;
}

pfy_value pfy_find(const pfy_value *map, const char *key)
{
    pfy_entry entry;

    if (map && map->kind == PFY_KIND_MAP)
        return *search_plain(map, key, false);
    if (map && map->kind == PFY_KIND_LAZY_MAP && search_lazy(map, key, false, &entry))
        return entry.value;
    return pfy_nil();
}
