/* What a batch of compiled cases shares with the program that runs it. This side is plain C99 and
 * needs only the runtime, so that it can be built for any machine. */
#ifndef CONFORMANCE_TARGET_HARNESS_H
#define CONFORMANCE_TARGET_HARNESS_H

#include "pfy.h"

#ifdef __cplusplus
extern "C" {
#endif

struct compiled_case {
    const pfy_context *data;
    const char *expected; /* NULL if the render must fail */
    size_t expected_len;
    unsigned failures; /* a bit for each status with which it may fail */
    pfy_status (*render)(pfy_writer *out, const pfy_context *context);

    /* For pulling. All are 0 if the case was compiled without it. */
    size_t state_size;
    pfy_writer *(*start)(void *state, const pfy_context *context);
    pfy_status (*read)(void *state, char *buf, size_t size, size_t *len);
};

/* Ends with NULL. */
extern const struct compiled_case *const compiled_cases[];

/* What {"$fn": NAME} can name. The user pointer of `const` is its value. */
#define CASE_FUNCTIONS(X) X(join) X(last) X(when) X(const) X(o) X(repeat) X(type)

#define X(name) pfy_value function_##name(const pfy_call *call);
CASE_FUNCTIONS(X)
#undef X

#ifdef __cplusplus
}
#endif

#endif
