/* Each render is timed as a program would make it: a new writer, the call, and the length. */
#include "runners.h"

#include "outlet.h"
#include "plain.h"
#include "templates.h"

#define DEFINE_BUFFERED_PFY(name, type)                                          \
    static inline size_t buffer_##name(const type *data, char *buf, size_t size) \
    {                                                                            \
        pfy_writer out = pfy_buffer(buf, size);                                  \
        return name##_render(&out, data) == PFY_OK ? pfy_length(&out) : 0;       \
    }                                                                            \
    DEFINE_RUNNER(run_##name, type, buffer_##name(data, buf, size))

#define DEFINE_CHUNKED_PFY(name, type)                                         \
    static inline size_t send_##name(const type *data, char *buf, size_t size) \
    {                                                                          \
        pfy_writer out = pfy_stream(buf, size, outlet_send, NULL);             \
        return name##_render(&out, data);                                      \
    }                                                                          \
    DEFINE_RUNNER(stream_##name, type, send_##name(data, buf, size))           \
                                                                               \
    static inline size_t read_##name(const type *data, char *buf, size_t size) \
    {                                                                          \
        name##_state state;                                                    \
        pfy_status status = PFY_MORE;                                          \
        name##_start(&state, data);                                            \
        while (status == PFY_MORE) {                                           \
            size_t len = 0;                                                    \
            status = name##_read(&state, buf, size, &len);                     \
            outlet_send(NULL, buf, len);                                       \
        }                                                                      \
        return status;                                                         \
    }                                                                          \
    DEFINE_RUNNER(pull_##name, type, read_##name(data, buf, size))

#define DEFINE_BUFFERED(name, tag)                                             \
    DEFINE_RUNNER(run_plain_##name, struct tag, plain_##name(data, buf, size)) \
    DEFINE_BUFFERED_PFY(struct_##name, struct tag)                             \
    DEFINE_BUFFERED_PFY(context_##name, pfy_context)

#define DEFINE_MAIN(name)                                                       \
    DEFINE_BUFFERED(name, name)                                                 \
    DEFINE_RUNNER(stream_plain_##name, struct name,                             \
                  outlet_send(NULL, buf, plain_stream_##name(data, buf, size))) \
    DEFINE_CHUNKED_PFY(struct_##name, struct name)                              \
    DEFINE_CHUNKED_PFY(context_##name, pfy_context)

#define DEFINE_TERMINATED(name)                                          \
    DEFINE_RUNNER(run_plain_terminated_##name, struct terminated_##name, \
                  plain_terminated_##name(data, buf, size))              \
    DEFINE_BUFFERED_PFY(terminated_##name, struct terminated_##name)

EACH_MAIN_WORKLOAD(DEFINE_MAIN)
EACH_TERMINATED_WORKLOAD(DEFINE_TERMINATED)
DEFINE_BUFFERED(status, status)
DEFINE_BUFFERED(feed, comments)
