/* libcsv reads back what templates write as CSV. */
#include <csv.h>
#include <string.h>

#include "checks.h"

/* A reading has these after each field, and after each row too. */
#define FIELD "\x1F"
#define ROW "\x1E"

static void on_field(void *text, size_t len, void *reading)
{
    if (len)
        buffer_add(reading, text, len);
    buffer_add_text(reading, FIELD);
}

static void on_row(int terminator, void *reading)
{
    (void)terminator;
    buffer_add_text(reading, ROW);
}

static int is_never_padding(unsigned char byte)
{
    (void)byte;
    return 0;
}

static struct slice read_csv(struct arena *arena, struct slice file, char separator)
{
    struct buffer reading = {.arena = arena};
    struct csv_parser parser;

    assert_int_equal(csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI), 0);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_space_func(&parser, is_never_padding);
    if (csv_parse(&parser, file.data, file.len, on_field, on_row, &reading) != file.len ||
        csv_fini(&parser, on_field, on_row, &reading) != 0)
        fail_msg("not CSV: %s", file.data);
    csv_free(&parser);
    return buffer_slice(&reading);
}

static void check_strings(void **state, char separator)
{
    const char *row = arena_format(*state, "[S]%c\"[S]\"%c[S] x%cx [S]%c\"x\"\"[S]\"\r\n",
                                   separator, separator, separator, separator);
    struct analysis analysis = analyse(*state, FORMAT_CSV, row);
    struct awkward awkward = {.arena = *state, .kinds = WITH_ANYTHING};

    for (int i = 0; i < STRING_COUNT; i++) {
        struct slice text = awkward_next(&awkward);
        struct slice output = render_text(*state, analysis, text);
        const char *guard = text.len && text.data[0] && strchr("=+-@\t\r", text.data[0]) ? "'" : "";
        const char *pattern =
            arena_format(*state, "%sS" FIELD "%sS" FIELD "%sS x" FIELD "x S" FIELD "x\"S" FIELD ROW,
                         guard, guard, guard);
        assert_same_text(read_csv(*state, output, separator), filled(*state, pattern, text),
                         output);
    }
}

static void strings_come_back(void **state)
{
    for (const char *separator = ",;\t|"; *separator; separator++)
        check_strings(state, *separator);
}

static void add_random_list(struct buffer *text, struct awkward *random, int depth)
{
    /* Each # is a list in its turn. */
    static const char *const nodes[] = {"[S]",
                                        "[S]",
                                        "a",
                                        ",",
                                        ",",
                                        "x,y",
                                        ",\n,",
                                        "[LOOP.INDEX | S]",
                                        "[IF YES]#[END]",
                                        "[IF NO]#[END]",
                                        "[IF NO]#[ELSIF YES]#[ELSE]#[END]",
                                        "[FOR X IN TWO]#[END]",
                                        "[FOR X IN TWO]#[ELSE]#[END]",
                                        "[FOR X IN NO]#[ELSE]#[END]",
                                        "[FOR X IN TWO]#[IF !LOOP.LAST]#[END][END]",
                                        "[FOR X IN TWO]#[IF LOOP.LAST]#[ELSE]#[END][END]",
                                        "[FOR X IN TWO][IF LOOP.FIRST]#[ELSE]#[END]#[END]",
                                        "[IF(YES) DO]#[END | S]"};
    const size_t leaves = 8;

    for (size_t count = awkward_below(random, 4); count > 0; count--) {
        const char *node = nodes[awkward_below(random, depth ? COUNT_OF(nodes) : leaves)];
        for (; *node; node++) {
            if (*node == '#')
                add_random_list(text, random, depth - 1);
            else
                buffer_add_char(text, *node);
        }
    }
}

/* With no format, and a lone S for the data, the template's own separators are plain to see. */
static const char *expected_reading(struct arena *arena, struct slice plain)
{
    struct buffer reading = {.arena = arena};

    for (size_t i = 0; i < plain.len; i++) {
        if (plain.data[i] == ',' || plain.data[i] == '\n')
            buffer_add_text(&reading, plain.data[i] == ',' ? FIELD : FIELD ROW);
        else
            buffer_add_char(&reading, plain.data[i]);
    }
    return buffer_text(&reading);
}

static void fields_survive_any_branches_and_loops(void **state)
{
    static const pfy_value two[] = {PFY_INT(1), PFY_INT(2)};
    pfy_entry data[] = {PFY_ENTRY("s", PFY_NIL), PFY_ENTRY("yes", PFY_BOOL(true)),
                        PFY_ENTRY("two", PFY_LIST(two))};
    const pfy_value context = PFY_MAP(data);
    struct arena *arena = *state;
    struct awkward random = {.arena = arena};

    for (int i = 0; i < 5000; i++) {
        struct buffer text = {.arena = arena};
        buffer_add_text(&text, "first,");
        add_random_list(&text, &random, 3);
        buffer_add_text(&text, ",last\n");

        data[0].value = pfy_string("S");
        struct slice plain = render(arena, analyse(arena, FORMAT_NONE, text.data), context);
        data[0].value = pfy_string("q\",\n");
        struct slice output = render(arena, analyse(arena, FORMAT_CSV, text.data), context);
        assert_same_text(read_csv(arena, output, ','),
                         filled(arena, expected_reading(arena, plain), slice_of("q\",\n")),
                         buffer_slice(&text));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(strings_come_back),
                                       TEST_WITH_ARENA(fields_survive_any_branches_and_loops)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
