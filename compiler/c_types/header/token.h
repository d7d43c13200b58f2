/* The tokens of C headers, and the stages that make them: lexer, macros and directives. */
#ifndef PFYC_HEADER_TOKEN_H
#define PFYC_HEADER_TOKEN_H

#include "c_types/header/header.h"

/* Punctuation of one character is its own kind. */
enum c_token_kind {
    TOKEN_END,
    TOKEN_WORD = 128,
    TOKEN_NUMBER,
    TOKEN_CHARACTER,
    TOKEN_STRING,
    TOKEN_PASTE,
    TOKEN_ELLIPSIS,
    TOKEN_OR,
    TOKEN_AND,
    TOKEN_EQUAL,
    TOKEN_UNEQUAL,
    TOKEN_AT_MOST,
    TOKEN_AT_LEAST,
    TOKEN_SHIFT_LEFT,
    TOKEN_SHIFT_RIGHT,
    TOKEN_SCOPE,
    TOKEN_OTHER
};

enum {
    QUOTATION_BITS = 18
};

struct c_token {
    unsigned char kind;
    bool starts_line : 1, follows_space : 1;
    bool is_final : 1;  /* a macro's name inside its own expansion */
    bool is_unsure : 1; /* from a macro that the C compiler may define otherwise */
    bool is_spaced : 1; /* as `follows_space`, but in the text that macros have made */
    bool is_pasted : 1; /* it is the rest of the token before it, with which it makes no word */
    unsigned quotation : QUOTATION_BITS; /* of a string that # has made: its number, from 1 */
    uint32_t extent; /* from an opening bracket to its partner; 0 if it has none */
    struct span span;
    struct c_symbol *symbol; /* of a word */
    const struct c_guard *guard;
};

struct c_tokens {
    struct c_token *items;
    size_t count, capacity;
};

/* The tokens from `at` up to, and without, `end`. */
struct c_range {
    const struct c_token *at, *end;
};

/* Where a value is written. Only previews read it, through values.h. */
struct c_definition {
    struct c_range written;     /* an expression, or with a `name` all of the declaration */
    const struct c_token *name; /* perhaps a copy */
    const struct c_type *type;  /* NULL for an expression */
    struct c_scope *scope;
    size_t order; /* among all definitions */
    bool is_enumerator;
    bool follows_unread;           /* a macro before it may stand for any number of enumerators */
    struct c_definition *namesake; /* the one before it of the same symbol */
    struct c_definition *previous, *next; /* in an enum's body */
    const struct c_constant *value;       /* once it has been asked for */
};

struct c_macro {
    struct c_range body;
    struct c_symbol **parameters;
    size_t parameter_count;
    bool takes_arguments, is_expanding;
    struct span span;
    const struct c_guard *guard;
    struct c_definition *expansion; /* once its value has been asked for */
};

/* The state of one header_read. */
struct c_reader {
    struct compilation *compilation;
    struct arena *arena;
    struct c_header *header;
    struct table files;          /* by identity */
    struct c_tokens tokens;      /* what is left once directives and macros are done */
    const struct c_guard *guard; /* of the text whose macros are being expanded */
    ptrdiff_t open_brackets;
    size_t work_left; /* grows with the input, so that no macro or include can take for ever */
    bool gave_up;
    bool in_prelude;
    unsigned depth;

    struct names quotations; /* the texts that # has made */
    size_t definition_count;
    bool is_evaluating; /* for a preview, which reports nothing */
    size_t value_work, value_allowance;

    struct table *sources; /* by identity; a second reading as C++ loads none again */
    bool includes_arduino;
    struct c_scope *scope, **scopes; /* of C++. The first of all is the global one. */
    size_t scope_count, visits;
    unsigned only_spells;
};

struct c_lexer {
    struct c_reader *reader;
    const struct source *source;
    const unsigned char *cursor;
};

struct c_lexer c_lexer_start(struct c_reader *reader, const struct source *source);
struct c_token c_lexer_next(struct c_lexer *lexer);

struct c_symbol *symbol_for(struct c_reader *reader, struct slice name);
void tokens_add(struct c_reader *reader, struct c_tokens *tokens, struct c_token token);
struct c_range tokens_range(const struct c_tokens *tokens);
bool token_is_word(const struct c_token *token, const char *word);

/* In the reader's present scope. `name` and `type` are NULL for a mere expression. */
struct c_definition *definition_new(struct c_reader *reader, struct c_range written,
                                    const struct c_token *name, const struct c_type *type);
void symbol_define(struct c_symbol *symbol, struct c_definition *definition);

/* Takes from `work_left`. Once that is used up, reports it at `span` and gives false. */
bool reader_spend(struct c_reader *reader, size_t work, struct span span);

/* Reads what follows #define. */
void macro_define(struct c_reader *reader, struct c_range line, const struct c_guard *guard);

/* Appends `input` with its macros replaced. The operand of `defined` is left alone. */
void macros_expand(struct c_reader *reader, struct c_range input, struct c_tokens *out);

/* What a macro without arguments stands for at the headers' end. It becomes the reader's tokens. */
struct c_range macro_expansion(struct c_reader *reader, struct c_symbol *symbol);

/* Where the value is not known, it is the one that holds if no further macros are defined. */
struct c_number {
    int64_t value;
    bool known;
};

struct c_number condition_evaluate(struct c_reader *reader, struct c_range line);
struct c_number condition_defined(const struct c_symbol *symbol);

/* Appends a file's tokens, and those of the files that it includes, to the reader's. */
void preprocess(struct c_reader *reader, const struct source *source);

#endif
