/* A tag that keeps its source holds that of every tag inside it. So the outermost is escaped once,
 * and those inside get parts of the result. */
#include "analyse/optimise/optimise.h"
#include "tree/build.h"
#include "tree/fold.h"

enum {
    STRIDE = 512
};

/* A stretch of a file through one escaper. */
struct escaped_source {
    struct {
        const struct source *source;
        const pfy_escaper *escaper;
    } key;
    struct span span;
    struct slice text;
    size_t *offsets; /* in `text`, of each stride of the span */
};

/* An escaper must be given whole characters. */
static uint32_t stride_start(struct span span, size_t stride)
{
    size_t at = span.start + stride * STRIDE;

    while (at < span.end && (span.source->text[at] & 0xC0) == 0x80)
        at++;
    return at < span.end ? (uint32_t)at : span.end;
}

static struct slice escape_from_stride(struct arena *arena, const struct escaped_source *escaped,
                                       size_t stride, uint32_t end)
{
    struct span part = {escaped->span.source, stride_start(escaped->span, stride), end};

    return escaped_text(arena, &(struct escaper){.runtime = escaped->key.escaper}, span_text(part));
}

static void escape_span(struct arena *arena, struct escaped_source *escaped, struct span span)
{
    size_t strides = (span.end - span.start) / STRIDE + 1;
    struct buffer text = {.arena = arena};

    escaped->span = span;
    escaped->offsets = arena_alloc(arena, strides * sizeof *escaped->offsets);
    for (size_t i = 0; i < strides; i++) {
        struct slice part = escape_from_stride(arena, escaped, i, stride_start(span, i + 1));
        escaped->offsets[i] = text.len;
        buffer_add(&text, part.data, part.len);
    }
    /* If nothing has changed, the block's own text can share these bytes too. */
    escaped->text =
        slice_equal(buffer_slice(&text), span_text(span)) ? span_text(span) : buffer_slice(&text);
}

static size_t offset_of(struct arena *arena, const struct escaped_source *escaped, uint32_t at)
{
    size_t stride = (at - escaped->span.start) / STRIDE;

    return escaped->offsets[stride] + escape_from_stride(arena, escaped, stride, at).len;
}

static struct slice escaped_part(struct table *known, const pfy_escaper *escaper, struct span span)
{
    struct arena *arena = known->arena;
    struct escaped_source *escaped = ARENA_NEW(arena, struct escaped_source);

    escaped->key.source = span.source;
    escaped->key.escaper = escaper;
    void **slot = table_slot(known, (struct slice){(char *)&escaped->key, sizeof escaped->key});
    escaped = *slot = *slot ? *slot : escaped;
    if (span.start < escaped->span.start || span.end > escaped->span.end)
        escape_span(arena, escaped, span);

    size_t start = offset_of(arena, escaped, span.start);
    return (struct slice){escaped->text.data + start, offset_of(arena, escaped, span.end) - start};
}

static bool prints_long_source(const struct node *node)
{
    const struct expr *value = node->kind == NODE_PRINT ? node->print.value : NULL;
    struct slice source = span_text(node->span);

    return value && value->kind == EXPR_LITERAL && value->literal.kind == PFY_KIND_STRING &&
           value->literal.mark == PFY_MARK_DATA && value->literal.as.string.data == source.data &&
           value->literal.as.string.len == source.len && source.len >= SHORTEST_SHARED_TEXT;
}

void escape_kept_source(struct table *known, struct print *print)
{
    struct node *kept = print->otherwise;

    if (!kept || !prints_long_source(kept) || !kept->print.escaper)
        return;

    const pfy_escaper *runtime = kept->print.escaper->runtime;
    struct slice source = span_text(kept->span);
    pfy_frame frame = {runtime->open, runtime->close, source.data, source.len, runtime};
    if (runtime->inspect)
        runtime->inspect(&frame);
    if (frame.text != source.data || frame.len != source.len)
        return;

    struct slice parts[] = {slice_of(frame.open ? frame.open : ""),
                            escaped_part(known, frame.through, kept->span),
                            slice_of(frame.close ? frame.close : "")};
    print->otherwise = kept->next;
    for (size_t i = COUNT_OF(parts); i-- > 0;) {
        struct node *node = node_text(known->arena, kept->span, parts[i]);
        node->next = print->otherwise;
        print->otherwise = node;
    }
}
