/* Finds the tags of a braces template, and marks them in an outline for grammar.y. */
#include "read/dialects/braces/braces.h"

#include "read/dialects/braces/grammar.h"
#include "read/dialects/braces/nodes.h"
#include "read/parse/scanner.h"

/* Reads the inside of a tag, and gives its token, or that of text. */
static int scan_inside(struct scanner *scanner)
{
    const char *marker = scanner->cursor;

    /*!re2c
        re2c:api = custom;
        re2c:api:style = free-form;
        re2c:yyfill:enable = 0;
        re2c:encoding:utf8 = 1;
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYPEEK = "scanner_peek(scanner)";
        re2c:define:YYSKIP = "scanner->cursor++;";
        re2c:define:YYBACKUP = "marker = scanner->cursor;";
        re2c:define:YYRESTORE = "scanner->cursor = marker;";

        // Beyond ASCII, the blocks that hold the world's scripts rather than symbols.
        letter = [A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF];
        name = (letter | [0-9_.-])+;
        subject = ":" name?;

        name                        { return BRACES_VALUE; }
        "if" subject                { return BRACES_IF; }
        "defined" subject           { return BRACES_DEFINED; }
        "empty" subject             { return BRACES_EMPTY; }
        "not-empty" subject         { return BRACES_NOT_EMPTY; }
        ("repeat" | "loop") subject { return BRACES_REPEAT; }
        "else" subject              { return BRACES_ELSE; }
        name subject                { return BRACES_CUSTOM; }
        "/" name subject            { return BRACES_END; }
        *                           { scanner->cursor--; return BRACES_TEXT; }
    */
}

static void add_closer(struct outline *outline, struct tag tag)
{
    tag.name.start++;

    struct mark *block = outline_find(outline, tag.name);
    if (block) {
        outline_close(outline, block, BRACES_END, tag);
        return;
    }
    report_warning(outline->parser->diagnostics, tag.span,
                   "both tags have the same word and name, and inner blocks close first",
                   "this closes no open block, so it is text");
}

/* Custom tags that are still open do not count, as CSS such as a{color:red} looks like them. */
static void add_else(struct outline *outline, struct tag tag)
{
    struct diagnostics *diagnostics = outline->parser->diagnostics;
    struct mark *block = outline_innermost_required(outline);

    if (!block || block->token == BRACES_REPEAT ||
        !slice_equal(braces_subject(outline_tag(outline, block)), braces_subject(tag))) {
        report_warning(diagnostics, tag.span,
                       "it goes directly in an if, defined, empty or not-empty of the same name",
                       "this else belongs to no block, so it is text");
    } else if (block->has_else) {
        report_error(diagnostics, tag.span, "is a closing tag missing before this?",
                     "the block from line %zu already has an else",
                     span_line(outline_tag(outline, block).span));
    } else {
        block->has_else = true;
        outline_divide(outline, block, BRACES_ELSE, tag);
    }
}

static void add_value(struct outline *outline, struct tag tag)
{
    struct parser *parser = outline->parser;
    const struct mark *block = outline_innermost_required(outline);

    if (block && block->token != BRACES_REPEAT &&
        slice_equal(span_text(tag.name), slice_of("else"))) {
        struct tag opener = outline_tag(outline, block);
        opener.name.start = opener.name.end - (uint32_t)braces_subject(opener).len;
        const char *meant =
            arena_format(parser->arena, "else:%s", span_excerpt(parser->arena, opener.name));

        report_warning(parser->diagnostics, tag.span,
                       arena_format(parser->arena, "write %s", parser_tag(parser, meant)),
                       "without its block's name, this is a value named else");
    }
    outline_leaf(outline, BRACES_VALUE, tag);
}

/* Whether the byte before `start` is a backslash, and no part of the tag before. */
static bool is_escaped(const struct outline *outline, const char *start)
{
    const char *text = outline->parser->source->text;

    return start > text + (outline->last ? outline->last->end : 0) && start[-1] == '\\';
}

/* Reads what starts with the opening delimiter at `start`, and gives the place at which scanning
 * goes on. */
static const char *add_tag(struct outline *outline, const char *start)
{
    struct parser *parser = outline->parser;
    struct scanner scanner = scanner_new(parser, start);
    const char *inside = scanner.cursor;
    int token = scan_inside(&scanner);

    if (token == BRACES_TEXT || !scanner_at_close(&scanner))
        return start + 1;

    const char *end = scanner.cursor + parser->close.len;
    struct tag tag = {.span = parser_span(parser, start, end),
                      .name = parser_span(parser, inside, scanner.cursor)};
    if (is_escaped(outline, start))
        outline_hide(outline, parser_span(parser, start - 1, start))->trims = false;
    else if (token == BRACES_VALUE)
        add_value(outline, tag);
    else if (token == BRACES_END)
        add_closer(outline, tag);
    else if (token == BRACES_ELSE)
        add_else(outline, tag);
    else
        outline_open(outline, token, tag, token != BRACES_CUSTOM);
    return end;
}

static void report_unclosed(struct parser *parser, int token, struct tag opener)
{
    struct arena *arena = parser->arena;

    if (token == BRACES_CUSTOM)
        return;

    const char *closer = arena_format(arena, "/%s", span_excerpt(arena, opener.name));
    report_error(parser->diagnostics, opener.span,
                 arena_format(arena, "close it with %s", parser_tag(parser, closer)),
                 "this block is never closed");
}

struct node *parse_braces(struct parser *parser)
{
    const char *at = parser->source->text;
    struct outline outline;

    outline_start(&outline, parser);
    while (!parser->gave_up && (at = find_opener(parser, at)) != NULL)
        at = add_tag(&outline, at);
    outline_finish(&outline, report_unclosed);
    braces_parse(parser, &outline);
    return outline.body;
}
