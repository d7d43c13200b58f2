/* The template's text under --compress. */
#include "write/emit/emitter.h"

/* The costs are bytes of code on Cortex-M0, beyond those of plain text. */
enum {
    SHORTEST_PACKED = 16,
    COST_OF_A_CALL = 4,
    COST_OF_UNPACKING = 380,
    EXCERPT_WIDTH = 40
};

bool is_packed(const struct emitter *emitter, struct slice text)
{
    return emitter->packing &&
           (text.len >= SHORTEST_PACKED || emitter->options->compression == COMPRESS_ALWAYS);
}

/* "file:line: the first words". */
static const char *origin_comment(struct emitter *emitter, struct slice text, struct span origin)
{
    struct buffer comment = {.arena = emitter->arena};

    if (origin.source)
        buffer_format(&comment, "%s:%zu: ", origin.source->name, span_line(origin));
    else
        buffer_format(&comment, "%s: ", emitter->tree->source->name);

    size_t at = 0, end = comment.len + EXCERPT_WIDTH;
    for (; at < text.len && comment.len < end; at++) {
        if ((unsigned char)text.data[at] > ' ')
            buffer_add_char(&comment, text.data[at]);
        else if (comment.data[comment.len - 1] != ' ')
            buffer_add_char(&comment, ' ');
    }
    buffer_add_text(&comment, at < text.len ? "..." : "");
    return c_comment(emitter->arena, buffer_text(&comment));
}

const char *packed_call(struct emitter *emitter, struct slice text, struct span origin,
                        const char **comment)
{
    struct packing *packing = emitter->packing;
    void **slot = table_slot(&packing->calls, text);

    *comment = origin_comment(emitter, text, origin);
    if (!*slot) {
        *slot = C_TEXT(emitter, "%s(out, %zu)", packing->set.function, packing->set.count);
        add_to_set(emitter->arena, &packing->set, text, *comment);
        packing->plain_size += text.len;
    }
    return *slot;
}

struct packing *new_packing(struct arena *arena, const struct options *options)
{
    struct packing *packing = ARENA_NEW(arena, struct packing);

    *packing =
        (struct packing){.set = {.function = arena_format(arena, "%s_packed_text", options->name),
                                 .is_pulled = options->pull},
                         .calls = {.arena = arena},
                         .listing = {.arena = arena}};
    return packing;
}

bool finish_packing(struct emitter *emitter)
{
    struct packing *packing = emitter->packing;
    const struct options *options = emitter->options;

    if (!packing->set.count)
        return false;
    if (options->compression == COMPRESS_SHARED) {
        list_set(&packing->set, &emitter->definitions, &packing->listing);
        return true;
    }

    struct packed packed = pack_sets(emitter->arena, &packing->set, 1);
    size_t cost = packed.size + COST_OF_UNPACKING + COST_OF_A_CALL * packing->set.count;
    if (cost >= packing->plain_size && options->compression != COMPRESS_ALWAYS)
        return false;
    define_sets(&emitter->definitions, C_TEXT(emitter, "%s_packed_bytes", options->name), packed,
                &packing->set, 1, false);
    return true;
}
