#ifndef DEVICE_H
#define DEVICE_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BIT(n) (1UL << (n))
#define QUOTE_(x) #x
#define QUOTE(x) QUOTE_(x)

#define MAJOR 1
#define FW_VERSION "v" QUOTE(MAJOR) ".4 <beta>"
#define FLAG_DHCP (1u << 1)
#define FLAG_HIDE BIT(3)
#define FLAG_TOP ((uint8_t)0x80)
#define MAX_DUTY 255
#define COLDEST (-40)
#define WRAPPED ((int8_t)0x80)
#define ALL_ONES (~0ULL)
#define HUGE_COUNT 5000000000LL
#define ITEM_SIZE sizeof(uint32_t)
#define CHAR_WIDTH_BITS CHAR_BIT
#define GAIN 1.5f
#define RATIO (1 / 4.0)
#define ROUNDED ((int)(GAIN * 3))
#define UNIT 'C'
#define ENABLED true
#define DEFAULT_MODE MODE_STATION
#define AFTER_LAST (MODE_MESH + 1)
#define GREETING (MAJOR > 1 ? "hello" : "hi")
#define CAPTIONS labels
#define PRIME_TOTAL 3
#define STEPS_COUNT 2

#ifndef MAX_CLIENTS
#define MAX_CLIENTS 3
#endif
#ifndef BOARD
#define BOARD "devkit"
#endif

enum mode {
    MODE_OFF,
    MODE_STATION,
    MODE_CLIENT = MODE_STATION,
#ifdef WITH_BRIDGE
    MODE_BRIDGE = 7,
#endif
    MODE_MESH = 2
};

struct pin {
    const char *name;
    uint8_t number;
};

struct device {
    uint8_t flags, percent;
    enum mode mode;
    enum mode fallbacks[2];
    int major;
};

extern const char *const labels[3];
extern const char *languages[];
extern const char hostname[];
extern const uint16_t primes[], steps[];
extern const struct pin pins[];
extern const size_t pins_count;
extern struct pin led;
extern const struct pin *button;
extern volatile uint32_t ticks;
extern int slot[2];
static const struct {
    char letter;
    int weight;
} grades[] = {{'A', 4}, {'B', 3}};

#endif
