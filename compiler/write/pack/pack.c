#include "write/pack/pack.h"

#include <string.h>

struct packed pack_texts(struct arena *arena, const struct slice *texts, size_t count)
{
    size_t *starts = arena_alloc(arena, (count + 1) * sizeof *starts);

    starts[0] = 4 * (count + 1);
    for (size_t i = 0; i < count; i++)
        starts[i + 1] = starts[i] + texts[i].len;

    unsigned char *bytes = arena_alloc(arena, starts[count]);
    for (size_t i = 0; i < 4 * (count + 1); i++)
        bytes[i] = (unsigned char)(starts[i / 4] >> (24 - i % 4 * 8));
    for (size_t i = 0; i < count; i++)
        if (texts[i].len)
            memcpy(bytes + starts[i], texts[i].data, texts[i].len);
    return (struct packed){bytes, starts[count], starts};
}
