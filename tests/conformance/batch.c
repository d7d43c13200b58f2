/* Compiles many cases as one program, and still lets each of them fail alone. */
#include <string.h>

#include "process.h"
#include "runner.h"

enum {
    RUN_SECONDS = 20
};

struct group {
    const struct test_case **cases;
    size_t count;
};

static struct slice program_text(struct runner *runner, struct group group)
{
    struct buffer text = {.arena = runner->arena};

    buffer_add_text(&text, "#include \"harness.h\"\n");
    for (size_t i = 0; i < group.count; i++)
        spell_compiled_case(&text, group.cases[i], runner->pull);
    buffer_add_text(&text, "\nconst struct compiled_case *const compiled_cases[] = {\n");
    for (size_t i = 0; i < group.count; i++)
        buffer_format(&text, "    &compiled_%s,\n", group.cases[i]->prefix);
    buffer_add_text(&text, "    NULL};\n");
    return buffer_slice(&text);
}

/* Runs the program from the case `next`, and gives the first case that is still to be judged. */
static size_t run_from(struct runner *runner, struct group group, const char *program, size_t next)
{
    struct arena *arena = runner->arena;
    struct names words = {NULL, 0};

    add_words(arena, &words, runner->emulator);
    names_add(arena, &words, program);
    names_add(arena, &words, arena_format(arena, "%zu", next));
    struct outcome outcome = run_words(arena, words, RUN_SECONDS);

    const char *line = outcome.out.data;
    for (; next < group.count && strchr(line, '\n'); line = strchr(line, '\n') + 1) {
        const char *verdict = arena_copy(arena, line, strcspn(line, "\r\n"));
        record_verdict(runner, group.cases[next++],
                       strcmp(verdict, "ok") == 0 ? "" : arena_format(arena, "in C: %s", verdict));
    }
    if (next == group.count && outcome.exit_code == 0)
        return next;

    /* The case that gave no line is to blame, or the last one if the program failed at its end. */
    size_t culprit = next < group.count ? next : group.count - 1;
    record_verdict(runner, group.cases[culprit],
                   arena_format(arena, "its program %s", describe_outcome(arena, outcome)));
    return culprit + 1;
}

/* A group that does not compile is halved, until the cases at fault stand alone. */
static void run_group(struct runner *runner, struct group group)
{
    const char *program = arena_format(runner->arena, "%s-batch", group.cases[0]->folder);
    const char *source = arena_format(runner->arena, "%s.c", program);

    save_file(source, program_text(runner, group));
    const char *failure = build_program(runner, source, program);
    if (!failure) {
        for (size_t next = 0; next < group.count;)
            next = run_from(runner, group, program, next);
    } else if (group.count == 1) {
        record_verdict(runner, group.cases[0], failure);
    } else {
        size_t half = group.count / 2;
        run_group(runner, (struct group){group.cases, half});
        run_group(runner, (struct group){group.cases + half, group.count - half});
    }
}

bool run_batch(void *user, size_t batch)
{
    struct runner *runner = user;
    size_t first = batch * runner->batch_size;
    struct group group = {arena_alloc(runner->arena, runner->batch_size * sizeof(void *)), 0};

    for (size_t i = first; i < first + runner->batch_size && i < runner->case_count; i++) {
        struct test_case *test = &runner->cases[i];
        const char *failure = test->flaw ? test->flaw : check_with_pfyc(runner, test);
        if (failure || runner->preview_only || test->expectation == EXPECT_COMPILE_ERROR)
            record_verdict(runner, test, failure ? failure : "");
        else
            group.cases[group.count++] = test;
    }
    if (group.count > 0)
        run_group(runner, group);
    return true;
}
