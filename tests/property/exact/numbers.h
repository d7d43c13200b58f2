#ifndef NUMBERS_H
#define NUMBERS_H

#include <stdbool.h>
#include <stdint.h>
#include <vendor.h>

enum level {
    LEVEL_LOW = -2,
    LEVEL_OFF = 0,
    LEVEL_HIGH = 70000
};

struct numbers {
    uint8_t u8;
    int8_t i8;
    uint16_t u16;
    int16_t i16;
    uint32_t u32;
    int32_t i32;
    uint64_t u64;
    int64_t i64;
    int plain;
    long slong;
    unsigned long ulong;
    unsigned bits : 3;
    signed int sbits : 5;
    bool on;
    enum level level;
    const int16_t *maybe;
    vendor_tick tick;
    vendor_offset offset;
    vendor_gain gain;
    float single;
    double twice;
    int16_t table[4];
};

#endif
