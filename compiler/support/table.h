/* A hash table from bytes to pointers. */
#ifndef PFYC_SUPPORT_TABLE_H
#define PFYC_SUPPORT_TABLE_H

#include "support/buffer.h"

/* Start one as `{.arena = arena}`. */
struct table {
    struct arena *arena;
    struct table_entry *entries;
    size_t count, capacity;
};

/* The key's value, or NULL. */
void *table_get(const struct table *table, struct slice key);

/* Where the key's value is kept, which holds NULL for a new key. The place is valid until the
 * next key is added. The key's bytes are not copied. */
void **table_slot(struct table *table, struct slice key);

#endif
