#define SAMPLE_TYPE struct node
#define SAMPLE_COUNT 2

static void fill(struct node *node, int sample)
{
    static const struct net nets[] = {
        {"a<b", -70, true}, {"home", -40, false}, {"cafe", -90, true}};

    memcpy(node->labels, "off\0\0\0join\0\0host", 16);
    if (sample == 0)
        return;
    memcpy(node->name, "Jo's", 4);
    node->percent = 255;
    node->flags = 0xA6;
    node->selected = 2;
    node->used = 4000000000U;
    node->total = 4294967295U;
    memcpy(&node->address, "\xc0\xa8\x04\x11", 4);
    memcpy(&node->mask, "\xff\xff\xff\0", 4);
    node->bytes = UINT64_MAX;
    node->uptime = 93784;
    node->tenths = -32768;
    node->volts = 3.3F;
    node->on = true;
    node->mode = MODE_ACCESS_POINT;
    memcpy(node->nets, nets, sizeof nets);
    node->nets_count = 3;
}
