/* AS_PATH: percent-encoding that keeps slashes, but never makes the two that start a host. */
#include "pfy_escape_bytes.h"

static void write_path(pfy_writer *out, const char *text, size_t len)
{
    size_t start = 0;

    for (size_t i = 0; i < len; i++) {
        if (text[i] != '/')
            continue;
        pfy_escape_url.write(out, text + start, i - start);
        pfy_write_text(out, PFY_FLASH("/"), 1);
        start = i + 1;
    }
    pfy_escape_url.write(out, text + start, len - start);
}

static void drop_slashes(pfy_frame *frame, size_t kept)
{
    while (frame->len > kept && frame->text[0] == '/' && frame->text[kept] == '/') {
        frame->text++;
        frame->len--;
    }
}

static void inspect_start(pfy_frame *frame)
{
    drop_slashes(frame, 1);
}

static void inspect_start_folder(pfy_frame *frame)
{
    drop_slashes(frame, 1);
    if (frame->len == 1 && frame->text[0] == '/')
        frame->len = 0;
}

static void inspect_rooted(pfy_frame *frame)
{
    drop_slashes(frame, 0);
}

/* A dot keeps the template's two slashes apart, and names the same folder. */
static void inspect_rooted_folder(pfy_frame *frame)
{
    drop_slashes(frame, 0);
    if (!frame->len)
        frame->open = PFY_FLASH(".");
}

static void inspect_after_host(pfy_frame *frame)
{
    if (!frame->len || frame->text[0] != '/')
        frame->open = PFY_FLASH("/");
}

PFY_CONST_ESCAPER pfy_escape_path = PFY_ESCAPER(write_path);
PFY_CONST_ESCAPER pfy_escape_path_start = PFY_INSPECTOR(write_path, inspect_start);
PFY_CONST_ESCAPER pfy_escape_path_start_folder = PFY_INSPECTOR(write_path, inspect_start_folder);
PFY_CONST_ESCAPER pfy_escape_path_rooted = PFY_INSPECTOR(write_path, inspect_rooted);
PFY_CONST_ESCAPER pfy_escape_path_rooted_folder = PFY_INSPECTOR(write_path, inspect_rooted_folder);
PFY_CONST_ESCAPER pfy_escape_path_after_host = PFY_INSPECTOR(write_path, inspect_after_host);
PFY_CONST_ESCAPER pfy_escape_path_quoted = {
    write_path, pfy_frame_quote, pfy_frame_quote, inspect_start, NULL, NULL};
