/* A simulated gateway for solar panels and a battery. The templates read all of this directly. */
#ifndef DEVICE_H
#define DEVICE_H

#include <stddef.h>
#include <stdint.h>

#define FW_VERSION "2.4.1"
#define LOG_ROWS 100000
#define LONGEST_NAME 23
#define LONGEST_SSID 32
#define MOST_RESERVE 80 /* percent */

#define FLAG_EXPORT (1U << 0)
#define FLAG_NIGHT_SLEEP (1U << 1)
#define FLAG_STATUS_LED (1U << 2)

enum battery_mode {
    MODE_SELF_USE,
    MODE_OFF_PEAK,
    MODE_BACKUP
};

struct settings {
    char name[LONGEST_NAME + 1];
    char ssid[LONGEST_SSID + 1];
    enum battery_mode mode;
    uint8_t reserve_percent;
    uint8_t flags;
};

enum verdict {
    VERDICT_NONE,
    VERDICT_SAVED,
    VERDICT_BAD_NAME,
    VERDICT_BAD_SSID,
    VERDICT_BAD_RESERVE,
    VERDICT_BAD_CHOICE
};

/* Settings as they were sent, and what became of them. */
struct form {
    struct settings values;
    enum verdict verdict;
};

/* One minute. The meters count up from the first. */
struct sample {
    uint32_t time;
    uint32_t solar_meter_wh, house_meter_wh;
    uint16_t solar_w, house_w;
    uint8_t battery_percent;
    const char *note;
};

struct panel {
    const char *name;
    uint16_t watts, rated_w, decivolts;
};

struct wifi {
    uint8_t mac[6], ip[4];
    int8_t dbm;
};

/* A snapshot, with no pointer to anything that changes. */
struct device {
    struct settings settings;
    struct form form;
    struct wifi wifi;
    uint32_t uptime_s;
    struct sample now;
    struct panel panels[4];
    const struct sample *samples; /* the log, oldest first */
    uint32_t samples_count;
};

/* Fills the log, which does not change afterwards, and gives the factory's settings. */
struct settings device_start(void);

void device_read(struct device *device, const struct settings *settings, uint32_t uptime_s);

#endif
