/* plain.c with one change: a full buffer is sent on. */
#include <string.h>

#include "outlet.h"
#include "plain.h"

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

#define plain_table plain_stream_table
#define plain_league plain_stream_league
#define plain_letter plain_stream_letter
#define plain_comments plain_stream_comments

#include "plain_helpers.inc"
#include "plain_workloads.inc"
