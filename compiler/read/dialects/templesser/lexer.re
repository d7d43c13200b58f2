/* Finds the tags of a Templesser template, and marks them in an outline for grammar.y. */
#include "read/dialects/templesser/templesser.h"

#include "read/parse/scanner.h"
#include "read/dialects/templesser/grammar.h"

static char letter_of(int token)
{
    return token == TEMPLESSER_REPEAT ? 'b' : 'c';
}

static void add_closer(struct outline *outline, int opener_token, struct tag tag)
{
    struct parser *parser = outline->parser;
    struct mark *block = outline_find(outline, tag.name);

    if (!block) {
        report_error(parser->diagnostics, tag.span,
                     "a block opens and closes with the same name, and inner blocks close first",
                     "no block named \"%s\" is open here", span_excerpt(parser->arena, tag.name));
        return;
    }
    if (block->token != opener_token) {
        report_error(parser->diagnostics, tag.span, "both ends of a block have the same letter",
                     "the block from line %zu opens with [%c, but this closes with ]%c",
                     span_line(outline_tag(outline, block).span), letter_of(block->token),
                     letter_of(opener_token));
    }
    outline_close(outline, block, TEMPLESSER_END, tag);
}

/* In code, a%(b) and a %(b + c) are remainders. */
static bool seems_mistyped(struct tag tag)
{
    const char *text = tag.span.source->text;
    uint32_t before = tag.span.start;

    for (uint32_t i = tag.name.start; i < tag.name.end; i++) {
        if (!is_word_byte(text[i]))
            return false;
    }
    return before == 0 || !(is_word_byte(text[before - 1]) || is_one_of(text[before - 1], ")]"));
}

/* `tag` reaches to the end of %(name). Gives the place at which scanning goes on. */
static const char *add_value(struct outline *outline, struct tag tag)
{
    struct parser *parser = outline->parser;
    const struct source *source = parser->source;
    struct slice rest = {source->text + tag.span.end, source->len - tag.span.end};
    size_t len = 1;

    if (*rest.data != 's') {
        tag.value = ARENA_NEW(parser->arena, pfy_conversion);
        len = pfy_read_conversion(rest.data, rest.len, tag.value);
        if (!len) {
            if (seems_mistyped(tag)) {
                report_warning(parser->diagnostics, tag.span,
                               "add one of s d i u x X o e f g c, or write %% for a percent sign",
                               "no conversion follows this name, so it is text");
            }
            return source->text + tag.span.start + 1;
        }
    }
    tag.span.end += (uint32_t)len;
    outline_leaf(outline, TEMPLESSER_VALUE, tag);
    return rest.data + len;
}

static struct tag tag_of(const struct parser *parser, const char *start, const char *end,
                         size_t suffix_len)
{
    return (struct tag){.span = parser_span(parser, start, end),
                        .name = parser_span(parser, start + 2, end - suffix_len - 1)};
}

/* Reads what starts with the % at `start`, and gives the place at which scanning goes on. */
static const char *add_tag(struct outline *outline, const char *start)
{
    const struct parser *parser = outline->parser;
    const char *cursor = start;
    const char *marker = start;

    /*!re2c
        re2c:yyfill:enable = 0;
        re2c:api = custom;
        re2c:api:style = free-form;
        re2c:define:YYCTYPE = "unsigned char";
        re2c:define:YYPEEK = "(unsigned char)*cursor";
        re2c:define:YYSKIP = "cursor++;";
        re2c:define:YYBACKUP = "marker = cursor;";
        re2c:define:YYRESTORE = "cursor = marker;";

        named = "%(" [^\x00\r\n()]+ ")";

        "%%" {
            outline_hide(outline, parser_span(parser, start, start + 1))->trims = false;
            return cursor;
        }
        named "[" [bc] {
            outline_open(outline, cursor[-1] == 'b' ? TEMPLESSER_REPEAT : TEMPLESSER_CONDITION,
                         tag_of(parser, start, cursor, 2), true);
            return cursor;
        }
        named "]" [bc] {
            add_closer(outline, cursor[-1] == 'b' ? TEMPLESSER_REPEAT : TEMPLESSER_CONDITION,
                       tag_of(parser, start, cursor, 2));
            return cursor;
        }
        named { return add_value(outline, tag_of(parser, start, cursor, 0)); }
        *     { return cursor; }
    */
}

static void report_unclosed(struct parser *parser, int token, struct tag opener)
{
    report_error(parser->diagnostics, opener.span,
                 arena_format(parser->arena, "close it with %%(%s)]%c",
                              span_excerpt(parser->arena, opener.name), letter_of(token)),
                 "this block is never closed");
}

struct node *parse_templesser(struct parser *parser)
{
    const char *at = parser->source->text;
    const char *end = at + parser->source->len;
    struct outline outline;

    outline_start(&outline, parser);
    while (!parser->gave_up && (at = find_delimiter(at, end, (struct slice){"%", 1})) != NULL)
        at = add_tag(&outline, at);
    outline_finish(&outline, report_unclosed);
    templesser_parse(parser, &outline);
    return outline.body;
}
