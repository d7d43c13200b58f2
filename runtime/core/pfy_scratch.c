/* The memory that the caller lends, and the text that is captured in it. */
#include "pfy_internal.h"

void pfy_scratch(pfy_writer *out, void *memory, size_t size)
{
    out->scratch = (char *)memory;
    out->scratch_end = memory ? out->scratch + size : NULL;
}

static size_t free_size(const pfy_writer *out)
{
    return (size_t)(out->scratch_end - out->scratch);
}

/* Leaves room for a terminator, so that ending a capture cannot fail. */
static void append(pfy_writer *out, const char *data, size_t len)
{
    if (len >= free_size(out)) {
        pfy_fail(out, PFY_ERR_SCRATCH);
    } else if (PFY_FAST) {
        pfy_memcpy(out->scratch, data, len);
        out->scratch += len;
    } else {
        while (len--)
            *out->scratch++ = *data++;
    }
}

void pfy_capture_begin(pfy_writer *out, pfy_capture *capture)
{
    capture->layer.write = append;
    capture->layer.below = out->layer;
    capture->start = out->scratch;
    capture->context = out->context;
    capture->style = out->style;
    pfy_set_layer(out, &capture->layer);
}

/* Moves the `len` bytes below the free memory to above it. */
static const char *move_to_top(pfy_writer *out, size_t len)
{
    *--out->scratch_end = '\0';
    if (PFY_FAST) {
        out->scratch -= len;
        out->scratch_end -= len;
        pfy_memmove(out->scratch_end, out->scratch, len);
    } else {
        while (len--)
            *--out->scratch_end = *--out->scratch;
    }
    return out->scratch_end;
}

const pfy_value *pfy_capture_end(pfy_writer *out, pfy_capture *capture, unsigned mark,
                                 pfy_value *slot)
{
    size_t len = (size_t)(out->scratch - capture->start);

    slot->kind = PFY_KIND_STRING;
    slot->mark = (unsigned char)mark;
    slot->grammar = 0;
    slot->as.string.data = len ? move_to_top(out, len) : "";
    slot->as.string.len = len;
    pfy_begin(out, capture->context, capture->style);
    pfy_set_layer(out, capture->layer.below);
    return slot;
}

void *pfy_scratch_take(pfy_writer *out, size_t size)
{
    size_t misalignment = (size_t)(((uintptr_t)out->scratch_end - size) % sizeof(uint64_t));

    /* As in append, one byte stays free for a capture that may be open. */
    if (size >= free_size(out) || misalignment >= free_size(out) - size) {
        pfy_fail(out, PFY_ERR_SCRATCH);
        return NULL;
    }
    out->scratch_end -= size + misalignment;
    return out->scratch_end;
}
