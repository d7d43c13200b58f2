/* Calls the C or C++ compiler. */
#include <glob.h>
#include <stdio.h>

#include "process.h"
#include "read/decode/files.h"
#include "runner.h"

#define STRICT_FLAGS "-Wall -Wextra -Wconversion -pedantic -Werror"

enum {
    COMPILER_SECONDS = 600
};

struct shared_build {
    struct runner *runner;
    struct names sources;
};

static struct names compiler_words(struct runner *runner, bool as_cxx, const char *output)
{
    struct arena *arena = runner->arena;
    struct names words = {NULL, 0};

    add_words(arena, &words, as_cxx ? runner->cxx : runner->cc);
    names_add(arena, &words, as_cxx ? "-std=c++11" : "-std=c99");
    add_words(arena, &words, split_words(arena, STRICT_FLAGS));
    add_words(arena, &words, runner->cflags);
    names_add(arena, &words, "-I" TARGET_SOURCES);
    names_add(arena, &words, arena_format(arena, "-I%s", runner->runtime_headers));
    names_add(arena, &words, "-o");
    names_add(arena, &words, output);
    return words;
}

/* Gives what went wrong, or NULL. */
static const char *run_tool(struct arena *arena, struct names words)
{
    struct outcome outcome = run_words(arena, words, COMPILER_SECONDS);

    if (outcome.exit_code == 0)
        return NULL;
    return arena_format(arena, "%s %s", words.items[0], describe_outcome(arena, outcome));
}

static bool run_or_complain(struct arena *arena, struct names words)
{
    const char *failure = run_tool(arena, words);

    if (failure)
        fprintf(stderr, "%s\n", failure);
    return !failure;
}

static bool compile_shared(void *user, size_t index)
{
    struct shared_build *build = user;
    struct runner *runner = build->runner;
    struct names words = compiler_words(runner, false, runner->objects.items[index]);

    names_add(runner->arena, &words, "-c");
    names_add(runner->arena, &words, build->sources.items[index]);
    return run_or_complain(runner->arena, words);
}

static bool emit_runtime(struct runner *runner, struct names *sources)
{
    struct arena *arena = runner->arena;
    struct names words = {NULL, 0};
    glob_t found;

    runner->runtime_headers = path_join(arena, runner->folder, "runtime");
    names_add(arena, &words, BUILT_PFYC);
    names_add(arena, &words, arena_format(arena, "--emit-runtime=%s", runner->runtime_headers));
    if (!run_or_complain(arena, words) ||
        glob(path_join(arena, runner->runtime_headers, "*.c"), 0, NULL, &found) != 0)
        return false;
    for (size_t i = 0; i < found.gl_pathc; i++)
        names_add(arena, sources, arena_format(arena, "%s", found.gl_pathv[i]));
    globfree(&found);
    return true;
}

bool build_shared_objects(struct runner *runner)
{
    struct arena *arena = runner->arena;
    struct shared_build build = {runner, {NULL, 0}};

    runner->runtime_headers = RUNTIME_HEADERS;
    names_add(arena, &build.sources, TARGET_SOURCES "/harness.c");
    names_add(arena, &build.sources, TARGET_SOURCES "/functions.c");
    if (runner->own_runtime && !emit_runtime(runner, &build.sources))
        return false;

    for (size_t i = 0; i < build.sources.count; i++)
        names_add(arena, &runner->objects, arena_format(arena, "%s/%zu.o", runner->folder, i));
    if (!runner->own_runtime)
        names_add(arena, &runner->objects, BUILT_RUNTIME);
    return run_in_parallel(compile_shared, &build, build.sources.count, runner->jobs);
}

const char *build_program(struct runner *runner, const char *source, const char *program)
{
    struct arena *arena = runner->arena;
    bool as_cxx = runner->cxx.count > 0;
    struct names words = compiler_words(runner, as_cxx, program);

    names_add(arena, &words, as_cxx ? "-xc++" : "-xc");
    names_add(arena, &words, source);
    names_add(arena, &words, "-xnone");
    add_words(arena, &words, runner->objects);
    return run_tool(arena, words);
}
