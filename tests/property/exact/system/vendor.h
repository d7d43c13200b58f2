/* Types that only the C compiler sees. */
#include <stdint.h>

typedef uint32_t vendor_tick;
typedef int64_t vendor_offset;
typedef float vendor_gain;
