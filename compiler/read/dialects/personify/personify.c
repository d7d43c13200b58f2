/* Finds the tags of a Personify template, and marks them in an outline for blocks.y. */
#include "read/dialects/personify/personify.h"
#include "tree/meaning.h"

#include "read/dialects/personify/blocks.h"
#include "read/dialects/personify/mistakes.h"
#include "read/dialects/personify/tag.h"

enum {
    PARSE_STACK_IS_FULL = 2 /* from bison */
};

struct finder {
    struct parser *parser;
    struct outline outline;
    /* Once a search has reached the end of the file, it is not made again. */
    bool no_comment_end, no_verbatim_end;
};

static const char *end_of(struct span span)
{
    return span.source->text + span.end;
}

/* Reads to the end of a tag that is too large to parse, to tell it from text that never closes. */
static bool closes_properly(struct lexer *lexer)
{
    while (lexer->current.kind != TAG_CLOSE && lexer->current.kind != TAG_INVALID)
        lexer_next(lexer);
    return lexer->current.kind == TAG_CLOSE && lexer->depth == 0;
}

static bool attempt(struct parser *parser, const char *tag, enum vocabulary vocabulary,
                    struct reading *reading)
{
    struct lexer *lexer = &reading->lexer;

    lexer_start(lexer, parser, tag, vocabulary);
    if (lexer_next(lexer) == TAG_INVALID)
        return false;

    struct arena before = *parser->arena;
    reading->has_token_ready = true;
    reading->alternatives = (struct alternatives){0};
    reading->mixed = reading->misread = reading->unreached = NO_SPAN;
    reading->excess = NO_EXCESS;
    int failure = tag_parse(parser, reading);
    if (!failure && lexer->deepest <= MAX_NESTING)
        return true;

    arena_rewind(parser->arena, &before);
    if (!failure || failure == PARSE_STACK_IS_FULL)
        reading->excess = TOO_DEEP;
    if (reading->excess == NO_EXCESS || !closes_properly(lexer))
        return false;

    if (reading->excess == TOO_DEEP)
        parser_refuse_nesting(parser, lexer_span(lexer));
    else if (reading->excess == TOO_LONG)
        parser_count(parser, 0, lexer->count, lexer_span(lexer));
    else
        report_too_many_arguments(parser->diagnostics, lexer_span(lexer));
    parser->gave_up = true;
    return false;
}

static bool read_tag(struct parser *parser, const char *tag, struct reading *reading)
{
    /* No loop is over an unquoted string, which is what follows the | in [FOR X IN A | B IF X]. */
    if (attempt(parser, tag, READS_STATEMENTS, reading))
        return reading->lexer.first.kind != TAG_FOR ||
               reading->lexer.previous.kind != TAG_UNQUOTED ||
               attempt(parser, tag, READS_FORMULAS, reading) ||
               attempt(parser, tag, READS_STATEMENTS, reading);

    struct lexer failed = reading->lexer;
    if (!parser->gave_up && (starts_formula(&failed) || failed.may_have_group) &&
        attempt(parser, tag, READS_FORMULAS, reading))
        return true;
    if (parser->gave_up)
        return false;

    /* A statement's word may be a key or a function, as in [FOR] and [IF (A, B)]. */
    struct lexer as_formula = reading->lexer;
    if (is_statement_word(failed.first.kind) && attempt(parser, tag, READS_KEYS, reading))
        return true;
    if (as_formula.first.kind == TAG_PRINT || as_formula.first.kind == TAG_SET)
        warn_of_broken_formula(parser, &as_formula);
    else if (failed.first.kind != TAG_INVALID)
        warn_if_mistyped(parser, &failed);
    return false;
}

static void add_node(struct finder *finder, struct node *node)
{
    outline_leaf(&finder->outline, BLOCKS_NODE, (struct tag){.span = node->span, .value = node});
}

/* A word that is out of place stays as written, unless the data has a key of that name, which an
 * older template may mean. */
