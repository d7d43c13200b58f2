/* The limits at their edges, and inputs that would take hours if parsing were not linear. */
#include "support/limits.h"
#include "support/parsing.h"
#include "tree/build.h"

enum {
    MANY = 200000
};

/* The text is `head`, `open` so many times, `middle`, `close` as often, and `tail`. */
struct pattern {
    enum dialect dialect;
    const char *head, *open, *middle, *close, *tail;
};

static void parse_pattern(struct parsing *parsing, const struct pattern *pattern, size_t times)
{
    struct buffer text = {.arena = &parsing->arena};

    buffer_add_text(&text, pattern->head);
    for (size_t i = 0; i < times; i++)
        buffer_add_text(&text, pattern->open);
    buffer_add_text(&text, pattern->middle);
    for (size_t i = 0; i < times; i++)
        buffer_add_text(&text, pattern->close);
    buffer_add_text(&text, pattern->tail);

    parsing->options.dialect = pattern->dialect;
    parse_text(parsing, "t", buffer_slice(&text));
}

/* `error` is NULL if there is to be none. */
static void check(const struct pattern *pattern, size_t times, const char *error)
{
    struct parsing parsing = {0};

    parse_pattern(&parsing, pattern, times);
    assert_messages(&parsing, error ? 1 : 0, 0, error);
    parsing_free(&parsing);
}

static void nesting_is_bounded(void **state)
{
    static const struct pattern patterns[] = {
        {DIALECT_PERSONIFY, "", "[IF !A]", "[A | B]", "[END]", ""},
        {DIALECT_PERSONIFY, "", "[FOR X IN X]", "[X]", "[END]", ""},
        {DIALECT_PERSONIFY, "", "[F() DO]", "[A]", "[END]", ""},
        {DIALECT_PERSONIFY, "[", "F(", "A", ")", "]"},
        {DIALECT_PERSONIFY, "[", "A && ", "A", "", "]"},
        {DIALECT_PERSONIFY, "[IF ", "(A || A && A == ", "A", ")", "][END]"},
        {DIALECT_PERSONIFY, "[IF ", "(", "A", ")", "][END]"},
        {DIALECT_PERSONIFY, "[IF ", "!", "A", "", "][END]"},
        {DIALECT_PERSONIFY, "[IF A == A", " == A", "", "", "][END]"},
        {DIALECT_TEMPLESSER, "", "%(a)[b", "%(a)s", "%(a)]b", ""},
        {DIALECT_HUMANIZED, "", "[f|x", "%a", "]", ""},
        {DIALECT_BRACES, "", "{repeat:a}", "{a}", "{/repeat:a}", ""},
        {DIALECT_BRACES, "", "{f:a}", "{a}", "{/f:a}", ""},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        check(&patterns[i], MAX_NESTING, NULL);
        check(&patterns[i], MAX_NESTING + 1, "nested more than 200 deep");
        check(&patterns[i], MANY, "nested more than 200 deep");
    }
}

static void different_kinds_of_nesting_add_up(void **state)
{
    static const struct pattern mixed = {DIALECT_PERSONIFY, "",           "[IF A][F() DO]",
                                         "[F(A)]",          "[END][END]", ""};

    (void)state;
    check(&mixed, MAX_NESTING / 2 - 1, NULL);
    check(&mixed, MAX_NESTING / 2, "nested more than");
}

static void unclosed_statements_get_one_message(void **state)
{
    static const struct pattern patterns[] = {
        {DIALECT_PERSONIFY, "", "[IF A]", "", "", ""},
        {DIALECT_TEMPLESSER, "", "%(a)[c", "", "", ""},
        {DIALECT_BRACES, "", "{if:a}", "", "", ""},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        check(&patterns[i], MANY, "is a block left open?");
}

static void arguments_are_bounded(void **state)
{
    static const struct pattern patterns[] = {
        {DIALECT_PERSONIFY, "[F(A", ",A", "", "", ")]"},
        {DIALECT_HUMANIZED, "[f|a", "|a", "", "", "]"},
    };
    static const struct pattern with_block = {DIALECT_PERSONIFY, "[F(A", ",A", "", "",
                                              ") DO][END]"};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        check(&patterns[i], MAX_ARGUMENTS - 1, NULL);
        check(&patterns[i], MAX_ARGUMENTS, "more than 64 arguments");
        check(&patterns[i], MANY, "more than 64 arguments");
    }
    check(&with_block, MAX_ARGUMENTS - 2, NULL);
    check(&with_block, MAX_ARGUMENTS - 1, "more than 64 arguments");
}

static void size_is_bounded(void **state)
{
    static const struct pattern text = {DIALECT_BRACES, "", "sixteen bytes.. ", "", "", ""};
    static const struct pattern more = {DIALECT_BRACES, "", "sixteen bytes.. ", "", "", "!"};

    (void)state;
    check(&text, MAX_TEMPLATE_BYTES / 16, NULL);
    check(&more, MAX_TEMPLATE_BYTES / 16, "larger than 16 MiB");
}

static void tags_are_bounded(void **state)
{
    static const struct pattern patterns[] = {
        {DIALECT_PERSONIFY, "", "[A]", "", "", ""},
        {DIALECT_TEMPLESSER, "", "%(a)s", "", "", ""},
        {DIALECT_HUMANIZED, "", "[f|a]", "", "", ""},
        {DIALECT_BRACES, "", "{a}", "", "", ""},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        check(&patterns[i], MAX_TAGS, NULL);
        check(&patterns[i], MAX_TAGS + 1, "more than 250000 tags");
    }
}

