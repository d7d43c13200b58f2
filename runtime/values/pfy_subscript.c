/* Finds an item or a key that the data itself names. */
#include "../kernels/pfy_kernel.h"

enum {
    SHORT_KEY = 32
};

static bool same_key(const pfy_entry *entry, const char *key, size_t len, bool any_case)
{
    size_t i = 0;

    if (entry->key_len != len)
        return false;
    while (i < len && (entry->key[i] == key[i] ||
                       (any_case && pfy_ascii_lower(entry->key[i]) == pfy_ascii_lower(key[i]))))
        i++;
    return i == len;
}

static bool search(pfy_writer *out, const pfy_value *map, const char *key, size_t len,
                   bool any_case, pfy_value *found)
{
    pfy_iterator iterator;
    pfy_entry entry;

    for (pfy_iterate(&iterator, map); pfy_advance(out, &iterator, &entry);) {
        if (same_key(&entry, key, len, any_case)) {
            *found = entry.value;
            return true;
        }
    }
    return false;
}

/* A source is promised a key with a terminator. */
static bool ask_source(pfy_writer *out, const pfy_value *map, const char *key, size_t len,
                       pfy_value *found)
{
    char *mark = pfy_scratch_mark(out);
    char held[SHORT_KEY];
    char *copy = len < sizeof held ? held : (char *)pfy_scratch_take(out, len + 1);

    if (!copy || !pfy_running(out))
        return false;
    for (size_t i = 0; i < len; i++)
        copy[i] = key[i];
    copy[len] = '\0';
    pfy_note_callback(out);

    bool has_key = map->as.lazy_map.source->find(map->as.lazy_map.user, copy, len, found);
    pfy_scratch_release(out, mark);
    return has_key;
}

static bool find_key(pfy_writer *out, const pfy_value *map, const char *key, size_t len,
                     pfy_value *found)
{
    if (map->kind == PFY_KIND_MAP ? search(out, map, key, len, false, found)
                                  : ask_source(out, map, key, len, found))
        return true;
    return out->style & PFY_STYLE_ANY_CASE && search(out, map, key, len, true, found);
}

const pfy_value *pfy_get_at(pfy_writer *out, const pfy_value *parent, const pfy_value *key,
                            pfy_value *slot)
{
    pfy_value found = PFY_NIL;
    bool is_there = false;
    pfy_wide index;

    if (pfy_is_map(parent) && key->kind == PFY_KIND_STRING) {
        is_there = find_key(out, parent, key->as.string.data, key->as.string.len, &found);
    } else if (!pfy_is_collection(parent)) {
        if (!pfy_is_nil(parent))
            pfy_fail(out, PFY_ERR_TYPE);
    } else if (!pfy_read_wide(out, key, &index)) {
        return &pfy_absent;
    } else if (pfy_is_map(parent)) {
        char digits[1 + PFY_INTEGER_SIZE];
        char *end = digits + sizeof digits;
        char *first = pfy_spell(end, index.negative ? 0 - index.bits : index.bits, 0);
        first[-1] = '-';
        first -= index.negative;
        is_there = find_key(out, parent, first, (size_t)(end - first), &found);
    } else if (!index.negative && index.bits == (size_t)index.bits && pfy_running(out)) {
        pfy_note_reading(out, parent);
        is_there = pfy_item(parent, (size_t)index.bits, &found);
    }
    if (!is_there)
        return &pfy_absent;
    *slot = found;
    return pfy_accept(out, slot);
}
