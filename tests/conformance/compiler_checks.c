/* Puts a case through pfyc, once for C and once for the preview. */
#include <string.h>
#include <sys/stat.h>

#include "cli/arguments.h"
#include "cli/generate.h"
#include "cli/render.h"
#include "pipeline.h"
#include "process.h"
#include "read/decode/decode.h"
#include "read/decode/files.h"
#include "runner.h"

enum {
    PFYC_SECONDS = 20,
    SHOWN_BYTES = 300
};

/* A run of pfyc's stages inside the runner, for what its command line cannot ask. */
struct linked_job {
    struct arena *arena;
    const struct test_case *test;
    struct names words;
    void (*finish)(const struct test_case *, struct compilation *, struct arguments *,
                   struct tree *);
};

static void save_in_folder(struct arena *arena, const struct test_case *test, const char *name,
                           struct slice text)
{
    char *path = arena_format(arena, "%s/%s", test->folder, name);

    for (char *slash = path + strlen(test->folder); slash; slash = strchr(slash + 1, '/'))
        mkdir(arena_copy(arena, path, (size_t)(slash - path)), 0777);
    save_file(path, text);
}

static void save_inputs(struct arena *arena, const struct test_case *test)
{
    struct buffer json = {.arena = arena};

    spell_json(&json, &test->data);
    save_in_folder(arena, test, "case.json", buffer_slice(&json));
    save_in_folder(arena, test, "case.pfy", test->template_text);
    for (size_t i = 0; test->files.kind == PFY_KIND_MAP && i < test->files.as.map.count; i++) {
        const pfy_entry *file = &test->files.as.map.entries[i];
        const struct pfy_string_parts *text = &file->value.as.string;
        if (file->value.kind == PFY_KIND_STRING)
            save_in_folder(arena, test, file->key, (struct slice){text->data, text->len});
    }
}

static struct names pfyc_words(struct arena *arena, const struct test_case *test)
{
    struct names words = {NULL, 0};

    names_add(arena, &words, BUILT_PFYC);
    names_add(arena, &words, path_join(arena, test->folder, "case.pfy"));
    add_words(arena, &words, test->flags);
    return words;
}

static int run_linked(void *user)
{
    struct linked_job *job = user;
    struct diagnostics diagnostics = {.text = {.arena = job->arena}};
    struct arguments arguments;
    struct compilation compilation = {
        .arena = job->arena, .diagnostics = &diagnostics, .options = &arguments.options};
    const struct source *source = NULL;
    struct tree *tree = NULL;

    if (parse_arguments(&diagnostics, (int)job->words.count, (char **)job->words.items, &arguments))
        source = load_source(&compilation, arguments.template_path, INPUT_TEMPLATE, NO_SPAN);
    diagnostics.warnings_are_errors = arguments.werror;
    if (source)
        tree = analyse_template(&compilation, source);
    if (!diagnostics.errors)
        job->finish(job->test, &compilation, &arguments, tree);
    fputs(buffer_text(&diagnostics.text), stderr);
    return diagnostics.errors > 0;
}

/* What pfyc --render does, but with data that JSON cannot hold. */
static void render_data(const struct test_case *test, struct compilation *compilation,
                        struct arguments *arguments, struct tree *tree)
{
    struct slice text = render_with_context(compilation, tree, &test->data);

    (void)arguments;
    fwrite(text.data, 1, text.len, stdout);
}

/* What pfyc --compress does, but also where it does not pay, as in nearly every case. */
static void write_packed(const struct test_case *test, struct compilation *compilation,
                         struct arguments *arguments, struct tree *tree)
{
    struct outputs outputs = {.compilation = compilation};

    (void)test;
    arguments->options.compression = COMPRESS_ALWAYS;
    prepare_for_c(compilation, tree);
    if (!compilation->diagnostics->errors)
        add_generated_files(compilation, arguments, tree, &outputs);
    if (!compilation->diagnostics->errors)
        write_outputs(&outputs);
}

static struct outcome preview(struct arena *arena, const struct test_case *test)
{
    struct linked_job job = {arena, test, pfyc_words(arena, test), render_data};

