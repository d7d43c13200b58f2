/* What Unicode CLDR says about the language that --locale names. */
#ifndef PFYC_LOCALE_LOCALE_H
#define PFYC_LOCALE_LOCALE_H

#include "compilation.h"
#include "pfy_generated.h"

struct plural_rule {
    unsigned (*run)(const pfy_operands *n);
    unsigned char singular;
    const char *categories;
    const char *conditions[6]; /* in C, for all categories but the last; then NULL */
};

struct locale {
    const char *name; /* as CLDR spells it */
    const struct plural_rule *rule;
    pfy_locale runtime; /* with all its parts */
};

/* The parts of a locale, as bits. The sizes of digit groups go with PFY_WORDS_NUMBER. */
#define LOCALE_WORDS(list) (1U << (list))
#define LOCALE_PLURAL LOCALE_WORDS(PFY_WORDS_COUNT)

/* The locale that the options name. An unknown one is reported, and gives the default. */
const struct locale *locale_choose(struct compilation *compilation);

/* Takes de_CH, de-ch and de_CH.UTF-8 alike. NULL if there is no such locale. */
const struct locale *locale_find(struct arena *arena, const char *name);

/* The name of each locale in turn, and then NULL. */
const char *locale_name_at(size_t index);

/* Adds C that defines the constant `name`, a pfy_locale that holds only the given parts. Any other
 * names that it defines start with `name`. */
void locale_emit(struct buffer *out, const struct locale *locale, unsigned parts, const char *name);

#endif
