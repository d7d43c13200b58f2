/* Escapes a string, whether it is at hand or arrives in pieces. */
#include "../core/pfy_internal.h"

void pfy_write_escaped(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len)
{
    pfy_frame frame = {escaper->open, escaper->close, len ? text : "", len, escaper};
    pfy_pull *pull = pfy_pulling(out);

    if (escaper->inspect)
        escaper->inspect(&frame);
    if (frame.open)
        pfy_write_flash_string(out, frame.open);
    if (pull) {
        pull->write_frame(pull, frame.through, &frame);
        return;
    }
    pfy_write_through(out, frame.through, frame.text, frame.len);
    if (frame.close)
        pfy_write_flash_string(out, frame.close);
}

/* Escapes the first `len` held bytes into the layer below, and keeps the rest. */
static void release_held(pfy_writer *out, pfy_filter *filter, size_t len)
{
    pfy_set_layer(out, filter->capture.layer.below);
    if (!filter->opened && !filter->is_numeral)
        pfy_write_flash_string(out, filter->escaper->open);
    filter->opened = true;
    pfy_write_through(out, filter->escaper, filter->held, len);
    pfy_set_layer(out, &filter->capture.layer);

    filter->held_len -= len;
    for (size_t i = 0; i < filter->held_len; i++)
        filter->held[i] = filter->held[len + i];
}

static void start_capturing(pfy_writer *out, pfy_filter *filter)
{
    pfy_capture begun = filter->capture;

    pfy_set_layer(out, begun.layer.below);
    pfy_capture_begin(out, &filter->capture);
    /* A render inside the function may be running by now, with a context of its own. */
    filter->capture.context = begun.context;
    filter->capture.style = begun.style;
    filter->capturing = true;
    pfy_write(out, filter->held, filter->held_len);
}

static void hold(pfy_writer *out, const char *data, size_t len)
{
    pfy_filter *filter = (pfy_filter *)out->layer;

    for (size_t i = 0; i < len; i++) {
        if (filter->held_len == sizeof filter->held) {
            if (filter->escaper->inspect && !filter->is_numeral) {
                start_capturing(out, filter);
                pfy_write(out, data + i, len - i);
                return;
            }
            release_held(out, filter, pfy_utf8_whole(filter->held, filter->held_len));
        }
        filter->held[filter->held_len++] = data[i];
    }
}

void pfy_filter_begin(pfy_writer *out, pfy_filter *filter, const pfy_escaper *escaper)
{
    filter->escaper = escaper;
    filter->opened = filter->is_numeral = false;
    filter->held_len = 0;
    /* A function cannot be paused, so in a pulled render its text waits in scratch memory. */
    filter->capturing = pfy_pulling(out) != NULL;

    pfy_capture_begin(out, &filter->capture);
    if (filter->capturing)
        return;
    if (escaper)
        filter->capture.layer.write = hold;
    else
        pfy_set_layer(out, filter->capture.layer.below);
}

/* Takes the filter off, and gives the text that it still has. */
static pfy_value take_off(pfy_writer *out, pfy_filter *filter)
{
    pfy_value rest;

    /* Unless it captured, whatever has been added to scratch memory is the layer's below. */
    if (!filter->capturing)
        filter->capture.start = out->scratch;
    pfy_capture_end(out, &filter->capture, PFY_MARK_DATA, &rest);
    return filter->capturing ? rest : pfy_bytes(filter->held, filter->held_len);
}

void pfy_filter_cancel(pfy_writer *out, pfy_filter *filter)
{
    take_off(out, filter);
}

void pfy_filter_end(pfy_writer *out, pfy_filter *filter)
{
    char *mark = pfy_scratch_mark(out);
    pfy_value rest = take_off(out, filter);
    const pfy_escaper *escaper = filter->escaper;

    if (filter->is_numeral)
        pfy_write_inside(out, escaper, rest.as.string.data, rest.as.string.len);
    else if (!escaper || filter->opened)
        pfy_write_through(out, escaper, rest.as.string.data, rest.as.string.len);
    else
        pfy_write_escaped(out, escaper, rest.as.string.data, rest.as.string.len);
    if (escaper && filter->opened && !filter->is_numeral)
        pfy_write_flash_string(out, escaper->close);
    pfy_scratch_release(out, mark);
}
