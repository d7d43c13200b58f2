/* expat reads back what templates write as XML. */
#include <expat.h>

#include "checks.h"

#define DOCUMENT                                                       \
    "<?xml version='1.0'?><?note [S]?><!--[S]--><a b=\"[S]\" c='[S]'>" \
    "[S]<![CDATA[<[S]]>[S]]]></a>"

/* What the parser sees of DOCUMENT, where comments and instructions leave only a mark. */
#define READING "?!(b=S;c=S;S<S]>S)"

static void on_start(void *reading, const char *name, const char **attributes)
{
    assert_string_equal(name, "a");
    buffer_add_char(reading, '(');
    for (; *attributes; attributes += 2)
        buffer_format(reading, "%s=%s;", attributes[0], attributes[1]);
}

static void on_end(void *reading, const char *name)
{
    (void)name;
    buffer_add_char(reading, ')');
}

static void on_text(void *reading, const char *text, int len)
{
    buffer_add(reading, text, (size_t)len);
}

static void on_comment(void *reading, const char *text)
{
    (void)text;
    buffer_add_char(reading, '!');
}

static void on_instruction(void *reading, const char *target, const char *text)
{
    (void)target;
    (void)text;
    buffer_add_char(reading, '?');
}

static struct slice read_xml(struct arena *arena, struct slice document)
{
    struct buffer reading = {.arena = arena};
    XML_Parser parser = XML_ParserCreate("UTF-8");

    XML_SetUserData(parser, &reading);
    XML_SetElementHandler(parser, on_start, on_end);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetCommentHandler(parser, on_comment);
    XML_SetProcessingInstructionHandler(parser, on_instruction);
    if (XML_Parse(parser, document.data, (int)document.len, true) != XML_STATUS_OK)
        fail_msg("%s in %s", XML_ErrorString(XML_GetErrorCode(parser)), document.data);
    XML_ParserFree(parser);
    return buffer_slice(&reading);
}

static void strings_come_back(void **state)
{
    struct analysis analysis = analyse(*state, FORMAT_XML, DOCUMENT);
    struct awkward awkward = {.arena = *state, .kinds = WITH_RETURNS};

    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice text = awkward_next(&awkward);
        struct slice output = render_text(*state, analysis, text);
        assert_same_text(read_xml(*state, output), filled(*state, READING, text), output);
    }
}

static void any_bytes_give_well_formed_xml(void **state)
{
    struct analysis analysis = analyse(*state, FORMAT_XML, DOCUMENT);
    struct awkward awkward = {.arena = *state, .kinds = WITH_ANYTHING};

    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice output = render_text(*state, analysis, awkward_next(&awkward));
        assert_memory_equal(read_xml(*state, output).data, "?!(b=", 5);
    }
}

static void xhtml_gives_strings_back(void **state)
{
    struct analysis analysis = analyse(*state, FORMAT_XHTML, DOCUMENT);
    struct awkward awkward = {.arena = *state, .kinds = WITH_RETURNS};

    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice text = awkward_next(&awkward);
        struct slice output = render_text(*state, analysis, text);
        assert_same_text(read_xml(*state, output), filled(*state, READING, text), output);
    }
}

static void any_bytes_give_well_formed_xhtml(void **state)
{
    struct analysis analysis =
        analyse(*state, FORMAT_XHTML,
                "<a href='[S]' src='[S]:' poster='[S]' cite='//[S]/[AS_PATH(S)]' srcdoc='[S]'"
                " onclick='f([S], \"[S]\")' action='javascript:f([S], \"[S]\")'><!-- -[S] [S]- -->"
                "<script>f([S], '[S]>', '[S]');<![CDATA[ f([S], '[S]>') ]]></script>"
                "<style>@import '[S]'; a { b: [S] '[S]>' url([S]) }</style></a>");
    struct awkward awkward = {.arena = *state, .kinds = WITH_ANYTHING};

    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice output = render_text(*state, analysis, awkward_next(&awkward));
        XML_Parser parser = XML_ParserCreate("UTF-8");
        if (XML_Parse(parser, output.data, (int)output.len, true) != XML_STATUS_OK)
            fail_msg("%s in %s", XML_ErrorString(XML_GetErrorCode(parser)), output.data);
        XML_ParserFree(parser);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(strings_come_back),
                                       TEST_WITH_ARENA(xhtml_gives_strings_back),
                                       TEST_WITH_ARENA(any_bytes_give_well_formed_xhtml),
                                       TEST_WITH_ARENA(any_bytes_give_well_formed_xml)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
