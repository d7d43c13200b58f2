/* Every way of rendering a random template must give what the preview of its unoptimised tree
 * gives. Buffers come from malloc at their exact size, so that a sanitiser sees any overrun. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "c_types/fields/fields.h"
#include "pipeline.h"
#include "samples.h"
#include "subject.h"
#include "support/cmocka_all.h"
#include "write/preview/preview.h"

enum {
    SAMPLES = 8,
    SCRATCH_SIZE = 32 * 1024,
    EVERY_SIZE_UP_TO = 700 /* beyond this, only the sizes near the end are all tried */
};

struct trial {
    const struct subject *subject;
    const struct compiled *compiled;
    const void *data;
    struct arena *arena;
    char *scratch;
    pfy_status status;
    struct slice expected;
};

static void check(const struct trial *trial, const char *way, size_t size, pfy_status status,
                  struct slice got, struct slice expected, pfy_status expected_status)
{
    bool failed_alike = status == expected_status && status > PFY_ERR_FULL;

    if (failed_alike || (status == expected_status && slice_equal(got, expected)))
        return;
    fprintf(stderr, "template %d:\n%s\nexpected (%s):\n%.*s\ngot (%s):\n%.*s\n",
            (int)(trial->subject - subjects), trial->subject->text,
            pfy_status_message(expected_status), (int)expected.len, expected.data,
            pfy_status_message(status), (int)got.len, got.data);
    fail_msg("%s of %zu bytes differs, with a %s", way, size,
             trial->compiled == trial->subject->with_struct ? "struct" : "context");
}

static pfy_status render(const struct trial *trial, pfy_writer *out)
{
    pfy_scratch(out, trial->scratch, SCRATCH_SIZE);
    return trial->compiled->render(out, trial->data);
}

static void check_buffer(const struct trial *trial, size_t size)
{
    char *buf = size ? malloc(size) : NULL;
    pfy_writer out = pfy_buffer(buf, size);
    pfy_status status = render(trial, &out);
    bool cut_short = size && size <= trial->expected.len && trial->status == PFY_OK;
    struct slice expected = {trial->expected.data,
                             cut_short || !size ? size - (size > 0) : trial->expected.len};

    check(trial, "a buffer", size, status,
          (struct slice){size ? buf : "", expected.len < size ? expected.len : 0}, expected,
          cut_short ? PFY_ERR_FULL : trial->status);
    if (trial->status == PFY_OK)
        assert_int_equal(pfy_length(&out), trial->expected.len);
    if (trial->status == PFY_OK && size)
        assert_int_equal(buf[expected.len], '\0');
    free(buf);
}

static void check_stream(const struct trial *trial, size_t size)
{
    struct buffer got = {.arena = trial->arena};
    char *buf = size ? malloc(size) : NULL;
    pfy_writer out = pfy_stream(buf, size, buffer_sink, &got);
    pfy_status status = render(trial, &out);

    free(buf);
    check(trial, "a stream", size, status, buffer_slice(&got), trial->expected, trial->status);
}

static void check_pull(const struct trial *trial, size_t size)
{
    struct buffer got = {.arena = trial->arena};
    void *state = malloc(trial->compiled->state_size);
    char *buf = malloc(size);
    pfy_status status;
    size_t len;

    pfy_writer *out = trial->compiled->start(state, trial->data);
    pfy_scratch(out, trial->scratch, SCRATCH_SIZE);
    do {
        status = trial->compiled->read(state, buf, size, &len);
        assert_true(status != PFY_MORE || len == size);
        buffer_add(&got, buf, len);
        assert_int_equal(pfy_length(out), got.len);
    } while (status == PFY_MORE && got.len <= trial->expected.len + SCRATCH_SIZE);
    free(buf);
    free(state);
    check(trial, "a read", size, status, buffer_slice(&got), trial->expected, trial->status);
}

static void check_every_way(struct trial *trial, const struct compiled *compiled, const void *data)
{
    size_t len = trial->expected.len;

    trial->compiled = compiled;
    trial->data = data;
    check_stream(trial, 0);
    for (size_t size = 0; size < len + 80;
         size += size < EVERY_SIZE_UP_TO || size + 100 > len ? 1 : 61) {
        check_buffer(trial, size);
        check_stream(trial, size);
        check_pull(trial, size + 1);
    }
}

/* Gives the text, and leaves the status in the trial. */
static struct slice preview(struct trial *trial, const pfy_context *data, bool is_bound)
{
    struct arena *arena = trial->arena;
    struct options options = trial->subject->options;
    struct diagnostics diagnostics = {.text = {.arena = arena}};
    struct compilation compilation = {
        .arena = arena, .diagnostics = &diagnostics, .options = &options};
    struct buffer text = {.arena = arena};
    pfy_writer out = pfy_stream(NULL, 0, buffer_sink, &text);
    struct failure failure;

    options.name = "random";
    if (is_bound)
        bind_to_model(arena, &options);
    struct tree *tree =
        analyse_template(&compilation, source_new(arena, "random", slice_of(trial->subject->text)));
    pfy_scratch(&out, trial->scratch, SCRATCH_SIZE);
    if (is_bound) {
        bind_fields(&compilation, tree);
        const struct datum *root = fill_root(&compilation, tree->binding, data, NULL);
        trial->status = preview_struct(arena, tree, &out, root, &failure);
        assert_int_equal(root->filling->misfit_count, 0);
    } else {
        trial->status = preview_render(arena, tree, &out, data, &failure);
    }
    if (diagnostics.errors)
        fail_msg("%s", buffer_text(&diagnostics.text));
    return buffer_slice(&text);
}

static void check_sample(const struct subject *subject, uint64_t *seed)
{
    struct arena arena = {0};
    const struct model *model = random_model(&arena, seed);
    const pfy_context *context = context_of(&arena, model);
    struct trial trial = {.subject = subject, .arena = &arena, .scratch = malloc(SCRATCH_SIZE)};

    trial.expected = preview(&trial, context, true);
    check_every_way(&trial, subject->with_struct, model);
    if (subject->with_context) {
        pfy_status with_struct = trial.status;
        struct slice text = preview(&trial, context, false);
        check(&trial, "the preview of a context", 0, trial.status, text, trial.expected,
              with_struct);
        check_every_way(&trial, subject->with_context, context);
    }
    if (subject->max_size)
        assert_true(trial.expected.len < subject->max_size);
    free(trial.scratch);
    arena_free(&arena);
}

static void all_ways_of_rendering_agree(void **state)
{
    uint64_t seed = 1;

    (void)state;
    assert_true(subject_count > 0);
    for (size_t i = 0; i < subject_count; i++) {
        for (int sample = 0; sample < SAMPLES; sample++)
            check_sample(&subjects[i], &seed);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(all_ways_of_rendering_agree)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
