/* Follows one step of a path. */
#include "pfy_internal.h"

static char lower(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? (char)(letter - 'A' + 'a') : letter;
}

/* With `any_case`, `key` is in lower case. */
static bool has_key(const pfy_entry *entry, const char *key, size_t len, bool any_case)
{
    if (entry->key_len != len)
        return false;
    for (size_t i = 0; i < len; i++) {
        if (key[i] != (any_case ? lower(entry->key[i]) : entry->key[i]))
            return false;
    }
    return true;
}

const pfy_value *pfy_scan(const pfy_value *map, const char *key, size_t len, size_t start)
{
    size_t count = map->as.map.count;

    for (size_t tried = 0, i = start; tried < count; tried++, i++) {
        if (i >= count)
            i = 0;
        if (has_key(&map->as.map.entries[i], key, len, false))
            return &map->as.map.entries[i].value;
    }
    return NULL;
}

static const pfy_value *search_plain(const pfy_value *map, const char *key, size_t len,
                                     bool any_case)
{
    const pfy_value *found = &pfy_absent;

    for (size_t i = map->as.map.count; i--;) {
        const pfy_entry *entry = &map->as.map.entries[i];
        if (has_key(entry, key, len, false))
            return &entry->value;
        if (has_key(entry, key, len, any_case))
            found = &entry->value;
    }
    return found;
}

/* Stores into `entry`, whose value is the result. */
static bool search_lazy(const pfy_value *map, const char *key, size_t len, bool any_case,
                        pfy_entry *entry)
{
    const pfy_map_source *source = map->as.lazy_map.source;
    uintptr_t position = 0;

    if (source->find(map->as.lazy_map.user, key, len, &entry->value))
        return true;
    while (any_case && source->next && source->next(map->as.lazy_map.user, &position, entry)) {
        if (has_key(entry, key, len, true))
            return true;
    }
    return false;
}

/* A small loop in place of strlen, which would be the only reason to link the C library. */
static size_t key_length(const char *key)
{
    const volatile char *end = key;

    if (PFY_FAST)
        return pfy_strlen(key);
    while (*end)
        end++;
    return (size_t)(end - key);
}

const pfy_value *pfy_lookup(pfy_writer *out, const pfy_value *parent, const char *key,
                            pfy_value *slot)
{
    char *mark = pfy_scratch_mark(out);
    size_t len = key_length(key);
    bool any_case = out->style & PFY_STYLE_ANY_CASE;
    pfy_entry entry;

    parent = pfy_evaluate(out, parent, slot);
    if (parent->kind == PFY_KIND_MAP)
        return search_plain(parent, key, len, any_case);
    if (parent->kind != PFY_KIND_LAZY_MAP) {
        pfy_scratch_release(out, mark);
        return &pfy_absent;
    }
    if (!pfy_running(out) || !search_lazy(parent, key, len, any_case, &entry))
        return &pfy_absent;
    *slot = entry.value;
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
    if (parent->kind != PFY_KIND_STRING)
        return pfy_lookup(out, parent, "length", slot);

    *slot = pfy_uint(pfy_utf8_length(parent->as.string.data, parent->as.string.len));
    pfy_scratch_release(out, mark);
    return slot;
}

pfy_value pfy_find(const pfy_value *map, const char *key)
{
    pfy_entry entry;

    if (map && map->kind == PFY_KIND_MAP)
        return *search_plain(map, key, pfy_strlen(key), false);
    if (map && map->kind == PFY_KIND_LAZY_MAP &&
        search_lazy(map, key, pfy_strlen(key), false, &entry))
        return entry.value;
    return pfy_nil();
}
