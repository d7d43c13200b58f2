/* Collects text that is known to be short, with no scratch memory. */
#include "pfy_internal.h"

static void collect(pfy_writer *out, const char *data, size_t len)
{
    pfy_brief *brief = (pfy_brief *)out->layer;

    while (len-- && brief->next != brief->last)
        *brief->next++ = *data++;
}

void pfy_brief_begin(pfy_writer *out, pfy_brief *brief, char *array, size_t size)
{
    brief->layer.write = collect;
    brief->layer.below = out->layer;
    brief->start = brief->next = array;
    brief->last = array + size - 1;
    pfy_set_layer(out, &brief->layer);
}

size_t pfy_brief_end(pfy_writer *out, pfy_brief *brief)
{
    *brief->next = '\0';
    pfy_set_layer(out, brief->layer.below);
    return (size_t)(brief->next - brief->start);
}
