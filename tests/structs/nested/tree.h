/* Structs within structs: named, unnamed, anonymous, packed and pointed to. */
#ifndef TREE_H
#define TREE_H

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

#include <elsewhere.h>

#define PACKED __attribute__((packed))

struct point {
    int32_t x, y;
};

typedef struct PACKED {
    uint8_t kind;
    uint32_t length;
    struct point at, path[2];
    uint16_t values[2];
    double scale;
    hidden_int drift;
} frame_t;

#pragma pack(push, 1)
struct wire {
    char mark;
    struct point to;
    uint64_t stamps[2];
    uint8_t stamps_count;
};
#pragma pack(pop)

typedef struct node node;
struct node {
    int id;
    node *next;
};

typedef struct {
    int descriptor;
} * handle_t, device_t;

struct settings {
    int level;
#ifdef WITH_EXTRAS
    struct point extra;
#endif
#if defined(__GNUC__) || defined(WITH_EXTRAS)
    short tuned;
#else
    const char *untuned;
#endif
    hidden_struct lock;
    hidden_float gains[2];
    hidden_opaque *driver;
    void (*on_change)(void);
    bool has_timeout;
    int timeout;
    union {
        uint8_t raw;
        const char *alias;
    } plain;
    enum {
        SLOW,
#ifdef WITH_EXTRAS
        MEDIUM,
#endif
        FAST
    } speed;
};

struct tree {
    char pad;
    frame_t frame;
    struct wire wire;
    struct {
        struct inner {
            int depth;
            enum colour {
                RED,
                GREEN
            } colour;
        } inner, others[2];
    } outer;
    __extension__ union {
        int32_t whole;
        __extension__ struct {
            int32_t same;
        };
    };
    node *list;
    handle_t handle;
    const volatile struct point *position;
    struct settings settings;
    struct tm when;
};

#endif
