/* For generated code: finding keys in whatever order a map has them.
 *
 * For each map that a function reads, pfyc writes a hash table of the keys that it wants. One pass
 * over the map fills an index on the stack with their values, and a lookup is then one load, also
 * for a key that is absent. A callback may change any map, so it puts every index out of date.
 * Without PFY_FAST there are no tables and no indexes. */
#ifndef PFY_GEN_KEYS_H
#define PFY_GEN_KEYS_H

#include "pfy/put.h"

PFY_BEGIN_C

#ifndef __AVR__

#define PFY_LONGEST_KNOWN_KEY 27

/* A table numbers its keys from 1. Row 0 is empty, and stands for none. */
typedef struct pfy_known_key {
    char text[PFY_LONGEST_KNOWN_KEY + 1];
    unsigned char len;
    unsigned char next; /* in its bucket */
    uint16_t guess;     /* its likely place in the map */
} pfy_known_key;

typedef struct pfy_key_table {
    const pfy_known_key *keys;
    const unsigned char *buckets; /* the first key in each */
    uint32_t key_count, bucket_count, multiplier;
} pfy_key_table;

typedef struct pfy_index {
    uint32_t made;     /* the writer's `changes` when it was filled, or 0 */
    uint32_t searched; /* and when a key was last found without it */
    const pfy_key_table *table;
    const pfy_value **values; /* by key */
} pfy_index;

/* Reads 1, 2, 4 or 8 bytes, the first as the lowest. */
PFY_INLINE uint64_t pfy_load_little(const char *from, size_t size)
{
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    return __builtin_bswap64(pfy_load_word(from, size)) >> (64 - 8 * size);
#else
    return pfy_load_word(from, size);
#endif
}

/* How many bytes at each end of a key its hash covers. */
PFY_INLINE size_t pfy_key_end_size(size_t len)
{
    return len > 8 ? 8 : len >= 4 ? 4 : len >= 2 ? 2 : len;
}

/* Hashes the two ends of a key, in a way that letter case does not change. */
PFY_INLINE uint32_t pfy_hash_ends(uint64_t head, uint64_t tail)
{
    uint32_t first = (uint32_t)(head ^ head >> 32);
    uint32_t last = (uint32_t)(tail ^ tail >> 32);

    return (first ^ (last << 8 | last >> 24)) | 0x20202020;
}

/* `count` is a power of two, up to 1,024. Stored tables depend on this and on the hash. */
PFY_INLINE uint32_t pfy_bucket(uint32_t hash, uint32_t multiplier, uint32_t count)
{
    return hash * multiplier >> 22 & (count - 1);
}

/* pfy_lookup of a table's key, which fills the index if that is likely to pay. */
const pfy_value *pfy_search_index(pfy_writer *out, const pfy_value *parent, pfy_index *index,
                                  size_t number, pfy_value *slot);

/* Prints that key's value, or else the source. */
void pfy_print_indexed(pfy_writer *out, const pfy_escaper *escaper, const pfy_value *parent,
                       pfy_index *index, size_t number, const char *source);

#endif

/* The count of changes stops here, and no index is filled from then on. */
#define PFY_MOST_CHANGES (sizeof(void *) > 4 ? UINT32_MAX : UINT8_MAX)

/* Goes with whatever runs the user's code. */
PFY_INLINE void pfy_note_callback(pfy_writer *out)
{
#if PFY_FAST
    if (out->changes != PFY_MOST_CHANGES)
        out->changes++;
#else
    (void)out;
#endif
}

/* The same for reading a collection, which runs the user's code if it is lazy. */
PFY_INLINE void pfy_note_reading(pfy_writer *out, const pfy_value *collection)
{
    if (collection->kind == PFY_KIND_LAZY_LIST || collection->kind == PFY_KIND_LAZY_MAP)
        pfy_note_callback(out);
}

#if PFY_FAST

/* Filling an index takes longer than a few searches, or than a dozen good guesses. */
#define PFY_MOST_KEYS_TO_SEARCH 3
#define PFY_MOST_KEYS_TO_GUESS 16

/* The values are filled four at a time. The empty assembly tells gcc that they are set, as it
 * cannot see that `changes` is never 0. */
