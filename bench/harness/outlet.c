#include "outlet.h"

#include <string.h>

static struct {
    char *keep;
    size_t size, len;
} outlet;

void outlet_open(char *keep, size_t size)
{
    outlet.keep = keep;
    outlet.size = size;
    outlet.len = 0;
}

bool outlet_send(void *user, const char *data, size_t len)
{
    (void)user;
    if (outlet.keep && outlet.len + len <= outlet.size)
        memcpy(outlet.keep + outlet.len, data, len);
    outlet.len += len;
    return true;
}

size_t outlet_length(void)
{
    return outlet.len;
}
