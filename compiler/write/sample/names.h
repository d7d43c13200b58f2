/* The values that names suggest. */
#ifndef PFYC_SAMPLE_NAMES_H
#define PFYC_SAMPLE_NAMES_H

#include "write/sample/usage.h"

struct suggested {
    const char *words;  /* each between spaces */
    const char *values; /* with | between them */
};

enum sort {
    SORT_OF_TEXT = 1,
    SORT_OF_NUMBER = 2,
    SORT_OF_FLAG = 4,
    SORT_OF_ADDRESS = 8
};

/* By a usage's key, its parent's or its hint. NULL if they suggest nothing of these sorts. */
const struct suggested *suggested_for(struct arena *arena, const struct usage *usage,
                                      unsigned sorts);

enum sort sort_of_suggested(const struct suggested *suggested);

/* The values take turns. */
const char *suggested_value(struct arena *arena, const struct suggested *suggested, size_t turn);

bool is_named_as_flag(struct arena *arena, const char *key);

/* Whether it is a plural, as "retries" is. */
bool is_named_as_count(const char *key);

/* Whether an enumerator's name says that it is no ordinary value. */
bool is_named_as_sentinel(struct arena *arena, const char *name);

/* A key in words, as in "Room label". */
const char *key_as_text(struct arena *arena, const char *key);

#endif
