#include "read/parse/outline.h"

void outline_start(struct outline *outline, struct parser *parser)
{
    *outline = (struct outline){.parser = parser, .open_counts = {.arena = parser->arena}};
}

struct tag outline_tag(const struct outline *outline, const struct mark *mark)
{
    const struct source *source = outline->parser->source;

    return (struct tag){
        {source, mark->start, mark->end}, {source, mark->name_start, mark->name_end}, mark->value};
}

static struct mark *add_mark(struct outline *outline, enum role role, int token, struct tag tag)
{
    struct mark *mark = ARENA_NEW(outline->parser->arena, struct mark);
    bool is_part = role == ROLE_HIDDEN || role == ROLE_CLOSER ||
                   (role == ROLE_DIVIDER && outline->blocks_are_calls);

    parser_count(outline->parser, !is_part, is_part, tag.span);
    *mark = (struct mark){
        .start = tag.span.start,
        .end = tag.span.end,
        .name_start = tag.name.start,
        .name_end = tag.name.end,
        .token = (short)token,
        .role = (unsigned char)role,
        .trims = role != ROLE_LEAF,
        .value = tag.value,
    };
    *(outline->last ? &outline->last->next : &outline->first) = mark;
    outline->last = mark;
    return mark;
}

void outline_leaf(struct outline *outline, int token, struct tag tag)
{
    add_mark(outline, ROLE_LEAF, token, tag);
}

struct mark *outline_hide(struct outline *outline, struct span span)
{
    return add_mark(outline, ROLE_HIDDEN, 0, (struct tag){.span = span});
}

static struct slice name_of(const struct outline *outline, const struct mark *mark)
{
    return span_text(outline_tag(outline, mark).name);
}

static size_t *open_count(struct outline *outline, const struct mark *opener)
{
    void **slot = table_slot(&outline->open_counts, name_of(outline, opener));

    if (!*slot)
        *slot = ARENA_NEW(outline->parser->arena, size_t);
    return *slot;
}

struct mark *outline_open(struct outline *outline, int token, struct tag tag, bool required)
{
    struct mark *mark = add_mark(outline, ROLE_OPENER, token, tag);

    mark->block = outline->innermost;
    outline->innermost = mark;
    if (mark->name_end > mark->name_start)
        ++*open_count(outline, mark);

    /* Closed or not, one more is an error, so there is no need to read on. */
    if (required && outline->required_count == MAX_NESTING) {
        parser_refuse_nesting(outline->parser, tag.span);
    } else if (required) {
        mark->required = true;
        outline->required[outline->required_count++] = mark;
    }
    return mark;
}

static void leave_innermost(struct outline *outline)
{
    const struct mark *opener = outline->innermost;

    outline->innermost = opener->block;
    outline->required_count -= opener->required;
    if (opener->name_end > opener->name_start)
        --*open_count(outline, opener);
}

static struct mark *add_to_block(struct outline *outline, struct mark *block, struct mark *mark)
{
    mark->block = block;
    while (outline->innermost != block)
        leave_innermost(outline);
    return mark;
}

struct mark *outline_divide(struct outline *outline, struct mark *block, int token, struct tag tag)
{
    return add_to_block(outline, block, add_mark(outline, ROLE_DIVIDER, token, tag));
}

struct mark *outline_close(struct outline *outline, struct mark *block, int token, struct tag tag)
{
    struct mark *mark = add_to_block(outline, block, add_mark(outline, ROLE_CLOSER, token, tag));

    block->closed = true;
    leave_innermost(outline);
    return mark;
}

struct mark *outline_find(const struct outline *outline, struct span name)
{
    const size_t *count = table_get(&outline->open_counts, span_text(name));
    struct mark *block = count && *count ? outline->innermost : NULL;

    while (block && !slice_equal(name_of(outline, block), span_text(name)))
        block = block->block;
    return block;
}

struct mark *outline_innermost_required(const struct outline *outline)
{
    return outline->required_count ? outline->required[outline->required_count - 1] : NULL;
}

void outline_finish(struct outline *outline,
                    void (*report)(struct parser *parser, int token, struct tag opener))
{
    size_t reported[2] = {0, 0}; /* of those that are text, and of those that are errors */

    if (outline->parser->gave_up)
        return;
    for (const struct mark *mark = outline->first; mark; mark = mark->next) {
        if (mark->role == ROLE_OPENER && !mark->closed &&
            reported[mark->required]++ <= MAX_SHOWN_MESSAGES)
            report(outline->parser, mark->token, outline_tag(outline, mark));
    }
}

static bool is_text(const struct mark *mark)
{
    if (mark->role == ROLE_OPENER)
        return !mark->closed;
    return mark->role == ROLE_DIVIDER && !mark->block->closed;
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static bool is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

/* What a mark takes out of the text: itself, or its whole line. */
static struct span extent_of(const struct outline *outline, const struct mark *mark)
{
    const struct source *source = outline->parser->source;
    struct span own = {source, mark->start, mark->end};
    struct span line = own;

    if (!mark->trims || outline->blocks_are_calls || !outline->parser->options->trim_blocks)
        return own;
    while (line.start > 0 && is_blank(source->text[line.start - 1]))
        line.start--;
    if (line.start > 0 && !is_line_end(source->text[line.start - 1]))
        return own;

    while (is_blank(source->text[line.end]))
        line.end++;
    if (line.end == source->len)
        return line;
    line.end += source->text[line.end] == '\r' && source->text[line.end + 1] == '\n';
    return is_line_end(source->text[line.end++]) ? line : own;
}

static int take_text(struct outline *outline, struct tag *tag, uint32_t end, int text_token)
{
    *tag = (struct tag){.span = {outline->parser->source, outline->position, end}};
    outline->position = end;
    return text_token;
}

static int take_mark(struct outline *outline, struct tag *tag, const struct mark *mark)
{
    *tag = outline_tag(outline, mark);
    outline->depth -= mark->role == ROLE_CLOSER;
    if (mark->role == ROLE_OPENER && ++outline->depth > MAX_NESTING) {
        parser_refuse_nesting(outline->parser, tag->span);
        return 0;
    }
    return mark->token;
}

int outline_next(struct outline *outline, struct tag *tag, int text_token)
{
    uint32_t end = (uint32_t)outline->parser->source->len;

    if (outline->parser->gave_up)
        return 0;
    while (outline->first) {
        const struct mark *mark = outline->first;

        if (is_text(mark)) {
            outline->first = mark->next;
            continue;
        }
        struct span extent = extent_of(outline, mark);
        if (outline->position < extent.start)
            return take_text(outline, tag, extent.start, text_token);

        outline->first = mark->next;
        outline->position = extent.end;
        if (mark->role != ROLE_HIDDEN)
            return take_mark(outline, tag, mark);
    }
    return outline->position < end ? take_text(outline, tag, end, text_token) : 0;
}
