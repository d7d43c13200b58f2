/* Splits the inside of what may be a Personify tag into the tokens of tag.y. */
#ifndef PFYC_PERSONIFY_LEXER_H
#define PFYC_PERSONIFY_LEXER_H

#include "read/parse/scanner.h"

struct token {
    int kind;
    struct span span;
};

/* Each reading of a tag takes more than the one before. What an earlier one accepts keeps the
 * meaning that it has there, so older templates stay as they are. */
enum vocabulary {
    READS_KEYS,       /* every word is a key */
    READS_STATEMENTS, /* IF, FOR and the like are words of the language */
    READS_FORMULAS    /* and the operators of C, [= …], SET, TO and arguments in parentheses */
};

struct lexer {
    struct scanner scanner;
    const char *tag; /* its opening delimiter */
    enum vocabulary vocabulary;
    size_t count; /* of tokens so far */
    struct token first, previous, current;
    size_t depth, deepest; /* of parentheses */
    bool expects_item;     /* an argument or alternative comes next, and may be unquoted */

    /* Where formulas are read. The depths are those inside the parenthesis, and 0 for none. */
    bool is_formula;    /* the tag as a whole is one */
    size_t item_depth;  /* of the outermost call whose arguments may be unquoted */
    size_t group_depth; /* of the argument in parentheses within that */
    size_t brackets;
    bool may_have_group; /* an argument starts with a parenthesis */

    /* What warnings are made from. */
    bool has_syntax;           /* an operator or a call came before the current token */
    struct span bare_argument; /* the last without quotes that could be arithmetic */
    struct span curly;         /* an unquoted string that starts with a curly quote */
    struct span fallback;      /* the latest token after a | that starts with a quote */
    struct span inner_tag;     /* an unquoted string that seems to hold the start of a tag */
};

void lexer_start(struct lexer *lexer, const struct parser *parser, const char *tag,
                 enum vocabulary vocabulary);

/* Whether a tag, by its first token, may be one that is a formula as a whole. */
bool starts_formula(const struct lexer *lexer);

/* Moves on to the next token and gives its kind. The closing delimiter is the end of the input.
 * Stop there, or at the first token that is TAG_INVALID. */
int lexer_next(struct lexer *lexer);

/* The kind of the token that `lexer_next` would give. */
int lexer_peek(const struct lexer *lexer);

/* From the opening delimiter to the end of the current token. */
struct span lexer_span(const struct lexer *lexer);

bool is_curly_quote(const char *text);

/* Whether a key is a number, or digits and dots such as a version. */
bool is_numeric_key(struct slice key);

#endif
