/* Each escaper alone, with the bytes that a conformance case cannot hold. */
#include "checks.h"
#include "promises.h"

#define BYTES(text) ((struct slice){text, sizeof(text) - 1})
#define REPLACED "\xEF\xBF\xBD"

static struct slice framed(struct arena *arena, enum escaping escaping, struct slice text)
{
    return escaped(arena, escaper_for(escaping)->runtime, text, 64, true);
}

static void every_escaper_keeps_its_promises(void **state)
{
    struct awkward awkward = {.arena = *state, .kinds = WITH_ANYTHING};

    for (int i = 0; i < 300; i++) {
        struct slice text = awkward_next(&awkward);
        for (enum escaping escaping = ESCAPE_NONE + 1; escaping < ESCAPING_COUNT; escaping++) {
            const struct escaper *escaper = escaper_for(escaping);
            const char *promise =
                broken_promise(*state, escaper, text, awkward_below(&awkward, text.len + 1));
            if (promise)
                fail_msg("%s breaks \"%s\" for <%s>", escaper->c_name, promise, text.data);
        }
    }
}

static void no_place_in_html_gets_markup(void **state)
{
    static const enum escaping in_attributes[] = {ESCAPE_HTML,
                                                  ESCAPE_HTML_COMMENT,
                                                  ESCAPE_HTML_TWICE,
                                                  ESCAPE_CSS,
                                                  ESCAPE_URL,
                                                  ESCAPE_URL_START,
                                                  ESCAPE_URL_SCHEME,
                                                  ESCAPE_SCRIPT_STRICT,
                                                  ESCAPE_HANDLER_VALUE,
                                                  ESCAPE_HANDLER_STRING,
                                                  ESCAPE_LINK_VALUE,
                                                  ESCAPE_LINK_STRING,
                                                  ESCAPE_CSS_STRING,
                                                  ESCAPE_CSS_URL,
                                                  ESCAPE_CSS_IMAGE,
                                                  ESCAPE_URL_IMAGE,
                                                  ESCAPE_URL_HOST,
                                                  ESCAPE_URL_NAME,
                                                  ESCAPE_URL_IPV6,
                                                  ESCAPE_PATH,
                                                  ESCAPE_XHTML_ATTRIBUTE};
    struct awkward awkward = {.arena = *state, .kinds = WITH_ANYTHING & ~WITH_NUL};

    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice text = awkward_next(&awkward);
        for (size_t j = 0; j < COUNT_OF(in_attributes); j++)
            assert_null(strpbrk(framed(*state, in_attributes[j], text).data, "<>\"'"));
        assert_null(strpbrk(framed(*state, ESCAPE_SCRIPT_VALUE, text).data, "<>&'\r\n"));
    }
}

static void exact_bytes(void **state)
{
    const struct {
        enum escaping escaping;
        struct slice text;
        const char *expected;
    } rows[] = {
        {ESCAPE_XML, BYTES("a\0\xFF\xE2\x80<"), "a" REPLACED REPLACED REPLACED "&lt;"},
        {ESCAPE_XML, BYTES("\xEF\xBF\xBE\x7F" REPLACED), REPLACED "\x7F" REPLACED},
        {ESCAPE_JSON_VALUE, BYTES("\xC3\"\0"), "\"" REPLACED "\\\"\\u0000\""},
        {ESCAPE_HANDLER_STRING, BYTES("\xC3\""), REPLACED "\\&quot;"},
        {ESCAPE_C, BYTES("\0001\xC3 \xC3\xA9"), "\\0001\\303 \xC3\xA9"},
        {ESCAPE_URL, BYTES("\0\xFF@[`{"), "%00%FF%40%5B%60%7B"},
        {ESCAPE_SHELL_WORD, BYTES("a\0b"), "'ab'"},
        {ESCAPE_SHELL_DOUBLE, BYTES("a\0b"), "ab"},
        {ESCAPE_CSV_FIELD, BYTES("\r"), "\"'\r\""},
        {ESCAPE_CSV_FIELD, BYTES("\t"), "'\t"},
        {ESCAPE_URL_START, BYTES("\0javascript:"), "#unsafe"},
        {ESCAPE_URL_SCHEME, BYTES("\nJavaScript\t"), "#unsafe"},
        {ESCAPE_CSS_STRING, BYTES("\0\xFF"), "\\00 \xFF"},
        {ESCAPE_URL_HOST, BYTES("h:1\0"), "h%3A1%00"},
        {ESCAPE_XHTML, BYTES("\0\xFF'"), REPLACED REPLACED "&#39;"},
        {ESCAPE_CSS, BYTES("a\0"), "unsafe"},
        {ESCAPE_JSON_NUMBER, BYTES("  -inf"), "null"},
        {ESCAPE_JSON_NUMBER, BYTES("+nan"), "null"},
        {ESCAPE_JSON_NUMBER, BYTES("000inf"), "null"},
        {ESCAPE_JSON_NUMBER, BYTES("-000.50"), "-0.50"},
        {ESCAPE_JSON_NUMBER, BYTES("+09.e-03"), "9e-03"},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_same_text(framed(*state, rows[i].escaping, rows[i].text), slice_of(rows[i].expected),
                         rows[i].text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(every_escaper_keeps_its_promises),
                                       TEST_WITH_ARENA(no_place_in_html_gets_markup),
                                       TEST_WITH_ARENA(exact_bytes)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
