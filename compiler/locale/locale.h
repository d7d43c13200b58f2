/* What Unicode CLDR says about the language that --locale names. */
#ifndef PFYC_LOCALE_LOCALE_H
#define PFYC_LOCALE_LOCALE_H

#include "compilation.h"

struct locale;

/* The locale that the options name. An unknown one is reported, and gives the default. */
const struct locale *locale_choose(struct compilation *compilation);

/* Adds C that defines the constant `name`, a pfy_locale that holds only the given parts. Any other
 * names that it defines start with `name`. */
void locale_emit(struct buffer *out, const struct locale *locale, unsigned parts, const char *name);

#endif
