/* Renders the template on standard input in the format that is named: html, xhtml or css. Its
 * CASES are awkward strings: each has its text as S, and as HEX too, from which the page can tell
 * what it should have got. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "awkward.h"
#include "read/decode/files.h"
#include "rendering.h"
#include "support/limits.h"

enum {
    CASE_COUNT = 200
};

static pfy_value make_case(struct arena *arena, struct slice text)
{
    pfy_entry *entries = arena_alloc(arena, 2 * sizeof *entries);
    struct buffer hex = {.arena = arena};

    for (size_t i = 0; i < text.len; i++)
        buffer_format(&hex, "%02x", (unsigned char)text.data[i]);
    entries[0] = (pfy_entry){"s", 1, pfy_bytes(text.data, text.len)};
    entries[1] = (pfy_entry){"hex", 3, pfy_string(buffer_text(&hex))};
    return pfy_map(entries, 2);
}

int main(int argc, char **argv)
{
    const char *name = argc > 1 ? argv[1] : "html";
    enum format format = strcmp(name, "xhtml") == 0 ? FORMAT_XHTML
                         : strcmp(name, "css") == 0 ? FORMAT_CSS
                                                    : FORMAT_HTML;
    struct arena arena = {0};
    struct awkward awkward = {.arena = &arena, .kinds = WITH_RETURNS | WITH_CONTROLS};
    pfy_value cases[CASE_COUNT];
    pfy_entry root = {"cases", 5, PFY_LIST(cases)};
    struct slice text;

    if (read_stream(&arena, stdin, MAX_TEMPLATE_BYTES, &text) != 0)
        return EXIT_FAILURE;
    for (size_t i = 0; i < CASE_COUNT; i++)
        cases[i] = make_case(&arena, awkward_next(&awkward));

    struct analysis analysis = analyse(&arena, format, arena_copy(&arena, text.data, text.len));
    struct slice page = render(&arena, analysis, pfy_map(&root, 1));
    bool written = fwrite(page.data, 1, page.len, stdout) == page.len;
    fputs(analysis.messages, stderr);
    arena_free(&arena);
    return written && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
