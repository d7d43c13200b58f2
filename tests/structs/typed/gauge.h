#ifndef GAUGE_H
#define GAUGE_H

#include <platform.h>
#include <stdbool.h>
#include <stdint.h>

enum phase {
    IDLE,
    RUNNING,
    BUSY = RUNNING
};

struct range {
    int16_t low, high;
};

struct limits {
#ifdef HAS_PUMP
    struct range pump;
#endif
    lock_t lock;
    struct range day, night;
#ifdef HAS_FAN
    struct range fan;
#endif
};

struct summary {
    enum phase phase;
    char code[4];
    uint8_t key[4];
    float load;
    struct range span;
};

struct gauge {
    char name[24];
    const char *label;
    const char *words[3];
    char grade;
    enum phase phase;
    int offset;
    long total;
    int32_t since;
    uint32_t seen;
    float level;
    double precise;
    bool on;
    bool has_limit;
    uint16_t limit;
    tick_t ticks;
    stamp_t stamp;
    volt_t volts;
    int16_t readings[4];
    uint8_t readings_count;
    struct limits limits;
    struct summary summary;
};

int twice(int number);
const char *echo(const char *text);

#endif
