#include "read/dialects/personify/lexer.h"

#include "read/dialects/personify/tag.h"

/*!re2c
    re2c:api = custom;
    re2c:api:style = free-form;
    re2c:yyfill:enable = 0;
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYPEEK = "scanner_peek(scanner)";
    re2c:define:YYSKIP = "scanner->cursor++;";
    re2c:define:YYBACKUP = "marker = scanner->cursor;";
    re2c:define:YYRESTORE = "scanner->cursor = marker;";

    digits = [0-9]+;
    number = "-"? digits ("." digits)? ([eE] [+-]? digits)?;
    key = [A-Z0-9] [A-Z0-9_.]*;
    unquoted = [^\x00"),|]+;
*/

static void skip_spaces(struct scanner *scanner)
{
    for (size_t len; (len = space_at(scanner->cursor)) != 0;)
        scanner->cursor += len;
}

/* A string has no escapes, and the delimiters mean nothing in it. */
static int scan_string(struct scanner *scanner)
{
    const struct source *source = scanner->parser->source;
    size_t left = source->len - (size_t)(scanner->cursor - source->text);
    const char *quote = memchr(scanner->cursor, '"', left);

    if (!quote)
        return TAG_INVALID;
    scanner->cursor = quote + 1;
    return TAG_STRING;
}

static int scan_token(struct scanner *scanner)
{
    const char *marker = scanner->cursor;

    if (scanner_at_close(scanner)) {
        scanner->cursor += scanner->parser->close.len;
        return TAG_CLOSE;
    }
    /*!re2c
        "DO"   { return TAG_DO; }
        "END"  { return TAG_END; }
        number { return TAG_NUMBER; }
        key    { return TAG_KEY; }
        ["]    { return scan_string(scanner); }
        "|"    { return TAG_BAR; }
        "||"   { return TAG_OR; }
        "&&"   { return TAG_AND; }
        "!"    { return TAG_NOT; }
        "=="   { return TAG_EQUAL; }
        "!="   { return TAG_UNEQUAL; }
        "<"    { return TAG_LESS; }
        "<="   { return TAG_LESS_OR_EQUAL; }
        ">"    { return TAG_GREATER; }
        ">="   { return TAG_GREATER_OR_EQUAL; }
        "("    { return TAG_LEFT; }
        ")"    { return TAG_RIGHT; }
        ","    { return TAG_COMMA; }
        *      { scanner->cursor--; return TAG_INVALID; }
    */
}

/* The tokens that only formulas have. Gives TAG_INVALID, and stays where it is, for any other. */
static int scan_formula_token(struct scanner *scanner)
{
    const char *start = scanner->cursor;
    const char *marker = start;

    if (scanner_at_close(scanner))
        return TAG_INVALID;
    /*!re2c
        "0" [xX] [0-9a-fA-F]+ | "0" [bB] [01]+ { return TAG_NUMBER; }
        "true"                 { return TAG_TRUE; }
        "false"                { return TAG_FALSE; }
        "null"                 { return TAG_NULL; }
        "." key                { return TAG_STEPS; }
        "+"                    { return TAG_PLUS; }
        "-"                    { return TAG_MINUS; }
        "*"                    { return TAG_TIMES; }
        "/"                    { return TAG_SLASH; }
        "%"                    { return TAG_PERCENT; }
        "~"                    { return TAG_TILDE; }
        "<<"                   { return TAG_SHIFT_LEFT; }
        ">>"                   { return TAG_SHIFT_RIGHT; }
        "&"                    { return TAG_AMPERSAND; }
        "^"                    { return TAG_CARET; }
        "?"                    { return TAG_QUESTION; }
        ":"                    { return TAG_COLON; }
        "="                    { return TAG_ASSIGN; }
        "["                    { return TAG_OPEN_INDEX; }
        "]"                    { return TAG_CLOSE_INDEX; }
        "&&" | "=="            { scanner->cursor = start; return TAG_INVALID; }
        *                      { scanner->cursor = start; return TAG_INVALID; }
    */
}

static void scan_unquoted(struct scanner *scanner)
{
    /*!re2c
        unquoted { return; }
        *        { scanner->cursor--; return; }
    */
}

static int scan_spaced_token(struct scanner *scanner)
{
    skip_spaces(scanner);
    return scan_token(scanner);
}

/* Whether an argument or alternative is an expression. It reads no further than an unquoted string
 * could reach, and a call is taken for one unless the tag closes first. */
static bool item_is_expression(const struct lexer *lexer)
{
    struct scanner ahead = lexer->scanner;

    for (;;) {
        int operand = scan_spaced_token(&ahead);
        if (operand != TAG_KEY && operand != TAG_NUMBER)
            return operand == TAG_STRING;

        int next = scan_spaced_token(&ahead);
        if (next == TAG_LEFT && operand == TAG_KEY) {
            if (lexer->depth > 0 || *ahead.parser->close.data == ')')
                return true;
            scan_unquoted(&ahead);
            return !scanner_at_close(&ahead);
        }
        if (next != TAG_AND) {
            return next == TAG_BAR || next == TAG_OR || next == TAG_COMMA || next == TAG_RIGHT ||
                   next == TAG_CLOSE;
        }
    }
}

