/* What the built-ins do with data that a conformance case cannot hold. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "builtins/calls.h"

static struct printed call(void **state, const char *name, size_t scratch_size,
                           const pfy_value *args, size_t count)
{
    const struct native *native = native_for(*state, "en", name, args, count);

    return print_call(native->run, native->data, scratch_size, args, count);
}

static void expect(struct printed printed, const char *text)
{
    assert_int_equal(printed.status, PFY_OK);
    assert_string_equal(printed.text, text);
}

/* Like a database's: it has no count, goes forwards only, and reuses one buffer. */
struct cursor {
    const char *rows[8];
    size_t next;
    char buffer[128];
};

static bool fetch_row(void *user, size_t index, pfy_value *item)
{
    struct cursor *cursor = user;
    const char *row = cursor->rows[index];

    assert_int_equal(index, cursor->next++);
    memset(cursor->buffer, '?', sizeof cursor->buffer);
    if (!row)
        return false;
    memcpy(cursor->buffer, row, strlen(row) + 1);
    *item = pfy_string(*row ? cursor->buffer : NULL);
    return true;
}

static const pfy_list_source cursor_source = {fetch_row, NULL};

#define CURSOR(...) pfy_lazy_list(&cursor_source, &(struct cursor){.rows = {__VA_ARGS__}})
#define LONG_ROW "a row that is a good deal longer than what can wait on the stack for the next"

static void a_cursor_is_read_once(void **state)
{
    expect(call(state, "and", 0, ARGS(CURSOR("a", "b", "c"))), "a, b, and c");
    expect(call(state, "or", 0, ARGS(CURSOR("a", "", "b", ""))), "a or b");
    expect(call(state, "join", 0, ARGS(CURSOR("a", "b"), pfy_string("-"))), "a-b");
    expect(call(state, "a", 1024, ARGS(CURSOR("b", "egg", "c", "d", "ox"))),
           "a ban egga ca dan ox");
    expect(call(state, "n", 1024, ARGS(pfy_int(2), CURSOR("x", "y"))), "xy");
    assert_int_equal(call(state, "length", 0, ARGS(CURSOR("a"))).status, PFY_ERR_TYPE);
}

static void long_rows_share_their_scratch_memory(void **state)
{
    expect(call(state, "and", 100, ARGS(CURSOR(LONG_ROW, LONG_ROW, LONG_ROW))),
           LONG_ROW ", " LONG_ROW ", and " LONG_ROW);
    assert_int_equal(call(state, "and", 0, ARGS(CURSOR(LONG_ROW))).status, PFY_ERR_SCRATCH);
}

static pfy_value count_calls(const pfy_call *call)
{
    return pfy_int(++*(int *)call->user);
}

static void a_function_in_a_list_runs_once(void **state)
{
    int calls = 0;
    pfy_value items[] = {pfy_callable(count_calls, &calls), pfy_callable(count_calls, &calls)};

    expect(call(state, "and", 0, ARGS(pfy_list(items, 2))), "1 and 2");
    assert_int_equal(calls, 2);
}

static void a_list_that_contains_itself_is_an_error(void **state)
{
    pfy_value list = pfy_list(&list, 1);

    assert_int_equal(call(state, "and", 0, ARGS(list)).status, PFY_ERR_DEPTH);
    assert_int_equal(call(state, "join", 0, ARGS(list, pfy_nil())).status, PFY_ERR_DEPTH);
    assert_int_equal(call(state, "upper", 4096, ARGS(list)).status, PFY_ERR_DEPTH);
    assert_int_equal(call(state, "the", 4096, ARGS(list)).status, PFY_ERR_DEPTH);
    assert_int_equal(call(state, "kongruent", 0, ARGS(list, pfy_nil())).status, PFY_ERR_DEPTH);
}

static const pfy_entry apple_entries[] = {PFY_ENTRY("singular", PFY_STRING("apple")),
                                          PFY_ENTRY("plural", PFY_STRING("apples"))};
static const pfy_value apple = PFY_MAP(apple_entries);

