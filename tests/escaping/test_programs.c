/* Shells, a Prometheus parser and the C compiler read back what templates write. */
#include <stdio.h>
#include <stdlib.h>

#include "checks.h"

struct program {
    enum format format;
    unsigned kinds;
    const char *head, *for_each_string, *tail;
    const char *printed;      /* for each string, which is its S */
    const char *printed_last; /* by the tail; may be NULL */
    const char *path, *command;
};

static struct slice output_of(struct arena *arena, const char *command)
{
    struct buffer output = {.arena = arena};
    FILE *pipe = popen(command, "r"); /* NOLINT(cert-env33-c): a shell is what is under test */

    assert_non_null(pipe);
    for (int byte = getc(pipe); byte != EOF; byte = getc(pipe))
        buffer_add_char(&output, (char)byte);
    assert_int_equal(pclose(pipe), 0);
    return buffer_slice(&output);
}

static void check_program(struct arena *arena, const struct program *program, int string_count)
{
    struct analysis analysis = analyse(arena, program->format, program->for_each_string);
    struct awkward awkward = {.arena = arena, .kinds = program->kinds};
    struct buffer expected = {.arena = arena};
    FILE *file = fopen(program->path, "wb");

    assert_non_null(file);
    fputs(program->head, file);
    for (int i = 0; i < string_count; i++) {
        struct slice text = awkward_next(&awkward);
        struct slice code = render_text(arena, analysis, text);
        struct slice printed = filled(arena, program->printed, text);
        fwrite(code.data, 1, code.len, file);
        buffer_add(&expected, printed.data, printed.len);
    }
    fputs(program->tail, file);
    buffer_add_text(&expected, program->printed_last ? program->printed_last : "");
    assert_int_equal(fclose(file), 0);

    struct slice output = output_of(arena, program->command);
    assert_int_equal(output.len, expected.len);
    assert_memory_equal(output.data, expected.data, expected.len);
}

static void sh_gives_strings_back(void **state)
{
    struct program program = {
        .format = FORMAT_SHELL,
        .kinds = WITH_ANYTHING & ~WITH_NUL,
        .head = "",
        .for_each_string = "# it's [S]\n"
                           "v=[S]; printf '<%s>' [S] a[S]b '[S]' \"[S]\" \"$v\" \"${v}[S]\"\n"
                           ": <<'E'\n\"\nE\n"
                           "printf '<%s>' \"$(printf %s. [S] \"[S]\")\" #[S]\n",
        .tail = "",
        .printed = "<S><aSb><S><S><S><SS><S.S.>",
        .path = "escaped.sh",
        .command = "LC_ALL=C sh escaped.sh"};

    check_program(*state, &program, 300);
}

static void bash_gives_strings_back(void **state)
{
    struct program program = {.format = FORMAT_SHELL,
                              .kinds = WITH_RETURNS,
                              .head = "shopt -s extglob\nshow() { printf '<%s>' \"${1#*#}\"; }\n",
                              .for_each_string =
                                  "show @(a)#[S]; show +(a|b)#[S]; a=(1 #[S]\n[S])\n"
                                  "(:)#[S]\n: <<E\nx \\\nE\n'\nE\nshow \"#${a[1]}\"\n",
                              .tail = "show <(:)#end\n",
                              .printed = "<S><S><S>",
                              .printed_last = "<end>",
                              .path = "escaped.bash",
                              .command = "LC_ALL=C bash escaped.bash"};

    check_program(*state, &program, 300);
}

/* Scripts made of the pieces on which shells and pfyc could disagree. A tag is either refused, or
 * its data does not run. */
static void no_shell_runs_data(void **state)
{
    static const char *const pieces[] = {
        ": <<E\n", ": <<'E'\n", ": <<-E\n", "E\n",    "E\n",         "\\\n",  "\\",
        "\n",      " ",         "#",        "#",      ": ",          "a=(1)", ": <(:)",
        ": >(:)",  ": @(a)",    ": !(a)",   ": @(a|", "(:)",         "((1))", "$(",
        ")",       "'",         "\"",       "$",      "[[ a =~ (a)", " ]]",   "`"};
    struct arena *arena = *state;
    struct awkward random = {.arena = arena};
    struct slice data = slice_of("\nE\necho R''AN >&3\n$(echo R\"\"AN >&3)\n");
    int accepted = 0;

    for (int i = 0; i < 400; i++) {
        struct buffer text = {.arena = arena};
        for (size_t count = 1 + awkward_below(&random, 6); count > 0; count--)
            buffer_add_text(&text, pieces[awkward_below(&random, COUNT_OF(pieces))]);
        buffer_add_text(&text, "[S]\n");
        struct analysis analysis = analyse(arena, FORMAT_SHELL, text.data);
        if (analysis.errors)
            continue;

        struct slice script = render_text(arena, analysis, data);
        FILE *file = fopen("random.sh", "wb");
        assert_non_null(file);
        fwrite(script.data, 1, script.len, file);
        assert_int_equal(fclose(file), 0);
        assert_same_text(output_of(arena, "{ sh random.sh; bash -O extglob random.sh; :; } "
                                          "3>&1 >/dev/null 2>&1 </dev/null"),
                         slice_of(""), script);
        accepted++;
    }
    assert_true(accepted > 100);
}

static void prometheus_gives_strings_back(void **state)
{
    struct program program = {
        .format = FORMAT_PROMETHEUS,
        .kinds = WITH_RETURNS | WITH_CONTROLS,
        .head = "",
        .for_each_string =
            "# from [S]\n# HELP a <[S]>\na{b=\"<[S]>\",c=\"d\"} [S]\n# HELP z z\nz 1\n",
        .tail = "",
        .printed = "<S><S>",
        .path = "escaped.prom",
        .command = "/usr/bin/python3 '" PROMETHEUS_READER "' escaped.prom"};

    if (!output_of(*state, "/usr/bin/python3 -c 'import prometheus_client; print()' || :").len) {
        print_message("Without python3-prometheus-client, no parser checks the metrics\n");
        skip();
    }
    check_program(*state, &program, STRING_COUNT);
}

static void the_c_compiler_gives_strings_back(void **state)
{
    struct program program = {
        .format = FORMAT_C,
        .kinds = WITH_ANYTHING,
        .head = "#include <stdio.h>\n"
                "#define PUT(text) fwrite(text, 1, sizeof text - 1, stdout);\n"
                "int main(void) {\n",
        .for_each_string = "PUT(\"[S]7?[S]x[S]?!\\101[S][S]\")\n",
        .tail = "}\n",
        .printed = "S7?SxS?!ASS",
        .path = "escaped.c",
        .command = "'" C_COMPILER "' -std=c99 -Wall -Werror escaped.c -o escaped && ./escaped"};

    check_program(*state, &program, STRING_COUNT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_WITH_ARENA(sh_gives_strings_back), TEST_WITH_ARENA(bash_gives_strings_back),
        TEST_WITH_ARENA(no_shell_runs_data), TEST_WITH_ARENA(prometheus_gives_strings_back),
        TEST_WITH_ARENA(the_c_compiler_gives_strings_back)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
