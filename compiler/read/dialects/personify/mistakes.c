#include "read/dialects/personify/mistakes.h"

#include <string.h>

#include "read/dialects/personify/expressions.h"
#include "read/dialects/personify/surroundings.h"
#include "read/dialects/personify/tag.h"
#include "tree/doubts.h"

enum {
    /* Shorter keys are everywhere in regexes and minified code. */
    TELLING_KEY_LENGTH = 3,
    CURLY_QUOTE_LENGTH = 3
};

#define CURLY_HINT "only straight quotes (\") make a string"
#define NESTING_HINT \
    "tags do not nest: write a key alone, and put an index in parentheses: (LIST[I])"

/* Brackets that are no tag, and what is known about them. */
struct suspect {
    const struct parser *parser;
    const struct lexer *lexer;
    const char *refused; /* the text from the token that the grammar refused */
    const char *end;     /* after the closing delimiter; NULL if none is near */
    bool has_long_key;
};

bool is_statement_word(int kind)
{
    return kind == TAG_IF || kind == TAG_ELSIF || kind == TAG_ELSE || kind == TAG_FOR ||
           kind == TAG_INCLUDE || kind == TAG_VERBATIM;
}

static bool is_operator(int kind)
{
    return kind == TAG_BAR || kind == TAG_OR || kind == TAG_AND;
}

static bool is_upper(char byte)
{
    return byte >= 'A' && byte <= 'Z';
}

static bool has_space(struct span span)
{
    struct slice text = span_text(span);

    for (size_t i = 0; i < text.len; i++) {
        if (space_at(text.data + i))
            return true;
    }
    return false;
}

static bool in_code(const struct suspect *suspect)
{
    return seems_code(suspect->parser, suspect->lexer->tag);
}

static bool in_prose(const struct suspect *suspect)
{
    return !in_code(suspect) && !seems_link(suspect->parser, suspect->lexer->tag, suspect->end);
}

static const char *test_hint(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;
    char refused = *suspect->refused;

    if (refused == '=')
        return "compare with ==";
    if (refused == '\'')
        return "a string needs double quotes";
    if (refused >= 'a' && refused <= 'z')
        return "keys are in upper case, and a string in a test needs quotes";
    if (lexer->current.kind == TAG_DO)
        return "the IF statement takes no DO";
    if (lexer->depth > 0 && lexer->current.kind == TAG_CLOSE)
        return "a ) is missing";
    return "a test is made of keys, calls, numbers and strings, with the operators of C";
}

static const char *statement_hint(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;

    switch (lexer->first.kind) {
    case TAG_IF:
    case TAG_ELSIF:
        return test_hint(suspect);
    case TAG_FOR:
        return "write FOR ITEM IN LIST, or FOR KEY, VALUE IN MAP";
    case TAG_INCLUDE:
    case TAG_EMBED:
        return "write the file's name in double quotes, and nothing after it";
    case TAG_ELSE:
        return span_is(lexer->current.span, "IF") ? "write ELSIF" : NULL;
    case TAG_END:
        if (lexer->count > 2 || is_operator(lexer->current.kind))
            return "alternatives follow END after a single |, as they would follow a key";
        return is_statement_word(lexer->current.kind) || lexer->current.kind == TAG_DO
                   ? "END alone closes every kind of block"
                   : NULL;
    default:
        return NULL;
    }
}

/* For a key that no operator or call follows. */
static const char *key_hint(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;
    const char *word = suspect->refused;
    const char *word_end = word;

    if (span_is(lexer->first.span, "ELIF") || span_is(lexer->first.span, "ELSEIF"))
        return "write ELSIF";
    if (!suspect->has_long_key ||
        is_word_byte(lexer->first.span.source->text[lexer->first.span.end]))
        return NULL;
    if (!suspect->end) {
        bool is_closed = closes_later(suspect->parser, suspect->refused);
        return is_closed || in_code(suspect) ? NULL : "the tag is never closed";
    }

    if (lexer->current.kind == TAG_STRING && lexer_peek(lexer) == TAG_CLOSE && in_prose(suspect))
        return "is a | missing before the string?";
    if (starts_with(word, slice_of("& ")) && is_upper(word[2]) && is_upper(word[3]) &&
        in_prose(suspect))
        return "write && for \"and\"";

    while (is_upper(*word_end))
        word_end++;
    if (word_end - word >= TELLING_KEY_LENGTH &&
        word_end + suspect->parser->close.len == suspect->end && in_prose(suspect))
        return "a key is one word, made of capitals, digits, _ and .";
    return NULL;
}

