/* Finds the variables and calls of a humanized template, and marks them in an outline for
 * grammar.y. */
#include "read/dialects/humanized/humanized.h"

#include "read/dialects/humanized/grammar.h"

static struct tag tag_of(const struct outline *outline, const char *start, const char *end)
{
    return (struct tag){.span = parser_span(outline->parser, start, end)};
}

/* Reads one token, and gives the place after it. */
static const char *add_token(struct outline *outline, const char *start)
{
    struct mark *call = outline->innermost;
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
        re2c:define:YYSHIFT = "cursor += @@{shift};";

        text = [^\x00%[|\]]+;
        variable = "%" [a-z_]+;
        call = "[" [a-z]+;
        // Other names with an underscore are text, which stored templates rely on.
        conversion = "[as_" ("base64" | "hex" | "int" | "ip" | "list" | "mac" | "path" | "text");

        variable {
            outline_leaf(outline, HUMANIZED_VARIABLE, tag_of(outline, start, cursor));
            return cursor;
        }
        (call | conversion) / [|\]] {
            outline_open(outline, HUMANIZED_CALL, tag_of(outline, start, cursor), false);
            return cursor;
        }
        "|" {
            if (call)
                outline_divide(outline, call, HUMANIZED_BAR, tag_of(outline, start, cursor));
            return cursor;
        }
        "]" {
            if (call)
                outline_close(outline, call, HUMANIZED_END, tag_of(outline, start, cursor));
            return cursor;
        }
        text { return cursor; }
        *    { return cursor; }
    */
}

static void report_unclosed(struct parser *parser, int token, struct tag opener)
{
    (void)token;
    report_warning(parser->diagnostics, opener.span, "close it with ]",
                   "this call is never closed, so it is text");
}

struct node *parse_humanized(struct parser *parser)
{
    const char *at = parser->source->text;
    const char *end = at + parser->source->len;
    struct outline outline;

    outline_start(&outline, parser);
    outline.blocks_are_calls = true;
    while (!parser->gave_up && at < end)
        at = add_token(&outline, at);
    outline_finish(&outline, report_unclosed);
    humanized_parse(parser, &outline);
    return outline.body;
}
