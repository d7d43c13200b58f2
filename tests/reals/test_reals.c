/* The shortest text of floats, judged by the C library. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/pfy_internal.h"
#include "reals/seeded.h"
#include "support/cmocka_all.h"

enum {
    SEEDED_VALUES = 250000 /* of each of four kinds */
};

static size_t format(char text[PFY_REAL_SIZE], double number, bool single)
{
    size_t len = single ? pfy_format_float(text, (float)number) : pfy_format_double(text, number);

    text[len] = '\0';
    return len;
}

static bool reads_as(const char *text, double number, bool single)
{
    return (single ? (double)strtof(text, NULL) : strtod(text, NULL)) == number;
}

/* The digits of a text, without the zeros at either end. */
static uint64_t significant_digits(const char *text, int *count)
{
    uint64_t digits = 0;

    *count = 0;
    for (; *text && *text != 'e'; text++) {
        if (*text >= '0' && *text <= '9') {
            digits = digits * 10 + (uint64_t)(*text - '0');
            *count += digits != 0;
        }
    }
    for (; digits && digits % 10 == 0; digits /= 10)
        --*count;
    return digits;
}

static void check(double number, bool single)
{
    char text[PFY_REAL_SIZE];
    char rival[64];
    int count;
    int rival_count;

    if (!isfinite(number) || number == 0)
        return;
    format(text, number, single);
    if (!reads_as(text, number, single))
        fail_msg("%s does not read back as %a", text, number);

    /* Only at a power of two can the nearest text of this length fail to read back. */
    uint64_t digits = significant_digits(text, &count);
    (void)snprintf(rival, sizeof rival, "%.*e", count - 1, number);
    if (significant_digits(rival, &rival_count) != digits && reads_as(rival, number, single))
        fail_msg("%s is nearer than %s to %a", rival, text, number);

    (void)snprintf(rival, sizeof rival, "%.*e", count - 2, number);
    if (count > 1 && reads_as(rival, number, single))
        fail_msg("%s is shorter than %s for %a", rival, text, number);
}

static void check_with_neighbours(double number)
{
    float narrow = fabs(number) <= FLT_MAX ? (float)number : 0;

    check(number, false);
    check(nextafter(number, 0), false);
    check(nextafter(number, INFINITY), false);
    check(narrow, true);
    check(nextafterf(narrow, 0), true);
    check(nextafterf(narrow, INFINITY), true);
}

static void has_the_documented_layout(void **state)
{
    static const struct {
        double number;
        bool single;
        const char *text;
    } cases[] = {
        {0.0, false, "0.0"},
        {-0.0, false, "-0.0"},
        {1, false, "1.0"},
        {-21.5, false, "-21.5"},
        {1200, false, "1200.0"},
        {0.0001, false, "0.0001"},
        {-0.00012345678901234567, false, "-0.00012345678901234567"},
        {0.00001, false, "1e-05"},
        {0.000015, false, "1.5e-05"},
        {12345678.9, false, "12345678.9"},
        {123456789.25, false, "123456789.25"},
        {9999999999999998.0, false, "9999999999999998.0"},
        {1234567.5, false, "1234567.5"},
        {1234567890123456.5, false, "1234567890123456.5"},
        {12345678.0, true, "12345678.0"},
        {0.00123, true, "0.00123"},
        {1000.00006, true, "1000.00006"},
        {2097152.25, true, "2097152.2"},
        {2097152.75, true, "2097152.8"},
        {1e16, false, "1e+16"},
        {1e23, false, "1e+23"},
        {5e-324, false, "5e-324"},
        {1e-323, false, "1e-323"},
        {0x1p-44, false, "5.684341886080802e-14"},
        {-DBL_MIN, false, "-2.2250738585072014e-308"},
        {DBL_MAX, false, "1.7976931348623157e+308"},
        {INFINITY, false, "inf"},
        {-INFINITY, true, "-inf"},
        {NAN, true, "nan"},
        {-NAN, false, "nan"},
        {0.1, true, "0.1"},
        {1e15, true, "1000000000000000.0"},
        {1e-45, true, "1e-45"},
        {FLT_MAX, true, "3.4028235e+38"},
    };
    char text[PFY_REAL_SIZE];

    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        format(text, cases[i].number, cases[i].single);
        assert_string_equal(text, cases[i].text);
    }
}

static void is_shortest_at_the_edges(void **state)
{
    (void)state;
    for (int exponent = -1074; exponent <= 1023; exponent++)
        check_with_neighbours(ldexp(1, exponent));
    for (int exponent = -323; exponent <= 308; exponent++)
        check_with_neighbours(pow(10, exponent));
    for (int units = 1; units <= 2000; units++) {
        check(ldexp(units, -1074), false);
        check(ldexp(units, -149), true);
    }
}

static void is_shortest_for_seeded_values(void **state)
{
    uint64_t seed = PFY_FAST;

    (void)state;
    for (int i = 0; i < SEEDED_VALUES; i++) {
        double full = (double)(next_bits(&seed) >> 11);
        float narrow = (float)(next_bits(&seed) >> 40);

        /* Far exponents are slow, for the C library too. */
        check(i % 8 ? ldexp(full, next_below(&seed, 120) - 90) : next_double(&seed), false);
        check(ldexpf(narrow, next_below(&seed, 254) - 149), true);
        check(next_reading(&seed), false);
        check((float)next_reading(&seed), true);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(has_the_documented_layout),
        cmocka_unit_test(is_shortest_at_the_edges),
        cmocka_unit_test(is_shortest_for_seeded_values),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
