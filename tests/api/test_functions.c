/* The user's functions, and the scratch memory that their text lives in. */
#include "block.h"
#include "calls.h"
#include "collect.h"
#include "once.h"
#include "python.h"

static pfy_value doubled(const pfy_call *call)
{
    pfy_write_value(call->out, &call->args[call->count - 1]);
    pfy_write_value(call->out, &call->args[call->count - 1]);
    return pfy_written();
}

static pfy_value last(const pfy_call *call)
{
    return call->args[call->count - 1];
}

static pfy_value last_cut_short(const pfy_call *call)
{
    pfy_value copy = last(call);

    copy.as.string.len--;
    return copy;
}

static pfy_value counts_calls(const pfy_call *call)
{
    return pfy_int(++*(int *)call->user);
}

static pfy_value fails(const pfy_call *call)
{
    counts_calls(call);
    return pfy_failure();
}

static pfy_value reads_context(const pfy_call *call)
{
    return pfy_find(call->context, call->user);
}

static pfy_value renders_another(const pfy_call *call)
{
    static const pfy_entry entries[] = {PFY_ENTRY("a", PFY_BOOL(true))};
    static const pfy_context inner = PFY_MAP(entries);

    assert_int_equal(pfy_find(call->context, "f").kind, PFY_KIND_FUNCTION);
    return python_render(call->out, &inner) == PFY_OK ? pfy_written() : pfy_failure();
}

static void assert_call(renderer render, pfy_function function, void *user, size_t scratch_size,
                        pfy_status status, const char *expected)
{
    pfy_entry entries[] = {PFY_ENTRY("A", PFY_STRING("<1>")),
                           PFY_ENTRY("f", PFY_FUNCTION(function, user))};

    assert_render(render, pfy_map(entries, 2), scratch_size, status, expected);
}

static void scratch_is_used_again_for_each_tag(void **state)
{
    (void)state;
    for (size_t size = 0; size < sizeof "<1><1>"; size++)
        assert_call(calls_render, doubled, NULL, size, PFY_ERR_SCRATCH, "");
    assert_call(calls_render, doubled, NULL, sizeof "<1><1>", PFY_OK,
                "<1><1> <1><1> <1><1> <1><1>");
}

static void a_function_that_builds_no_text_needs_no_scratch(void **state)
{
    char key[] = "A";

    (void)state;
    assert_call(calls_render, reads_context, key, 0, PFY_OK, "<1> <1> <1> <1>");
}

static void only_an_unchanged_block_stays_unescaped(void **state)
{
    (void)state;
    assert_call(block_render, last, NULL, 17, PFY_OK, "<p><b>&lt;1&gt;</b></p>");
    assert_call(block_render, last, NULL, 16, PFY_ERR_SCRATCH, "<p>");
    assert_call(block_render, last_cut_short, NULL, 17, PFY_OK,
                "<p>&lt;b&gt;&amp;lt;1&amp;gt;&lt;/b</p>");
}

static void nothing_runs_after_a_failure(void **state)
{
    int calls = 0;

    (void)state;
    assert_call(calls_render, fails, &calls, 0, PFY_ERR_CALLBACK, "");
    assert_int_equal(calls, 1);
}

static void a_function_can_render_another_template(void **state)
{
    (void)state;
    assert_call(calls_render, renders_another, NULL, 8, PFY_OK, "True True True True");
}

static void each_function_is_called_once_and_only_if_reached(void **state)
{
    int calls = 0;
    pfy_value counter = pfy_callable(counts_calls, &calls);
    pfy_entry entries[] = {PFY_ENTRY("a", counter), PFY_ENTRY("b", counter),
                           PFY_ENTRY("c", counter), PFY_ENTRY("d", counter),
                           PFY_ENTRY("e", counter), PFY_ENTRY("f", counter)};

    (void)state;
    assert_render(once_render, pfy_map(entries, 6), 0, PFY_OK, "1 b 4 5");
    assert_int_equal(calls, 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scratch_is_used_again_for_each_tag),
        cmocka_unit_test(a_function_that_builds_no_text_needs_no_scratch),
        cmocka_unit_test(only_an_unchanged_block_stays_unescaped),
        cmocka_unit_test(nothing_runs_after_a_failure),
        cmocka_unit_test(a_function_can_render_another_template),
        cmocka_unit_test(each_function_is_called_once_and_only_if_reached)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
