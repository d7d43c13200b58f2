/* The struct that this version's stored files were generated from. */
#ifndef DEVICE_H
#define DEVICE_H

#include <signal.h>

#include "pfy.h"

enum mode {
    MODE_IDLE,
    MODE_BUSY
};

struct port {
    const char *name;
    uint16_t load;
};

struct device {
    char ssid[8];
    enum mode mode;
    sig_atomic_t supply; /* a type that only the C compiler knows */
    int8_t rssi;
    float temp;
    bool has_limit;
    uint64_t limit;
    struct port ports[4];
    uint8_t ports_count;
    uint32_t samples[3];
};

const char *label(const char *text);
void badge(pfy_writer *out, int level);

#endif
