#ifndef NODE_H
#define NODE_H

#include <stdbool.h>
#include <stdint.h>

enum mode {
    MODE_OFF,
    MODE_STATION,
    MODE_ACCESS_POINT
};

struct net {
    char ssid[8];
    int8_t rssi;
    bool open;
};

struct node {
    char name[8];
    uint8_t percent, flags, selected;
    uint32_t used, total, address, mask;
    uint64_t bytes;
    unsigned long uptime;
    int16_t tenths;
    float volts;
    bool on;
    enum mode mode;
    char labels[3][6];
    struct net nets[3];
    uint8_t nets_count;
};

static inline int twice(int number)
{
    return 2 * number;
}

#endif
