/* The fields that the templates in parts.txt read. */
#ifndef FOOTPRINT_SAMPLE_H
#define FOOTPRINT_SAMPLE_H

#include <stdbool.h>
#include <stdint.h>

struct sample {
    char name[16];
    uint32_t count;
    int32_t offset;
    int64_t total;
    bool on;
    uint8_t percent;
    uint16_t flags;
    float level;
    double precise;
    uint8_t mac[6], ip[4];
    int16_t readings[4];
    const char *note;
};

#endif
