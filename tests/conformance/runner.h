/* Runs conformance cases through pfyc, the C compiler and the runtime, and through the preview.
 *
 * Cases are worked on in batches, each by a process of its own, so verdicts travel as files. */
#ifndef CONFORMANCE_RUNNER_H
#define CONFORMANCE_RUNNER_H

#include "compilation.h"
#include "pfy.h"

enum expectation {
    EXPECT_OUTPUT,
    EXPECT_COMPILE_ERROR,
    EXPECT_RENDER_ERROR
};

struct test_case {
    const char *label;  /* its file, line and name */
    const char *flaw;   /* why it cannot be run, or NULL */
    const char *prefix; /* of its generated names and files */
    const char *folder;
    struct names flags; /* the dialect's included */
    struct slice template_text, output;
    enum expectation expectation;
    const char *message; /* part of the expected error, or NULL */
    unsigned failures;   /* a bit for each status with which the compiled render may fail */
    pfy_value data, files;
    bool has_functions;
};

struct runner {
    struct arena *arena;
    struct test_case *cases;
    size_t case_count, batch_size, jobs;
    const char *folder;
    bool pull, compress, keep, preview_only;

    /* Commands, split into words. The last two may be empty. */
    struct names cc, cflags, cxx, emulator;
    bool own_runtime; /* whether to compile the runtime with `cflags` too */
    const char *runtime_headers;
    struct names objects; /* all that a batch is linked with */
};

/* ---- cases.c ---- */

void load_cases(struct runner *runner, const char *path);

/* The name that a function has in cases. */
const char *function_name(pfy_function function);

/* An empty `failure` means that the case passed. */
void record_verdict(struct runner *runner, const struct test_case *test, const char *failure);
const char *read_verdict(struct runner *runner, const struct test_case *test);

/* ---- compiler_checks.c ---- */

/* Compiles a case to C and previews it. Sets `failures`. Gives what went wrong, or NULL. */
const char *check_with_pfyc(struct runner *runner, struct test_case *test);

/* ---- batch.c ---- */

/* Gives a verdict to each case of a batch. `user` is the runner. */
bool run_batch(void *user, size_t batch);

/* ---- toolchain.c ---- */

/* Compiles what every batch links. Prints any failure. */
bool build_shared_objects(struct runner *runner);

/* Compiles and links a batch. Gives the compiler's messages if that fails, or NULL. */
const char *build_program(struct runner *runner, const char *source, const char *program);

/* ---- spell.c ---- */

void spell_json(struct buffer *out, const pfy_value *value);

/* Adds C that includes a case's generated source and defines compiled_PREFIX. */
void spell_compiled_case(struct buffer *out, const struct test_case *test, bool pull);

#endif
