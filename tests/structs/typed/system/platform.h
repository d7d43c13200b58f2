/* Types that the C compiler sees, and pfyc does not. */
#include <stdint.h>

typedef uint32_t tick_t;
typedef int64_t stamp_t;
typedef float volt_t;
typedef struct {
    int opaque;
} lock_t;

#define HAS_FAN 1
