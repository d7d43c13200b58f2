/* Hands whole batches to the Go code in quicktemplate/, so that the crossing is not timed. */
#include <stdlib.h>

#include "entrant.h"

size_t quicktemplate_decode(const char *json);
size_t quicktemplate_run(const char *name, size_t first, size_t count, size_t passes, char *buf,
                         size_t size);

/* An input is its number in Go's list, so those of one batch follow each other. */
static const void *bind_quicktemplate(json_t *tree)
{
    char *json = json_dumps(tree, JSON_COMPACT);
    size_t number = quicktemplate_decode(json);

    free(json);
    return (const void *)number;
}

#define ENTER_QUICKTEMPLATE(way, name)                                                         \
    static size_t run_##way##_##name(const struct batch *batch)                                \
    {                                                                                          \
        return quicktemplate_run(#name, (size_t)batch->inputs[0], batch->count, batch->passes, \
                                 batch->buf, batch->size);                                     \
    }                                                                                          \
    ENTER_RUNNER(way, name, bind_quicktemplate)
EACH_BASIC_WORKLOAD(ENTER_QUICKTEMPLATE, quicktemplate)