    names_add(arena, &job.words, arena_format(arena, "--render=%s/case.json", test->folder));
    if (test->has_functions)
        return run_apart(arena, run_linked, &job, PFYC_SECONDS);
    return run_words(arena, job.words, PFYC_SECONDS);
}

static struct outcome generate(struct runner *runner, const struct test_case *test)
{
    struct arena *arena = runner->arena;
    struct linked_job job = {arena, test, pfyc_words(arena, test), write_packed};

    names_add(arena, &job.words, arena_format(arena, "--name=%s", test->prefix));
    names_add(arena, &job.words,
              arena_format(arena, "--output=%s/%s.c", test->folder, test->prefix));
    if (runner->pull)
        names_add(arena, &job.words, "--pull");
    if (runner->compress && test->expectation != EXPECT_COMPILE_ERROR)
        return run_apart(arena, run_linked, &job, PFYC_SECONDS);
    return run_words(arena, job.words, PFYC_SECONDS);
}

static bool ended_as_expected(struct outcome outcome, bool should_refuse)
{
    /* A sanitiser's finding exits with 1 too. */
    if (strstr(outcome.err.data, "Sanitizer") || strstr(outcome.err.data, "runtime error:"))
        return false;
    if (should_refuse)
        return outcome.exit_code == 1 && strstr(outcome.err.data, "error:");
    return outcome.exit_code == 0;
}

static const char *quote(struct arena *arena, struct slice text)
{
    struct buffer quoted = {.arena = arena};
    pfy_value start = pfy_bytes(text.data, text.len < SHOWN_BYTES ? text.len : SHOWN_BYTES);

    spell_json(&quoted, &start);
    return arena_format(arena, "%s%s", buffer_text(&quoted), text.len > SHOWN_BYTES ? "..." : "");
}

/* Passes over the lines that quote the template, where anything might stand. */
static bool says(struct arena *arena, struct outcome outcome, const char *part)
{
    for (const char *line = outcome.err.data; *line;) {
        size_t len = strcspn(line, "\n");
        const char *next = line + len + (line[len] == '\n');
        bool is_quotation = next[strspn(next, " \t")] == '^';
        if (!is_quotation && strstr(arena_copy(arena, line, len), part))
            return true;
        line = next;
    }
    return false;
}

static unsigned failures_like(struct arena *arena, struct outcome previewed)
{
    for (unsigned status = PFY_ERR_SINK; status <= PFY_ERR_CALLBACK; status++) {
        if (says(arena, previewed, pfy_status_message((pfy_status)status)))
            return 1U << status;
    }
    /* For these two, the preview explains the built-in's call instead. */
    return 1U << PFY_ERR_TYPE | 1U << PFY_ERR_ARGUMENT;
}

static const char *check_message(struct arena *arena, const struct test_case *test,
                                 struct outcome outcome)
{
    if (!test->message || says(arena, outcome, test->message))
        return NULL;
    return arena_format(arena, "expected the message \"%s\", but pfyc %s", test->message,
                        describe_outcome(arena, outcome));
}

const char *check_with_pfyc(struct runner *runner, struct test_case *test)
{
    struct arena *arena = runner->arena;
    bool is_faulty = test->expectation == EXPECT_COMPILE_ERROR;

    save_inputs(arena, test);
    struct outcome outcome = generate(runner, test);
    if (!ended_as_expected(outcome, is_faulty))
        return arena_format(arena, "%spfyc %s", is_faulty ? "expected a compile error, but " : "",
                            describe_outcome(arena, outcome));
    const char *wrong_message = is_faulty ? check_message(arena, test, outcome) : NULL;
    if (wrong_message)
        return wrong_message;

    is_faulty = test->expectation != EXPECT_OUTPUT;
    outcome = preview(arena, test);
    if (!ended_as_expected(outcome, is_faulty))
        return arena_format(arena, "%sthe preview %s", is_faulty ? "expected an error, but " : "",
                            describe_outcome(arena, outcome));
    if (is_faulty) {
        test->failures = failures_like(arena, outcome);
        return check_message(arena, test, outcome);
    }
    if (!slice_equal(outcome.out, test->output))
        return arena_format(arena, "the preview's output is wrong\nexpected: %s\n     got: %s",
                            quote(arena, test->output), quote(arena, outcome.out));
    return NULL;
}