/* For a tag that closes too early. No code does that, but a regex's class may. */
static const char *early_close_hint(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;
    bool is_telling = has_space(lexer_span(lexer)) || (suspect->has_long_key && !in_code(suspect));

    if (lexer->scanner.openers > 0)
        return lexer->inner_tag.source && in_prose(suspect) ? NESTING_HINT : NULL;
    if (is_operator(lexer->previous.kind))
        return is_telling ? "the operator needs something after it; \"\" is an empty string" : NULL;
    return is_telling || lexer->previous.kind == TAG_STRING ||
                   (suspect->has_long_key && lexer->previous.kind == TAG_KEY)
               ? "a ) is missing"
               : NULL;
}

static const char *syntax_hint(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;
    int previous = lexer->previous.kind;
    int refused = lexer->current.kind;

    if (refused == TAG_BAR && lexer->depth > 0)
        return "in an argument, write || for a fallback";
    if (previous == TAG_STRING || *suspect->refused == '"')
        return "is a quote missing? A string cannot hold one";
    if (previous == TAG_RIGHT && starts_with(suspect->refused, slice_of("do")))
        return "write DO in upper case";
    if (previous == TAG_RIGHT && *suspect->refused == '.')
        return "no key can follow a call: leave out an empty (), or SET a variable to the result";
    if (!suspect->end)
        return "the tag is never closed";
    if (previous == TAG_OR || previous == TAG_AND)
        return "after && and ||, keys are in upper case and a string needs quotes";
    if (refused == TAG_COMMA || refused == TAG_RIGHT)
        return "no argument may be empty, and a string that holds , ) or | needs quotes";
    return "alternatives are joined by |, and operands by && or ||";
}

/* Whether a string after | runs over the tag's end. Code has no use for a | before a string. */
static bool has_open_fallback(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;

    return lexer->fallback.source && lexer->fallback.start >= lexer->previous.span.start &&
           has_space(span_join(lexer->first.span, lexer->fallback));
}

/* Whether a string that opens with a straight quote seems to close with a curly one. */
static bool has_curly_end(const struct suspect *suspect)
{
    struct span fallback = suspect->lexer->fallback;
    const char *quote = fallback.source ? span_text(fallback).data : NULL;
    const char *end = quote ? nearby_close(suspect->parser, quote) : NULL;
    const char *last = end ? end - suspect->parser->close.len : NULL;

    return last && last - quote > CURLY_QUOTE_LENGTH && is_curly_quote(last - CURLY_QUOTE_LENGTH);
}

static const char *expression_hint(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;

    if (lexer->current.kind == TAG_DO && !span_is(lexer->previous.span, "TO") &&
        lexer_peek(lexer) == TAG_CLOSE)
        return "DO must follow a call, as in NAME() DO";
    if (!lexer->has_syntax)
        return key_hint(suspect);
    if (lexer->current.kind == TAG_CLOSE)
        return early_close_hint(suspect);

    bool is_telling = suspect->has_long_key || has_space(lexer_span(lexer));
    return is_telling && (in_prose(suspect) || has_open_fallback(suspect)) ? syntax_hint(suspect)
                                                                           : NULL;
}

