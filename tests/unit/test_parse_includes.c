/* INCLUDE, on files in a temporary folder. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/limits.h"
#include "support/parsing.h"

struct fixture {
    struct parsing parsing;
    char folder[sizeof "includes-XXXXXX"];
    struct names made;
};

static int set_up(void **state)
{
    struct fixture *fixture = malloc(sizeof *fixture);

    *state = fixture;
    if (!fixture)
        return -1;
    *fixture = (struct fixture){.folder = "includes-XXXXXX"};
    return mkdtemp(fixture->folder) ? chdir(fixture->folder) : -1;
}

static int tear_down(void **state)
{
    struct fixture *fixture = *state;

    while (fixture->made.count)
        (void)remove(fixture->made.items[--fixture->made.count]);
    int failed = chdir("..") || rmdir(fixture->folder);
    parsing_free(&fixture->parsing);
    free(fixture);
    return failed;
}

static void make_file(struct fixture *fixture, const char *name, const char *text)
{
    FILE *file = fopen(name, "wb");

    assert_non_null(file);
    assert_true(fputs(text, file) >= 0);
    assert_int_equal(fclose(file), 0);
    names_add(&fixture->parsing.arena, &fixture->made, name);
}

static void make_folder(struct fixture *fixture, const char *name)
{
    assert_int_equal(mkdir(name, S_IRWXU), 0);
    names_add(&fixture->parsing.arena, &fixture->made, name);
}

static const char *repeated(struct fixture *fixture, const char *text, size_t times)
{
    struct buffer buffer = {.arena = &fixture->parsing.arena};

    while (times--)
        buffer_add_text(&buffer, text);
    return buffer_text(&buffer);
}

/* Makes the files 1 to `levels`, each of which includes the next so many times, but the last. */
static void make_chain(struct fixture *fixture, int levels, size_t times, const char *last)
{
    struct arena *arena = &fixture->parsing.arena;

    for (int i = 1; i <= levels; i++) {
        const char *tags = repeated(fixture, arena_format(arena, "[INCLUDE \"%d\"]", i + 1), times);
        make_file(fixture, arena_format(arena, "%d", i), i < levels ? tags : last);
    }
}

static const struct parsing *parse(struct fixture *fixture, const char *text)
{
    make_file(fixture, "main", text);
    parse_text(&fixture->parsing, "main", slice_of(text));
    return &fixture->parsing;
}

static void assert_expands_to(struct fixture *fixture, const char *text, const char *expected)
{
    const struct parsing *parsing = parse(fixture, text);
    struct buffer expanded = {.arena = &fixture->parsing.arena};

    assert_messages(parsing, 0, 0, NULL);
    for (const struct node *node = parsing->tree->body; node; node = node->next)
        buffer_add(&expanded, span_text(node->span).data, span_text(node->span).len);
    assert_string_equal(buffer_text(&expanded), expected);
}

static void files_are_found_beside_the_includer_and_then_by_flag(void **state)
{
    struct fixture *fixture = *state;

    make_folder(fixture, "parts");
    make_file(fixture, "parts/outer", "([INCLUDE \"inner\"])");
    make_file(fixture, "parts/inner", "near");
    make_file(fixture, "inner", "top");
    make_file(fixture, "empty", "");
    names_add(&fixture->parsing.arena, &fixture->parsing.options.include_dirs, "parts");
    assert_expands_to(fixture, "[INCLUDE \"empty\"][INCLUDE \"outer\"][INCLUDE \"inner\"].",
                      "(near)top.");
}

static void a_file_included_twice_gives_new_nodes_but_no_new_messages(void **state)
{
    make_file(*state, "part", "[RAW()][A | ]");
    const struct parsing *parsing = parse(*state, "[INCLUDE \"part\"][INCLUDE \"./part\"]");
    const struct node *first = parsing->tree->body;

    assert_messages(parsing, 1, 1, "part:1:2: error");
    assert_int_equal(first->next->next->kind, NODE_PRINT);
    assert_ptr_not_equal(first->next->next->print.value, first->print.value);
}

static void a_block_closes_in_its_own_file(void **state)
{
    make_file(*state, "open", "[IF A]");
    assert_messages(parse(*state, "[INCLUDE \"open\"][END]"), 1, 1, "open:1:1: error");
}

static void missing_files_are_all_reported(void **state)
{
    assert_messages(parse(*state, "[INCLUDE \"a\"]\n[F() DO][INCLUDE \"b\"][END]"), 2, 0,
                    "main:2:9: error: cannot find the included file \"b\"");
}

static void cycles_are_refused_by_any_path(void **state)
{
    make_file(*state, "part", "[IF A][INCLUDE \"./main\"][END]");
    assert_messages(parse(*state, "[INCLUDE \"part\"]"), 1, 0, "part:1:7: error: include cycle");
    assert_messages(parse(*state, "[INCLUDE \"main\"]"), 1, 0, "main:1:1: error: include cycle");
}

static void depth_is_bounded(void **state)
{
    make_chain(*state, MAX_INCLUDE_DEPTH + 1, 1, "end");
    assert_expands_to(*state, "[INCLUDE \"2\"]", "end");
    assert_messages(parse(*state, "[INCLUDE \"1\"]"), 1, 0, "more than 32 deep");
    assert_messages(parse(*state, "[INCLUDE \"9\"][INCLUDE \"1\"]"), 1, 0, "more than 32 deep");
}

static void nesting_counts_across_files(void **state)
{
    struct fixture *fixture = *state;

    make_file(fixture, "deep",
              arena_format(&fixture->parsing.arena, "%s%s",
                           repeated(fixture, "[IF A]", MAX_NESTING),
                           repeated(fixture, "[END]", MAX_NESTING)));
    assert_messages(parse(fixture, "[INCLUDE \"deep\"]"), 0, 0, NULL);
    assert_messages(parse(fixture, "[IF A][INCLUDE \"deep\"][END]"), 1, 0, "more than 200 deep");
}

static void the_expanded_size_is_bounded(void **state)
{
    make_chain(*state, 3, 16, repeated(*state, "x", MAX_TEMPLATE_BYTES / 256));
    assert_messages(parse(*state, "[INCLUDE \"1\"]"), 0, 0, NULL);
    assert_messages(parse(*state, "[INCLUDE \"1\"]x"), 1, 0, "larger than 16 MiB");
}

static void tags_count_each_time_they_are_included(void **state)
{
    make_chain(*state, 3, 10, repeated(*state, "[A]", MAX_TAGS / 100));
    assert_messages(parse(*state, "[INCLUDE \"1\"]"), 0, 0, NULL);
    assert_messages(parse(*state, "[INCLUDE \"1\"][A]"), 1, 0, "more than 250000 tags");
}

static void a_bomb_of_empty_files_is_refused(void **state)
{
    make_chain(*state, 30, 10, "");
    assert_messages(parse(*state, "[INCLUDE \"1\"]"), 1, 0, "larger than 16 MiB");
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_FOLDER(files_are_found_beside_the_includer_and_then_by_flag),
        IN_FOLDER(a_file_included_twice_gives_new_nodes_but_no_new_messages),
        IN_FOLDER(a_block_closes_in_its_own_file),
        IN_FOLDER(missing_files_are_all_reported),
        IN_FOLDER(cycles_are_refused_by_any_path),
        IN_FOLDER(depth_is_bounded),
        IN_FOLDER(nesting_counts_across_files),
        IN_FOLDER(the_expanded_size_is_bounded),
        IN_FOLDER(tags_count_each_time_they_are_included),
        IN_FOLDER(a_bomb_of_empty_files_is_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
