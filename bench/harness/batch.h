/* The unit that is timed: a number of passes over a list of inputs. */
#ifndef BENCH_BATCH_H
#define BENCH_BATCH_H

#include <stddef.h>

struct batch {
    const void *const *inputs;
    size_t count, passes;
    char *buf;
    size_t size;
};

/* Leaves the last output in the buffer or the outlet, and gives its length in the buffer. */
typedef size_t batch_runner(const struct batch *batch);

/* Defines a runner in which `render` is a direct call that sees `data`, `buf` and `size`. */
#define DEFINE_RUNNER(name, type, render)                          \
    size_t name(const struct batch *batch)                         \
    {                                                              \
        char *buf = batch->buf;                                    \
        size_t size = batch->size;                                 \
        size_t len = 0;                                            \
        for (size_t pass = batch->passes; pass; pass--) {          \
            for (size_t i = 0; i < batch->count; i++) {            \
                const type *data = (const type *)batch->inputs[i]; \
                len = render;                                      \
            }                                                      \
        }                                                          \
        return len;                                                \
    }

#endif
