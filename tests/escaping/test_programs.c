/* A shell and the C compiler read back the programs that templates write. */
#include <stdio.h>
#include <stdlib.h>

#include "checks.h"

struct program {
    enum format format;
    unsigned kinds;
    const char *head, *for_each_string, *tail;
    const char *printed; /* for each string, which is its S */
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
    const struct CMUnitTest tests[] = {TEST_WITH_ARENA(sh_gives_strings_back),
                                       TEST_WITH_ARENA(the_c_compiler_gives_strings_back)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
