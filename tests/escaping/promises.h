/* What every escaper promises to the runtime and the compiler. */
#ifndef TESTS_ESCAPING_PROMISES_H
#define TESTS_ESCAPING_PROMISES_H

#include <string.h>

#include "analyse/escape/escapers.h"
#include "core/pfy_internal.h"

/* Keeps pieces to `size` bytes, and with `framed`, inspects and frames the text. */
static inline struct slice escaped(struct arena *arena, const pfy_escaper *escaper,
                                   struct slice text, size_t size, bool framed)
{
    struct buffer result = {.arena = arena};
    pfy_writer out = pfy_stream(arena_alloc(arena, size), size, buffer_sink, &result);

    if (framed)
        pfy_write_escaped(&out, escaper, text.data, text.len);
    else
        pfy_write_through(&out, escaper, text.data, text.len);
    pfy_flush(&out);
    return buffer_slice(&result);
}

static inline bool frame_fits(const char *part)
{
    return !part || strlen(part) <= PFY_MAX_FRAME;
}

/* Gives the promise that is broken for this text, or NULL. `cut` is anywhere in the text. */
static inline const char *broken_promise(struct arena *arena, const struct escaper *escaper,
                                         struct slice text, size_t cut)
{
    const pfy_escaper *runtime = escaper->runtime;
    pfy_frame frame = {runtime->open, runtime->close, text.data, text.len, runtime};

    if (runtime->inspect)
        runtime->inspect(&frame);
    if (!frame_fits(frame.open) || !frame_fits(frame.close) || frame.len > text.len)
        return "its frame is short";

    if (escaped(arena, runtime, text, 1024, true).len >
        text.len * escaper->growth + (size_t)2 * PFY_MAX_FRAME)
        return "its frame and growth bound its size";

    struct slice whole = escaped(arena, runtime, text, 1024, false);
    if (escaper->growth > PFY_MAX_GROWTH || whole.len > text.len * escaper->growth)
        return "it stays within its growth";
    if (!slice_equal(whole, escaped(arena, runtime, text, cut + 1, false)))
        return "the buffer's size makes no difference";

    cut = pfy_utf8_whole(text.data, cut);
    struct slice head = escaped(arena, runtime, (struct slice){text.data, cut}, 1024, false);
    struct slice tail =
        escaped(arena, runtime, (struct slice){text.data + cut, text.len - cut}, 1024, false);
    if (head.len + tail.len != whole.len || memcmp(whole.data, head.data, head.len) != 0 ||
        memcmp(whole.data + head.len, tail.data, tail.len) != 0)
        return "a cut between characters makes no difference";
    return NULL;
}

#endif
