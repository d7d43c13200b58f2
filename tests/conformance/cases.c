/* Reads files of cases, and keeps the verdicts. */
#include <stdlib.h>
#include <string.h>

#include "cli/json_data.h"
#include "process.h"
#include "read/decode/decode.h"
#include "read/decode/files.h"
#include "runner.h"
#include "target/harness.h"

static const struct {
    const char *name;
    pfy_function run;
} functions[] = {
#define X(name) {#name, function_##name},
    CASE_FUNCTIONS(X)
#undef X
};

const char *function_name(pfy_function function)
{
    size_t i = 0;

    while (functions[i].run != function)
        i++;
    return functions[i].name;
}

/* `data` is NULL if the field is no string. */
static struct slice text_field(const pfy_value *object, const char *key)
{
    pfy_value value = pfy_find(object, key);

    if (value.kind != PFY_KIND_STRING)
        return (struct slice){NULL, 0};
    return (struct slice){value.as.string.data, value.as.string.len};
}

/* Puts functions in the place of {"$fn": NAME}. The tables are the arena's, and so not constant. */
static void supply_functions(struct arena *arena, struct test_case *test, pfy_value *value)
{
    for (size_t i = 0; value->kind == PFY_KIND_LIST && i < value->as.list.count; i++)
        supply_functions(arena, test, (pfy_value *)&value->as.list.items[i]);
    for (size_t i = 0; value->kind == PFY_KIND_MAP && i < value->as.map.count; i++)
        supply_functions(arena, test, (pfy_value *)&value->as.map.entries[i].value);

    const char *name = text_field(value, "$fn").data;
    if (!name)
        return;

    pfy_value *constant = ARENA_NEW(arena, pfy_value);
    *constant = pfy_find(value, "value");
    test->has_functions = true;
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (strcmp(name, functions[i].name) == 0) {
            *value = pfy_callable(functions[i].run, constant);
            return;
        }
    }
    test->flaw = arena_format(arena, "there is no function named \"%s\"", name);
}

static void read_expectation(struct test_case *test, const pfy_value *object)
{
    const char *error = text_field(object, "error").data;

    test->output = text_field(object, "output");
    test->message = text_field(object, "message").data;
    if (!error == !test->output.data)
        test->flaw = "a case needs either \"output\" or \"error\"";
    else if (test->message && (!error || !*test->message))
        test->flaw = "\"message\" must be a part of the message of an \"error\"";
    else if (error && strcmp(error, "compile") == 0)
        test->expectation = EXPECT_COMPILE_ERROR;
    else if (error && strcmp(error, "render") == 0)
        test->expectation = EXPECT_RENDER_ERROR;
    else if (error)
        test->flaw = "\"error\" must be \"compile\" or \"render\"";
}

static void read_flags(struct arena *arena, struct test_case *test, const pfy_value *object)
{
    const char *dialect = text_field(object, "dialect").data;
    pfy_value flags = pfy_find(object, "flags");
    pfy_value flag;

    /* Stated, so that a template full of NULs is not taken for UTF-16. */
    names_add(arena, &test->flags, "--encoding=utf-8");
    if (dialect)
        names_add(arena, &test->flags, arena_format(arena, "--dialect=%s", dialect));
    if (flags.kind != PFY_KIND_NIL && flags.kind != PFY_KIND_LIST)
        test->flaw = "\"flags\" must be a list";
    for (size_t i = 0; pfy_item(&flags, i, &flag); i++) {
        if (flag.kind == PFY_KIND_STRING)
            names_add(arena, &test->flags, flag.as.string.data);
        else
            test->flaw = "\"flags\" must hold strings";
    }
}

static void read_case(struct arena *arena, struct test_case *test, const pfy_value *object)
{
    const char *name = text_field(object, "name").data;

    if (name)
        test->label = arena_format(arena, "%s: %s", test->label, name);
    test->template_text = text_field(object, "template");
    test->files = pfy_find(object, "files");
    test->data = pfy_find(object, "data");
    supply_functions(arena, test, &test->data);
    read_flags(arena, test, object);
    read_expectation(test, object);
    if (!test->template_text.data)
        test->flaw = "a case needs a \"template\"";
}

static struct test_case *add_case(struct runner *runner, const char *label)
{
    struct arena *arena = runner->arena;

    runner->cases = arena_extend(arena, runner->cases, runner->case_count, sizeof *runner->cases);
    struct test_case *test = &runner->cases[runner->case_count++];
    test->label = label;
    test->prefix = arena_format(arena, "case%zu", runner->case_count);
    test->folder = path_join(arena, runner->folder, test->prefix);
    return test;
}

void load_cases(struct runner *runner, const char *path)
{
    struct arena *arena = runner->arena;
    struct diagnostics diagnostics = {.text = {.arena = arena}};
    struct options options = {0};
    struct compilation compilation = {
        .arena = arena, .diagnostics = &diagnostics, .options = &options};

    const struct source *source = load_source(&compilation, path, INPUT_DATA, NO_SPAN);
    if (!source) {
        add_case(runner, path)->flaw = buffer_text(&diagnostics.text);
        return;
    }
    for (size_t line = 1; line <= source->line_count; line++) {
        uint32_t start = source->line_starts[line - 1];
        uint32_t len = (uint32_t)strcspn(source->text + start, "\r\n");
        if (strspn(source->text + start, " \t") == len)
            continue;

        struct diagnostics broken = {.text = {.arena = arena}};
        struct test_case *test = add_case(runner, arena_format(arena, "%s:%zu", path, line));
        pfy_value *object = read_json(arena, &broken, (struct span){source, start, start + len});
        if (object)
            read_case(arena, test, object);
        else
            test->flaw = buffer_text(&broken.text);
    }
}

static const char *verdict_path(struct runner *runner, const struct test_case *test)
{
    return arena_format(runner->arena, "%s.verdict", test->folder);
}

/* The line end tells a pass from a file that could not be written. */
void record_verdict(struct runner *runner, const struct test_case *test, const char *failure)
{
    save_file(verdict_path(runner, test), slice_of(arena_format(runner->arena, "%s\n", failure)));
}

const char *read_verdict(struct runner *runner, const struct test_case *test)
{
    struct slice verdict = load_file(runner->arena, verdict_path(runner, test));

    if (verdict.len == 0)
        return "the runner itself failed on its batch";
    return arena_copy(runner->arena, verdict.data, verdict.len - 1);
}
