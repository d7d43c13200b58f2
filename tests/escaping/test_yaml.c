/* libyaml reads back what templates write as YAML. */
#include <string.h>
#include <yaml.h>

#include "checks.h"

/* Each scalar in angle brackets, and a dot for any other event. No data if it is not YAML. */
static struct slice read_yaml(struct arena *arena, struct slice file, bool with_structure)
{
    struct buffer reading = {.arena = arena};
    yaml_parser_t parser;
    yaml_event_t event;
    bool is_over = false;

    assert_true(yaml_parser_initialize(&parser));
    yaml_parser_set_input_string(&parser, (const unsigned char *)file.data, file.len);
    while (!is_over && yaml_parser_parse(&parser, &event)) {
        if (event.type == YAML_SCALAR_EVENT) {
            buffer_add_char(&reading, '<');
            buffer_add(&reading, (const char *)event.data.scalar.value, event.data.scalar.length);
            buffer_add_char(&reading, '>');
        } else if (with_structure) {
            buffer_add_char(&reading, '.');
        }
        is_over = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return is_over ? buffer_slice(&reading) : (struct slice){NULL, 0};
}

static void strings_come_back(void **state)
{
    static const char *const special[] = {"\x7F\xC2\x80\xC2\x85\xC2\x9F",
                                          "\xE2\x80\xA8 \xE2\x80\xA9",
                                          "\xEF\xBB\xBF\xEF\xBF\xBE\xEF\xBF\xBF", "--- ", " x "};
    struct analysis analysis = analyse(
        *state, FORMAT_YAML, "[S]: [S]\nb:\n- \"x[S]\n[S]x\"\n- {\"c\":[S], [S]: [ [S] ]}\n");
    struct awkward awkward = {.arena = *state, .kinds = WITH_ANYTHING & ~WITH_BAD_UTF8};

    for (size_t i = 0; i < STRING_COUNT; i++) {
        struct slice text = i < COUNT_OF(special) ? slice_of(special[i]) : awkward_next(&awkward);
        struct slice output = render_text(*state, analysis, text);
        assert_same_text(read_yaml(*state, output, false),
                         filled(*state, "<S><S><b><xS Sx><c><S><S><S>", text), output);
    }
}

static void a_map_may_have_long_keys(void **state)
{
    const char *key = arena_format(*state, "%02000d", 0);
    pfy_entry inner[] = {{"a", 1, pfy_double(1e16)}, {key, strlen(key), pfy_bool(true)}};
    pfy_entry outer = {"m", 1, pfy_map(inner, COUNT_OF(inner))};
    struct slice output = render(*state, analyse(*state, FORMAT_YAML, "[M]"), pfy_map(&outer, 1));

    assert_same_text(read_yaml(*state, output, false),
                     filled(*state, "<a><1.0e+16><S><true>", slice_of(key)), output);
}

/* Where a tag is accepted, and a harmless string gives YAML, any string gives the same YAML. */
static void data_changes_no_structure(void **state)
{
    static const char *const pieces[] = {
        "a: ", "a: ", "- ",   "? ",  ": ",  "\n",   "\n", "\n ", "\n  ", "\n    ", " ",
        "x",   "|\n", ">-\n", "\"",  "'",   " #",   "#",  "[ ",  " ]",   "{",      "}",
        ", ",  ":",   "-",    "&a ", "!t ", "--- ", "\\", "[S]", "[S]",  "[S]"};
    struct arena *arena = *state;
    struct awkward random = {.arena = arena};
    struct slice data = slice_of("\"' #: ,]}\n- \\");
    int judged = 0;

    for (int i = 0; i < 30000; i++) {
        struct arena turn = {0};
        struct buffer text = {.arena = &turn};
        for (size_t count = 2 + awkward_below(&random, 7); count > 0; count--)
            buffer_add_text(&text, pieces[awkward_below(&random, COUNT_OF(pieces))]);

        const char *source = buffer_text(&text);
        struct analysis analysis = analyse(&turn, FORMAT_YAML, source);
        struct slice plain = {NULL, 0};
        if (!analysis.errors && strstr(source, "[S]") && !strstr(source, "\\[S]"))
            plain = read_yaml(&turn, render_text(&turn, analysis, slice_of("S")), true);
        if (plain.data) {
            assert_same_text(read_yaml(&turn, render_text(&turn, analysis, data), true),
                             filled(&turn, plain.data, data), buffer_slice(&text));
            judged++;
        }
        arena_free(&turn);
    }
    assert_true(judged > 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(strings_come_back),
                                       TEST_WITH_ARENA(a_map_may_have_long_keys),
                                       TEST_WITH_ARENA(data_changes_no_structure)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
