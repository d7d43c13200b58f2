/* Splits a header into preprocessing tokens. Any bytes at all are accepted. */
#include "c_types/header/token.h"

#include <string.h>

struct c_lexer c_lexer_start(struct c_reader *reader, const struct source *source)
{
    return (struct c_lexer){reader, source, (const unsigned char *)source->text};
}

/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = lexer->cursor;
    re2c:define:YYMARKER = marker;
    re2c:define:YYLIMIT = limit;
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    newline = "\r\n" | [\r\n];
    splice = "\\" [ \t]* newline;
    blank = [ \t\v\f\x00\x1A];
    line_comment = "//" (splice | [^\r\n])*;
    block_comment = "/" "*" ([^*] | "*"+ [^*/])* "*"* ("*" "/")?;

    letter = [a-zA-Z_$\x80-\xFF];
    word = letter (splice* (letter | [0-9]))*;
    number = "."? [0-9] ([0-9a-zA-Z_.] | [eEpP] [+-] | "'" [0-9a-fA-F])*;

    // A quote that is never closed, as in "#error don't", ends with its line.
    escape = splice | "\\" [^\r\n];
    character = "'" (escape | [^'\\\r\n])* "'"?;
    string = ["] (escape | [^"\\\r\n])* ["]?;
*/

enum {
    LEXED_SPACE = TOKEN_OTHER + 1,
    LEXED_NEWLINE,
    LONGEST_DELIMITER = 16
};

static int scan(struct c_lexer *lexer)
{
    const unsigned char *limit = (const unsigned char *)lexer->source->text + lexer->source->len;
    const unsigned char *marker = lexer->cursor;

    /*!re2c
        $ { return TOKEN_END; }
        newline { return LEXED_NEWLINE; }
        blank+ | splice | line_comment | block_comment { return LEXED_SPACE; }
        word { return TOKEN_WORD; }
        number { return TOKEN_NUMBER; }
        character { return TOKEN_CHARACTER; }
        string { return TOKEN_STRING; }
        "##" { return TOKEN_PASTE; }
        "..." { return TOKEN_ELLIPSIS; }
        "||" { return TOKEN_OR; }
        "&&" { return TOKEN_AND; }
        "==" { return TOKEN_EQUAL; }
        "!=" { return TOKEN_UNEQUAL; }
        "<=" { return TOKEN_AT_MOST; }
        ">=" { return TOKEN_AT_LEAST; }
        "<<" { return TOKEN_SHIFT_LEFT; }
        ">>" { return TOKEN_SHIFT_RIGHT; }
        "::" { return TOKEN_SCOPE; }
        * { return lexer->cursor[-1]; }
    */
}

static struct slice without_splices(struct arena *arena, struct slice word)
{
    if (!memchr(word.data, '\\', word.len))
        return word;

    struct buffer joined = {.arena = arena};
    for (size_t i = 0; i < word.len; i++) {
        if (!strchr("\\ \t\r\n", word.data[i]))
            buffer_add_char(&joined, word.data[i]);
    }
    return buffer_slice(&joined);
}

static uint32_t offset_of(const struct c_lexer *lexer)
{
    return (uint32_t)((const char *)lexer->cursor - lexer->source->text);
}

/* Moves past the rest of a raw string, if `word` starts one. */
static bool take_raw_string(struct c_lexer *lexer, struct slice word)
{
    const char *quote = (const char *)lexer->cursor;
    const char *end = lexer->source->text + lexer->source->len;

    if (*quote != '"' || word.len > strlen("u8R") || word.data[word.len - 1] != 'R' ||
        strspn(word.data, "u8UL") != word.len - 1)
        return false;

    size_t len = strcspn(quote + 1, "( )\\\r\n");
    if (len > LONGEST_DELIMITER || quote[1 + len] != '(')
        return false;

    const char *at = quote + len + 2;
    while (at < end && (*at != ')' || strncmp(at + 1, quote + 1, len) != 0 || at[1 + len] != '"'))
        at++;
    lexer->cursor = (const unsigned char *)(at < end ? at + len + 2 : end);
    return true;
}

struct c_token c_lexer_next(struct c_lexer *lexer)
{
    struct c_token token = {.starts_line = offset_of(lexer) == 0, .span.source = lexer->source};

    for (;;) {
        token.span.start = offset_of(lexer);
        int kind = scan(lexer);
        token.kind = (unsigned char)kind;
        if (kind != LEXED_SPACE && kind != LEXED_NEWLINE)
            break;
        token.follows_space = token.is_spaced = true;
        token.starts_line = token.starts_line || kind == LEXED_NEWLINE;
    }
    token.span.end = offset_of(lexer);
    if (token.kind == TOKEN_WORD && lexer->reader->header->is_cxx &&
        take_raw_string(lexer, span_text(token.span))) {
        token.kind = TOKEN_STRING;
        token.span.end = offset_of(lexer);
    } else if (token.kind == TOKEN_WORD) {
        struct slice name = without_splices(lexer->reader->arena, span_text(token.span));
        token.symbol = symbol_for(lexer->reader, name);
    }
    return token;
}
