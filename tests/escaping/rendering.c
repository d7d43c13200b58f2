#include "rendering.h"

#include <stdio.h>
#include <stdlib.h>

#include "pipeline.h"
#include "write/preview/preview.h"

struct analysis analyse(struct arena *arena, enum format format, const char *template_text)
{
    struct options options = {.format = format};
    struct diagnostics diagnostics = {.text = {.arena = arena}};
    struct compilation compilation = {
        .arena = arena, .diagnostics = &diagnostics, .options = &options};
    const struct tree *tree =
        analyse_template(&compilation, source_new(arena, "t.pfy", slice_of(template_text)));

    return (struct analysis){tree, diagnostics.errors, buffer_text(&diagnostics.text)};
}

static void give_up(const struct analysis *analysis, const char *why)
{
    fprintf(stderr, "cannot render %.300s\n%s\n", analysis->tree->source->text, why);
    exit(EXIT_FAILURE);
}

struct slice render(struct arena *arena, struct analysis analysis, pfy_value context)
{
    struct buffer text = {.arena = arena};
    char piece[7]; /* so that it ends inside escapes and characters */
    char scratch[4096];
    pfy_writer out = pfy_stream(piece, sizeof piece, buffer_sink, &text);
    struct failure failure;

    if (analysis.errors)
        give_up(&analysis, analysis.messages);
    pfy_scratch(&out, scratch, sizeof scratch);
    pfy_status status = preview_render(arena, analysis.tree, &out, &context, &failure);
    if (status != PFY_OK)
        give_up(&analysis, pfy_status_message(status));
    return buffer_slice(&text);
}

struct slice render_text(struct arena *arena, struct analysis analysis, struct slice text)
{
    pfy_entry entry = {"s", 1, pfy_bytes(text.data, text.len)};

    return render(arena, analysis, pfy_map(&entry, 1));
}
