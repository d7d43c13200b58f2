/* What the front ends say about wrong templates, and that they say nothing about right ones. */
#include "support/parsing.h"

struct example {
    const char *text, *part;
};

static void check(struct options options, const char *text, size_t errors, size_t warnings,
                  const char *part)
{
    struct parsing parsing = {.options = options};

    parse_text(&parsing, "t", slice_of(text));
    assert_messages(&parsing, errors, warnings, part);
    parsing_free(&parsing);
}

static const struct options personify = {.dialect = DIALECT_PERSONIFY};
static const struct options templesser = {.dialect = DIALECT_TEMPLESSER};
static const struct options humanized = {.dialect = DIALECT_HUMANIZED};
static const struct options braces = {.dialect = DIALECT_BRACES};

static void mistyped_tags_get_a_warning_and_a_hint(void **state)
{
    static const struct example examples[] = {
        {"Dear [NAME | ],", "needs something after it"},
        {"[A &&]", "needs something after it"},
        {"<b>[NAME|]</b>", "needs something after it"},
        {"[|| A]", "needs something before it"},
        {"[J(\"a\"]", "a ) is missing"},
        {"{\"a\": [UPPER(NAME]}", "a ) is missing"},
        {"[UPPER(NAME))]", "no argument may be empty"},
        {"[JOIN(XS,)]", "no argument may be empty"},
        {"[NAME | Dear sir, madam]", "needs quotes"},
        {"[NAME | \"friend]", "is a quote missing"},
        {"Name: [NAME | \"friend]", "is a quote missing"},
        {"<a href=\"[URL | \"/]\">", "is a quote missing"},
        {"{\"a\": [NAME | \"friend], \"b\": 1}", "is a quote missing"},
        {"Hi, [NAME || friend]!", "a string needs quotes"},
        {"[NAME \"friend\"]", "is a | missing"},
        {"[NAME & TITLE]", "write &&"},
        {"[UPPER(NAME | TITLE)]", "write ||"},
        {"[UPPER([NAME])]", "tags do not nest"},
        {"[NICK | [NAME]]", "tags do not nest"},
        {"Dear [NAME, welcome", "never closed"},
        {"[NAME [NAME]", "never closed"},
        {"[NAME}", "never closed"},
        {"[NAME | friend\n", "never closed"},
        {"[FIRST NAME]", "a key is one word"},
        {"[NAME DO]", "DO must follow a call"},
        {"[WRAP() do]", "write DO in upper case"},
        {"[FIRST().NAME]", "no key can follow a call"},
        {"[IF N = 1]", "compare with =="},
        {"[IF MODE == 'eco']", "double quotes"},
        {"[IF mode]", "upper case"},
        {"[IF (A || B]", "a ) is missing"},
        {"[IF A AND B]", "a test is made of"},
        {"[IF A DO]", "takes no DO"},
        {"[ELSE IF A]", "write ELSIF"},
        {"[ELIF A]", "write ELSIF"},
        {"[FOR X XS]", "FOR ITEM IN LIST"},
        {"[INCLUDE header.pfy]", "double quotes"},
        {"[END IF]", "END alone"},
        {"[END || A]", "single |"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        check(personify, examples[i].text, 0, 1, examples[i].part);
}

static void surprising_templates_get_a_warning(void **state)
{
    static const struct example examples[] = {
        {"[A && B || C]", "t:1:9: warning: && and || are mixed"},
        {"[F(A || B && C)]", "mixed"},
        {"[NAME | “friend”]", "t:1:9: warning: curly quotes"},
        {"[NAME | ‘friend’]", "curly quotes"},
        {"[NAME | “sir, madam”]", "curly quotes"},
        {"[NAME | \"friend”]", "curly quotes"},
        {"[NAME | “friend\"]", "curly quotes"},
        {"[IF MODE == “eco”]", "curly quotes"},
        {"[INCLUDE “a.pfy”]", "curly quotes"},
        {"[IF(X) DO]a[END]", "write [IF X]"},
        {"[IF(N > 1, many)]", "always true"},
        {"[F() DO]a", "DO block is never closed"},
        {"a[END]", "[END] is outside every block"},
        {"a[ELSE]", "[ELSE] is outside every block"},
        {"[# note", "comment is never closed"},
        {"[VERBATIM]", "close it with [END VERBATIM]"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        check(personify, examples[i].text, 0, 1, examples[i].part);
}

static void right_templates_and_ordinary_brackets_get_no_warning(void **state)
{
    static const char *const texts[] = {
        "[NAME | it’s fine] [A | \"“quoted”\"] [A && B | C] [A || B || C] [[A]] [1] [IF] [FOR]",
        "[IF A && B || C]x[END] [IF(X) DO]a[END | \"\"] [IF (A, B)] [# [A | ] #]",
        "input[type=text], a[href^=\"http\"], [DATA-X], [hidden] { grid: [full-start] 1fr }",
        "const all = [FOO, BAR, MAX_LEN - 1], b = [FOO || bar], c = [DEBUG && plugin(a[0])];",
        "function f() {\n  return [FIRST || other];\n}",
        "export default {\n plugins: [DEBUG && logger()],\n keys: [\n  [KEY_A | mask, 1],\n ] }",
        "x = [JSON.stringify(a), URL.parse(b)]; y = [NaN]; z = [Math.max(a, b)]; w = [MAX(a) + 1]",
        "for (const k of [ONE || two]) {} a[MAX - 1] = t[I++]; const f = () => [FOO && bar];",
        "var a=[A&&b,C||0],d=e[F&&G||H],i=[J(k[0]),L],m=[N||{}],o=[P?q:r],s=[$,T(u)+1],v=[W|x,y];",
        "/[A-Z]/ /[A-Za-z0-9_]+/ /^[A-F|]$/ /[A(]/ /[ABC|]/ /[^A-Z]/ /[AEIOU ]/ /[A-Z ]/ /[|&]/",
        "grep '[A-Z][A-Z0-9_]*' and \"[ABC\\]]\" or [0-9] [A-Z] [+-] [[:alpha:]] [A-Z|a-z]",
        "{\"a\": [1, 2], \"b\": [\"X\", \"Y\"], \"c\": [[1], []], \"d\": [{\"e\": [1.5E3, null]}]}",
        "[README file](a) [MIT LICENSE](b) [API (v2) docs][api]",
        "[HTTP-CACHING] - [ ] a - [x] b [^1]",
        "[FOR EXAMPLE](a) [# heading](b) [CHANGELOG.md] [TODO: more] [TO DO] [!NOTE] [Dear all",
        "[MIT LICENSE]: https://example.org\n[API reference\nguide](a)",
        "[![CI](b)](c) [END OF FILE]",
        "<!--[if IE]><![endif]--> <![CDATA[ x ]]> \033[2J\033[H\033[1;31m usage: [FILE...] [-v]",
        "if [ -f x ] && [ \"$A\" = B ] || [[ A == B ]]; then echo; fi",
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        check(personify, texts[i], 0, 0, NULL);
    check((struct options){.missing = MISSING_EMPTY}, "[IF(X) DO]a[END]", 0, 0, NULL);
    check(templesser, "width: 100%; i%(n); a %(b + c); 50%% %s", 0, 0, NULL);
    check(humanized, "100% a|b] [] [1] [two words]", 0, 0, NULL);
    check(braces, "a{color:red} if(x){y()} { z } \\{/if:x}", 0, 0, NULL);
}

static void wrong_structure_is_an_error(void **state)
{
    static const struct example examples[] = {
        {"\n [IF A]", "t:2:2: error: this IF is never closed"},
        {"[FOR X IN XS]", "this FOR is never closed"},
        {"[IF A]\n[ELSE][ELSE][END]", "t:2:7: error: the block from line 1 already has an ELSE"},
        {"[FOR X IN XS][ELSIF A][END]", "ELSIF belongs to an IF"},
        {"[IF A][END | B]", "only the END of a DO block"},
        {"[F() DO][ELSE][END]", "t:1:9: error: a DO block cannot have an ELSE"},
        {"[IF(A)]", "IF takes 2 arguments, not 1"},
        {"[RAW()]", "RAW takes 1 argument, not 0"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        check(personify, examples[i].text, 1, 0, examples[i].part);
}

static void the_other_dialects_name_the_place_and_the_cause(void **state)
{
    (void)state;
    check(templesser, "a %(x)[b", 1, 0, "      ^~~~~~\n    hint: close it with %(x)]b");
    check(templesser, "%(x)]c", 1, 0, "no block named \"x\"");
    check(templesser, "%(x)[b%(x)]c", 1, 0, "t:1:7: error: the block from line 1 opens with [b");
    check(templesser, "Hi %(name)!", 0, 1, "t:1:4: warning: no conversion");
    check(humanized, "a [f|b", 0, 1, "t:1:3: warning: this call is never closed");
    check(humanized, "[raw]", 1, 0, "raw takes 1 argument");
    check(braces, "{if:a.b}", 1, 0, "close it with {/if:a.b}");
    check(braces, "{if:a}{else}{/if:a}", 0, 1, "write {else:a}");
    check(personify, "[IF A]a[ENDIF]", 1, 0, "ENDIF is only a key");
    check(braces, "{if:a}{/if:b}", 1, 1, "t:1:7: warning: this closes no open block");
    check(braces, "{repeat:a}{else:a}{/repeat:a}", 0, 1, "this else belongs to no block");
    check(braces, "{if:a}{else:a}{else:a}{/if:a}", 1, 0, "already has an else");
}

static void one_run_reports_several_problems(void **state)
{
    (void)state;
    check(personify, "[RAW()] [A | ] [IF A] [FOR X IN Y] [IF(B)]", 4, 1, NULL);
}

static void hints_use_the_chosen_delimiters(void **state)
{
    (void)state;
    check((struct options){.open_delimiter = "<%", .close_delimiter = "%>"}, "<%IF A%>", 1, 0,
          "close it with <%END%>");
}

static void places_count_characters_and_crlf(void **state)
{
    (void)state;
    check(personify, "a\r\n\r\né温 [NAME | ] b\r\n", 0, 1,
          "t:3:4: warning: this looks like a tag, but is not valid, so it is text\n"
          "    é温 [NAME | ] b\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mistyped_tags_get_a_warning_and_a_hint),
        cmocka_unit_test(surprising_templates_get_a_warning),
        cmocka_unit_test(right_templates_and_ordinary_brackets_get_no_warning),
        cmocka_unit_test(wrong_structure_is_an_error),
        cmocka_unit_test(the_other_dialects_name_the_place_and_the_cause),
        cmocka_unit_test(one_run_reports_several_problems),
        cmocka_unit_test(hints_use_the_chosen_delimiters),
        cmocka_unit_test(places_count_characters_and_crlf),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
