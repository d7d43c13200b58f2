/* The kernels, against the C library and against the general code, on seeded values. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "builtins/pfy_builtin_digits.h"
#include "reals/seeded.h"
#include "support/cmocka_all.h"

enum {
    ROUNDS = PFY_FAST ? 500000 : 60000,
    ROOM = 512
};

static char ours[ROOM], theirs[ROOM];
static pfy_writer writer;
static char *at;

static pfy_writer *start(void)
{
    writer = pfy_buffer(ours, sizeof ours);
    at = pfy_load_cursor(&writer);
    return &writer;
}

static void check(const char *what)
{
    assert_int_equal(pfy_flush(&writer), PFY_OK);
    if (strcmp(ours, theirs) != 0)
        fail_msg("%s gives '%s' and not '%s'", what, ours, theirs);
}

static void check_put(const char *what)
{
    pfy_store_cursor(&writer, at);
    check(what);
}

static uint64_t any_length(uint64_t *seed)
{
    return next_bits(seed) >> next_below(seed, 64);
}

/* Ties, numbers of few digits and their neighbours, everyday sizes, and now and then any bits. */
static double any_double(uint64_t *seed)
{
    uint64_t bits = next_bits(seed);
    double sign = bits & 1 ? -1 : 1;
    double number;

    switch (next_below(seed, 64) / 16 + (next_below(seed, 64) == 0 ? 4 : 0)) {
    case 0:
        return sign * ldexp((double)(any_length(seed) >> 40), -next_below(seed, 12));
    case 1:
        return sign * (double)(any_length(seed) >> 36) / pow(10, next_below(seed, 9));
    case 2:
        number = (pow(10, next_below(seed, 12)) - 0.5) / pow(10, next_below(seed, 12));
        return sign * nextafter(number, number * next_below(seed, 3));
    case 3:
        return sign * ldexp((double)(bits >> 11), next_below(seed, 140) - 120);
    default:
        memcpy(&number, &bits, sizeof number);
        return isnan(number) ? INFINITY : number;
    }
}

static const char *flag_text(unsigned flags)
{
    static char text[6];
    size_t len = 0;

    for (unsigned bit = 0; bit < 5; bit++) {
        if (flags & 1U << bit)
            text[len++] = "-+ #0"[bit];
    }
    text[len] = '\0';
    return text;
}

/* Python pads inf with zeros, and glibc drops those of %#g when rounding adds a digit. */
static pfy_conversion any_conversion(uint64_t *seed, char letter, double number, char *pattern)
{
    bool is_plain = next_below(seed, 2) || !isfinite(number);
    unsigned flags = is_plain ? 0 : (unsigned)next_below(seed, 32);
    pfy_conversion conversion = {
        .letter = letter,
        .flags = (unsigned char)(letter == 'g' ? flags & ~(unsigned)PFY_FLAG_ALTERNATE : flags),
        .width = is_plain ? 0 : next_below(seed, 20),
        .precision = next_below(seed, next_below(seed, 4) ? 7 : PFY_FORM_DECIMALS + 1)};

    sprintf(pattern, "%%%s%.0d.%d%c", flag_text(conversion.flags), conversion.width,
            conversion.precision, letter);
    snprintf(theirs, sizeof theirs, pattern, number);
    return conversion;
}

static void check_general(const pfy_conversion *conversion, double number, const char *pattern)
{
    pfy_digits digits;

    pfy_digits_of_real(&digits, number);
    pfy_write_exactly(start(), &digits, conversion);
    check(pattern);
}

static void fixed_decimals_agree(void **state)
{
    uint64_t seed = 1;
    char pattern[32];

    (void)state;
    for (int i = 0; i < 2 * ROUNDS; i++) {
        double number = any_double(&seed);
        bool is_float = i % 2 && fabs(number) <= FLT_MAX;
        number = is_float ? (float)number : number;

        pfy_conversion conversion = any_conversion(&seed, 'f', number, pattern);
        uint32_t form = PFY_FORM(conversion.flags, conversion.width, conversion.precision);
        if (is_float)
            pfy_put_fixed_float(start(), &at, (float)number, form);
        else
            pfy_put_fixed_double(start(), &at, number, form);
        check_put(pattern);
        check_general(&conversion, number, pattern);
    }
}

