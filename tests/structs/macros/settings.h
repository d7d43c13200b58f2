#ifndef SETTINGS_H
#define SETTINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum mode {
    MODE_OFF,
    MODE_AUTO
};

struct link {
    char ssid[9];
    int8_t rssi;
};

struct settings {
    char name[8], host[20];
    uint8_t channel, flags;
    uint16_t port;
    uint32_t timeout;
    int16_t offset;
    int64_t drift;
    uint64_t total;
    float gain;
    bool on;
    enum mode mode, fallback;
    uint8_t ip[4], mask[4];
    struct link main, known[2];
    const struct link *spare;
    const char *note;
};

int next_ticket(void);

#endif
