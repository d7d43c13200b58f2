#define SAMPLE_TYPE struct status
#define SAMPLE_COUNT 1

/* The worst case of each field. */
static void fill(struct status *status, int sample)
{
    (void)sample;
    status->small = INT8_MIN;
    status->medium = INT32_MIN;
    status->large = UINT64_MAX;
    status->ratio = -1.234568e15F;
    status->precise = -1.7976931348623157e308;
    status->link = LINK_WAITING_FOR_AN_ADDRESS;
    memset(status->text, '"', sizeof status->text);
    for (int i = 0; i < 3; i++) {
        memset(status->ports[i].name, '<', sizeof status->ports[i].name);
        status->ports[i].level = INT16_MIN;
    }
    status->ports_count = UINT8_MAX;
}
