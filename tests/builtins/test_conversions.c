/* The % conversions beside printf, wherever Python agrees with it. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "builtins/calls.h"
#include "reals/seeded.h"

enum {
    ROUNDS = 40000
};

struct specifier {
    char text[32]; /* without the % */
    bool has_precision;
};

/* Some of the flags, and perhaps a width and a precision. */
static struct specifier next_specifier(uint64_t *seed, const char *flags, int most_precision)
{
    struct specifier specifier = {.has_precision = next_below(seed, 3) != 0};
    size_t len = 0;

    for (; *flags; flags++) {
        if (next_below(seed, 4) == 0)
            specifier.text[len++] = *flags;
    }
    if (next_below(seed, 2))
        len += (size_t)snprintf(specifier.text + len, 8, "%d", 1 + next_below(seed, 30));
    if (specifier.has_precision)
        (void)snprintf(specifier.text + len, 8, ".%d", next_below(seed, most_precision + 1));
    return specifier;
}

static void compare(struct arena *arena, const struct specifier *specifier, char letter,
                    pfy_value value)
{
    bool real = value.kind == PFY_KIND_DOUBLE;
    const char *pattern =
        arena_format(arena, "%%%s%s%c", specifier->text, real ? "" : "ll", letter);
    const char *expected = real ? arena_format(arena, pattern, value.as.real)
                                : arena_format(arena, pattern, (long long)value.as.integer);
    const char *ours = arena_format(arena, "%s%c", specifier->text, letter);
    pfy_conversion conversion;

    assert_int_equal(pfy_read_conversion(ours, strlen(ours), &conversion), strlen(ours));
    const struct native *native = builtin_conversion(arena, &conversion);
    struct printed printed = print_call(native->run, native->data, 0, &value, 1);
    assert_int_equal(printed.status, PFY_OK);
    if (strcmp(printed.text, expected) != 0)
        fail_msg("%s gives '%s' and not '%s'", pattern, printed.text, expected);
    assert_true(native->bounded && strlen(expected) <= native->overhead);
}

static void integers_agree_with_printf(void **state)
{
    uint64_t seed = 1;

    for (int i = 0; i < ROUNDS; i++) {
        /* Not 0, and no zeros with a precision, as printf has rules of its own for both. */
        uint64_t bits = next_bits(&seed);
        bits = bits >> next_below(&seed, 64) | 1;
        struct specifier with_sign = next_specifier(&seed, "-+ 0", 25);
        struct specifier plain = next_specifier(&seed, "-0", 25);
        struct specifier prefixed = next_specifier(&seed, "-#", 25);

        if (!with_sign.has_precision || !strchr(with_sign.text, '0'))
            compare(*state, &with_sign, "di"[i % 2], pfy_int((int64_t)(i % 3 ? bits : 0 - bits)));
        if (!plain.has_precision || !strchr(plain.text, '0'))
            compare(*state, &plain, "uoxX"[i % 4], pfy_uint(bits));
        compare(*state, &prefixed, "xX"[i % 2], pfy_uint(bits));
    }
}

static void floats_agree_with_printf(void **state)
{
    uint64_t seed = 2;

    for (int i = 0; i < ROUNDS; i++) {
        char letter = "eEfFgG"[next_below(&seed, 6)];
        double number = i % 16 ? next_reading(&seed) : next_double(&seed);
        int most_precision = i % 101 == 0 ? 1100 : i % 2 ? 20 : 3;

        /* glibc drops the zeros of %#g when rounding adds a digit; Python does not. */
        struct specifier specifier =
            next_specifier(&seed, strchr("gG", letter) ? "-+ 0" : "-+ #0", most_precision);
        if (isfinite(number))
            compare(*state, &specifier, letter, pfy_double(number));
    }
}

static void edges_agree_with_printf(void **state)
{
    static const double numbers[] = {0.0,     -0.0,     0.5,      1.5,       2.5,    0.05,
                                     9.5,     99.9999,  999999.5, 9.9999e-5, 0x1p63, 0x1p64,
                                     DBL_MAX, -DBL_MAX, DBL_MIN,  5e-324};
    static const struct specifier specifiers[] = {
        {"", false}, {".0", true}, {".1", true}, {".17", true}, {".1074", true}};

    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        for (size_t j = 0; j < 3 * COUNT_OF(specifiers); j++)
            compare(*state, &specifiers[j / 3], "efg"[j % 3], pfy_double(numbers[i]));
    }
}

static void what_json_cannot_hold_is_as_in_python(void **state)
{
    const struct {
        const char *pattern;
        pfy_value value;
        const char *text; /* NULL for an error */
    } cases[] = {
        {"%05f", pfy_double(INFINITY), "00inf"},
        {"%-6E|", pfy_double(-INFINITY), "-INF  |"},
        {"%+g", pfy_double(-NAN), "+nan"},
        {"%d", pfy_double(INFINITY), NULL},
        {"%d", pfy_double(NAN), NULL},
        {"%.0f", pfy_uint(UINT64_MAX), "18446744073709551616"},
        {"%#o", pfy_int(INT64_MIN), "-0o1000000000000000000000"},
        {"%s", pfy_float(0.1F), "0.1"},
        {"%.10f", pfy_float(0.1F), "0.1000000015"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct printed printed = print_call(pfy_builtin_format, NULL, 0,
                                            ARGS(pfy_string(cases[i].pattern), cases[i].value));
        assert_int_equal(printed.status, cases[i].text ? PFY_OK : PFY_ERR_ARGUMENT);
        if (cases[i].text)
            assert_string_equal(printed.text, cases[i].text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integers_agree_with_printf),
        cmocka_unit_test(floats_agree_with_printf),
        cmocka_unit_test(edges_agree_with_printf),
        cmocka_unit_test(what_json_cannot_hold_is_as_in_python),
    };

    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