static void add_word_as_key(struct finder *finder, const struct lexer *lexer)
{
    struct parser *parser = finder->parser;

    add_node(finder, node_print(parser->arena, lexer_span(lexer),
                                key_path(parser, lexer->first.span), NIL_IS_OWN_TEXT));
}

static struct alternatives *keep_alternatives(struct parser *parser, const struct reading *reading)
{
    struct alternatives *kept = ARENA_NEW(parser->arena, struct alternatives);

    *kept = reading->alternatives;
    return kept;
}

/* Says whether the brackets were a tag. */
static bool add_expression(struct finder *finder, const struct reading *reading, struct tag tag)
{
    struct parser *parser = finder->parser;
    struct token first = reading->lexer.first;
    bool is_lone = reading->lexer.count == 2;

    if (reading->alternatives.block) {
        tag.value = keep_alternatives(parser, reading);
        outline_open(&finder->outline, BLOCKS_DO, tag, false);
        return true;
    }
    if (is_lone && first.kind == TAG_STRING && parser->options->format != FORMAT_NONE)
        return false;

    enum on_nil on_nil = is_lone && is_numeric_key(span_text(first.span))
                             ? NIL_IS_OWN_TEXT
                             : on_nil_for(parser->options, NIL_KEEPS_SOURCE);
    add_node(finder,
             node_print(parser->arena, tag.span,
                        joined(parser, EXPR_FIRST_SET, reading->alternatives.list), on_nil));
    return true;
}

static void add_formula(struct finder *finder, const struct reading *reading, struct tag tag)
{
    struct parser *parser = finder->parser;
    struct expr *value = formula_fallbacks(parser, reading->alternatives.list);
    struct node *node = node_print(
        parser->arena, tag.span, value,
        formula_names_null(value) ? NIL_IS_EMPTY : on_nil_for(parser->options, NIL_KEEPS_SOURCE));

    node->print.is_formula = true;
    add_node(finder, node);
}

static void warn_of_no_block(struct parser *parser, struct span span)
{
    report_warning(parser->diagnostics, span,
                   "is the tag that opens its block missing or mistyped?",
                   "%s is outside every block, so it is text", span_excerpt(parser->arena, span));
}

/* Says whether the tag belonged to a block. */
static bool add_end(struct finder *finder, const struct reading *reading, struct tag tag)
{
    struct parser *parser = finder->parser;
    struct mark *block = finder->outline.innermost;

    if (!block || reading->lexer.previous.kind == TAG_VERBATIM) {
        warn_of_no_block(parser, tag.span);
        return false;
    }
    if (reading->alternatives.list.first)
        tag.value = keep_alternatives(parser, reading);

    if (block->token != BLOCKS_DO) {
        if (tag.value) {
            report_error(parser->diagnostics, tag.span, "in an IF or a FOR, use ELSE",
                         "only the END of a DO block takes alternatives");
        }
    } else if (reading->alternatives.block) {
        outline_divide(&finder->outline, block, BLOCKS_END_AND_DO, tag);
        return true;
    } else if (block->has_else) {
        const struct alternatives *opener = block->value;

        report_error(parser->diagnostics, opener->stray_else,
                     arena_format(parser->arena, "open the block with %s, or close it with %s",
                                  parser_tag(parser, "IF TEST"),
                                  parser_tag(parser, "END | ALTERNATIVE")),
                     "a DO block cannot have an ELSE or ELSIF");
    }
    outline_close(&finder->outline, block, BLOCKS_END, tag);
    return true;
}

