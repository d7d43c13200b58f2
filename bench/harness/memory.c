/* Bound data lies close together, as a program's own would, and not scattered among the JSON. */
#include <stdlib.h>
#include <string.h>

#include "workload.h"

#define BLOCK_SIZE ((size_t)4 << 20)

void *allocate(size_t count, size_t size)
{
    static char *next;
    static size_t left;
    size_t bytes = (count * size + 7) / 8 * 8;

    if (!next || bytes > left) {
        left = bytes > BLOCK_SIZE ? bytes : BLOCK_SIZE;
        next = calloc(1, left);
        if (!next)
            abort();
    }
    left -= bytes;
    next += bytes;
    return next - bytes;
}

const char *copy_string(json_t *string)
{
    size_t size = json_string_length(string) + 1;

    return json_is_string(string) ? memcpy(allocate(size, 1), json_string_value(string), size)
                                  : NULL;
}
