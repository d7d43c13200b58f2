/* Makes the values that usages call for. */
#ifndef PFYC_SAMPLE_MAKE_H
#define PFYC_SAMPLE_MAKE_H

#include "write/preview/datum.h"
#include "write/sample/usage.h"

enum {
    MOST_VALUES = 300000,
    IP4_SIZE = 4,
    MAC_SIZE = 6
};

struct maker {
    struct usages *all;
    struct arena *arena;
    size_t values, lists; /* that have been made; that are around the next one */
    struct table variants;
};

/* How long text or a list may be, and then is. */
struct length {
    size_t least, most, made;
};

#define ANY_LENGTH ((struct length){0, SIZE_MAX, 0})

/* `turn` differs between the items of a list. Nil is a value that the data leaves out. */
pfy_value make_value(struct maker *maker, struct usage *usage, size_t turn, struct length *length);

/* ---- make.c ---- */

/* From here on, only what must be there is made. */
bool is_spent(const struct maker *maker);

/* Adds an entry to a map that has grown from pfy_map(NULL, 0), unless the value is nil. */
void add_entry(struct maker *maker, pfy_value *map, const char *key, pfy_value value);

/* ---- records.c ---- */

pfy_value make_record(struct maker *maker, struct usage *usage, size_t turn);

/* ---- scalars.c. `layout` is NULL where any will do. ---- */

pfy_value make_scalar(struct maker *maker, struct usage *usage, const struct layout *layout,
                      size_t turn);
pfy_value make_text(struct maker *maker, struct usage *usage, size_t turn, struct length *length);
pfy_value make_bytes(struct maker *maker, struct usage *usage, const struct layout *layout,
                     size_t turn, struct length *length);

#endif
