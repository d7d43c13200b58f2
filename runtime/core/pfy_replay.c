/* Writes long text in a pulled render by making it again for each read. */
#include "pfy_internal.h"

static void pass_window(pfy_writer *out, const char *data, size_t len)
{
    pfy_replay *replay = (pfy_replay *)out->layer;
    size_t start = replay->made;

    replay->made += len;
    if (replay->made <= replay->first || start >= replay->end)
        return;

    size_t skipped = start < replay->first ? replay->first - start : 0;
    size_t dropped = replay->made > replay->end ? replay->made - replay->end : 0;
    pfy_set_layer(out, NULL);
    pfy_write(out, data + skipped, len - skipped - dropped);
    pfy_set_layer(out, &replay->layer);
}

void pfy_replay_begin(pfy_writer *out, pfy_replay *replay, size_t done, size_t most)
{
    size_t window = (size_t)(out->end - out->cursor) + PFY_PULL_SPILL;

    replay->layer.write = pass_window;
    replay->layer.below = NULL;
    replay->made = 0;
    replay->first = done;
    replay->end = done + window;
    if (done || !most || most > window)
        pfy_set_layer(out, &replay->layer);
}

size_t pfy_replay_end(pfy_writer *out, pfy_replay *replay)
{
    pfy_set_layer(out, NULL);
    if (pfy_pulling(out)->spill_end)
        out->limit = NULL;
    return replay->made > replay->end ? replay->end : 0;
}