static struct token read_unquoted(struct lexer *lexer)
{
    struct scanner *scanner = &lexer->scanner;
    const struct parser *parser = scanner->parser;
    const char *start = scanner->cursor;
    unsigned openers = scanner->openers;

    scan_unquoted(scanner);
    const char *end = scanner->cursor;
    for (size_t len; (len = space_before(start, end)) != 0;)
        end -= len;

    struct span span = parser_span(parser, start, end);
    if (end > start && is_curly_quote(start))
        lexer->curly = span;
    if (end > start && lexer->depth > 0 && *start >= 'A' && *start <= 'Z' &&
        memchr(start, ' ', (size_t)(end - start)))
        lexer->bare_argument = span;
    const char *inner =
        scanner->openers > openers ? find_delimiter(start, end, parser->open) : NULL;
    if (inner && inner[parser->open.len] >= 'A' && inner[parser->open.len] <= 'Z')
        lexer->inner_tag = span;
    return (struct token){TAG_UNQUOTED, span};
}

static bool reads_operators(const struct lexer *lexer)
{
    return lexer->group_depth || (lexer->is_formula && !lexer->item_depth);
}

/* The tokens with which a formula starts, and that are no part of it. */
static int scan_opening(struct lexer *lexer)
{
    struct scanner *scanner = &lexer->scanner;
    const char *start = scanner->cursor;

    if (lexer->count == 0 && start == lexer->tag + scanner->parser->open.len && *start == '=' &&
        space_at(start + 1)) {
        scanner->cursor++;
        return TAG_PRINT;
    }
    if (lexer->previous.kind == TAG_IN)
        return TAG_FORMULA;
    if (lexer->expects_item && lexer->depth > 0 && *start == '(') {
        scanner->cursor++;
        return TAG_GROUP;
    }
    return TAG_INVALID;
}

static struct token read_token(struct lexer *lexer)
{
    struct scanner *scanner = &lexer->scanner;

    skip_spaces(scanner);
    const char *start = scanner->cursor;
    int kind = lexer->vocabulary == READS_FORMULAS ? scan_opening(lexer) : TAG_INVALID;
    lexer->may_have_group |= lexer->expects_item && *start == '(';
    if (kind == TAG_INVALID && lexer->expects_item && !item_is_expression(lexer)) {
        struct token unquoted = read_unquoted(lexer);
        if (unquoted.span.end > unquoted.span.start)
            return unquoted;
    }
    if (kind == TAG_INVALID && reads_operators(lexer))
        kind = scan_formula_token(scanner);
    if (kind == TAG_INVALID)
        kind = scan_token(scanner);
    return (struct token){kind, parser_span(scanner->parser, start, scanner->cursor)};
}

static int statement_word(struct slice word, char after)
{
    static const struct {
        struct slice word;
        int kind;
    } words[] = {
        {{"IF", 2}, TAG_IF},   {{"ELSIF", 5}, TAG_ELSIF},     {{"ELSE", 4}, TAG_ELSE},
        {{"FOR", 3}, TAG_FOR}, {{"INCLUDE", 7}, TAG_INCLUDE}, {{"VERBATIM", 8}, TAG_VERBATIM},
    };

    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (word.len == words[i].word.len && slice_equal(word, words[i].word))
            return words[i].kind == TAG_IF && after == '(' ? TAG_KEY : words[i].kind;
    }
    return TAG_KEY;
}

static bool number_can_be_key(struct slice number)
{
    for (size_t i = 0; i < number.len; i++) {
        if (is_one_of(number.data[i], "+-e"))
            return false;
    }
    return true;
}

static bool ends_operand(int kind)
{
    return kind == TAG_KEY || kind == TAG_NUMBER || kind == TAG_STRING || kind == TAG_RIGHT ||
           kind == TAG_CLOSE_INDEX || kind == TAG_STEPS || kind == TAG_TRUE || kind == TAG_FALSE ||
           kind == TAG_NULL;
}

static int kind_in_formula(const struct lexer *lexer, struct token token)
{
    int first = lexer->first.kind;
    bool is_inside = lexer->depth || lexer->brackets;

    if (token.kind == TAG_BAR && is_inside)
        return TAG_BIT_OR;
    if (token.kind == TAG_LEFT && lexer->previous.kind == TAG_KEY &&
        (lexer->group_depth || first == TAG_PRINT || first == TAG_SET || first == TAG_MACRO))
        return TAG_CALL;
    if (token.kind != TAG_KEY || first != TAG_FOR || is_inside || !ends_operand(lexer->previous.kind))
        return token.kind;
    return span_is(token.span, "TO") ? TAG_TO : span_is(token.span, "IF") ? TAG_IF : span_is(token.span, "IN") ? TAG_IN : TAG_KEY;
}

/* The added words are reserved only where a statement has them, so older templates keep their
 * keys. A number that starts an expression is a key too. */
