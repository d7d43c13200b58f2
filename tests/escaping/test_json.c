/* Jansson reads back what templates write as JSON, alone or in a script element. */
#include <jansson.h>
#include <string.h>

#include "checks.h"

#define DOCUMENT "{\"value\": [S], \"inside\": \"\\\\[S]\\\"[S]\", \"built\": [TRUNCATE(S, 9999)]}"
#define SCRIPT "<script type=application/json>"

static json_t *load(struct slice text)
{
    json_error_t error;
    json_t *document = json_loadb(text.data, text.len, JSON_ALLOW_NUL, &error);

    if (!document)
        fail_msg("%s in %s", error.text, text.data);
    return document;
}

static struct slice member(const json_t *document, const char *key)
{
    const json_t *value = json_object_get(document, key);

    assert_true(json_is_string(value));
    return (struct slice){json_string_value(value), json_string_length(value)};
}

static void check_round_trips(struct arena *arena, enum format format, const char *prefix)
{
    struct analysis analysis = analyse(arena, format, arena_format(arena, "%s" DOCUMENT, prefix));
    struct awkward awkward = {.arena = arena, .kinds = WITH_ANYTHING & ~WITH_BAD_UTF8};

    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice text = awkward_next(&awkward);
        struct slice output = render_text(arena, analysis, text);
        json_t *document =
            load((struct slice){output.data + strlen(prefix), output.len - strlen(prefix)});

        assert_same_text(member(document, "value"), text, output);
        assert_same_text(member(document, "built"), text, output);
        assert_same_text(member(document, "inside"), filled(arena, "\\S\"S", text), output);
        json_decref(document);
    }
}

static void strings_come_back(void **state)
{
    check_round_trips(*state, FORMAT_JSON, "");
    check_round_trips(*state, FORMAT_HTML, SCRIPT);
}

static void any_bytes_give_valid_json(void **state)
{
    struct analysis analysis = analyse(*state, FORMAT_JSON, DOCUMENT);
    struct awkward awkward = {.arena = *state, .kinds = WITH_ANYTHING};

    for (int i = 0; i < STRING_COUNT; i++) {
        json_t *document = load(render_text(*state, analysis, awkward_next(&awkward)));
        assert_int_equal(json_object_size(document), 3);
        json_decref(document);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(strings_come_back),
                                       TEST_WITH_ARENA(any_bytes_give_valid_json)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