static void other_real_conversions_agree(void **state)
{
    uint64_t seed = 2;
    char pattern[32];

    (void)state;
    for (int i = 0; i < ROUNDS; i++) {
        double number = any_double(&seed);
        pfy_conversion conversion = any_conversion(&seed, "egfE"[i % 4], number, pattern);
        pfy_write_real(start(), number, &conversion);
        check(pattern);
        if (!isfinite(number))
            continue;

        snprintf(theirs, sizeof theirs, "%.0f", trunc(number) + 0.0);
        pfy_write_fixed_double(start(), number, PFY_FORM(PFY_FLAG_CUT, 0, 0));
        check("the whole part");
    }
}

static void integers_agree(void **state)
{
    static const char *const patterns[] = {"%0*" PRIu64, "%0*" PRIx64, "%0*" PRIX64, "%0*" PRIo64};
    uint64_t seed = 3;

    (void)state;
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t number = any_length(&seed);
        size_t size = number > UINT32_MAX || next_below(&seed, 2) ? 8 : 4;
        int32_t least = next_below(&seed, next_below(&seed, 2) ? 9 : 30);
        char letter = "dxXo"[i % 4];

        int len = snprintf(theirs, sizeof theirs, patterns[i % 4], least, number);
        if (letter == 'd')
            pfy_put_digits(start(), &at, number, size, least);
        else
            pfy_put_bits(start(), &at, number, size, least, letter);
        check_put(patterns[i % 4]);
        assert_int_equal(pfy_count_digits(number, size, least, letter), len);
    }
}

static void grouped_numbers_agree(void **state)
{
    static const pfy_locale locales[] = {PFY_LOCALE(NULL, 0, 3, 3, 1, ".|,|-"),
                                         PFY_LOCALE(NULL, 0, 3, 2, 1, ",|\302\240|\342\210\222"),
                                         PFY_LOCALE(NULL, 0, 3, 3, 2, ",|.|-"),
                                         PFY_LOCALE(NULL, 0, 0, 0, 0, ".||-")};
    uint64_t seed = 4;

    (void)state;
    for (int i = 0; i < ROUNDS; i++) {
        const pfy_locale *locale = &locales[next_below(&seed, 4)];
        pfy_writer general = pfy_buffer(theirs, sizeof theirs);
        int decimals = next_below(&seed, 9) - 1;
        double number = fmod(any_double(&seed), 1e30);
        uint64_t whole = any_length(&seed);
        pfy_value values[] = {pfy_uint(whole), pfy_float((float)number), pfy_double(number)};

        pfy_write_number(&general, values[i % 3],
                         decimals < 0 || i % 3 == 0 ? pfy_nil() : pfy_int(decimals), locale);
        pfy_flush(&general);
        if (i % 3 == 0)
            pfy_write_grouped(start(), whole, locale);
        else if (i % 3 == 1)
            pfy_write_grouped_float(start(), (float)number, decimals, locale);
        else
            pfy_write_grouped_double(start(), number, decimals, locale);
        check("NUMBER");
    }
}

static void the_calendar_agrees(void **state)
{
    uint64_t seed = 5;

    (void)state;
    for (int i = 0; i < ROUNDS; i++) {
        size_t size = i % 2 || sizeof(time_t) < 8 ? 4 : 8;
        uint64_t seconds =
            next_bits(&seed) >> (size == 4 ? 33 - (i % 4 == 1) : 10 + next_below(&seed, 40));
        bool negative = seconds && next_below(&seed, 2) && (size == 8 || seconds <= INT32_MAX);
        time_t time = negative ? -(time_t)seconds : (time_t)seconds;
        pfy_civil civil = {0};
        struct tm parts;

        assert_non_null(gmtime_r(&time, &parts));
        strftime(theirs, sizeof theirs, "%Y %G %m %d %H %I %M %S %j %w %u %V", &parts);
        pfy_set_civil(&civil, seconds, negative, size);
        start();
        writer.cursor +=
            sprintf(ours, "%" PRId64 " %" PRId64 " %02d %02d %02d %02u %02d %02d %03u %d %u %02u",
                    civil.era + civil.year, civil.era + pfy_iso_year(&civil), civil.month,
                    civil.day, civil.hour, pfy_clock_hour(&civil), civil.minute, civil.second,
                    civil.year_day, civil.weekday, pfy_iso_weekday(&civil), pfy_iso_week(&civil));
        check("a date");
        assert_int_equal(civil.short_year, civil.year % 100);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fixed_decimals_agree), cmocka_unit_test(other_real_conversions_agree),
        cmocka_unit_test(integers_agree), cmocka_unit_test(grouped_numbers_agree),
        cmocka_unit_test(the_calendar_agrees)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
