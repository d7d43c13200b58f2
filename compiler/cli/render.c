#include "cli/render.h"

#include "analyse/builtins/builtins.h"
#include "c_types/fields/fields.h"
#include "c_types/structs/review.h"
#include "cli/file_names.h"
#include "cli/json_data.h"
#include "cli/unescaped.h"
#include "pipeline.h"
#include "read/decode/decode.h"
#include "read/decode/files.h"
#include "write/preview/preview.h"
#include "write/sample/sample.h"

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

/* `root` is the struct of a tree that is bound to one, and else NULL. */
static struct slice render(struct compilation *compilation, const struct tree *tree,
                           const pfy_context *context, const struct datum *root)
{
    struct arena *arena = compilation->arena;

    /* How much scratch memory a render needs shows only when it runs out. */
    for (size_t scratch = FIRST_SCRATCH; !compilation->diagnostics->errors;
         scratch *= SCRATCH_GROWTH) {
        struct buffer text = {.arena = arena};
        struct failure failure;
        char chunk[4096];
        pfy_writer out = pfy_stream(chunk, sizeof chunk, buffer_sink, &text);

        pfy_scratch(&out, arena_alloc(arena, scratch), scratch);
        pfy_status status = root ? preview_struct(arena, tree, &out, root, &failure)
                                 : preview_render(arena, tree, &out, context, &failure);
        if (status == PFY_ERR_SCRATCH && scratch < MOST_SCRATCH)
            continue;
        if (root)
            report_misfits(root->filling);
        if (status == PFY_OK)
            return buffer_slice(&text);
        if (!compilation->diagnostics->errors)
            report_failure(compilation, status, &failure);
    }
    return slice_of("");
}

struct slice render_with_context(struct compilation *compilation, const struct tree *tree,
                                 const pfy_context *context)
{
    preview_doubts(compilation->diagnostics, tree, context);
    return render(compilation, tree, context, NULL);
}

static struct slice render_with_json(struct compilation *compilation, const struct tree *tree,
                                     const struct source *source)
{
    struct span whole = {source, 0, (uint32_t)source->len};
    const pfy_value *data = read_json(compilation->arena, compilation->diagnostics, whole);

    if (!data)
        return slice_of("");
    if (!tree->binding)
        return render_with_context(compilation, tree, data);
    return render(compilation, tree, NULL, fill_root(compilation, tree->binding, data, source));
}

/* A build may well generate its headers after it has made a preview. */
static bool lacks_header(struct compilation *compilation)
{
    const struct names *headers = &compilation->options->headers;

    for (size_t i = 0; i < headers->count; i++) {
        const char *path = headers->items[i];
        if (find_file(compilation, path, NULL) || is_standard_stream(path) ||
            file_kind_of(path) != FILE_ABSENT)
            continue;
        report_note(compilation->diagnostics, NO_SPAN,
                    "correct --header, or add its folder with -I",
                    "cannot find '%s', so this preview knows nothing of the struct", path);
        return true;
    }
    return false;
}

struct slice preview_template(struct compilation *compilation, const struct arguments *arguments)
{
    const struct source *source =
        load_source(compilation, arguments->template_path, INPUT_TEMPLATE, NO_SPAN);
    struct tree *tree = source ? analyse_template(compilation, source) : NULL;
    const char *struct_name = compilation->options->struct_name;

    if (tree && !compilation->diagnostics->errors && struct_name &&
        !(arguments->action == ACTION_RENDER && lacks_header(compilation)))
        bind_fields(compilation, tree);
    if (!tree || compilation->diagnostics->errors)
        return slice_of("");
    if (arguments->action == ACTION_SAMPLE)
        return sample_json(compilation, tree);
    if (tree->binding || !struct_name)
        note_unescaped_text(compilation, tree, arguments->template_path);
    if (tree->binding && compilation->options->explain) {
        struct slice text = binding_explanation(tree->binding);
        buffer_add(&compilation->diagnostics->text, text.data, text.len);
    }

    source = arguments->data_path
                 ? load_source(compilation, arguments->data_path, INPUT_DATA, NO_SPAN)
                 : source_new(compilation->arena, "<sample>", sample_json(compilation, tree));
    return source ? render_with_json(compilation, tree, source) : slice_of("");
}