static void the_parts_of_tags_are_bounded(void **state)
{
    static const struct pattern patterns[] = {
        {DIALECT_PERSONIFY, "[A", "|A", "", "", "]"},
        {DIALECT_TEMPLESSER, "%%", "%%", "", "", ""},
        {DIALECT_HUMANIZED, "[f|", "|", "", "", "]"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        check(&patterns[i], MAX_TAG_PARTS, "more than 2000000 parts");
}

static size_t width_of(const struct node *node)
{
    size_t branches = 0;

    if (node->kind == NODE_PRINT)
        return expr_count(node->print.value->operands);
    if (!node->branches->next)
        return expr_count(node->branches->condition->operands);
    for (const struct branch *branch = node->branches; branch; branch = branch->next)
        branches++;
    return branches;
}

static void long_flat_things_stay_flat(void **state)
{
    static const struct pattern patterns[] = {
        {DIALECT_PERSONIFY, "[A", " | A", "", "", "]"},
        {DIALECT_PERSONIFY, "[A", " || A", "", "", "]"},
        {DIALECT_PERSONIFY, "[F() DO]", "[END | F() DO]", "", "", "[END]"},
        {DIALECT_PERSONIFY, "[IF A", " && A", "", "", "][END]"},
        {DIALECT_PERSONIFY, "[IF A", " || A > 1", "", "", "][END]"},
        {DIALECT_PERSONIFY, "[IF A]", "[ELSIF A]", "", "", "[END]"},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        struct parsing parsing = {0};

        parse_pattern(&parsing, &patterns[i], 10000);
        assert_messages(&parsing, 0, 0, NULL);
        assert_int_equal(width_of(parsing.tree->body), 10001);
        parsing_free(&parsing);
    }
}

static void check_is_all_text(struct options options, const struct pattern *pattern)
{
    struct parsing parsing = {.options = options};

    parse_pattern(&parsing, pattern, MANY);
    const struct node *text = parsing.tree->body;
    assert_int_equal(parsing.diagnostics.errors, 0);
    assert_true(parsing.diagnostics.text.len < 20000);
    assert_int_equal(text->kind, NODE_TEXT);
    assert_int_equal(text->text.len, parsing.tree->source->len);
    parsing_free(&parsing);
}

static void masses_of_unclosed_things_are_text(void **state)
{
    static const struct pattern patterns[] = {
        {DIALECT_PERSONIFY, "", "[", "", "]", ""},
        {DIALECT_PERSONIFY, "", "[F(", "", "", "]"},
        {DIALECT_PERSONIFY, "[", "F(", "", "", "]"},
        {DIALECT_PERSONIFY, "", "[F(A,", "", "", ""},
        {DIALECT_PERSONIFY, "", "[NAME | ", "", "", ""},
        {DIALECT_PERSONIFY, "", "[\"", "", "", ""},
        {DIALECT_PERSONIFY, "", "[A|\"[A|\"|\"", "", "", ""},
        {DIALECT_PERSONIFY, "", "[# ", "", "#", ""},
        {DIALECT_PERSONIFY, "", "[F() DO]", "", "", ""},
        {DIALECT_PERSONIFY, "", "[END]", "", "", ""},
        {DIALECT_PERSONIFY, "[IF ", "(", "", "", "]"},
        {DIALECT_TEMPLESSER, "", "%(", "", "", ""},
        {DIALECT_HUMANIZED, "", "[f|", "", "", ""},
        {DIALECT_BRACES, "", "{", "", "}", ""},
        {DIALECT_BRACES, "", "{f:a}", "", "{/f:b}{else:a}", ""},
    };
    static const struct pattern letters[] = {{DIALECT_PERSONIFY, "", "A", "", "", ""},
                                             {DIALECT_BRACES, "", "A", "", "", ""}};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        check_is_all_text((struct options){0}, &patterns[i]);
    for (size_t i = 0; i < COUNT_OF(letters); i++)
        check_is_all_text((struct options){.open_delimiter = "A", .close_delimiter = ">"},
                          &letters[i]);
}

static void masses_of_unclosed_verbatims_get_one_warning(void **state)
{
    static const struct pattern pattern = {DIALECT_PERSONIFY, "", "[VERBATIM]", "", "", ""};
    struct parsing parsing = {0};

    (void)state;
    parse_pattern(&parsing, &pattern, MANY);
    assert_messages(&parsing, 0, 1, "never closed");
    parsing_free(&parsing);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nesting_is_bounded),
        cmocka_unit_test(different_kinds_of_nesting_add_up),
        cmocka_unit_test(unclosed_statements_get_one_message),
        cmocka_unit_test(arguments_are_bounded),
        cmocka_unit_test(size_is_bounded),
        cmocka_unit_test(tags_are_bounded),
        cmocka_unit_test(the_parts_of_tags_are_bounded),
        cmocka_unit_test(long_flat_things_stay_flat),
        cmocka_unit_test(masses_of_unclosed_things_are_text),
        cmocka_unit_test(masses_of_unclosed_verbatims_get_one_warning),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
