/* The settings and readings of a greenhouse controller. */
#ifndef GREENHOUSE_H
#define GREENHOUSE_H

#include <stdbool.h>
#include <stdint.h>

struct bed {
    char crop[12];
    uint8_t moisture, water_below;
    bool watering;
};

struct greenhouse {
    char name[20];
    uint32_t serial;
    float celsius;
    uint8_t humidity;
    int8_t heat_below, vent_above;
    struct bed beds[4];
    uint8_t beds_count;
};

#endif
