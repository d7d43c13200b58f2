#include "cli/render.h"

#include "analyse/builtins/builtins.h"
#include "cli/json_data.h"
#include "read/decode/decode.h"
#include "write/preview/preview.h"

enum {
    FIRST_SCRATCH = 256 * 1024,
    SCRATCH_GROWTH = 16,
    MOST_SCRATCH = 1024 * 1024 * 1024
};

static const char *hint_for(pfy_status status)
{
    switch (status) {
    case PFY_ERR_MISSING:
        return "add it to the data; --list-keys prints all that the template reads";
    case PFY_ERR_TYPE:
        return "check what the data holds there: a map cannot be printed, only a list or a "
               "map can be looped over or indexed, and arithmetic takes numbers";
    default:
        return NULL;
    }
}

static void report_failure(struct compilation *compilation, pfy_status status,
                           const struct failure *failure)
{
    struct arena *arena = compilation->arena;
    size_t errors = compilation->diagnostics->errors;
    const char *hint = hint_for(status);

    if (failure->builtin_call && (status == PFY_ERR_TYPE || status == PFY_ERR_ARGUMENT)) {
        /* It is now certain that no function of the user's has taken the name. */
        builtin_check_call(compilation, failure->builtin_call);
        hint = builtin_usage(arena, failure->builtin_call);
    }
    if (compilation->diagnostics->errors == errors)
        report_error(compilation->diagnostics, failure->tag, hint, "cannot render %s: %s",
                     failure->tag.source ? span_excerpt(arena, failure->tag) : "the template",
                     pfy_status_message(status));
}

struct slice render_with_context(struct compilation *compilation, const struct tree *tree,
                                 const pfy_context *context)
{
    struct arena *arena = compilation->arena;

    preview_doubts(compilation->diagnostics, tree, context);
    if (compilation->diagnostics->errors)
        return slice_of("");

    /* How much scratch memory a render needs shows only when it runs out. */
    for (size_t scratch = FIRST_SCRATCH;; scratch *= SCRATCH_GROWTH) {
        struct buffer text = {.arena = arena};
        struct failure failure;
        char chunk[4096];
        pfy_writer out = pfy_stream(chunk, sizeof chunk, buffer_sink, &text);

        pfy_scratch(&out, arena_alloc(arena, scratch), scratch);
        pfy_status status = preview_render(arena, tree, &out, context, &failure);
        if (status == PFY_OK)
            return buffer_slice(&text);
        if (status != PFY_ERR_SCRATCH || scratch >= MOST_SCRATCH) {
            report_failure(compilation, status, &failure);
            return slice_of("");
        }
    }
}

struct slice render_with_json(struct compilation *compilation, const struct tree *tree,
                              const char *path)
{
    const struct source *source = load_source(compilation, path, INPUT_DATA, NO_SPAN);
    if (!source)
        return slice_of("");

    struct span whole = {source, 0, (uint32_t)source->len};
    const pfy_value *data = read_json(compilation->arena, compilation->diagnostics, whole);
    return data ? render_with_context(compilation, tree, data) : slice_of("");
}