/* What to do about the brackets, or NULL if they do not look like a tag. */
static const char *hint_for(const struct suspect *suspect)
{
    const struct lexer *lexer = suspect->lexer;
    const char *after_first = suspect->parser->source->text + lexer->first.span.end;
    bool is_statement = lexer->first.kind != TAG_KEY;

    if (is_operator(lexer->first.kind)) {
        bool has_key = after_first[0] == ' ' && is_upper(after_first[1]);
        return has_key && in_prose(suspect) ? "the operator needs something before it" : NULL;
    }
    if (is_statement &&
        (!space_at(after_first) || seems_link(suspect->parser, lexer->tag, suspect->end)))
        return NULL;
    if (lexer->curly.source || has_curly_end(suspect) ||
        (is_curly_quote(suspect->refused) && (is_statement || lexer->has_syntax)))
        return "it has curly quotes, and " CURLY_HINT;
    return is_statement ? statement_hint(suspect) : expression_hint(suspect);
}

static bool is_arithmetic(int kind)
{
    return kind == TAG_PLUS || kind == TAG_MINUS || kind == TAG_TIMES || kind == TAG_SLASH ||
           kind == TAG_PERCENT || kind == TAG_SHIFT_LEFT || kind == TAG_SHIFT_RIGHT ||
           kind == TAG_AMPERSAND;
}

/* Reads text again, as keys and numbers with an operator between each two. Gives NULL if it is not.
 */
static struct lookalike *add_if_arithmetic(struct parser *parser, const char *tag, struct span span)
{
    struct slice text = span_text(span);
    struct expr_list keys = {0};
    bool wants_operand = true, has_number = false, has_long_key = false;
    size_t operators = 0;
    struct lexer again;

    lexer_start(&again, parser, tag, READS_FORMULAS);
    again.scanner.cursor = text.data;
    again.is_formula = true;
    again.count = 1;
    while (again.scanner.cursor < text.data + text.len && lexer_next(&again) != TAG_CLOSE) {
        int kind = again.current.kind;
        if (kind == (wants_operand ? TAG_LEFT : TAG_RIGHT))
            continue;
        if (wants_operand ? kind != TAG_KEY && kind != TAG_NUMBER : !is_arithmetic(kind))
            return NULL;
        if (kind == TAG_KEY)
            keys = expr_list_add(keys, key_path(parser, again.current.span));
        has_long_key |= kind == TAG_KEY && span_text(again.current.span).len >= TELLING_KEY_LENGTH;
        has_number |= kind == TAG_NUMBER;
        operators += !wants_operand;
        wants_operand = !wants_operand;
    }
    if (!parser->lookalikes || wants_operand || !operators || !keys.first ||
        (!has_long_key && !has_space(span)))
        return NULL;

    struct lookalike *found = ARENA_NEW(parser->arena, struct lookalike);
    *found = (struct lookalike){span, keys.first, has_number && has_long_key && has_space(span),
                                .earlier = *parser->lookalikes};
    return *parser->lookalikes = found;
}

static void doubt_brackets(struct parser *parser, const struct suspect *suspect)
{
    struct span inside = parser_span(parser, suspect->lexer->tag + parser->open.len,
                                     suspect->end - parser->close.len);
    struct lookalike *found = add_if_arithmetic(parser, suspect->lexer->tag, inside);

    if (found)
        found->hint = arena_format(
            parser->arena, "write %s= %s%s to compute it, or put it in a VERBATIM block",
            parser->open.data, span_excerpt(parser->arena, inside), parser->close.data);
}

static void doubt_argument(struct parser *parser, const struct lexer *lexer)
{
    struct lookalike *found = add_if_arithmetic(parser, lexer->tag, lexer->bare_argument);

    if (found) {
        found->is_argument = true;
        found->hint = arena_format(parser->arena, "write (%s) to compute it, or put it in quotes",
                                   span_excerpt(parser->arena, found->span));
    }
}

static void doubt_call(struct parser *parser, const struct lexer *lexer, struct span span)
{
    struct lookalike *found = ARENA_NEW(parser->arena, struct lookalike);

    *found = (struct lookalike){.span = span,
                                .hint = lexer->inner_tag.source ? NESTING_HINT : NULL,
                                .callee = key_path(parser, lexer->first.span)->path.steps->key,
                                .earlier = *parser->lookalikes};
    *parser->lookalikes = found;
}

