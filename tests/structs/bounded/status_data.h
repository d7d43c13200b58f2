/* Fields that can all be filled with their longest value at once. */
#ifndef STATUS_DATA_H
#define STATUS_DATA_H

#include <stdbool.h>
#include <stdint.h>

enum link {
    LINK_UP,
    LINK_WAITING_FOR_AN_ADDRESS
};

struct port {
    char name[5];
    int16_t level;
};

struct status {
    int8_t small;
    int32_t medium;
    uint64_t large;
    bool flag;
    float ratio;
    double precise;
    enum link link;
    char text[7];
    struct port ports[3];
    uint8_t ports_count;
};

#endif
