#include "support/source.h"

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

/* LF, CRLF and a lone CR each end one line. */
static bool ends_line(const char *at)
{
    return *at == '\n' || (*at == '\r' && at[1] != '\n');
}

const struct source *source_new(struct arena *arena, const char *path, struct slice text)
{
    size_t line_count = 1;
    for (size_t i = 0; i < text.len; i++)
        line_count += ends_line(text.data + i);

    uint32_t *line_starts = arena_alloc(arena, line_count * sizeof *line_starts);
    size_t line = 1;
    for (size_t i = 0; i < text.len; i++) {
        if (ends_line(text.data + i))
            line_starts[line++] = (uint32_t)(i + 1);
    }

    struct source *source = ARENA_NEW(arena, struct source);
    *source =
        (struct source){path, path_basename(path), text.data, text.len, line_starts, line_count};
    return source;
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
