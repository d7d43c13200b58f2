/* A simulated gateway for solar panels and a battery. The templates read these structs directly. */
#ifndef DEVICE_H
#define DEVICE_H

#include <stddef.h>
#include <stdint.h>

#define LOG_ROWS 100000

/* One minute. */
struct sample {
    uint32_t time;
    uint16_t solar_w, house_w;
    uint8_t battery_percent;
    const char *note;
};

struct logbook {
    const struct sample *samples;
    size_t samples_count;
};

struct panel_row {
    const char *name;
    uint16_t watts;
    uint8_t percent;
    float volts;
};

struct day {
    uint32_t time;
    float solar_kwh, house_kwh;
    uint16_t peak_w;
};

struct wifi {
    char ssid[32];
    int8_t dbm;
};

enum page {
    PAGE_OVERVIEW,
    PAGE_HISTORY
};

/* A snapshot, with no pointer to anything that changes. */
struct device {
    enum page page;
    char name[24];
    struct wifi wifi;
    uint32_t uptime_s, log_rows;
    struct sample now;
    int16_t surplus_w;
    struct panel_row panels[4];
    struct sample chart[145]; /* every ten minutes */
    uint32_t ticks[7];        /* every four hours */
    struct sample events[4];
    uint8_t events_count;
    struct day days[14]; /* today first */
};

/* Fills the log. It does not change afterwards. */
const struct logbook *device_start(void);

void device_read(struct device *device, enum page page, uint32_t uptime_s);

#endif
