#include "support/table.h"

#include <stdint.h>

struct table_entry {
    struct slice key;
    void *value;
    uint32_t hash; /* 0 in a free entry */
};

/* FNV-1a. */
static uint32_t hash_of(struct slice key)
{
    uint32_t hash = 2166136261U;

    for (size_t i = 0; i < key.len; i++)
        hash = (hash ^ (unsigned char)key.data[i]) * 16777619U;
    return hash ? hash : 1;
}

static struct table_entry *probe(const struct table *table, struct slice key, uint32_t hash)
{
    for (size_t i = hash ^ (hash >> 16);; i++) {
        struct table_entry *entry = &table->entries[i & (table->capacity - 1)];
        if (!entry->hash || (entry->hash == hash && slice_equal(entry->key, key)))
            return entry;
    }
}

static void grow(struct table *table)
{
    struct table old = *table;

    table->capacity = old.capacity ? 2 * old.capacity : 8;
    table->entries = arena_alloc(table->arena, table->capacity * sizeof *table->entries);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].hash)
            *probe(table, old.entries[i].key, old.entries[i].hash) = old.entries[i];
    }
}

void *table_get(const struct table *table, struct slice key)
{
    return table->count ? probe(table, key, hash_of(key))->value : NULL;
}

void **table_slot(struct table *table, struct slice key)
{
    if (2 * table->count >= table->capacity)
        grow(table);

    uint32_t hash = hash_of(key);
    struct table_entry *entry = probe(table, key, hash);
    if (!entry->hash) {
        entry->key = key;
        entry->hash = hash;
        table->count++;
    }
    return &entry->value;
}
