/* A refusal names its tag, its cause and a way out, and one fault gives one message. */
#include <string.h>

#include "checks.h"
#include "support/limits.h"

static void refusals_say_where_why_and_what_to_do(void **state)
{
    static const struct {
        enum format format;
        const char *text, *place, *cause, *hint;
    } rows[] = {
        {FORMAT_HTML, "<p id=[S]>[S]", ":1:7:", "[S] cannot be made safe in an attr", "quotes"},
        {FORMAT_HTML, "\n<[S]>[S]", ":2:2:", "tag's name", "branches"},
        {FORMAT_HTML, "<script>`[S]`;[S]", ":1:10:", "backtick", "${ }"},
        {FORMAT_HTML, "<script>x=/[S]/;[S]", ":1:12:", "regular expression", "RegExp"},
        {FORMAT_HTML, "x[IF A]<a href=\"[END][S]", ":1:2:", "in text, or in a URL", "close each"},
        {FORMAT_HTML, "x[FOR X IN A]<!--[END][S]", ":1:2:", "turns of this loop", "close each"},
        {FORMAT_HTML, "x[A | \"<a \"][S]", ":1:2:", "what this tag may write", "close each"},
        {FORMAT_HTML, "<a href=\"java[A]:\">", ":1:17:", "scheme", "%3A"},
        {FORMAT_HTML, "<script>if([FOR X IN A]([END]", ":1:12:", "too many ways", "brackets"},
        {FORMAT_JSON, "\"\\[S]\"", ":1:3:", "escape sequence", "\\\\"},
        {FORMAT_XML, "<a b=[S]/>", ":1:6:", "outside the quotes", "in quotes"},
        {FORMAT_CSV, "\"a\"[S]", ":1:4:", "outside the quotes", "comma"},
        {FORMAT_SHELL, "cat <<E\n[S]\nE\n[S]", ":2:1:", "here-document", "variable"},
        {FORMAT_C, "\\x1b[S]", ":1:5:", "escape sequence", "\\033"},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct analysis analysis = analyse(*state, rows[i].format, rows[i].text);
        if (analysis.errors != 1 || !strstr(analysis.messages, rows[i].place) ||
            !strstr(analysis.messages, rows[i].cause) || !strstr(analysis.messages, rows[i].hint))
            fail_msg("for %s, %zu errors:\n%s", rows[i].text, analysis.errors, analysis.messages);
    }
}

static void each_fault_is_reported(void **state)
{
    assert_int_equal(analyse(*state, FORMAT_HTML, "<p a=[A] [B]><script>//[C]").errors, 3);
}

/* This would not end if a loop's body were read again for each turn of the loops around it. */
static void loops_may_nest_to_the_limit(void **state)
{
    struct buffer text = {.arena = *state};

    for (int i = 1; i < MAX_NESTING; i++)
        buffer_add_text(&text, "[FOR X IN A][X]a,");
    for (int i = 1; i < MAX_NESTING; i++)
        buffer_add_text(&text, "[END] b");
    for (enum format format = FORMAT_NONE; format <= FORMAT_C; format++) {
        if (format != FORMAT_YAML && format != FORMAT_PROMETHEUS) /* which refuse such text */
            assert_string_equal(analyse(*state, format, buffer_text(&text)).messages, "");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(refusals_say_where_why_and_what_to_do),
                                       TEST_WITH_ARENA(each_fault_is_reported),
                                       TEST_WITH_ARENA(loops_may_nest_to_the_limit)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