void warn_if_mistyped(struct parser *parser, const struct lexer *lexer)
{
    const struct diagnostics *diagnostics = parser->diagnostics;
    struct slice first = span_text(lexer->first.span);
    size_t reported =
        diagnostics->warnings_are_errors ? diagnostics->errors : diagnostics->warnings;

    if (reported > MAX_SHOWN_MESSAGES || !(is_upper(*first.data) || is_operator(lexer->first.kind)))
        return;

    const char *refused = span_text(lexer->current.span).data;
    struct suspect suspect = {parser, lexer, refused, nearby_close(parser, refused),
                              first.len >= TELLING_KEY_LENGTH};
    const char *hint = hint_for(&suspect);
    struct span span = parser_span(parser, lexer->tag, suspect.end ? suspect.end : refused);
    if (hint) {
        report_warning(parser->diagnostics, span, hint,
                       "this looks like a tag, but is not valid, so it is text");
    } else if (parser->lookalikes && lexer->first.kind == TAG_KEY && first.data[first.len] == '(') {
        doubt_call(parser, lexer, span);
    } else if (suspect.end && lexer->count == 2 && lexer->first.kind == TAG_KEY &&
               in_prose(&suspect)) {
        doubt_brackets(parser, &suspect);
    }
}

void warn_of_surprises(struct parser *parser, const struct lexer *lexer, struct span mixed)
{
    if (lexer->bare_argument.source && !seems_code(parser, lexer->tag))
        doubt_argument(parser, lexer);
    if (lexer->curly.source) {
        report_warning(parser->diagnostics, lexer->curly, CURLY_HINT,
                       "curly quotes in a tag are printed as they are");
    }
    if (lexer->inner_tag.source && !seems_code(parser, lexer->tag)) {
        report_warning(parser->diagnostics, lexer->inner_tag, NESTING_HINT,
                       "this is an unquoted string, not a tag");
    }
    if (mixed.source && (has_space(lexer_span(lexer)) || !seems_code(parser, lexer->tag))) {
        report_warning(parser->diagnostics, mixed,
                       "A && B || C means A && (B || C); write | for a fallback to the whole",
                       "&& and || are mixed, and group to the right with no precedence");
    }
}

void warn_of_open_comment(struct parser *parser, struct span start)
{
    struct slice text = span_text(start);

    if (seems_code(parser, text.data) ||
        seems_link(parser, text.data, nearby_close(parser, text.data + text.len)))
        return;
    report_warning(parser->diagnostics, start,
                   arena_format(parser->arena, "close it with a space and #%s", parser->close.data),
                   "this comment is never closed, so it is text");
}

/* A bar that is drawn as [=   ] has no key, and prose such as [SET UP] no equals sign. */
void warn_of_broken_formula(struct parser *parser, const struct lexer *lexer)
{
    const char *refused = span_text(lexer->current.span).data;
    const char *end = nearby_close(parser, refused);
    struct lexer again;

    if (!end)
        return;
    lexer_start(&again, parser, lexer->tag, READS_FORMULAS);
    bool is_set = lexer_next(&again) == TAG_SET;
    int second = lexer->count > 1 ? lexer_next(&again) : TAG_INVALID;
    if (is_set ? !memchr(lexer->tag, '=', (size_t)(end - lexer->tag))
               : second != TAG_KEY && second != TAG_LEFT && second != TAG_NUMBER)
        return;

    bool is_word = is_word_byte(*refused) && !is_upper(*refused);
    report_note(parser->diagnostics, parser_span(parser, lexer->tag, end),
                is_word ? "keys are in upper case, and text stands in double quotes"
                        : "mend the expression, or put this text in a VERBATIM block",
                "this looks like an expression, but goes wrong at '%s', so it is text",
                span_excerpt(parser->arena, parser_span(parser, refused, end)));
}
