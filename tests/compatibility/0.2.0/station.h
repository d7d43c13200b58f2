/* The struct that this version's stored C was generated from. */
#ifndef STATION_H
#define STATION_H

#include "pfy.h"

#define FIRMWARE "0.9 <beta>"
#define FLAG_DHCP (1U << 1)

enum mode {
    MODE_OFF,
    MODE_CLIENT,
    MODE_AP
};

struct client {
    char name[8];
    int8_t rssi;
    const struct client *next;
};

struct reading {
    const char *label;
    float value;
    double total;
};

struct station {
    char ssid[16];
    const char *note;
    enum mode mode;
    uint8_t flags, mac[6], key[4];
    uint8_t ip[4];
    uint16_t used, total;
    int64_t since;
    struct reading readings[3];
    uint8_t readings_count;
    const struct client *clients;
};

extern const char *const mode_labels[3];

#endif
