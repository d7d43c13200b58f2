/* The data that the random templates read, with a field of each kind that the binding knows. */
#ifndef TESTS_PROPERTY_MODEL_H
#define TESTS_PROPERTY_MODEL_H

#include "pfy.h"

struct counted {
    const char *data;
    size_t len;
};

struct part {
    char code[4];
    int16_t level;
    bool on;
    const char *note;
    const int32_t *values;
    size_t values_count;
};

struct model {
    const char *name;
    struct counted title;
    char ssid[40];
    uint8_t small;
    int32_t offset;
    uint64_t big;
    int64_t low;
    unsigned bits : 3;
    float temp;
    double ratio;
    bool flag;
    bool has_limit;
    uint16_t limit;
    struct part main;
    const struct part *spare;
    struct part parts[3];
    uint8_t parts_count;
    const char *const *tags;
    size_t n_tags;
};

const char *same(const char *text);
int64_t twice(int32_t number);
void banner(pfy_writer *out, const char *text);

#endif
