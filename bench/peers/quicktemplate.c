/* Hands whole batches to the Go code in quicktemplate/, so that the crossing is not timed. */
#include "peers.h"

size_t quicktemplate_run(const char *name, const char *json, size_t passes, char *buf, size_t size);

const void *bind_quicktemplate(json_t *tree)
{
    return json_dumps(tree, JSON_COMPACT);
}

#define DEFINE_QUICKTEMPLATE(name)                                                                 \
    size_t run_quicktemplate_##name(const struct batch *batch)                                     \
    {                                                                                              \
        return quicktemplate_run(#name, batch->inputs[0], batch->passes, batch->buf, batch->size); \
    }
EACH_MAIN_WORKLOAD(DEFINE_QUICKTEMPLATE)
