/* Every way to say how long a list is. */
#pragma once
#include <stddef.h>
#include <stdint.h>

#define MAX_ITEMS (1 + 2)
typedef int16_t triple[3];

struct item {
    char label[4];
    int price;
};

struct ring {
    int slots[4];
    int slots_count, used;
};

typedef struct store {
    struct item items[MAX_ITEMS];
    int items_count;
    size_t n_tags;
    const char **tags;
    const struct item *const *picks;
    uint8_t num_picks;
    const float *samples;
    short samples_len;
    char names[3][4];
    unsigned namesCount;
    triple grid[2];
    const char *pair[2];
    struct ring ring;
    const uint32_t *history;
    int64_t depth;
} store_t;
