/* Packed text in a pulled render. Any token fits in the spill, so a text pauses between two of its
 * own tokens, and nothing is unpacked twice. */
#include "pfy_unpack.h"

#if PFY_PACKED_LONGEST > PFY_PULL_SPILL
#error "a token must fit in the spill"
#endif

static void write_until_paused(pfy_writer *out, pfy_unpacker *text)
{
    const pfy_pull *pull = pfy_pulling(out);

    while (text->left && pfy_running(out)) {
        /* As with any write, a short rest goes to the spill, so that more may follow it. */
        if (pull && pfy_paused(out) && text->left > sizeof pull->spill - pull->spill_end)
            return;
        pfy_unpack_some(out, text);
    }
}

void pfy_packed_pull_start(pfy_packed_pull *pull)
{
    pfy_pull_start(&pull->pull);
    pull->waiting.left = 0;
}

bool pfy_packed_pull_resume(pfy_packed_pull *pull, char *buf, size_t size)
{
    if (!pfy_pull_resume(&pull->pull, buf, size))
        return false;
    write_until_paused(&pull->pull.out, &pull->waiting);
    return !pfy_paused(&pull->pull.out);
}

void pfy_pull_packed(pfy_writer *out, const unsigned char *packed, size_t index)
{
    pfy_unpacker unpaused;
    pfy_unpacker *text = pfy_pulling(out) ? &((pfy_packed_pull *)out)->waiting : &unpaused;

    pfy_unpack_start(text, packed, index);
    write_until_paused(out, text);
}
