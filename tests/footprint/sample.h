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
    float level;
    double precise;
    int16_t readings[4];
};

#endif
