#include "support/source.h"

#include <string.h>

const char *path_basename(const char *path)
{
    const char *name = path;

    for (const char *at = path; *at; at++) {
#ifdef _WIN32
        if (*at == '\\' || *at == ':')
            name = at + 1;
#endif
        if (*at == '/')
            name = at + 1;
    }
    return name;
}

/* LF, CRLF and a lone CR each end one line. Gives the start of the next, or 0 if there is none. */
static size_t next_line(struct slice text, size_t start)
{
    /* This stops at each NUL too, of which only the last ends the text. */
    for (size_t at = start; (at += strcspn(text.data + at, "\r\n")) < text.len; at++) {
        if (text.data[at] == '\n' || (text.data[at] == '\r' && text.data[at + 1] != '\n'))
            return at + 1;
    }
    return 0;
}

const struct source *source_new(struct arena *arena, const char *path, struct slice text)
{
    size_t line_count = 1;
    for (size_t start = 0; (start = next_line(text, start)) != 0;)
        line_count++;

    uint32_t *line_starts = arena_alloc(arena, line_count * sizeof *line_starts);
    for (size_t line = 1; line < line_count; line++)
        line_starts[line] = (uint32_t)next_line(text, line_starts[line - 1]);

    struct source *source = ARENA_NEW(arena, struct source);
    *source = (struct source){.path = path,
                              .name = path_basename(path),
                              .text = text.data,
                              .len = text.len,
                              .line_starts = line_starts,
                              .line_count = line_count};
    return source;
}

const struct source *source_repeat(struct arena *arena, const struct source *source,
                                   struct span use)
{
    struct source *repeat = ARENA_NEW(arena, struct source);

    *repeat = *source;
    repeat->is_repeat = true;
    if (use.source)
        repeat->use = use;
    return repeat;
}

struct slice span_text(struct span span)
{
    if (!span.source)
        return slice_of("");
    return (struct slice){span.source->text + span.start, span.end - span.start};
}

struct span span_join(struct span first, struct span last)
{
    return (struct span){first.source, first.start, last.end};
}

size_t span_line(struct span span)
{
    size_t low = 0;
    size_t high = span.source->line_count;

    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (span.source->line_starts[middle] <= span.start)
            low = middle;
        else
            high = middle;
    }
    return low + 1;
}
