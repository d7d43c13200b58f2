/* One way to read a script: just enough JavaScript to tell code, strings, comments and regexes
 * apart. */
#ifndef PFYC_ESCAPE_SCRIPT_READING_H
#define PFYC_ESCAPE_SCRIPT_READING_H

#include "analyse/escape/word.h"

enum {
    MAX_OPEN_BRACKETS = 48
};

/* A reading gets each character beyond ASCII as one of these, or as a space. */
#define OTHER_LETTER '\x80'
#define LINE_SEPARATOR '\x81'

enum script_state {
    SCRIPT_CODE,
    SCRIPT_SLASH, /* which starts a comment, a regex or a division */
    SCRIPT_SINGLE,
    SCRIPT_DOUBLE,
    SCRIPT_BACKTICK,
    SCRIPT_REGEX,
    SCRIPT_CLASS, /* of a regex */
    SCRIPT_LINE_COMMENT,
    SCRIPT_BLOCK_COMMENT,
    SCRIPT_INVALID, /* no engine reads the script this way */
    SCRIPT_LOST
};

/* The unfinished token that the next byte may continue. */
enum script_token {
    TOKEN_NONE,
    TOKEN_WORD,
    TOKEN_WORD_U,      /* after \u in a name */
    TOKEN_WORD_BRACES, /* and after \u{ */
    TOKEN_INTEGER,     /* and the next three: the parts of a number */
    TOKEN_FRACTION,
    TOKEN_EXPONENT, /* just after its e */
    TOKEN_NUMBER_END,
    TOKEN_DOT,
    TOKEN_QUESTION,
    TOKEN_QUESTION_DOT,
    TOKEN_EQUALS,
    TOKEN_HASH,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_FIRST_MINUS, /* and the next: --> starts a comment at the start of a line */
    TOKEN_FIRST_MINUSES,
    TOKEN_LESS, /* and the next two: <!-- starts one anywhere */
    TOKEN_LESS_BANG,
    TOKEN_LESS_BANG_DASH,
    TOKEN_DOLLAR, /* in a backtick string */
    TOKEN_STAR,   /* in a comment */
    TOKEN_BACKSLASH,
    TOKEN_RETURN /* a CR after a backslash */
};

/* What the grammar allows next, which decides what a slash, a brace or a word is. */
enum expectation {
    /* A slash starts a regex. */
    EXPECT_STATEMENT,
    EXPECT_OPERAND,
    EXPECT_RESULT,     /* after return: an operand, or on the next line a statement */
    EXPECT_LABEL,      /* after break and continue */
    EXPECT_ARROW_BODY, /* an operand or a block */
    EXPECT_EXPORT,     /* after default: an operand or a declaration */
    EXPECT_BINDING,    /* after var and const */
    EXPECT_LIST_ITEM,  /* after a comma between operands or bindings */
    EXPECT_CONDITION,  /* after if, while and with */
    EXPECT_LOOP_HEAD,
    EXPECT_ANY_START, /* a statement or an operand */

    EXPECT_ANYTHING, /* a slash may be either */

    /* A slash divides. */
    EXPECT_OPERATOR,
    EXPECT_OPERATOR_OR_END, /* a declaration may end with this line */
    EXPECT_AFTER_LET,       /* which may be a name, like the next two */
    EXPECT_AFTER_ASYNC,
    EXPECT_MODULE, /* after from and import */
    EXPECT_PROPERTY
};

/* All zeros is the start of a script. */
struct script_reading {
    unsigned char state, token, expects;
    unsigned char expected;    /* before a sign or `async`, while that matters */
    unsigned char escape_left; /* bytes that an escape sequence still takes */
    unsigned char in_line;     /* a token stands earlier on this line */
    unsigned char indexable;   /* a [ here would start an index */
    unsigned char forgot;      /* more may be open than `open` says */
    unsigned char depth, open[MAX_OPEN_BRACKETS];
    struct word word;
};

static inline bool byte_is_in_name(char byte)
{
    return byte_is_alphanumeric(byte) || byte == '_' || byte == '$' || byte == OTHER_LETTER;
}

static inline bool byte_ends_line(char byte)
{
    return byte == '\n' || byte == '\r' || byte == LINE_SEPARATOR;
}

/* ---- script_text.c ---- */

/* A slash that may be either must have been decided by the caller, unless it starts a comment. */
void reading_read(struct script_reading *reading, char byte);

/* For a slash that has turned out to start no comment. */
void reading_end_slash(struct script_reading *reading);

/* ---- script_code.c ---- */

void reading_read_code(struct script_reading *reading, char byte);
void reading_end_word(struct script_reading *reading);
void reading_end_operand(struct script_reading *reading);
void reading_end_line(struct script_reading *reading);
void reading_open_hole(struct script_reading *reading);

/* Forgets a word that cannot become a keyword. */
void reading_settle(struct script_reading *reading);

/* Forgets the open brackets that matter only to a slash directly after a brace. */
void reading_widen(struct script_reading *reading);

#endif
