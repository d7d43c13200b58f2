/* Makes up ten weeks of weather and household, the same on every run. */
#include "device.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#define LAST_TIME 1781692800U /* a June morning */

enum {
    DAY = 24 * 60,
    FULL_BATTERY = 11000 * 60, /* in watt-minutes */
    MOST_SOLAR_W = 4200
};

static struct sample samples[LOG_ROWS];

static int32_t random_thousandths(uint32_t seed)
{
    seed = (seed ^ seed >> 15) * 2654435761U;
    seed = (seed ^ seed >> 13) * 2654435761U;
    return (int32_t)((seed >> 16) % 1000);
}

/* Drifts from one random figure to the next in `period` minutes. */
static int32_t drift(uint32_t minute, uint32_t period)
{
    int32_t from = random_thousandths(minute / period * period + period);
    int32_t to = random_thousandths(minute / period * period + 2 * period);

    return from + (to - from) * (int32_t)(minute % period) / (int32_t)period;
}

/* From 0 to 1,000: a smooth hill that reaches `reach` minutes to each side of an hour. */
static int32_t hill(uint32_t minute, int32_t hour, int32_t reach)
{
    int32_t distance = ((int32_t)(minute % DAY) - hour * 60) * 1000 / reach;
    int32_t height = 1000 - distance * distance / 1000;

    return height > 0 ? height * height / 1000 : 0;
}

static struct sample sample_at(uint32_t time)
{
    uint32_t minute = time / 60;
    int32_t sky = 450 + drift(minute, DAY) * 35 / 100 + drift(minute, 30) / 5;
    int32_t solar = hill(minute, 13, 510) * sky / 1000 * MOST_SOLAR_W / 1000;
    int32_t house = 260 + drift(minute, 20) * 3 / 10 + hill(minute, 7, 70) +
                    hill(minute, 12, 60) * 7 / 10 + hill(minute, 19, 170) * 3 / 2;

    return (struct sample){.time = time, .solar_w = (uint16_t)solar, .house_w = (uint16_t)house};
}

static const char *note_on(const struct sample *before, const struct sample *sample)
{
    if (sample->battery_percent == 100 && before->battery_percent < 100)
        return "Battery full, exporting";
    if (sample->battery_percent == 50 && before->battery_percent > 50)
        return "Battery at half";
    if (!sample->solar_w != !before->solar_w)
        return sample->solar_w ? "Inverter awake" : "Inverter in \"night\" mode";
    return NULL;
}

struct settings device_start(void)
{
    int32_t charge = FULL_BATTERY / 2;
    uint32_t made = 0;
    uint32_t used = 0;

    for (uint32_t i = 0; i < LOG_ROWS; i++) {
        struct sample *sample = &samples[i];
        *sample = sample_at(LAST_TIME - (LOG_ROWS - 1 - i) * 60);
        made += sample->solar_w;
        used += sample->house_w;
        sample->solar_meter_wh = made / 60;
        sample->house_meter_wh = used / 60;
        charge += sample->solar_w - sample->house_w;
        charge = charge < 0 ? 0 : charge > FULL_BATTERY ? FULL_BATTERY : charge;
        sample->battery_percent = (uint8_t)(charge * 100 / FULL_BATTERY);
        sample->note = i ? note_on(sample - 1, sample) : NULL;
    }
    return (struct settings){.name = "Rooftop gateway",
                             .ssid = "Jo's <5G>",
                             .mode = MODE_SELF_USE,
                             .reserve_percent = 20,
                             .flags = FLAG_EXPORT | FLAG_NIGHT_SLEEP};
}

static void read_panels(struct device *device)
{
    static const char *const names[] = {"South roof", "West roof", "East roof", "Garage & shed"};
    static const uint16_t ratings[] = {1600, 1600, 1200, 600};
    static const int shares[] = {38, 30, 19, 13};

    for (size_t i = 0; i < COUNT_OF(device->panels); i++) {
        int watts = device->now.solar_w * shares[i] / 100;
        device->panels[i] =
            (struct panel){names[i], (uint16_t)watts, ratings[i], (uint16_t)(2950 + watts / 2)};
    }
}

void device_read(struct device *device, const struct settings *settings, uint32_t uptime_s)
{
    *device =
        (struct device){.settings = *settings,
                        .form = {*settings, VERDICT_NONE},
                        .wifi = {{0x02, 0x0a, 0xc4, 0x41, 0x0f, 0x5e}, {192, 168, 1, 42}, -58},
                        .uptime_s = uptime_s,
                        .now = samples[LOG_ROWS - 1],
                        .samples = samples,
                        .samples_count = LOG_ROWS};

    device->now.house_w += (uint16_t)(random_thousandths(uptime_s) / 20);
    read_panels(device);
}