static void only_lists_of_nouns_need_scratch_memory(void **state)
{
    expect(call(state, "n", 0, ARGS(pfy_int(2), apple)), "apples");
    expect(call(state, "a", 0, ARGS(apple)), "an apple");
    expect(call(state, "upper", 0, ARGS(pfy_double(1e20))), "1E+20");
    expect(call(state, "truncate", 0, ARGS(pfy_int(12345), pfy_int(2))), "12");
    expect(call(state, "format", 0, ARGS(pfy_string("%5s"), pfy_bool(true))), " true");
    for (size_t size = 0; size < 2 * sizeof(pfy_value); size++) {
        pfy_value nouns[] = {apple, apple};
        assert_int_equal(call(state, "the", size, ARGS(pfy_list(nouns, 2))).status,
                         PFY_ERR_SCRATCH);
    }
}

static void invalid_utf8_passes_unchanged(void **state)
{
    expect(call(state, "upper", 0, ARGS(pfy_string("a\xFF\xC3z\xC1\xA1\xE0\x81\xA1\xE1\xB8"))),
           "A\xFF\xC3Z\xC1\xA1\xE0\x81\xA1\xE1\xB8");
    expect(call(state, "lower", 0, ARGS(pfy_bytes("Z\xC3\x84", 2))), "z\xC3");
    expect(call(state, "capitalize", 0, ARGS(pfy_string("\xE4x"))), "\xE4x");
    expect(call(state, "trim", 0, ARGS(pfy_string(" \xA0 \xC2 "))), "\xA0 \xC2");
    expect(call(state, "truncate", 0, ARGS(pfy_string("\x80\x80"), pfy_int(0))), "");
    expect(call(state, "a", 0, ARGS(pfy_string("\xC3"))), "a \xC3");
}

static void numbers_beyond_json(void **state)
{
    expect(call(state, "number", 0, ARGS(pfy_uint(UINT64_MAX))), "18,446,744,073,709,551,615");
    expect(call(state, "number", 0, ARGS(pfy_double(-INFINITY), pfy_int(2))), "-inf");
    expect(call(state, "number", 0, ARGS(pfy_float(21.3F))), "21.3");
    expect(call(state, "plural", 0, ARGS(pfy_double(NAN), pfy_string("one"), pfy_string("other"))),
           "other");
}

/* NAME_MAX_SIZE rests on this. */
static void check_bound(void **state, const char *locale, const char *name, const pfy_value *args,
                        size_t count)
{
    const struct native *native = native_for(*state, locale, name, args, count);
    struct printed printed = print_call(native->run, native->data, 0, args, count);
    size_t text = 0;

    for (size_t i = 0; i < count; i++)
        text += args[i].kind == PFY_KIND_STRING ? args[i].as.string.len : 1;
    assert_int_equal(printed.status, PFY_OK);
    assert_true(native->bounded);
    assert_in_range(strlen(printed.text), 1, native->overhead + native->growth * text);
}

static void results_keep_within_their_bounds(void **state)
{
    pfy_value empty = pfy_string("");

    check_bound(state, "en", "upper", ARGS(pfy_string("ΐΐ")));
    check_bound(state, "en", "lower", ARGS(pfy_string("İȺ")));
    check_bound(state, "en", "capitalize", ARGS(pfy_string("ΐ")));
    check_bound(state, "en", "format", ARGS(pfy_string("%d V"), pfy_double(-DBL_MAX)));
    for (size_t i = 0; locale_name_at(i); i++) {
        const char *locale = locale_name_at(i);
        check_bound(state, locale, "number", ARGS(pfy_double(-DBL_MAX), pfy_int(9)));
        check_bound(state, locale, "or", ARGS(empty, empty, empty));
        check_bound(state, locale, "date", ARGS(pfy_int(INT64_MIN), pfy_string("%F%s%j%Z")));
        check_bound(state, locale, "date", ARGS(pfy_int(0), pfy_string("%A%a%B%OB%b%p")));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cursor_is_read_once),
        cmocka_unit_test(long_rows_share_their_scratch_memory),
        cmocka_unit_test(a_function_in_a_list_runs_once),
        cmocka_unit_test(a_list_that_contains_itself_is_an_error),
        cmocka_unit_test(only_lists_of_nouns_need_scratch_memory),
        cmocka_unit_test(invalid_utf8_passes_unchanged),
        cmocka_unit_test(numbers_beyond_json),
        cmocka_unit_test(results_keep_within_their_bounds),
    };

    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
