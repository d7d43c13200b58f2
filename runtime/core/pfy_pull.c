/* Keeps what does not fit in one read of a pulled render for the next. */
#include "pfy_internal.h"

/* The writer's sink. Numbers and entities are formatted on the stack, but are short and so get
 * copied. Longer text stays alive, and waits where it is. */
static bool keep_overflow(void *user, const char *data, size_t len)
{
    pfy_pull *pull = (pfy_pull *)user;

    pull->out.passed -= len;
    pull->out.limit = NULL;
    if (pull->on_trial)
        return true;

    if (len <= sizeof pull->spill - pull->spill_end) {
        while (len--)
            pull->spill[pull->spill_end++] = *data++;
    } else {
        pull->escaper = NULL;
        pull->text = data;
        pull->text_len = len;
    }
    return true;
}

/* Escapes up to `len` bytes of the waiting text, ending between characters. Gives their number. */
static size_t escape_piece(pfy_pull *pull, size_t len)
{
    len = len < pull->text_len ? pfy_utf8_whole(pull->text, len) : pull->text_len;
    pull->escaper->write(&pull->out, pull->text, len);
    return len;
}

static void escape_some(pfy_pull *pull)
{
    pfy_writer *out = &pull->out;
    char *start = out->cursor;
    size_t room = (size_t)(out->end - start);
    size_t sure_to_fit = room / PFY_MAX_GROWTH + sizeof pull->spill / PFY_MAX_GROWTH;
    size_t likely_to_fit = room - room / 4;
    size_t done = 0;

    /* Most text hardly grows, so try more than the worst case allows, and undo it if need be. */
    if (pull->text_len > sure_to_fit && likely_to_fit > sure_to_fit) {
        pull->on_trial = true;
        done = escape_piece(pull, likely_to_fit);
        pull->on_trial = false;
        if (pfy_paused(out)) {
            out->cursor = start;
            pfy_set_layer(out, NULL);
            done = 0;
        }
    }
    if (!done)
        done = escape_piece(pull, sure_to_fit);
    pull->text += done;
    pull->text_len -= done;
}

static void write_waiting_text(pfy_pull *pull)
{
    pfy_writer *out = &pull->out;

    while (pull->text_len && !pfy_paused(out)) {
        if (pull->escaper) {
            escape_some(pull);
            continue;
        }
        size_t len = pull->text_len;
        bool in_flash = pull->text_in_flash;
        pull->text_len = 0;
        pull->text_in_flash = false;
        /* NOLINTNEXTLINE(bugprone-branch-clone): they differ only where flash is apart. */
        (in_flash ? pfy_write_text : pfy_write)(out, pull->text, len);
    }
    if (pull->close && !pfy_paused(out)) {
        const char *close = pull->close;
        pull->close = NULL;
        pfy_write_flash_string(out, close);
    }
}

static void write_frame(pfy_pull *pull, const pfy_escaper *escaper, const pfy_frame *frame)
{
    pull->escaper = escaper;
    pull->text = frame->text;
    pull->text_len = frame->len;
    pull->close = frame->close;
    write_waiting_text(pull);
}

void pfy_pull_start(pfy_pull *pull)
{
    pull->out = pfy_stream(NULL, 0, keep_overflow, pull);
    pull->out.mode = PFY_MODE_PULL;
    pull->write_frame = write_frame;
    pull->escaper = NULL;
    pull->text = pull->close = NULL;
    pull->text_len = 0;
    pull->tree = NULL;
    pull->finished = pull->on_trial = pull->text_in_flash = false;
    pull->spill_start = pull->spill_end = 0;
}

static void write_spill(pfy_pull *pull)
{
    pfy_writer *out = &pull->out;

    while (pull->spill_start < pull->spill_end && out->cursor != out->end)
        *out->cursor++ = pull->spill[pull->spill_start++];
    if (pull->spill_start < pull->spill_end)
        out->limit = NULL;
    else
        pull->spill_start = pull->spill_end = 0;
}

bool pfy_pull_resume(pfy_pull *pull, char *buf, size_t size)
{
    pfy_writer *out = &pull->out;

    out->passed = pfy_length(out);
    out->start = out->cursor = buf;
    out->end = size ? buf + size : NULL;
    pfy_set_layer(out, NULL);
    if (pull->finished || pfy_paused(out))
        return false;

    write_spill(pull);
    write_waiting_text(pull);
    if (pull->tree)
        pull->tree->resume(pull);
    return !pfy_paused(out);
}

/* A function's text may lie in a static buffer, which other code uses before the next read. Free
 * scratch memory is not needed until that text has gone, unless a list in it is being printed. */
static void shelter_waiting_text(pfy_pull *pull)
{
    pfy_writer *out = &pull->out;
    size_t room = (size_t)(out->scratch_end - out->scratch);
    bool is_sheltered = (uintptr_t)pull->text - (uintptr_t)out->scratch < room;

    if (!pull->text_len || pull->text_len > room || is_sheltered || pull->text_in_flash ||
        (pull->tree && pull->tree->depth))
        return;
    for (size_t i = 0; i < pull->text_len; i++)
        out->scratch[i] = pull->text[i];
    pull->text = out->scratch;
}

pfy_status pfy_pull_result(pfy_pull *pull, size_t *len)
{
    pfy_writer *out = &pull->out;

    *len = (size_t)(out->cursor - out->start);
    if (!pfy_running(out))
        return (pfy_status)out->status;
    /* The generated function returns unpaused only from its end. */
    if (!pfy_paused(out))
        pull->finished = true;
    shelter_waiting_text(pull);
    return pull->finished ? PFY_OK : PFY_MORE;
}
