/* Packs the input and unpacks it in every way. Its first byte sets the size of the buffer, and its
 * second is the one that stands between texts. */
#include <stdio.h>

#include "pack/round_trip.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;

    struct arena arena = {0};
    struct slice *texts = arena_alloc(&arena, size * sizeof *texts);
    size_t count = 0;
    for (size_t start = 2, at = 2; at <= size; at++) {
        if (at == size || data[at] == data[1]) {
            texts[count++] = (struct slice){(const char *)data + start, at - start};
            start = at + 1;
        }
    }

    const char *fault =
        round_trip_fault(pack_texts(&arena, texts, count), texts, count, data[0] + 1U);
    if (fault) {
        (void)fprintf(stderr, "wrong text from: %s\n", fault);
        abort();
    }
    arena_free(&arena);
    return 0;
}
