/* Buffers and streams. */
#include "pfy_internal.h"

pfy_writer pfy_buffer(char *buf, size_t size)
{
    pfy_writer out;
    bool usable = buf && size;

    pfy_start_writer_(&out, usable ? buf : NULL, usable ? size - 1 : 0, NULL, NULL);
    out.mode = usable ? PFY_MODE_BUFFER : PFY_MODE_MEASURE;
    if (usable)
        buf[0] = '\0';
    else if (buf)
        out.status = PFY_ERR_FULL; /* not even the terminator fits */
    return out;
}

pfy_writer(pfy_stream)(char *buf, size_t size, pfy_sink sink, void *user)
{
    return pfy_stream_(buf, size, sink, user);
}

void pfy_fail(pfy_writer *out, pfy_status status)
{
    if (pfy_running(out)) {
        out->status = (unsigned char)status;
        out->error_site = out->site;
        out->limit = NULL;
    }
}

/* Hands on bytes that cannot stay in the buffer. For a stream those are the buffer's own. Gives
 * how many of the `len` are still to be written. It is inlined to keep a frame off the stack while
 * the sink runs. */
PFY_INLINE size_t pass_on(pfy_writer *out, const char *data, size_t len)
{
    size_t rest = 0;

    if (out->mode == PFY_MODE_STREAM) {
        rest = len;
        data = out->start;
        len = (size_t)(out->cursor - data);
        out->cursor = out->start;
    }
    out->passed += len;
    pfy_note_callback(out);
    if (out->mode > PFY_MODE_MEASURE) {
        if (!out->sink(out->user, data, len))
            pfy_fail(out, PFY_ERR_SINK);
    } else if (out->mode == PFY_MODE_BUFFER) {
        out->status = PFY_ERR_FULL;
    }
    return rest;
}

/* Copies at least one byte, and gives their number. Small builds take one, and link no memcpy. */
static size_t fill(pfy_writer *out, const char *data, size_t len)
{
    if (!PFY_FAST) {
        *out->cursor++ = *data;
        return 1;
    }

    char *to = out->cursor;
    size_t room = (size_t)(out->end - to);
    size_t taken = len < room ? len : room;
    out->cursor = to + taken;
    pfy_memcpy(to, data, taken);
    return taken;
}

void pfy_write(pfy_writer *out, const char *data, size_t len)
{
    /* Also in fast builds, whose other files may be small ones. Volatile, or the C compiler would
     * turn the loop into strlen. */
    if (!PFY_FLASH_APART && len == PFY_UNMEASURED) {
        do
            len++;
        while (((const volatile char *)data)[len]);
    }
    while (len && pfy_running(out)) {
        if (out->layer) {
            out->layer->write(out, data, len);
            return;
        }
        if (out->cursor != out->end) {
            size_t taken = fill(out, data, len);
            data += taken;
            len -= taken;
        } else {
            len = pass_on(out, data, len);
        }
    }
}

pfy_status pfy_flush(pfy_writer *out)
{
    /* Under a layer this ends a render inside a function, and the outer render goes on. */
    if (!out->layer) {
        if (out->mode == PFY_MODE_BUFFER)
            *out->cursor = '\0';
        else if (out->mode == PFY_MODE_STREAM && out->cursor != out->start)
            pass_on(out, NULL, 0);
    }
    return (pfy_status)out->status;
}
