/* A header with all that a reader of declarations must pass over. struct sensor { int no; }; */
#if !defined(BOARD_SENSOR_H)
#define BOARD_SENSOR_H

#include <platform.h>
#include <stdint.h>

#include "units.h"

#if 0
typedef struct { int not_this_one; } sensor_t;
#endif

#ifdef __cplusplus
namespace board
{
template <class T> struct holder {
    T held;
};
}
#endif

BEGIN_DECLS

DECLARE_HANDLE(bus)
extern const char *const banner;
static const struct {
    int a, b;
} table[] = {{1, 2}, {'}', ';'}};

static inline int clamp(int value)
{
    const char *brace = "} struct sensor {";
    return value < table[0].a ? brace[0] - '}' : value;
}

typedef int (*filter)(int (*)(void), const char *names[]);

struct PACKED calibration {
    int16_t offset;
} ALIGNED(2);

typedef struct ALIGNED(8) sensor {
    OBJECT_HEAD
    LIST_ENTRY(sensor) link; // a comment with a ; and a }
    WORD ID ALIGNED(2);
    COUNTER reads;
    READINGS(FIELD)
    int NAMED(mode);
    unsig\
ned spliced;
    real value;
    enum unit unit;
#if WITH_HUMIDITY && !WITH_PRESSURE
    uint8_t humidity;
#else
    float humidity;
#endif
#if PLATFORM_HAS_CLOCK
    uint32_t seen;
#endif
#ifdef WIDE_TOTALS
    int64_t
#else
    int16_t
#endif
        total;
    __attribute__((aligned(4))) struct calibration calibration;
    filter filters[2], last_filter;
    int (*matrix)[2];
    bus bus_handle;
} sensor_t;

API int sensor_scaled(const sensor_t *sensor, int factor) NOTHROW NONNULL(1);
API WORD sensor_version(void) NOTHROW;

END_DECLS

#endif
