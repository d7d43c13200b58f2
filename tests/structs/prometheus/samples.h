#include <math.h>

#define SAMPLE_TYPE struct reading
#define SAMPLE_COUNT 4

static void fill(struct reading *reading, int sample)
{
    const double levels[SAMPLE_COUNT] = {-1e16, (double)NAN, (double)INFINITY, -(double)INFINITY};

    memcpy(reading->name, "\"\x7F\xFF\n", 4);
    reading->level = levels[sample];
    reading->pair[0] = (float)levels[sample];
    reading->pair[1] = 0.5F;
    reading->time = 1500;
    reading->on = sample == 0;
    reading->state = sample ? STATE_IDLE : STATE_BUSY;
}
