/* What the API's tests share. */
#ifndef TESTS_API_COLLECT_H
#define TESTS_API_COLLECT_H

#include <string.h>

#include "pfy.h"
#include "support/cmocka_all.h"

typedef pfy_status (*renderer)(pfy_writer *out, const pfy_context *context);

/* The user of collect_sink. All zeros accepts everything. */
struct collected {
    char text[4096];
    size_t len, calls, longest_piece;
    size_t refused_call; /* from 1 */
};

static inline bool collect_sink(void *user, const char *data, size_t len)
{
    struct collected *collected = user;

    assert_true(len > 0 && len < sizeof collected->text - collected->len);
    if (++collected->calls == collected->refused_call)
        return false;
    memcpy(collected->text + collected->len, data, len);
    collected->len += len;
    if (len > collected->longest_piece)
        collected->longest_piece = len;
    return true;
}

/* Renders with this much scratch memory. `expected` may be NULL. */
static inline void assert_render(renderer render, pfy_context context, size_t scratch_size,
                                 pfy_status status, const char *expected)
{
    char text[4096];
    char *scratch = scratch_size ? test_malloc(scratch_size) : NULL;
    pfy_writer out = pfy_buffer(text, sizeof text);

    pfy_scratch(&out, scratch, scratch_size);
    assert_int_equal(render(&out, &context), status);
    assert_int_equal(pfy_length(&out), strlen(text));
    if (expected)
        assert_string_equal(text, expected);
    if (scratch)
        test_free(scratch);
}

#endif
