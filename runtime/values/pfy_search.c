/* Finds a key near the place where fast code expects it. */
#include "../core/pfy_internal.h"

/* The longest key that is compared without a call, which would cost this function its speed. */
#define SHORT_KEY 16

PFY_INLINE const pfy_value *search_between(const pfy_entry *entry, const pfy_entry *end,
                                           const char *key, size_t len)
{
    for (; entry != end; entry++) {
        if (entry->key_len == len && pfy_same_key(entry->key, key, len))
            return &entry->value;
    }
    return NULL;
}

const pfy_value *pfy_search(pfy_writer *out, const pfy_value *parent, const char *key, size_t len,
                            size_t start, pfy_value *slot)
{
    if (parent->kind != PFY_KIND_MAP || !parent->as.map.count || len > SHORT_KEY)
        return pfy_lookup(out, parent, key, slot);

    const pfy_entry *first = parent->as.map.entries;
    const pfy_entry *end = first + parent->as.map.count;
    const pfy_entry *likely = start < parent->as.map.count ? first + start : end;
    const pfy_value *found = search_between(likely, end, key, len);
    if (!found)
        found = search_between(first, likely, key, len);
    return found ? found : pfy_lookup(out, parent, key, slot);
}
