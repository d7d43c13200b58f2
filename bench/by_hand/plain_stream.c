/* plain.c with one change: a full buffer is sent on. */
#include <string.h>

#include "entrant.h"
#include "more_data.h"
#include "outlet.h"

struct output {
    char *buf;
    size_t size, len;
};

/* Takes the output by value, so that the caller's copy can stay in registers. */
static size_t put_across(struct output out, const char *bytes, size_t len)
{
    while (len > out.size - out.len) {
        size_t room = out.size - out.len;
        memcpy(out.buf + out.len, bytes, room);
        outlet_send(NULL, out.buf, out.size);
        out.len = 0;
        bytes += room;
        len -= room;
    }
    memcpy(out.buf + out.len, bytes, len);
    return out.len + len;
}

static inline void put(struct output *out, const char *bytes, size_t len)
{
    if (out->len + len <= out->size) {
        memcpy(out->buf + out->len, bytes, len);
        out->len += len;
    } else {
        out->len = put_across(*out, bytes, len);
    }
}

#include "plain_helpers.inc"

#define DECLARE(way, name) RENDERER way##_##name(const struct name *data, char *buf, size_t size);
EACH_BASIC_WORKLOAD(DECLARE, plain)

#include "plain_workloads.inc"

#include "plain_device.h"
#include "plain_json.h"
#include "plain_pages.h"

/* Each function gives the length of what is left in the buffer. */
#define ENTER_STREAMED(way, name) \
    ENTER(way, name, struct name, NULL, outlet_send(NULL, buf, plain_##name(data, buf, size)))
EACH_WORKLOAD(ENTER_STREAMED, streamed_plain)
