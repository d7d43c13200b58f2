/* Random data, as a struct and as a context that holds the same. */
#ifndef TESTS_PROPERTY_SAMPLES_H
#define TESTS_PROPERTY_SAMPLES_H

#include "model.h"
#include "support/arena.h"

const struct model *random_model(struct arena *arena, uint64_t *seed);
const pfy_context *context_of(struct arena *arena, const struct model *model);

#endif
