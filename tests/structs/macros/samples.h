#define SAMPLE_TYPE struct settings
#define SAMPLE_COUNT 2

/* Gives 1 and 2 by turns, so that a second call for one argument shows in every later row. */
int next_ticket(void)
{
    static int calls;

    return calls++ % 2 + 1;
}

static void fill(struct settings *settings, int sample)
{
    static const struct link spare = {"spare", -90};
    static const struct settings full = {{'"', '"', '"', '"', '"', '"', '"', '"'},
                                         "a&b",
                                         255,
                                         5,
                                         65535,
                                         4000000000U,
                                         -300,
                                         INT64_MIN,
                                         UINT64_MAX,
                                         1.5F,
                                         true,
                                         MODE_AUTO,
                                         MODE_OFF,
                                         {10, 0, 0, 1},
                                         {255, 0, 0, 0},
                                         {"<main>", -40},
                                         {{"one", -1}, {"two", -2}},
                                         &spare,
                                         "<note>"};

    memset(settings, 0, sizeof *settings);
    if (sample)
        *settings = full;
}
