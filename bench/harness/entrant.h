/* An entrant is one way to render one workload. Linking its file enters it in the races. */
#ifndef BENCH_ENTRANT_H
#define BENCH_ENTRANT_H

#include <jansson.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The unit that is timed: a number of passes over a list of inputs. */
struct batch {
    const void *const *inputs;
    size_t count, passes;
    char *buf;
    size_t size;
};

/* Leaves the last output in the buffer or the outlet, and gives its length in the buffer. */
typedef size_t batch_runner(const struct batch *batch);

/* Gives one input in the form that an entrant reads. */
typedef const void *binder(json_t *tree);

/* `name` is the workload's. `bind` is NULL unless the entrant has a form of data of its own. */
void enter(const char *way, const char *name, batch_runner *run, binder *bind);

#ifdef __cplusplus
}
#endif

/* `render` is a direct call that sees `data`, `buf` and `size`. */
#define ENTER(way, workload, type, bind, render)                    \
    static size_t run_##way##_##workload(const struct batch *batch) \
    {                                                               \
        char *buf = batch->buf;                                     \
        size_t size = batch->size;                                  \
        size_t len = 0;                                             \
        for (size_t pass = batch->passes; pass; pass--) {           \
            for (size_t i = 0; i < batch->count; i++) {             \
                const type *data = (const type *)batch->inputs[i];  \
                len = render;                                       \
            }                                                       \
        }                                                           \
        return len;                                                 \
    }                                                               \
    ENTER_RUNNER(way, workload, bind)

#define ENTER_RUNNER(way, workload, bind)                                   \
    __attribute__((constructor)) static void enter_##way##_##workload(void) \
    {                                                                       \
        enter(#way, #workload, run_##way##_##workload, bind);               \
    }

/* Enters the function WAY_WORKLOAD, which reads `struct WORKLOAD`. */
#define ENTER_BY_HAND(way, workload) \
    ENTER(way, workload, struct workload, NULL, way##_##workload(data, buf, size))

/* Starts such a function. It stays out of line, as a generated one does. */
#define RENDERER __attribute__((noinline)) static size_t

/* The workloads of data.h, which every peer renders. */
#define EACH_BASIC_WORKLOAD(X, way) X(way, table) X(way, league) X(way, letter) X(way, comments)
#define EACH_JSON_WORKLOAD(X, way) X(way, strings) X(way, integers) X(way, doubles) X(way, floats)
#define EACH_WORKLOAD(X, way)   \
    EACH_BASIC_WORKLOAD(X, way) \
    X(way, device) X(way, fortunes) X(way, ledger) EACH_JSON_WORKLOAD(X, way)

#endif
