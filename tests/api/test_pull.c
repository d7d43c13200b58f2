/* What a pulled render promises beyond giving the right bytes. */
#include "calls.h"
#include "cursor.h"
#include "greeting.h"
#include "rows.h"
#include "strict.h"
#include "tree.h"

/* Reads a started state to its end into a struct collected, and leaves the last status. */
#define PULL_ALL(name, state, size, got, status)                           \
    do {                                                                   \
        size_t len = 0;                                                    \
        (status) = name##_read(state, (got).text + (got).len, size, &len); \
        assert_true((status) != PFY_MORE || len == (size));                \
        (got).len += len;                                                  \
        (got).text[(got).len] = '\0';                                      \
    } while ((status) == PFY_MORE)

static void a_read_of_nothing_changes_nothing(void **unused)
{
    greeting_state state;
    struct collected got = {0};
    pfy_status status;
    size_t len;

    (void)unused;
    greeting_start(&state, NULL);
    do {
        assert_int_equal(greeting_read(&state, NULL, 0, &len), PFY_MORE);
        assert_int_equal(len, 0);
        status = greeting_read(&state, got.text + got.len, 1, &len);
        got.len += len;
    } while (status == PFY_MORE);
    assert_string_equal(got.text, "Dear [NAME], you have [COUNT] new messages.");
    assert_int_equal(greeting_read(&state, got.text, 10, &len), PFY_OK);
    assert_int_equal(len, 0);
}

static void a_number_that_changes_is_never_torn(void **unused)
{
    pfy_entry entry = PFY_ENTRY("count", PFY_INT(1111111));
    pfy_context context = pfy_map(&entry, 1);
    greeting_state state;
    struct collected got = {0};
    pfy_status status;

    (void)unused;
    greeting_start(&state, &context);
    assert_int_equal(greeting_read(&state, got.text, sizeof "Dear [NAME], you have 11", &got.len),
                     PFY_MORE);
    entry.value = pfy_int(22);
    PULL_ALL(greeting, &state, 1, got, status);
    assert_string_equal(got.text, "Dear [NAME], you have 1111111 new messages.");
}

static pfy_value give_user_text(const pfy_call *call)
{
    return pfy_string(call->user);
}

static void text_that_a_function_returns_survives_its_buffer(void **unused)
{
    char shared[] = "fe80:0000:0000:0000:0202:b3ff:fe1e:8329";
    pfy_entry entry = PFY_ENTRY("name", PFY_FUNCTION(give_user_text, shared));
    pfy_context context = pfy_map(&entry, 1);
    greeting_state state;
    struct collected got = {0};
    pfy_status status;

    (void)unused;
    greeting_start(&state, &context);
    assert_int_equal(greeting_read(&state, got.text, sizeof "Dear f", &got.len), PFY_MORE);
    memset(shared, '?', sizeof shared - 1);
    PULL_ALL(greeting, &state, 3, got, status);
    assert_string_equal(
        got.text, "Dear fe80:0000:0000:0000:0202:b3ff:fe1e:8329, you have [COUNT] new messages.");
}

static void lazy_values_are_fetched_once(void **unused)
{
    (void)unused;
    for (size_t size = 1; size < sizeof TWO_ROWS + 2; size++) {
        struct cursor cursor = {.rows = 2};
        pfy_entry entry = PFY_ENTRY("rows", PFY_LAZY_LIST(&cursor_source, &cursor));
        pfy_context context = pfy_map(&entry, 1);
        struct collected got = {0};
        rows_state state;
        pfy_status status;

        rows_start(&state, &context);
        PULL_ALL(rows, &state, size, got, status);
        assert_string_equal(got.text, TWO_ROWS);
        assert_int_equal(cursor.columns_read, 4);
    }
}

static pfy_value long_text(const pfy_call *call)
{
    ++*(int *)call->user;
    for (int i = 0; i < 2 * PFY_PULL_SCRATCH; i++)
        pfy_write(call->out, "x", 1);
    return pfy_written();
}

static void a_functions_text_waits_in_lent_scratch(void **unused)
{
    int calls = 0;
    pfy_entry entry = PFY_ENTRY("f", PFY_FUNCTION(long_text, &calls));
    pfy_context context = pfy_map(&entry, 1);
    char scratch[2 * PFY_PULL_SCRATCH + 1];
    struct collected got = {0};
    calls_state state;
    pfy_status status;

    (void)unused;
    calls_start(&state, &context);
    PULL_ALL(calls, &state, 7, got, status);
    assert_int_equal(status, PFY_ERR_SCRATCH);

    calls = 0;
    calls_start(&state, &context);
    pfy_scratch(calls_writer(&state), scratch, sizeof scratch);
    PULL_ALL(calls, &state, 7, got, status);
    assert_int_equal(status, PFY_OK);
    assert_int_equal(got.len, 4 * sizeof scratch - 1);
    assert_int_equal(calls, 4);
}

static void a_tree_has_a_depth_limit(void **unused)
{
    pfy_value nested[PFY_PULL_DEPTH + 2] = {PFY_INT(7)};

    (void)unused;
    for (size_t depth = 1; depth < PFY_PULL_DEPTH + 2; depth++) {
        nested[depth] = pfy_list(&nested[depth - 1], 1);
        pfy_entry entry = PFY_ENTRY("a", nested[depth]);
        pfy_context context = pfy_map(&entry, 1);
        struct collected got = {0};
        tree_state state;
        pfy_status status;

        tree_start(&state, &context);
        PULL_ALL(tree, &state, 3, got, status);
        assert_int_equal(status, depth <= PFY_PULL_DEPTH ? PFY_OK : PFY_ERR_DEPTH);
        assert_int_equal(got.len, depth <= PFY_PULL_DEPTH ? 2 * depth + 1 : PFY_PULL_DEPTH);
    }
}

static void an_error_comes_after_the_bytes_before_it_and_sticks(void **unused)
{
    struct collected got = {0};
    strict_state state;
    pfy_status status;

    (void)unused;
    strict_start(&state, NULL);
    PULL_ALL(strict, &state, 2, got, status);
    assert_int_equal(status, PFY_ERR_MISSING);
    assert_string_equal(pfy_error_site(strict_writer(&state)), "strict.pfy:2: [TITLE]");
    PULL_ALL(strict, &state, 2, got, status);
    assert_int_equal(status, PFY_ERR_MISSING);
    assert_string_equal(got.text, "Dear\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_read_of_nothing_changes_nothing),
        cmocka_unit_test(a_number_that_changes_is_never_torn),
        cmocka_unit_test(text_that_a_function_returns_survives_its_buffer),
        cmocka_unit_test(lazy_values_are_fetched_once),
        cmocka_unit_test(a_functions_text_waits_in_lent_scratch),
        cmocka_unit_test(a_tree_has_a_depth_limit),
        cmocka_unit_test(an_error_comes_after_the_bytes_before_it_and_sticks)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
