#include "support/diagnostics.h"

#include <string.h>

/* Minified pages have lines of any length, so only a window of the line is shown. In bytes. */
enum {
    SHOWN_BEFORE = 80,
    SHOWN_AFTER = 80,
    LONGEST_EXCERPT = 60,
    MOST_SHOWN_USES = 6 /* of macros within macros */
};

#define BOLD "\033[1m"
#define RED "\033[1;31m"
#define GREEN "\033[1;32m"
#define MAGENTA "\033[1;35m"
#define CYAN "\033[1;36m"
#define PLAIN "\033[0m"

static const char *paint(const struct diagnostics *diagnostics, const char *colour)
{
    return diagnostics->colour ? colour : "";
}

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static bool is_control(char byte)
{
    return (unsigned char)byte < ' ' || byte == 0x7F;
}

static size_t column_of(struct span span, size_t line_start)
{
    size_t column = 1;

    for (size_t i = line_start; i < span.start; i++)
        column += !is_continuation(span.source->text[i]);
    return column;
}

static void add_source_line(struct diagnostics *diagnostics, struct span span, size_t line_start)
{
    struct buffer *out = &diagnostics->text;
    const char *text = span.source->text;
    size_t from = span.start - line_start > SHOWN_BEFORE ? span.start - SHOWN_BEFORE : line_start;
    while (from < span.start && is_continuation(text[from]))
        from++;
    size_t to = span.start;
    while (to < span.source->len && text[to] != '\n' && text[to] != '\r' &&
           to < span.start + SHOWN_AFTER + (is_continuation(text[to]) ? 3U : 0U))
        to++;
    bool cut_short = to < span.source->len && text[to] != '\n' && text[to] != '\r';

    buffer_add_text(out, from > line_start ? "    ..." : "    ");
    for (size_t i = from; i < to; i++)
        buffer_add(out, is_control(text[i]) && text[i] != '\t' ? " " : &text[i], 1);
    buffer_add_text(out, cut_short ? "...\n" : "\n");

    buffer_add_text(out, from > line_start ? "       " : "    ");
    for (size_t i = from; i < span.start; i++) {
        if (!is_continuation(text[i]))
            buffer_add_text(out, text[i] == '\t' ? "\t" : " ");
    }
    buffer_format(out, "%s^", paint(diagnostics, GREEN));
    for (size_t i = span.start + 1; i < span.end && i < to; i++) {
        if (!is_continuation(text[i]))
            buffer_add_char(out, '~');
    }
    buffer_format(out, "%s\n", paint(diagnostics, PLAIN));
}

enum level {
    LEVEL_ERROR,
    LEVEL_WARNING,
    LEVEL_NOTE
};

static const char *const severities[] = {"error", "warning", "note"};

static void add_heading(struct diagnostics *diagnostics, enum level level, struct span span,
                        const char *message)
{
    struct buffer *out = &diagnostics->text;
    const char *colour = (const char *const[]){RED, MAGENTA, CYAN}[level];
    size_t line_start = 0;

    buffer_add_text(out, paint(diagnostics, BOLD));
    if (span.source) {
        size_t line = span_line(span);
        line_start = span.source->line_starts[line - 1];
        buffer_format(out, "%s:%zu:%zu: ", span.source->path, line, column_of(span, line_start));
    } else {
        buffer_add_text(out, "pfyc: ");
    }
    buffer_format(out, "%s%s:%s %s\n", paint(diagnostics, colour), severities[level],
                  paint(diagnostics, PLAIN), message);
    if (span.source)
        add_source_line(diagnostics, span, line_start);
}

/* Of a long chain, the innermost uses and the outermost. */
static void add_uses(struct diagnostics *diagnostics, struct span span)
{
    for (size_t count = 1; span.source && span.source->use.source; count++) {
        span = span.source->use;
        if (count < MOST_SHOWN_USES || !span.source->use.source)
            add_heading(diagnostics, LEVEL_NOTE, span, "in the macro that is used here");
    }
}

static bool was_said(struct diagnostics *diagnostics, struct span span, const char *message)
{
    if (!span.source || !span.source->is_repeat)
        return false;

    struct arena *arena = diagnostics->said.arena = diagnostics->text.arena;
    const char *key =
        arena_format(arena, "%s:%lu:%s", span.source->path, (unsigned long)span.start, message);
    void **slot = table_slot(&diagnostics->said, slice_of(key));
    bool is_known = *slot != NULL;

    *slot = diagnostics;
    return is_known;
}

PRINTF_LIKE(5, 0)
static void report(struct diagnostics *diagnostics, enum level level, struct span span,
                   const char *hint, const char *pattern, va_list args)
{
    struct buffer *out = &diagnostics->text;
    size_t count = ++*(size_t *const[]){&diagnostics->errors, &diagnostics->warnings,
                                        &diagnostics->notes}[level] -
                   diagnostics->repeats[level];

    if (count > MAX_SHOWN_MESSAGES + 1)
        return;

    const char *message = arena_vformat(out->arena, pattern, args);
    if (was_said(diagnostics, span, message)) {
        diagnostics->repeats[level]++;
        return;
    }
    if (count > MAX_SHOWN_MESSAGES) {
        buffer_format(out, "pfyc: further %ss are not shown\n", severities[level]);
        return;
    }
    add_heading(diagnostics, level, span, message);
    if (hint)
        buffer_format(out, "    %shint:%s %s\n", paint(diagnostics, CYAN),
                      paint(diagnostics, PLAIN), hint);
    add_uses(diagnostics, span);
}

void report_error(struct diagnostics *diagnostics, struct span span, const char *hint,
                  const char *pattern, ...)
{
    va_list args;

    va_start(args, pattern);
    report(diagnostics, LEVEL_ERROR, span, hint, pattern, args);
    va_end(args);
}

void report_warning(struct diagnostics *diagnostics, struct span span, const char *hint,
                    const char *pattern, ...)
{
    va_list args;

    va_start(args, pattern);
    report(diagnostics, diagnostics->warnings_are_errors ? LEVEL_ERROR : LEVEL_WARNING, span, hint,
           pattern, args);
    va_end(args);
}

void report_note(struct diagnostics *diagnostics, struct span span, const char *hint,
                 const char *pattern, ...)
{
    va_list args;

    va_start(args, pattern);
    report(diagnostics, diagnostics->notes_are_errors ? LEVEL_ERROR : LEVEL_NOTE, span, hint,
           pattern, args);
    va_end(args);
}

const char *span_excerpt(struct arena *arena, struct span span)
{
    struct slice text = span_text(span);
    size_t len = text.len;

    if (len > LONGEST_EXCERPT) {
        len = LONGEST_EXCERPT;
        while (len > 0 && is_continuation(text.data[len]))
            len--;
    }
    char *excerpt = arena_alloc(arena, len + sizeof "...");
    memcpy(excerpt, text.data, len);
    for (size_t i = 0; i < len; i++) {
        if (is_control(excerpt[i]))
            excerpt[i] = ' ';
    }
    if (len < text.len)
        memcpy(excerpt + len, "...", sizeof "...");
    return excerpt;
}
