/* What the tests in this folder share. */
#ifndef TESTS_ESCAPING_CHECKS_H
#define TESTS_ESCAPING_CHECKS_H

#include "awkward.h"
#include "rendering.h"
#include "support/cmocka_all.h"

enum {
    STRING_COUNT = 1000
};

static inline int make_arena(void **state)
{
    *state = test_calloc(1, sizeof(struct arena));
    return 0;
}

static inline int free_arena(void **state)
{
    arena_free(*state);
    test_free(*state);
    return 0;
}

/* The test's state is an arena. */
#define TEST_WITH_ARENA(test) cmocka_unit_test_setup_teardown(test, make_arena, free_arena)

/* `origin` is what the text was read from. */
static inline void assert_same_text(struct slice got, struct slice expected, struct slice origin)
{
    if (!slice_equal(got, expected))
        fail_msg("from %.*s\nexpected <%.*s>\n but got <%.*s>", (int)origin.len, origin.data,
                 (int)expected.len, expected.data, (int)got.len, got.data);
}

/* The pattern, with the text in place of each S. */
static inline struct slice filled(struct arena *arena, const char *pattern, struct slice text)
{
    struct buffer result = {.arena = arena};

    for (; *pattern; pattern++) {
        if (*pattern == 'S')
            buffer_add(&result, text.data, text.len);
        else
            buffer_add_char(&result, *pattern);
    }
    return buffer_slice(&result);
}

#endif