static void add_branch(struct finder *finder, const struct reading *reading, struct tag tag)
{
    struct parser *parser = finder->parser;
    struct mark *block = finder->outline.innermost;
    bool is_else = reading->lexer.first.kind == TAG_ELSE;

    if (!block) {
        warn_of_no_block(parser, tag.span);
        if (is_else)
            add_word_as_key(finder, &reading->lexer);
    } else if (block->token == BLOCKS_DO) {
        /* It is an error only if the block is ever closed. */
        struct alternatives *opener = block->value;

        opener->stray_else = tag.span;
        block->has_else = true;
    } else if (block->token == BLOCKS_MACRO) {
        report_error(parser->diagnostics, tag.span, "is the IF missing or mistyped?",
                     "the MACRO from line %zu cannot have an ELSE or ELSIF",
                     span_line(outline_tag(&finder->outline, block).span));
    } else if (block->has_else) {
        report_error(parser->diagnostics, tag.span,
                     "ELSE comes last; is an END missing before this?",
                     "the block from line %zu already has an ELSE",
                     span_line(outline_tag(&finder->outline, block).span));
    } else if (!is_else && block->token == BLOCKS_FOR) {
        report_error(parser->diagnostics, tag.span,
                     "a FOR can have only an ELSE; is its END missing before this?",
                     "ELSIF belongs to an IF, but the open block is the FOR from line %zu",
                     span_line(outline_tag(&finder->outline, block).span));
    } else {
        tag.value = is_else ? NULL : reading->test;
        block->has_else = is_else;
        outline_divide(&finder->outline, block, is_else ? BLOCKS_ELSE : BLOCKS_ELSIF, tag);
    }
}

static void add_include(struct finder *finder, struct span span, struct slice quoted, bool embeds)
{
    struct parser *parser = finder->parser;

    if (quoted.len == 2 || memchr(quoted.data, '\0', quoted.len)) {
        report_error(parser->diagnostics, span, NULL, "%s needs the name of a file",
                     embeds ? "EMBED" : "INCLUDE");
        return;
    }

    struct node *node = node_new(parser->arena, NODE_INCLUDE, span);
    node->include =
        (struct include){arena_copy(parser->arena, quoted.data + 1, quoted.len - 2), embeds};
    parser->includes = (struct node **)arena_extend(parser->arena, (void *)parser->includes,
                                                    parser->include_count, sizeof(struct node *));
    parser->includes[parser->include_count++] = node;
    add_node(finder, node);
}

static struct span find_verbatim_end(const struct parser *parser, const char *from)
{
    static const int wanted[] = {TAG_END, TAG_VERBATIM, TAG_CLOSE};

    for (const char *tag; (tag = find_opener(parser, from)) != NULL; from = tag + 1) {
        struct lexer lexer;
        size_t matched = 0;

        lexer_start(&lexer, parser, tag, READS_STATEMENTS);
        while (matched < COUNT_OF(wanted) && lexer_next(&lexer) == wanted[matched])
            matched++;
        if (matched == COUNT_OF(wanted))
            return lexer_span(&lexer);
    }
    return NO_SPAN;
}

/* Gives the place at which scanning goes on, as the next two functions do. */
static const char *add_verbatim(struct finder *finder, const struct lexer *lexer)
{
    struct parser *parser = finder->parser;
    struct span start = lexer_span(lexer);
    struct span end = finder->no_verbatim_end ? NO_SPAN : find_verbatim_end(parser, end_of(start));

    if (end.source) {
        outline_hide(&finder->outline, start);
        outline_hide(&finder->outline, end);
        return end_of(end);
    }
    if (!finder->no_verbatim_end) {
        report_warning(
            parser->diagnostics, start,
            arena_format(parser->arena, "close it with %s", parser_tag(parser, "END VERBATIM")),
            "this VERBATIM is never closed, so it is text");
    }
    finder->no_verbatim_end = true;
    add_word_as_key(finder, lexer);
    return end_of(start);
}

static const char *add_comment(struct finder *finder, const char *tag)
{
    struct parser *parser = finder->parser;
    const char *inside = tag + parser->open.len + 1;
    const char *end = parser->source->text + parser->source->len;

    if (finder->no_comment_end)
        return tag + 1;
    for (const char *at = inside; (at = find_delimiter(at, end, slice_of("#"))) != NULL; at++) {
        if (starts_with(at + 1, parser->close) && space_before(inside, at)) {
            const char *after = at + 1 + parser->close.len;

            outline_hide(&finder->outline, parser_span(parser, tag, after));
            return after;
        }
    }
    finder->no_comment_end = true;
    warn_of_open_comment(parser, parser_span(parser, tag, inside));
    return tag + 1;
}

