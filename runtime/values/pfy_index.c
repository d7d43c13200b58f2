/* Fills the index of a map, and decides when that is worth it. */
#include "../core/pfy_internal.h"

#if PFY_FAST

#define EACH_BYTE(byte) ((uint64_t)0x0101010101010101 * (byte))

/* The bits in which up to 8 bytes may differ from `wanted`, which is in lower case. */
PFY_INLINE uint64_t case_bits(uint64_t wanted)
{
    uint64_t low = wanted & EACH_BYTE(0x7f);
    uint64_t letters = (low + EACH_BYTE(0x80 - 'a')) & ~(low + EACH_BYTE(0x7f - 'z')) & ~wanted;

    return (letters & EACH_BYTE(0x80)) >> 2;
}

PFY_INLINE uint64_t word_difference(uint64_t given, uint64_t wanted, bool any_case)
{
    return (any_case ? given | case_bits(wanted) : given) ^ wanted;
}

/* Compares keys whose ends have `size` bytes, and gives the bits that differ anywhere. */
PFY_INLINE uint64_t difference(const char *given, const char *wanted, size_t len, size_t size,
                               bool any_case)
{
    uint64_t head = pfy_load_word(given, size);
    uint64_t tail = pfy_load_word(given + len - size, size);
    uint64_t wanted_head = pfy_load_word(wanted, size);
    uint64_t wanted_tail = pfy_load_word(wanted + len - size, size);

    if (any_case && size < 8)
        return word_difference(head | tail << 32, wanted_head | wanted_tail << 32, true);

    uint64_t bits =
        word_difference(head, wanted_head, any_case) | word_difference(tail, wanted_tail, any_case);
    for (size_t done = 8; size == 8 && !PFY_LIKELY(done + 8 >= len); done += 8)
        bits |= word_difference(pfy_load_word(given + done, 8), pfy_load_word(wanted + done, 8),
                                any_case);
    return bits;
}

/* Notes an entry's value if the table wants it. Without `any_case`, gives false for a key that may
 * be wanted in another case. */
PFY_INLINE bool note_sized(const pfy_writer *out, const pfy_key_table *table,
                           const pfy_value **values, const pfy_entry *entry, size_t size,
                           bool any_case)
{
    const char *text = entry->key;
    size_t len = entry->key_len;
    uint32_t hash =
        pfy_hash_ends(pfy_load_little(text, size), pfy_load_little(text + len - size, size));
    size_t number = table->buckets[pfy_bucket(hash, table->multiplier, table->bucket_count)];

    do {
        const pfy_known_key *key = &table->keys[number];
        if (PFY_LIKELY(key->len == len)) {
            uint64_t bits = difference(text, key->text, len, size, any_case);
            if (PFY_LIKELY(!bits)) {
                if (!any_case || PFY_LIKELY(values[number - 1] == &pfy_absent) ||
                    !difference(text, key->text, len, size, false))
                    values[number - 1] = &entry->value;
                return true;
            }
            if (!any_case && !(bits & ~EACH_BYTE(0x20)) && out->style & PFY_STYLE_ANY_CASE)
                return false;
        }
        number = key->next;
    } while (number);
    return true;
}

PFY_INLINE bool note_entry(const pfy_writer *out, const pfy_key_table *table,
                           const pfy_value **values, const pfy_entry *entry, bool any_case)
{
    size_t len = entry->key_len;

    if (PFY_LIKELY(len - 4 <= 4))
        return note_sized(out, table, values, entry, 4, any_case);
    if (len > 8)
        return note_sized(out, table, values, entry, 8, any_case);
    if (len >= 2)
        return note_sized(out, table, values, entry, 2, any_case);
    return !len || note_sized(out, table, values, entry, 1, any_case);
}

/* Apart, so that maps in lower case have the registers to themselves. */
PFY_NOINLINE static void fill_rest(const pfy_writer *out, const pfy_index *index,
                                   const pfy_entry *entry, const pfy_entry *end)
{
    const pfy_key_table table = *index->table;
    const pfy_value **values = index->values;

    for (; entry != end; entry++)
        note_entry(out, &table, values, entry, true);
}

PFY_NOINLINE static void fill_index(const pfy_writer *out, const pfy_value *map, pfy_index *index)
{
    const pfy_key_table table = *index->table;
    const pfy_value **values = index->values;
    const pfy_value **unset = values;
    const pfy_entry *entry = map->as.map.entries;
    const pfy_entry *end = entry + map->as.map.count;

    index->made = out->changes;
    do {
        unset[0] = unset[1] = unset[2] = unset[3] = &pfy_absent;
        unset += 4;
    } while (unset < values + table.key_count);
    do {
        if (!PFY_LIKELY(note_entry(out, &table, values, entry, false))) {
            fill_rest(out, index, entry, end);
            return;
        }
    } while (++entry != end);
}

PFY_INLINE const pfy_value *fill_and_get(const pfy_writer *out, const pfy_value *map,
                                         pfy_index *index, size_t number)
{
    fill_index(out, map, index);
    return index->values[number - 1];
}

/* For where an index might serve too few lookups: between callbacks, and in a map that has many
 * more keys than are wanted. It is filled when a second key is not where it was expected. */
PFY_NOINLINE static const pfy_value *search_first(pfy_writer *out, const pfy_value *map,
                                                  pfy_index *index, size_t number, pfy_value *slot)
{
    const pfy_known_key *key = &index->table->keys[number];

    if (pfy_has_key_at(map, key->text, key->len, key->guess))
        return &map->as.map.entries[key->guess].value;
    if (index->searched == out->changes && out->changes != PFY_MOST_CHANGES)
        return fill_and_get(out, map, index, number);
    index->searched = out->changes;
    return pfy_search(out, map, key->text, key->len, key->guess, slot);
}

const pfy_value *pfy_search_index(pfy_writer *out, const pfy_value *parent, pfy_index *index,
                                  size_t number, pfy_value *slot)
{
    if (index->made == out->changes)
        return index->values[number - 1];
    if (parent->kind != PFY_KIND_MAP || !parent->as.map.count)
        return pfy_lookup(out, parent, index->table->keys[number].text, slot);
    if (index->made || out->changes == PFY_MOST_CHANGES ||
        parent->as.map.count / 2 > index->table->key_count + 4)
        return search_first(out, parent, index, number, slot);
    return fill_and_get(out, parent, index, number);
}

#elif !defined(__AVR__)

/* For a small runtime that is linked with fast generated code. */
const pfy_value *pfy_search_index(pfy_writer *out, const pfy_value *parent, pfy_index *index,
                                  size_t number, pfy_value *slot)
{
    return pfy_lookup(out, parent, index->table->keys[number].text, slot);
}

#endif
