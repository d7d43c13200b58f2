/* Reads the input as a generated source, as --pack does, and defines the texts that it lists. */
#include <stdlib.h>
#include <string.h>

#include "template.h"
#include "write/pack/text_set.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Not in the arena, so that the sanitiser sees a read past either end. */
    char *text = calloc(size + 1, 1);

    if (!text)
        return 0;
    memcpy(text, data, size);

    struct arena arena = {0};
    struct diagnostics diagnostics = {.text = {.arena = &arena}};
    struct buffer out = {.arena = &arena};
    struct text_set set;

    if (read_listing(&diagnostics, source_new(&arena, "fuzzed.c", (struct slice){text, size}),
                     &set))
        define_sets(&out, "texts", pack_sets(&arena, &set, 1), &set, 1, true);
    arena_free(&arena);
    free(text);
    return 0;
}
