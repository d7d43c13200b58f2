/* Collects text that is known to be short, with no scratch memory. */
#include "pfy_internal.h"

static void collect(pfy_writer *out, pfy_layer *layer, const char *data, size_t len)
{
    pfy_brief *brief = (pfy_brief *)layer;

    (void)out;
    while (len-- && brief->len < sizeof brief->text)
        brief->text[brief->len++] = *data++;
}

void pfy_brief_begin(pfy_writer *out, pfy_brief *brief)
{
    brief->layer.write = collect;
    brief->layer.below = out->layer;
    brief->len = 0;
    pfy_set_layer(out, &brief->layer);
}

void pfy_brief_end(pfy_writer *out, pfy_brief *brief)
{
    if (brief->len < sizeof brief->text)
        brief->text[brief->len] = '\0';
    pfy_set_layer(out, brief->layer.below);
}
