/* Enters generated code. Each render is timed as a program would make it: a new writer, the call,
 * and the length. */
#ifndef BENCH_ENTER_TEMPLATE_H
#define BENCH_ENTER_TEMPLATE_H

#include "entrant.h"
#include "outlet.h"
#include "pfy.h"

#define ENTER_TEMPLATE(way, workload, type)                                            \
    static inline size_t fill(const type *data, char *buf, size_t size)                \
    {                                                                                  \
        pfy_writer out = pfy_buffer(buf, size);                                        \
        return way##_##workload##_render(&out, data) == PFY_OK ? pfy_length(&out) : 0; \
    }                                                                                  \
    ENTER(way, workload, type, NULL, fill(data, buf, size))                            \
                                                                                       \
    static inline size_t stream(const type *data, char *buf, size_t size)              \
    {                                                                                  \
        pfy_writer out = pfy_stream(buf, size, outlet_send, NULL);                     \
        return way##_##workload##_render(&out, data);                                  \
    }                                                                                  \
    ENTER(streamed_##way, workload, type, NULL, stream(data, buf, size))

#define ENTER_PULLED(way, workload, type)                               \
    static inline size_t pull(const type *data, char *buf, size_t size) \
    {                                                                   \
        way##_##workload##_state state;                                 \
        pfy_status status = PFY_MORE;                                   \
        way##_##workload##_start(&state, data);                         \
        while (status == PFY_MORE) {                                    \
            size_t len = 0;                                             \
            status = way##_##workload##_read(&state, buf, size, &len);  \
            outlet_send(NULL, buf, len);                                \
        }                                                               \
        return status;                                                  \
    }                                                                   \
    ENTER(pulled_##way, workload, type, NULL, pull(data, buf, size))

#endif
