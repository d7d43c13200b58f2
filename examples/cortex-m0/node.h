/* What a sensor node knows about itself. The templates read these structs directly. */
#ifndef NODE_H
#define NODE_H

#include <stdbool.h>
#include <stdint.h>

enum link_state {
    LINK_DOWN,
    LINK_JOINING,
    LINK_UP
};

/* As it arrives over the radio. A Cortex-M0 faults on unaligned loads, and pfyc makes none. */
struct __attribute__((packed)) reading {
    uint8_t channel;
    uint32_t age_ms;
    float celsius;
    int8_t rssi;
};

struct node {
    char name[16];
    const char *place;
    enum link_state link;
    uint64_t bytes_sent;
    uint16_t battery_mv;
    bool charging;
    struct reading readings[8];
    uint8_t readings_count;
};

#endif
