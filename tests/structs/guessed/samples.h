#define SAMPLE_TYPE struct link
#define SAMPLE_COUNT 2

static void fill_config(struct config *config)
{
    static const struct station far = {{9, 0, 9, 0, 9, 0}, {{1, 0, 0, 1}, {0, 0, 0, 0}}, NULL};
    static const struct config plain = {
        {10, 0, 0, 5}, {0, 26, 43, 0, 77, 94},
        "home",        0,
        {0, 50, 99},   {0, 7},
        "secret",      {{0, 1, 2, 3, 4, 5}, {{8, 8, 8, 8}, {0, 0, 0, 0}}, &far}};

    *config = plain;
}

static void fill(struct link *link, int sample)
{
    static struct batch *batch;

    if (!batch)
        batch = (struct batch *)calloc(1, sizeof *batch + 2 * sizeof(int));
    batch->n_items = 3;
    for (int i = 0; i < batch->n_items; i++)
        batch->items[i] = i + 1;
    link->batch = batch;

    static struct route other;
    memcpy(&link->route.via, "\12\0\0\1", 4);
    memcpy(link->route.servers, "\1\0\0\2\3\0\0\4", 8);
    link->route.peers[1][5] = 0xAB;
    link->route.tag[1] = 0x1F;
    other = link->route;
    link->route.other = &other;

    fill_config(&link->config);
    if (sample == 1) {
        memset(link->config.ip, 255, sizeof link->config.ip);
        memset(link->config.mac, 255, sizeof link->config.mac);
    }
    link->song = "Help";
    link->song_length = 138;
    link->motto = (const uint8_t *)"onward";
    for (short i = 0; i < 4; i++)
        link->readings[i] = i;
    link->num = 2;
    link->grade = (char)(sample ? 'A' : 5);
    link->floor = 6;
    link->sub = sample ? OTHER : FIRST_NAME;
}
