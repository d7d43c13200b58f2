/* Every kind of number and text. */
#ifndef DEVICE_H
#define DEVICE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <elsewhere.h>

typedef uint8_t u8;
typedef enum {
    STATE_IDLE,
    STATE_BUSY = 5,
    STATE_WORKING = STATE_BUSY,
    STATE_FAULT = -3
} state_t;

struct slice {
    const char *ptr;
    size_t len;
};

struct person {
    const char *name;
    int age;
};

struct device {
    int8_t i8;
    u8 byte;
    int16_t i16;
    uint16_t u16;
    int32_t i32;
    uint32_t u32;
    int64_t i64;
    uint64_t u64;
    long unsigned int words, *pointed;
    signed char tiny;
    volatile int ticks;
    bool on;
    float ratio;
    double precise;
    long double wide;
    unsigned three : 3, : 2, one : 1;
    signed negative : 4;
    bool bit : 1;
    __extension__ enum {
        LOW,
        HIGH
    } level : 2;
    state_t state, previous;
    int CamelCase;

    hidden_int drift;
    hidden_unsigned serial;
    hidden_float gain;
    hidden_bool ready;
    hidden_struct lock;

    char grade;
    const char *owner;
    struct slice note;
    struct person person;
    uint8_t model[6];
    uint8_t ssid[8];
    uint8_t ssid_len;
    const char *body;
    int bodyLen;
    const char *error;
    int error_count;
    volatile char status[4];
    bool has_limit;
    int limit;
    void (*callback)(struct device *, int);
    void *user;
    char name[12];
};

#endif
