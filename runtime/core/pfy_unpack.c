/* Writes packed text. */
#include "pfy_internal.h"

static size_t text_start(const unsigned char *packed, size_t index)
{
    size_t start = 0;

    for (size_t i = 0; i < 4; i++)
        start = start << 8 | (unsigned char)pfy_flash_byte((const char *)packed + 4 * index + i);
    return start;
}

void pfy_write_packed(pfy_writer *out, const unsigned char *packed, size_t index)
{
    size_t start = text_start(packed, index);

    pfy_write_text(out, (const char *)packed + start, text_start(packed, index + 1) - start);
}

void pfy_packed_pull_start(pfy_packed_pull *pull)
{
    pfy_pull_start(&pull->pull);
}

bool pfy_packed_pull_resume(pfy_packed_pull *pull, char *buf, size_t size)
{
    return pfy_pull_resume(&pull->pull, buf, size);
}

void pfy_pull_packed(pfy_writer *out, const unsigned char *packed, size_t index)
{
    pfy_write_packed(out, packed, index);
}
