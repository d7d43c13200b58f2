/* Buffers and streams. */
#include "pfy_internal.h"

/* Field by field, because an initialiser would link memset into the smallest images. */
PFY_INLINE void start_writer(pfy_writer *out, char *buf, size_t room, pfy_sink sink, void *user)
{
    out->status = PFY_OK;
    out->style = 0;
#ifndef __AVR__
    out->changes = 1;
#endif
    out->cursor = out->start = buf;
    out->limit = out->end = room ? buf + room : buf;
    out->passed = 0;
    out->sink = sink;
    out->user = user;
    out->layer = NULL;
    out->scratch = out->scratch_end = NULL;
    out->context = NULL;
    out->site = out->error_site = NULL;
}

pfy_writer pfy_buffer(char *buf, size_t size)
{
    pfy_writer out;
    bool usable = buf && size;

    start_writer(&out, usable ? buf : NULL, usable ? size - 1 : 0, NULL, NULL);
    out.mode = usable ? PFY_MODE_BUFFER : PFY_MODE_MEASURE;
    if (usable)
        buf[0] = '\0';
    else if (buf)
        out.status = PFY_ERR_FULL; /* not even the terminator fits */
    return out;
}

pfy_writer pfy_stream(char *buf, size_t size, pfy_sink sink, void *user)
{
    pfy_writer out;

    start_writer(&out, buf, size, sink, user);
    out.mode = size ? PFY_MODE_STREAM : PFY_MODE_DIRECT;
    return out;
}

void pfy_fail(pfy_writer *out, pfy_status status)
{
    if (pfy_running(out)) {
        out->status = (unsigned char)status;
        out->error_site = out->site;
        out->limit = NULL;
    }
}

/* Hands on bytes that cannot stay in the buffer. */
static void pass_on(pfy_writer *out, const char *data, size_t len)
{
    out->passed += len;
    pfy_note_callback(out);
    if (out->mode == PFY_MODE_BUFFER)
        out->status = PFY_ERR_FULL;
    else if (out->mode != PFY_MODE_MEASURE && !out->sink(out->user, data, len))
        pfy_fail(out, PFY_ERR_SINK);
}

static void drain(pfy_writer *out)
{
    size_t len = (size_t)(out->cursor - out->start);

    out->cursor = out->start;
    if (len)
        pass_on(out, out->start, len);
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
    while (len && pfy_running(out)) {
        if (out->layer) {
            out->layer->write(out, out->layer, data, len);
            return;
        }
        if (out->cursor != out->end) {
            size_t taken = fill(out, data, len);
            data += taken;
            len -= taken;
        } else if (out->mode == PFY_MODE_STREAM) {
            drain(out);
        } else {
            pass_on(out, data, len);
            return;
        }
    }
}

pfy_status pfy_flush(pfy_writer *out)
{
    /* Under a layer this ends a render inside a function, and the outer render goes on. */
    if (!out->layer) {
        if (out->mode == PFY_MODE_STREAM)
            drain(out);
        else if (out->mode == PFY_MODE_BUFFER)
            *out->cursor = '\0';
    }
    return (pfy_status)out->status;
}
