/* DATE beside the C library, and beyond where that stops. */
#include <math.h>
#include <time.h>

#include "builtins/calls.h"
#include "reals/seeded.h"

static struct printed date(struct arena *arena, pfy_value time, const char *pattern)
{
    return print_call(pfy_builtin_date, &locale_find(arena, "en")->runtime, 0,
                      ARGS(time, pfy_string(pattern)));
}

static void agrees_with_strftime(void **state)
{
    const char *pattern = "%Y %y %m %d %e %j %H %I %M %S %p %a %A %b %h %B %F %T %R %D %u %w %V "
                          "%G %z %n%t%%";
    const int64_t year_1001 = -30578688000;
    const int64_t year_9999 = 253370764800;
    struct arena arena = {0};
    uint64_t seed = 3;
    char expected[256];

    (void)state;
    for (int i = 0; i < 40000; i++) {
        int64_t seconds =
            year_1001 + (int64_t)(next_bits(&seed) % (uint64_t)(year_9999 - year_1001));
        time_t time = (time_t)seconds;

        assert_true(strftime(expected, sizeof expected, pattern, gmtime(&time)) > 0);
        assert_string_equal(date(&arena, pfy_int(time), pattern).text, expected);
    }
    arena_free(&arena);
}

static void covers_every_64_bit_time(void **state)
{
    const struct {
        pfy_value time;
        const char *text;
    } cases[] = {
        {pfy_int(INT64_MAX), "292277026596-12-04 15:30:07 Sun"},
        {pfy_int(INT64_MIN), "-292277022657-01-27 08:29:52 Sun"},
        {pfy_uint(UINT64_MAX), "584554051223-11-09 07:00:15 Thu"},
        {pfy_int(-62135596800), "0001-01-01 00:00:00 Mon"},
        {pfy_int(-62167219201), "-0001-12-31 23:59:59 Fri"},
        {pfy_double(-0.25), "1969-12-31 23:59:59 Wed"},
        {pfy_double(-0.0), "1970-01-01 00:00:00 Thu"},
        {pfy_double(59.99), "1970-01-01 00:00:59 Thu"},
    };
    struct arena arena = {0};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(date(&arena, cases[i].time, "%F %T %a").text, cases[i].text);
    assert_int_equal(date(&arena, pfy_double(1e20), "%Y").status, PFY_ERR_ARGUMENT);
    assert_int_equal(date(&arena, pfy_double(NAN), "%Y").status, PFY_ERR_ARGUMENT);
    arena_free(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_strftime),
        cmocka_unit_test(covers_every_64_bit_time),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
