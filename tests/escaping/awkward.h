/* Seeded strings that are made to break out of wherever they are put. */
#ifndef TESTS_ESCAPING_AWKWARD_H
#define TESTS_ESCAPING_AWKWARD_H

#include <stdint.h>

#include "support/buffer.h"

/* What the strings may hold, beyond printable UTF-8, tabs and line feeds. */
enum {
    WITH_RETURNS = 1,
    WITH_CONTROLS = 2,
    WITH_NUL = 4,
    WITH_BAD_UTF8 = 8,
    WITH_ANYTHING = 15
};

/* Start one as `{.arena = arena, .kinds = kinds}`. */
struct awkward {
    struct arena *arena;
    unsigned kinds;
    size_t given;
    uint64_t state;
};

/* The empty string comes first, then each piece alone, and then mixtures. */
struct slice awkward_next(struct awkward *awkward);

size_t awkward_below(struct awkward *awkward, size_t limit);

#endif
