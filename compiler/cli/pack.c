#include "cli/pack.h"

#include <stdlib.h>
#include <string.h>

#include "read/decode/decode.h"
#include "write/emit/emit.h"
#include "write/pack/text_set.h"

static int by_function(const void *left, const void *right)
{
    const struct text_set *one = left;
    const struct text_set *other = right;

    return strcmp(one->function, other->function);
}

/* So that neither the order of the files nor a repeated one changes the result. */
static size_t sort_distinct(struct text_set *sets, size_t count)
{
    size_t kept = 0;

    qsort(sets, count, sizeof *sets, by_function);
    for (size_t i = 0; i < count; i++) {
        if (!kept || by_function(&sets[kept - 1], &sets[i]) != 0)
            sets[kept++] = sets[i];
    }
    return kept;
}

struct slice pack_sources(struct compilation *compilation, struct names paths)
{
    struct arena *arena = compilation->arena;
    struct text_set *sets = arena_alloc(arena, paths.count * sizeof *sets);
    struct buffer out = {.arena = arena};
    size_t count = 0;

    for (size_t i = 0; i < paths.count; i++) {
        const struct source *source = load_source(compilation, paths.items[i], INPUT_DATA, NO_SPAN);
        if (source && !strstr(source->text, GENERATED_MARK))
            report_error(
                compilation->diagnostics, NO_SPAN,
                "compile each template with --compress=shared, and give --pack the C files",
                "pfyc did not generate '%s'", source->path);
        else if (source)
            count += read_listing(compilation->diagnostics, source, &sets[count]);
    }
    count = sort_distinct(sets, count);

    buffer_add_text(&out, GENERATED_MARK " --pack. Edit the templates, not this file. */\n"
                                         "#include \"pfy_generated.h\"\n\n");
    add_level_check(&out);
    if (count)
        define_sets(&out, "pfy_shared_texts", pack_sets(arena, sets, count), sets, count, true);
    return buffer_slice(&out);
}
