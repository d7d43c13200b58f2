/* Writes packed text. */
#include "pfy_unpack.h"

void pfy_write_packed(pfy_writer *out, const unsigned char *packed, size_t index)
{
    pfy_unpacker text;

    pfy_unpack_start(&text, packed, index);
    while (text.left && pfy_running(out))
        pfy_unpack_some(out, &text);
}
