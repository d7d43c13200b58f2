#define SAMPLE_TYPE struct gauge
#define SAMPLE_COUNT 2

int twice(int number)
{
    return 2 * number;
}

const char *echo(const char *text)
{
    return text;
}

static void fill(struct gauge *gauge, int sample)
{
    if (sample == 0) {
        gauge->grade = 'A';
        gauge->ticks = 'B';
        return;
    }
    strcpy(gauge->name, " Stra\303\237e <\316\243\316\243> ");
    gauge->label = "a \"b\"";
    gauge->words[0] = "one";
    gauge->words[2] = "t&ree";
    gauge->grade = '<';
    gauge->phase = BUSY;
    gauge->offset = -1234567;
    gauge->total = 1000000;
    gauge->since = INT32_MIN;
    gauge->seen = UINT32_MAX;
    gauge->level = -2.675F;
    gauge->precise = 1.2345678901234567e80;
    gauge->on = gauge->has_limit = true;
    gauge->limit = 1;
    gauge->ticks = 48879;
    gauge->stamp = -99999999999;
    gauge->volts = 3.25F;
    gauge->readings[0] = -5;
    gauge->readings[1] = 1200;
    gauge->readings_count = 3;
    gauge->limits.day.high = 30;
    gauge->limits.fan.low = -4;
    gauge->summary.phase = RUNNING;
    memcpy(gauge->summary.code, "full", 4);
    memcpy(gauge->summary.key, "k", 2);
    gauge->summary.load = 0.5F;
}
