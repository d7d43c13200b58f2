#define SAMPLE_TYPE store_t
#define SAMPLE_COUNT 3

static void fill_arrays(store_t *store)
{
    for (int i = 0; i < 3; i++) {
        memset(store->items[i].label, 'a' + i, (size_t)i + 2);
        store->items[i].price = 10 * i - 5;
        memset(store->names[i], 'x' + i, 4);
        store->grid[0][i] = (int16_t)i;
        store->grid[1][i] = (int16_t)-i;
        store->ring.slots[i] = i + 1;
    }
}

/* Counts that are negative or have no list, then right ones, then ones that are too large. */
static void fill(store_t *store, int sample)
{
    static const char *tags[] = {"red", NULL, "blue"};
    static const float samples[] = {0.5F, -1.25F};
    static const uint32_t history[] = {7, 8, 9};
    static const struct item *picks[2];

    fill_arrays(store);
    store->samples = samples;
    store->history = history;
    store->n_tags = 3;
    store->items_count = store->ring.used = sample == 0 ? -1 : sample == 1 ? 2 : 1000;
    store->namesCount = sample == 2 ? ~0U : (unsigned)sample;
    store->samples_len = (short)(sample == 0 ? -2 : 2);
    store->depth = sample == 0 ? INT64_MIN : 3;
    if (sample == 0)
        return;
    store->tags = tags;
    picks[1] = &store->items[2];
    store->picks = picks;
    store->num_picks = 2;
    store->pair[1] = "second";
}
