#include <math.h>

#define SAMPLE_TYPE struct link
#define SAMPLE_COUNT 2

static void fill(struct link *link, int sample)
{
    static const struct route far = {{{1, 2}, {'a', 0, 'c'}, 0x09090909, {8, 8, 4, 4}}, NULL};

    link->volts = sample ? -3.25F : NAN;
    if (sample == 0)
        return;
    memcpy(link->mac, "\x24\x0a\0\xc4\x41\x0f", 6);
    memcpy(link->ip, "\x0a\0\0\x07", 4);
    link->ip6[0] = 0xfe;
    link->ip6[1] = 0x80;
    link->ip6[15] = 1;
    memcpy(link->raw, "a\0\xff", 3);
    memcpy(link->blob, "Hi\0\xfb\xff", 5);
    link->used = 5;
    memcpy(&link->own.bits, "\xc0\xa8\0\x01", 4);
    link->role = SERVER;
    link->grade = 'A';
    link->tenths = -5;
    link->total = UINT64_MAX;
    link->has_limit = true;
    link->limit = -9;
    link->route = far;
    link->route.next = &far;
}
