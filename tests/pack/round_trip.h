/* Unpacks texts through each kind of writer, for the packer's tests and its fuzzer. */
#ifndef PFY_TESTS_PACK_ROUND_TRIP_H
#define PFY_TESTS_PACK_ROUND_TRIP_H

#include <stdlib.h>
#include <string.h>

#include "pfy_generated.h"
#include "write/pack/pack.h"

typedef void unpack_function(pfy_writer *out, const unsigned char *packed, size_t index);

/* A sink that takes only the rest of the slice which it is given. */
static inline bool take_expected(void *user, const char *data, size_t len)
{
    struct slice *rest = user;

    if (!len || len > rest->len || memcmp(data, rest->data, len) != 0)
        return false;
    rest->data += len;
    rest->len -= len;
    return true;
}

/* Unpacks one text in each way, with `size` bytes in `buf`. Names the way that failed, if any. */
static inline const char *writing_fault(unpack_function *unpack, const unsigned char *packed,
                                        size_t index, struct slice text, char *buf, size_t size)
{
    for (size_t buffered = 0; buffered <= size; buffered += size) {
        struct slice rest = text;
        pfy_writer stream = pfy_stream(buf, buffered, take_expected, &rest);
        unpack(&stream, packed, index);
        if (pfy_flush(&stream) != PFY_OK || rest.len || pfy_length(&stream) != text.len)
            return buffered ? "stream" : "stream without a buffer";
    }

    pfy_writer out = pfy_buffer(buf, size);
    size_t kept = text.len < size ? text.len : size - 1;
    unpack(&out, packed, index);
    if (pfy_flush(&out) != (kept < text.len ? PFY_ERR_FULL : PFY_OK) || buf[kept] ||
        pfy_length(&out) != text.len || (kept && memcmp(buf, text.data, kept) != 0))
        return "buffer";

    out = pfy_buffer(NULL, 0);
    unpack(&out, packed, index);
    return pfy_flush(&out) == PFY_OK && pfy_length(&out) == text.len ? NULL : "measure";
}

/* Pulls all the texts as generated code would, with no pause before one that is sure to fit. */
static inline bool pulls_right(const unsigned char *packed, const struct slice *texts, size_t count,
                               char *buf, size_t size)
{
    pfy_packed_pull pull;
    pfy_status status = PFY_MORE;
    size_t next = 0, text = 0, at = 0;

    pfy_packed_pull_start(&pull);
    while (status == PFY_MORE) {
        size_t len, unchecked = 0;
        bool runs = pfy_packed_pull_resume(&pull, buf, size);
        while (runs && next < count) {
            unchecked += texts[next].len;
            pfy_pull_packed(&pull.pull.out, packed, next++);
            if (next == count || unchecked + texts[next].len > PFY_PULL_SPILL) {
                runs = !pfy_paused(&pull.pull.out);
                unchecked = 0;
            }
        }
        status = pfy_pull_result(&pull.pull, &len);
        if (status == PFY_MORE && len != size)
            return false;
        for (size_t i = 0; i <= len; i++) {
            for (; text < count && at == texts[text].len; text++)
                at = 0;
            if (i < len && (text == count || buf[i] != texts[text].data[at++]))
                return false;
        }
    }
    return status == PFY_OK && text == count;
}

/* Names the way in which the texts come out wrong with a buffer of `size`, or gives NULL. */
static inline const char *round_trip_fault(struct packed packed, const struct slice *texts,
                                           size_t count, size_t size)
{
    /* Blocks of their own let the sanitiser see any access beyond them. */
    unsigned char *bytes = malloc(packed.size);
    char *buf = malloc(size);

    if (!bytes || !buf)
        abort();
    memcpy(bytes, packed.bytes, packed.size);

    const char *fault = pulls_right(bytes, texts, count, buf, size) ? NULL : "pull";
    for (size_t i = 0; i < count && !fault; i++) {
        fault = writing_fault(pfy_write_packed, bytes, i, texts[i], buf, size);
        if (!fault)
            fault = writing_fault(pfy_pull_packed, bytes, i, texts[i], buf, size);
    }
    free(buf);
    free(bytes);
    return fault;
}

#endif
