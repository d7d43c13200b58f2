/* Every locale, as the preview has it and as generated code has it. */
#include <stdlib.h>
#include <string.h>

#include "builtins/calls.h"

struct plural_sample {
    const char *locales;
    int place; /* of the category */
    const char *numbers;
};

#include "builtins/plural_samples.inc"
#include "emitted_locales.inc"

static bool lists(const char *names, struct slice name)
{
    for (size_t len; *names; names += len + (names[len] == ' ')) {
        len = strcspn(names, " ");
        if (slice_equal((struct slice){names, len}, name))
            return true;
    }
    return false;
}

/* The name under which CLDR lists a locale's rule: its own, its language's, or root. */
static struct slice rule_name(const char *locale)
{
    struct slice names[] = {slice_of(locale), {locale, strcspn(locale, "_")}};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        for (size_t j = 0; j < COUNT_OF(samples); j++) {
            if (lists(samples[j].locales, names[i]))
                return names[i];
        }
    }
    return slice_of("root");
}

static void check_count(const char *name, const pfy_locale *locale, pfy_value count, int place)
{
    struct printed printed = print_call(
        pfy_builtin_plural, locale, 0,
        ARGS(count, pfy_int(0), pfy_int(1), pfy_int(2), pfy_int(3), pfy_int(4), pfy_int(5)));

    if (printed.status != PFY_OK || printed.text[0] != '0' + place)
        fail_msg("%s gives form %s for a sample of form %d", name, printed.text, place);
}

/* Tries each number as text, and as an int or a float if that prints the same. */
static size_t check_sample(const char *name, const pfy_locale *locale,
                           const struct plural_sample *sample)
{
    size_t checked = 0;

    for (const char *at = sample->numbers; *at; at += *at == ' ', checked++) {
        size_t len = strcspn(at, " ");
        check_count(name, locale, pfy_bytes(at, len), sample->place);
        if (!memchr(at, '.', len))
            check_count(name, locale, pfy_int(-strtoll(at, NULL, 10)), sample->place);
        else if (at[len - 1] != '0' || at[len - 2] == '.')
            check_count(name, locale, pfy_double(strtod(at, NULL)), sample->place);
        at += len;
    }
    return checked;
}

static void plural_rules_sort_cldrs_samples(void **state)
{
    struct arena arena = {0};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(emitted); i++) {
        const struct locale *locale = locale_find(&arena, locale_name_at(i));
        struct slice name = rule_name(locale->name);
        size_t checked = 0;

        for (size_t j = 0; j < COUNT_OF(samples); j++) {
            if (!lists(samples[j].locales, name))
                continue;
            checked += check_sample(locale->name, &locale->runtime, &samples[j]);
            check_sample(locale->name, emitted[i], &samples[j]);
        }
        assert_true(checked > 20);
    }
    arena_free(&arena);
}

static void emitted_words_are_the_previews(void **state)
{
    struct arena arena = {0};

    (void)state;
    assert_true(COUNT_OF(emitted) > 800);
    for (size_t i = 0; i < COUNT_OF(emitted); i++) {
        const pfy_locale *locale = &locale_find(&arena, locale_name_at(i))->runtime;

        assert_int_equal(emitted[i]->singular, locale->singular);
        assert_int_equal(emitted[i]->last_group, locale->last_group);
        assert_int_equal(emitted[i]->other_groups, locale->other_groups);
        assert_int_equal(emitted[i]->least_lead, locale->least_lead);
        for (size_t list = 0; list < PFY_WORDS_COUNT; list++)
            assert_string_equal(emitted[i]->words[list], locale->words[list]);
    }
    arena_free(&arena);
}

static void only_the_parts_in_use_are_emitted(void **state)
{
    struct arena arena = {0};
    struct buffer code = {.arena = &arena};
    const struct native *date =
        native_for(&arena, "de", "date", ARGS(pfy_int(0), pfy_string("%-d. %B, 100%%A")));

    (void)state;
    locale_emit(&code, locale_find(&arena, "de"), date->locale_parts, "german");
    assert_non_null(strstr(code.data, "Februar"));
    assert_null(strstr(code.data, "Montag"));
    assert_null(strstr(code.data, " und "));
    assert_null(strstr(code.data, "return"));
    assert_int_equal(
        native_for(&arena, "de", "date", ARGS(pfy_int(0), pfy_string("%F")))->locale_parts, 0);
    arena_free(&arena);
}

static void an_unknown_locale_suggests_near_ones(void **state)
{
    static const char *const cases[][2] = {
        {"de-HC", "did you mean de or de_CH"},
        {"en_UK", "did you mean en, en_"},
        {"pt_BT", "pt_BR"},
        {"deutsch", "did you mean de"},
        {"pll", "did you mean pl"},
        {"", "such as en"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct arena arena = {0};
        struct diagnostics diagnostics = {.text = {.arena = &arena}};
        struct options options = {.locale = cases[i][0]};
        struct compilation compilation = {
            .arena = &arena, .diagnostics = &diagnostics, .options = &options};

        assert_string_equal(locale_choose(&compilation)->name, "en");
        assert_int_equal(diagnostics.errors, 1);
        if (!strstr(diagnostics.text.data, cases[i][1]))
            fail_msg("%s", diagnostics.text.data);
        arena_free(&arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plural_rules_sort_cldrs_samples),
        cmocka_unit_test(emitted_words_are_the_previews),
        cmocka_unit_test(only_the_parts_in_use_are_emitted),
        cmocka_unit_test(an_unknown_locale_suggests_near_ones),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