static int kind_in_place(const struct lexer *lexer, struct token token)
{
    int previous = lexer->previous.kind;
    bool is_first = lexer->count == 0;

    if (reads_operators(lexer))
        return kind_in_formula(lexer, token);
    if (is_first && lexer->vocabulary == READS_FORMULAS && span_is(token.span, "SET"))
        return TAG_SET;
    if (is_first && lexer->vocabulary == READS_FORMULAS && span_is(token.span, "MACRO"))
        return TAG_MACRO;
    if (token.kind == TAG_NUMBER && (is_first || previous == TAG_IN))
        return number_can_be_key(span_text(token.span)) ? TAG_KEY : TAG_INVALID;
    if (token.kind != TAG_KEY || lexer->vocabulary == READS_KEYS)
        return token.kind;
    if (is_first && span_is(token.span, "EMBED")) {
        struct scanner ahead = lexer->scanner;
        skip_spaces(&ahead);
        return *ahead.cursor == '"' ? TAG_EMBED : TAG_KEY;
    }
    if (is_first || previous == TAG_END)
        return statement_word(span_text(token.span), *lexer->scanner.cursor);
    if (lexer->first.kind == TAG_FOR && previous == TAG_KEY && span_is(token.span, "IN"))
        return TAG_IN;
    return TAG_KEY;
}

static void follow_parentheses(struct lexer *lexer, int kind)
{
    struct scanner *scanner = &lexer->scanner;
    bool opens_items = kind == TAG_LEFT && lexer->previous.kind == TAG_KEY;

    if (kind == TAG_LEFT || kind == TAG_CALL || kind == TAG_GROUP)
        lexer->depth++;
    if (opens_items && !lexer->item_depth)
        lexer->item_depth = lexer->depth;
    if (kind == TAG_GROUP)
        lexer->group_depth = lexer->depth;
    if (kind == TAG_RIGHT && lexer->depth > 0)
        lexer->depth--;
    lexer->item_depth *= lexer->item_depth <= lexer->depth;
    lexer->group_depth *= lexer->group_depth <= lexer->depth;

    lexer->brackets += kind == TAG_OPEN_INDEX;
    if (kind == TAG_CLOSE_INDEX && lexer->brackets > 0) {
        lexer->brackets--;
        scanner->openers -= scanner->openers > 0; /* it cannot have started another tag */
    }
    if (lexer->depth + lexer->brackets > lexer->deepest)
        lexer->deepest = lexer->depth + lexer->brackets;

    char close = *scanner->parser->close.data;
    scanner->ignores_close = (lexer->depth > 0 && close == ')') || (lexer->brackets > 0 && close == ']');
    lexer->expects_item = !reads_operators(lexer) &&
                          (kind == TAG_BAR || (kind == TAG_COMMA && lexer->depth > 0) || opens_items);
}

void lexer_start(struct lexer *lexer, const struct parser *parser, const char *tag,
                 enum vocabulary vocabulary)
{
    *lexer = (struct lexer){.scanner = scanner_new(parser, tag), .tag = tag, .vocabulary = vocabulary};
}

bool starts_formula(const struct lexer *lexer)
{
    int kind = lexer->first.kind;
    const char *inside = lexer->tag + lexer->scanner.parser->open.len;

    return kind == TAG_IF || kind == TAG_ELSIF || kind == TAG_FOR || kind == TAG_SET ||
           span_is(lexer->first.span, "SET") || span_is(lexer->first.span, "MACRO") ||
           (*inside == '=' && space_at(inside + 1));
}

int lexer_next(struct lexer *lexer)
{
    int previous = lexer->current.kind;

    lexer->previous = lexer->current;
    lexer->has_syntax |= previous == TAG_BAR || previous == TAG_OR || previous == TAG_AND ||
                         previous == TAG_LEFT;

    struct token token = read_token(lexer);
    token.kind = kind_in_place(lexer, token);
    follow_parentheses(lexer, token.kind);
    if (previous == TAG_BAR && token.span.source->text[token.span.start] == '"')
        lexer->fallback = token.span;
    if (lexer->count++ == 0) {
        lexer->first = token;
        lexer->is_formula = lexer->vocabulary == READS_FORMULAS && starts_formula(lexer);
    }
    lexer->current = token;
    return token.kind;
}

int lexer_peek(const struct lexer *lexer)
{
    struct lexer ahead = *lexer;

    return lexer_next(&ahead);
}

struct span lexer_span(const struct lexer *lexer)
{
    return parser_span(lexer->scanner.parser, lexer->tag, lexer->scanner.cursor);
}

bool is_curly_quote(const char *text)
{
    /* U+2018 to U+201F. */
    return text[0] == '\xE2' && text[1] == '\x80' && ((unsigned char)text[2] & 0xF8) == 0x98;
}

bool is_numeric_key(struct slice key)
{
    size_t exponents = 0;

    for (size_t i = 0; i < key.len; i++) {
        if (key.data[i] == 'E' && i > 0 && i + 1 < key.len)
            exponents++;
        else if (key.data[i] != '.' && (key.data[i] < '0' || key.data[i] > '9'))
            return false;
    }
    return exponents <= 1;
}
