/* Values that Prometheus and YAML spell in their own ways. */
#ifndef READING_H
#define READING_H

#include <stdbool.h>
#include <stdint.h>

enum state {
    STATE_IDLE,
    STATE_BUSY
};

struct reading {
    char name[8];
    double level;
    float pair[2];
    int32_t time;
    bool on;
    enum state state;
};

#endif
