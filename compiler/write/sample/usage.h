/* What a template does with each part of its data. */
#ifndef PFYC_SAMPLE_USAGE_H
#define PFYC_SAMPLE_USAGE_H

#include "c_types/structs/layout.h"
#include "support/table.h"

enum use {
    USE_READ = 1 << 0,     /* a path names it; any other part comes with a struct that is whole */
    USE_NEEDED = 1 << 1,   /* and no test or fallback stands in for it there */
    USE_PRINTED = 1 << 2,  /* or taken as text; of a struct, all its fields */
    USE_TESTED = 1 << 3,   /* either outcome shows something */
    USE_TRUE = 1 << 4,     /* only this one does */
    USE_FALSE = 1 << 5,    /* a filter drops the items in which it is true */
    USE_FILTERED = 1 << 6, /* a filter orders it against a number */
    USE_NUMBER = 1 << 7,
    USE_INTEGER = 1 << 8,
    USE_REAL = 1 << 9,
    USE_DIVISOR = 1 << 10,
    USE_INDEX = 1 << 11,
    USE_FEW = 1 << 12, /* it ends a range, or counts digits */
    USE_TIME = 1 << 13,
    USE_IP = 1 << 14,
    USE_MAC = 1 << 15,
    USE_BYTES = 1 << 16,
    USE_NOUN = 1 << 17,
    USE_COUNTED = 1 << 18,
    USE_LOOPED = 1 << 19,
    USE_CHAIN = 1 << 20,   /* it is the first node of a linked list */
    USE_KEY = 1 << 21,     /* it is a loop's key, and no data */
    USE_BUILTIN = 1 << 22, /* its key would hide a built-in that is called */

    USES_NUMBER = USE_NUMBER | USE_INTEGER | USE_REAL | USE_FEW | USE_TIME,
    USES_BYTES = USE_IP | USE_MAC | USE_BYTES
};

enum {
    USUAL_ITEMS = 3,
    MOST_ITEMS = 1 << 15
};

struct usage {
    const char *key; /* as the data spells it; an item has its list's */
    struct usage *parent;
    const struct layout *layout; /* NULL where no C type says what it is */
    unsigned uses;
    size_t order, depth; /* of first use; in the data */
    size_t loops;        /* the most loops that are around one over it, or up to it */

    struct usage **keys;
    size_t key_count;
    struct usage *item;    /* stands for all of them */
    struct usage *indexer; /* picks an item, or is the key of a loop over them */
    size_t least_items;
    const char *count; /* the constant that counts a constant's items */

    pfy_value literals[USUAL_ITEMS]; /* that it is compared with */
    size_t literal_count;
    double least, most; /* that keep an index in range */
    double threshold;   /* the first number that it is ordered against */
    int side;           /* of that on which the test holds: 1, -1, or 0 if there is none */
    double scale;       /* that it is divided by, or 0 */
    uint64_t bits;      /* that are tested */
    const char *hint;   /* a name that its place suggests */

    struct usage *moved; /* where it was last merged */
    const struct suggested *suggested;
    size_t variant; /* from 1; it keeps keys with like names from having the same value */
};

struct usages {
    struct arena *arena;
    struct binding *binding;
    struct table by_key;
    size_t count;
};

/* ---- usage.c. Each takes NULL for what is no data, and then does nothing or gives NULL. ---- */

/* One that is not among its parent's keys. */
struct usage *usage_new(struct usages *all, struct usage *parent, const char *key,
                        const struct layout *layout);

/* The first is for any name. The second gives NULL if a struct has no such field. */
struct usage *usage_named(struct usages *all, struct usage *parent, const char *name,
                          const struct layout *layout);
struct usage *usage_key(struct usages *all, struct usage *parent, const char *key);
struct usage *usage_find(const struct usages *all, const struct usage *parent, const char *name);
struct usage *usage_item(struct usages *all, struct usage *list, size_t least_items);

void usage_add(struct usage *usage, unsigned uses);
void usage_add_literal(struct usage *usage, pfy_value literal);
void usage_bound(struct usage *usage, double least, double most);
void usage_merge(struct usages *all, struct usage *into, struct usage *from);

/* The layout that templates see, as a struct may stand for one of its fields. */
const struct layout *usage_layout(const struct usage *usage);

static inline bool usage_is(const struct usage *usage, enum layout_kind kind)
{
    return usage && usage->layout && usage_layout(usage)->kind == kind;
}

/* Gives false for what is no number. */
bool number_in(const pfy_value *value, double *number);

/* ---- gather.c ---- */

/* Gives the usage of the template's data. */
struct usage *gather_usages(struct usages *all, const struct tree *tree);

#endif
