#define SAMPLE_TYPE struct tree
#define SAMPLE_COUNT 2

static void fill(struct tree *tree, int sample)
{
    static node nodes[2] = {{1, &nodes[1]}, {2, NULL}};
    static const struct point position = {-4, 9};
    static int descriptor = 3;

    if (sample == 0)
        return;
    tree->frame.length = 70000;
    tree->frame.at.y = -2;
    tree->frame.path[1].x = 11;
    tree->frame.values[1] = 65535;
    tree->frame.scale = 1.5;
    tree->frame.drift = -6;
    tree->wire.mark = 'm';
    tree->wire.to.x = 123456;
    tree->wire.stamps[0] = UINT64_MAX;
    tree->wire.stamps_count = 1;
    tree->outer.inner.depth = 2;
    tree->outer.others[1].colour = PFY_SCOPED(tree->outer.inner, GREEN);
    tree->whole = 42;
    tree->list = nodes;
    tree->handle = (handle_t)(void *)&descriptor;
    tree->position = &position;
    tree->settings.tuned = 5;
    tree->settings.gains[1] = 0.1F;
    tree->settings.has_timeout = true;
    tree->settings.plain.raw = 1;
    tree->settings.speed = PFY_SCOPED(tree->settings, FAST);
    tree->when.tm_year = 126;
}