#define PFY_INDEX(name, key_table, key_count)                                                 \
    struct {                                                                                  \
        pfy_index index;                                                                      \
        const pfy_value *values[((key_count) + 3) / 4 * 4];                                   \
    } name; /* NOLINT(bugprone-macro-parentheses) */                                          \
    enum {                                                                                    \
        name##_count = (key_count)                                                            \
    };                                                                                        \
    bool name##_missed;                                                                       \
    __asm__("" : "=m"((name).values));                                                        \
    (name).index.table = &(key_table), (name).index.values = (name).values, PFY_FORGET(name); \
    (void)name##_missed

/* Empties an index, for another map. */
#define PFY_FORGET(name) ((name).index.made = (name).index.searched = 0, name##_missed = false)

/* `missed` ends the guessing. It is outside the index so that it can stay in a register. */
PFY_INLINE const pfy_value *pfy_get_indexed(pfy_writer *out, const pfy_value *parent,
                                            const char *key, size_t len, pfy_index *index,
                                            const pfy_value **values, size_t count, bool *missed,
                                            size_t number, pfy_value *slot)
{
    bool few = count <= PFY_MOST_KEYS_TO_SEARCH;

    if (count <= PFY_MOST_KEYS_TO_GUESS && (few || PFY_USUALLY(!*missed)) &&
        pfy_has_key_at(parent, key, len, number - 1))
        return &parent->as.map.entries[number - 1].value;
    if (few && !index->made && parent->kind == PFY_KIND_MAP) {
        const pfy_entry *entry = parent->as.map.entries;
        for (size_t left = parent->as.map.count; left; left--, entry++) {
            if (entry->key_len == len && pfy_same_key(entry->key, key, len))
                return &entry->value;
        }
    }
    if (PFY_LIKELY(index->made == out->changes))
        return values[number - 1];
    *missed = true;
    return pfy_search_index(out, parent, index, number, slot);
}

/* In all of these `key` is a literal or an array, and has that number in the table of `name`. */
#define PFY_GET(out, parent, key, name, number, slot)                                      \
    pfy_get_indexed(out, parent, PFY_KEY(key), &(name).index, (name).values, name##_count, \
                    &name##_missed, number, slot)

/* PFY_GET as an ordinary call. */
#define PFY_FIND(out, parent, key, name, number, slot) \
    pfy_search_index(out, parent, &(name).index, number, slot)

/* PFY_PUT_KEY, PFY_PUT_KEY_AND and PFY_PRINT_KEY with an index. */
#define PFY_PUT_ENTRY(out, at, parent, key, name, number, slot, source)                  \
    (pfy_put_value(out, at, PFY_GET(out, parent, key, name, number, slot), PFY_PASS_NIL) \
         ? (void)0                                                                       \
         : pfy_put_text(out, at, PFY_TEXT(source)))
#define PFY_PUT_ENTRY_AND(out, at, parent, key, name, number, slot, source, text) \
    (PFY_PUT_ENTRY(out, at, parent, key, name, number, slot, source), pfy_put_text(out, at, text))
#define PFY_PRINT_ENTRY(out, escaper, parent, key, name, number, slot, source) \
    ((void)(slot), pfy_print_indexed(out, escaper, parent, &(name).index, number, source))

#else

#define PFY_INDEX(name, key_table, key_count) (void)0
#define PFY_FORGET(name) (void)0
#define PFY_GET(out, parent, key, name, number, slot) pfy_lookup(out, parent, key, slot)
#define PFY_FIND(out, parent, key, name, number, slot) pfy_lookup(out, parent, key, slot)
#define PFY_PUT_ENTRY(out, at, parent, key, name, number, slot, source) \
    PFY_PUT_KEY(out, at, parent, key, 0, slot, source)
#define PFY_PRINT_ENTRY(out, escaper, parent, key, name, number, slot, source) \
    PFY_PRINT_KEY(out, escaper, parent, key, (number)-1, slot, source)

/* Here `text` has become two arguments, which PFY_PUT_KEY_AND would not take. */
#if PFY_FLASH_APART
#define PFY_PUT_ENTRY_AND(out, at, parent, key, name, number, slot, source, text) \
    (PFY_PUT_KEY(out, at, parent, key, 0, slot, source), pfy_put_text(out, at, text))
#else
#define PFY_PUT_ENTRY_AND(out, at, parent, key, name, number, slot, source, text) \
    ((void)(at), (void)(slot),                                                    \
     pfy_print_key(out, parent, key "\0" source, pfy_without_length(text)))
#endif

#endif

PFY_END_C

#endif