static const char *add_tag(struct finder *finder, const char *start)
{
    struct parser *parser = finder->parser;
    const char *inside = start + parser->open.len;
    struct reading reading;

    if (*inside == '#' && space_at(inside + 1))
        return add_comment(finder, start);
    if (!may_be_tag(parser, start) || !read_tag(parser, start, &reading))
        return start + 1;

    struct tag tag = {.span = lexer_span(&reading.lexer)};
    if (reading.lexer.first.kind != TAG_INCLUDE && reading.lexer.first.kind != TAG_EMBED)
        parser_count(parser, 0, reading.lexer.count, tag.span);
    warn_of_surprises(parser, &reading.lexer, reading.mixed);
    if (reading.misread.source)
        report_warning(parser->diagnostics, reading.misread,
                       "put the bit operator in parentheses, as in (FLAGS & 4) == 4",
                       "as in C, the comparison here is made before the bit operator");
    if (reading.unreached.source)
        report_warning(parser->diagnostics, reading.unreached, UNREACHED_FALLBACK_HINT,
                       "this fallback follows a constant, and so can never run");
    switch (reading.lexer.first.kind) {
    case TAG_VERBATIM:
        return add_verbatim(finder, &reading.lexer);
    case TAG_IF:
        tag.value = reading.test;
        outline_open(&finder->outline, BLOCKS_IF, tag, true);
        break;
    case TAG_FOR:
        tag.value = loop_with_filter(parser, reading.loop, reading.test);
        outline_open(&finder->outline, BLOCKS_FOR, tag, true);
        break;
    case TAG_MACRO:
        tag.value = reading.macro;
        outline_open(&finder->outline, BLOCKS_MACRO, tag, true);
        break;
    case TAG_SET:
        formula_find_data(reading.loop->let.value);
        tag.value = reading.loop;
        outline_leaf(&finder->outline, BLOCKS_SET, tag);
        finder->outline.last->trims = true;
        break;
    case TAG_ELSIF:
    case TAG_ELSE:
        add_branch(finder, &reading, tag);
        break;
    case TAG_INCLUDE:
    case TAG_EMBED:
        add_include(finder, tag.span, span_text(reading.file),
                    reading.lexer.first.kind == TAG_EMBED);
        break;
    case TAG_END:
        return add_end(finder, &reading, tag) ? end_of(tag.span) : start + 1;
    case TAG_PRINT:
        for (struct expr *one = reading.alternatives.list.first; one; one = one->next)
            formula_find_data(one);
        if (!reading.alternatives.block) {
            add_formula(finder, &reading, tag);
            break;
        }
        /* fall through */
    default:
        return add_expression(finder, &reading, tag) ? end_of(tag.span) : start + 1;
    }
    return end_of(tag.span);
}

static void report_unclosed(struct parser *parser, int token, struct tag opener)
{
    const char *hint = arena_format(parser->arena, "close it with %s", parser_tag(parser, "END"));

    if (token == BLOCKS_DO) {
        report_warning(parser->diagnostics, opener.span, hint,
                       "this DO block is never closed, so it is text");
    } else {
        const char *rest = end_of(opener.span);
        const char *word = token == BLOCKS_IF ? "IF" : token == BLOCKS_FOR ? "FOR" : "MACRO";
        const char *guess = arena_format(parser->arena, "END%s", word);

        if (strstr(rest, parser_tag(parser, guess)))
            hint = arena_format(parser->arena, "%s, since %s is only a key", hint, guess);
        report_error(parser->diagnostics, opener.span, hint, "this %s is never closed", word);
    }
}

struct node *parse_personify(struct parser *parser)
{
    struct finder finder = {.parser = parser};
    const char *at = parser->source->text;

    outline_start(&finder.outline, parser);
    while (!parser->gave_up && (at = find_opener(parser, at)) != NULL)
        at = add_tag(&finder, at);
    outline_finish(&finder.outline, report_unclosed);
    blocks_parse(parser, &finder.outline);
    return finder.outline.body;
}
