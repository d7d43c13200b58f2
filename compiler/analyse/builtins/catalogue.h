/* The built-in functions, each as the compiler describes it. */
#ifndef PFYC_BUILTINS_CATALOGUE_H
#define PFYC_BUILTINS_CATALOGUE_H

#include "analyse/locale/locale.h"
#include "tree/tree.h"

/* Initialises the two fields of a native that name its function. */
#define RUNS(function) .c_name = #function, .run = (function)

/* A call, and the native that is being made for it. */
struct fitting {
    struct arena *arena;
    const struct locale *locale;
    const struct call *call;
    size_t count; /* of arguments */
    struct native *native;
};

struct builtin {
    const char *name;
    /* A letter for each, from those below. A '?' before one makes it and the rest optional, and a
     * '+' after the last lets it repeat. */
    const char *parameters;
    const char *usage;
    struct native native;
    /* Suits the native to one call. May be NULL. */
    void (*fit)(const struct fitting *fitting);
};

enum takes {
    TAKES_ANYTHING = 'x',
    TAKES_NUMBER = 'n',
    TAKES_NATURAL = 'u',
    TAKES_COUNT = 'c', /* a number, or "singular" or "plural" */
    TAKES_CASE = 'k',
    TAKES_GENDER = 'g',
    TAKES_LIST = 'l',
    TAKES_BYTES = 'b',
    TAKES_NUMBER_STYLE = 'N',
    TAKES_DATE_STYLE = 'D', /* or a pattern */
    TAKES_CONVERSION = '%',
    TAKES_DATE_PATTERN = 'd'
};

const struct builtin *builtin_find(const struct call *call);

/* The argument at `index` if it is a literal, else NULL. */
const pfy_value *builtin_literal(const struct call *call, size_t index);

/* Makes a native the function that applies a conversion. */
void conversion_describe(struct arena *arena, const pfy_conversion *conversion,
                         struct native *native);

#endif
