/* The texts of one template that are to be packed, and the C that is written for them. */
#ifndef PFYC_WRITE_PACK_TEXT_SET_H
#define PFYC_WRITE_PACK_TEXT_SET_H

#include "support/diagnostics.h"
#include "write/pack/pack.h"

struct text_set {
    const char *function; /* that writes one of them, given its index */
    bool is_pulled;
    struct slice *texts;
    const char **origins; /* a C comment for each */
    size_t count;
};

/* ---- text_set.c ---- */

void add_to_set(struct arena *arena, struct text_set *set, struct slice text, const char *origin);

struct packed pack_sets(struct arena *arena, const struct text_set *sets, size_t count);

/* Defines an array of what pack_sets gave, and each set's function. */
void define_sets(struct buffer *out, const char *array, struct packed packed,
                 const struct text_set *sets, size_t count, bool is_shared);

/* ---- listing.c: how --compress=shared hands texts to --pack, inside the generated source ---- */

/* Declares the set's function, which --pack will define, and lists the texts in `listing`. */
void list_set(const struct text_set *set, struct buffer *declaration, struct buffer *listing);

/* Gives false for a source with no listing, and for a damaged one, which it reports. */
bool read_listing(struct diagnostics *diagnostics, const struct source *source,
                  struct text_set *set);

#endif
