#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "process.h"
#include "runner.h"

#define USAGE                                                                                    \
    "Usage: conformance [OPTION]... FILE...\n"                                                   \
    "Runs each case through pfyc, the C compiler and the runtime, and through the preview.\n"    \
    "\n"                                                                                         \
    "  --cc=COMMAND        the C compiler (default: the build's)\n"                              \
    "  --cxx=COMMAND       compile the generated code as C++11 with this instead\n"              \
    "  --cflags=FLAGS      such as '-Os -static' (default: " DEFAULT_LEVEL " and the build's)\n" \
    "  --emulator=COMMAND  run the compiled cases under it, as with qemu-aarch64\n"              \
    "  --preview-only      check only pfyc's messages and the preview, with no C compiler\n"     \
    "  --no-pull           compile without --pull, and do not pull\n"                            \
    "  --compress          pack the text of every case, however short it is\n"                   \
    "  --jobs=N            processes at once (default: one a core)\n"                            \
    "  --keep              keep the generated files, and say where\n"                            \
    "\n"                                                                                         \
    "With --cc or --cflags, the runtime is compiled that way too, from pfyc --emit-runtime.\n"

#define DEFAULT_LEVEL "-O1"

enum {
    LARGEST_BATCH = 50,
    WRONG_USAGE = 2
};

/* getopt_long is left alone, as the linked pfyc needs it in its first state. */
static const char *value_of(const char *word, const char *flag)
{
    size_t len = strlen(flag);

    return strncmp(word, flag, len) == 0 && word[len] == '=' ? word + len + 1 : NULL;
}

static bool apply_flag(struct runner *runner, const char *word)
{
    const struct {
        const char *flag;
        struct names *words;
        bool reaches_runtime;
    } commands[] = {{"--cc", &runner->cc, true},
                    {"--cflags", &runner->cflags, true},
                    {"--cxx", &runner->cxx, false},
                    {"--emulator", &runner->emulator, false}};

    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const char *value = value_of(word, commands[i].flag);
        if (value) {
            *commands[i].words = split_words(runner->arena, value);
            runner->own_runtime |= commands[i].reaches_runtime;
            return runner->cc.count > 0;
        }
    }

    const char *jobs = value_of(word, "--jobs");
    if (jobs)
        runner->jobs = strtoul(jobs, NULL, 10);
    else if (strcmp(word, "--no-pull") == 0)
        runner->pull = false;
    else if (strcmp(word, "--compress") == 0)
        runner->compress = true;
    else if (strcmp(word, "--preview-only") == 0)
        runner->preview_only = true;
    else if (strcmp(word, "--keep") == 0)
        runner->keep = true;
    else
        return false;
    return runner->jobs > 0;
}

static bool read_command_line(struct runner *runner, struct names *files, int argc, char **argv)
{
    long cores = sysconf(_SC_NPROCESSORS_ONLN);

    runner->jobs = cores > 0 ? (size_t)cores : 1;
    runner->pull = true;
    names_add(runner->arena, &runner->cc, BUILD_COMPILER);
    runner->cflags = split_words(runner->arena, DEFAULT_LEVEL " " BUILD_FLAGS);
    for (int i = 1; i < argc; i++) {
        if (strncmp(argv[i], "--", 2) != 0)
            names_add(runner->arena, files, argv[i]);
        else if (!apply_flag(runner, argv[i]))
            return false;
    }
    return files->count > 0;
}

static const char *make_work_folder(struct arena *arena)
{
    const char *parent = getenv("TMPDIR");
    char *folder = arena_format(arena, "%s/pfy-cases-XXXXXX", parent && *parent ? parent : "/tmp");

    if (!mkdtemp(folder))
        give_up(folder);
    return folder;
}

static void remove_work_folder(struct runner *runner)
{
    const char *words[] = {"rm", "-rf", "--", runner->folder};

    if (runner->keep)
        printf("The generated files are in %s\n", runner->folder);
    else
        run_words(runner->arena, (struct names){words, COUNT_OF(words)}, 0);
}

static size_t divide_up(size_t dividend, size_t divisor)
{
    return (dividend + divisor - 1) / divisor;
}

static void run_batches(struct runner *runner)
{
    /* The same number of batches for each job, so that none is left working alone. */
    size_t rounds = divide_up(runner->case_count, runner->jobs * LARGEST_BATCH);

    runner->batch_size = divide_up(runner->case_count, runner->jobs * rounds);
    run_in_parallel(run_batch, runner, divide_up(runner->case_count, runner->batch_size),
                    runner->jobs);
}

static void print_failure(const struct test_case *test, const char *failure)
{
    printf("FAILED %s\n", test->label);
    while (*failure) {
        size_t len = strcspn(failure, "\n");
        printf("    %.*s\n", (int)len, failure);
        failure += len + (failure[len] == '\n');
    }
}

static int run_files(struct runner *runner, struct names files)
{
    runner->folder = make_work_folder(runner->arena);
    for (size_t i = 0; i < files.count; i++)
        load_cases(runner, files.items[i]);

    size_t failed = runner->case_count;
    if (runner->case_count > 0 && (runner->preview_only || build_shared_objects(runner))) {
        run_batches(runner);
        for (size_t i = 0; i < runner->case_count; i++) {
            const char *failure = read_verdict(runner, &runner->cases[i]);
            if (*failure)
                print_failure(&runner->cases[i], failure);
            else
                failed--;
        }
    }
    remove_work_folder(runner);
    if (runner->preview_only)
        puts("skipped: the C compiler, as --preview-only asks");
    printf("%zu passed, %zu failed\n", runner->case_count - failed, failed);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    struct arena arena = {0};
    struct runner runner = {.arena = &arena};
    struct names files = {NULL, 0};
    int code = WRONG_USAGE;

    if (read_command_line(&runner, &files, argc, argv))
        code = run_files(&runner, files);
    else
        fputs(USAGE, stderr);
    arena_free(&arena);
    return code;
}
