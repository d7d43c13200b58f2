/* Random templates that read struct model. */
#ifndef TESTS_PROPERTY_GRAMMARS_H
#define TESTS_PROPERTY_GRAMMARS_H

#include "compilation.h"

const char *random_template(struct arena *arena, uint64_t *seed, const struct options *options);

#endif
