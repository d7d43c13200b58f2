/* Makes up ten weeks of weather and household, the same on every run. */
#include "device.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#define LAST_TIME 1781692800U /* a June morning */

enum {
    DAY = 24 * 60,
    FULL_BATTERY = 11000 * 60, /* in watt-minutes */
    MOST_SOLAR_W = 4200,
    MOST_PANEL_W = 1600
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

const struct logbook *device_start(void)
{
    static const struct logbook logbook = {samples, LOG_ROWS};
    int32_t charge = FULL_BATTERY / 2;

    for (uint32_t i = 0; i < LOG_ROWS; i++) {
        struct sample *sample = &samples[i];
        *sample = sample_at(LAST_TIME - (LOG_ROWS - 1 - i) * 60);
        charge += sample->solar_w - sample->house_w;
        charge = charge < 0 ? 0 : charge > FULL_BATTERY ? FULL_BATTERY : charge;
        sample->battery_percent = (uint8_t)(charge * 100 / FULL_BATTERY);
        sample->note = i ? note_on(sample - 1, sample) : NULL;
    }
    return &logbook;
}

static const struct sample *minutes_ago(size_t minutes)
{
    return &samples[LOG_ROWS - 1 - minutes];
}

static float in_kwh(int32_t watt_minutes)
{
    int32_t tenths = watt_minutes / 6000;

    return (float)tenths / 10;
}

static void add_up_days(struct device *device)
{
    const struct sample *sample = minutes_ago(0);

    for (struct day *day = device->days; day < device->days + COUNT_OF(device->days); day++) {
        int32_t solar = 0;
        int32_t house = 0;
        day->time = sample->time - sample->time % (DAY * 60);
        for (; sample->time >= day->time; sample--) {
            solar += sample->solar_w;
            house += sample->house_w;
            day->peak_w = sample->solar_w > day->peak_w ? sample->solar_w : day->peak_w;
        }
        day->solar_kwh = in_kwh(solar);
        day->house_kwh = in_kwh(house);
    }
}

static void read_panels(struct device *device)
{
    static const char *const names[] = {"South roof", "West roof", "East roof", "Garage & shed"};
    static const int shares[] = {38, 30, 19, 13};

    for (size_t i = 0; i < COUNT_OF(device->panels); i++) {
        int watts = device->now.solar_w * shares[i] / 100;
        int decivolts = 2950 + watts / 2;
        device->panels[i] =
            (struct panel_row){names[i], (uint16_t)watts, (uint8_t)(watts * 100 / MOST_PANEL_W),
                               (float)decivolts / 10};
    }
}

static void read_recent_past(struct device *device)
{
    for (size_t i = 0; i < COUNT_OF(device->chart); i++)
        device->chart[i] = *minutes_ago(DAY - i * 10);
    for (size_t i = 0; i < COUNT_OF(device->ticks); i++)
        device->ticks[i] = minutes_ago(DAY - i * 240)->time;
    for (size_t i = 0; i < LOG_ROWS && device->events_count < COUNT_OF(device->events); i++) {
        if (minutes_ago(i)->note)
            device->events[device->events_count++] = *minutes_ago(i);
    }
}

void device_read(struct device *device, enum page page, uint32_t uptime_s)
{
    *device = (struct device){.page = page,
                              .name = "Rooftop gateway",
                              .wifi = {"Jo's <5G>", -58},
                              .uptime_s = uptime_s,
                              .log_rows = LOG_ROWS,
                              .now = *minutes_ago(0)};

    device->now.house_w += (uint16_t)(random_thousandths(uptime_s) / 20);
    device->surplus_w = (int16_t)(device->now.solar_w - device->now.house_w);
    read_panels(device);
    read_recent_past(device);
    add_up_days(device);
}
