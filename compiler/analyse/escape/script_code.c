/* Follows a script's tokens and brackets, to know whether a slash divides. */
#include "analyse/escape/script_reading.h"

/* What can be open. Square brackets never matter. */
enum opener {
    /* Braces */
    OPEN_BLOCK, /* a statement follows it */
    OPEN_BODY,  /* of a function or class that is an operand */
    OPEN_OBJECT,
    OPEN_UNKNOWN,
    OPEN_HOLE, /* the ${ of a backtick string */

    OPEN_PARENTHESIS,
    OPEN_CONDITION,
    OPEN_LOOP_HEAD,

    /* These end at a colon or at a body's brace. */
    OPEN_QUESTION,
    OPEN_OPERAND_HEAD, /* of a function or class */
    OPEN_UNKNOWN_HEAD
};

/* Only the words after which an operator is not all that can follow. */
static const struct keyword {
    const char *word;
    enum expectation next;
} keywords[] = {
    {"async", EXPECT_AFTER_ASYNC}, {"await", EXPECT_ANYTHING},    {"break", EXPECT_LABEL},
    {"case", EXPECT_OPERAND},      {"class", EXPECT_OPERATOR},    {"const", EXPECT_BINDING},
    {"continue", EXPECT_LABEL},    {"debugger", EXPECT_LABEL},    {"default", EXPECT_EXPORT},
    {"delete", EXPECT_OPERAND},    {"do", EXPECT_STATEMENT},      {"else", EXPECT_STATEMENT},
    {"export", EXPECT_STATEMENT},  {"extends", EXPECT_OPERAND},   {"for", EXPECT_LOOP_HEAD},
    {"from", EXPECT_MODULE},       {"function", EXPECT_OPERATOR}, {"if", EXPECT_CONDITION},
    {"import", EXPECT_MODULE},     {"in", EXPECT_OPERAND},        {"instanceof", EXPECT_OPERAND},
    {"let", EXPECT_AFTER_LET},     {"new", EXPECT_OPERAND},       {"of", EXPECT_OPERAND},
    {"return", EXPECT_RESULT},     {"throw", EXPECT_OPERAND},     {"typeof", EXPECT_OPERAND},
    {"var", EXPECT_BINDING},       {"void", EXPECT_OPERAND},      {"while", EXPECT_CONDITION},
    {"with", EXPECT_CONDITION},    {"yield", EXPECT_ANYTHING},    {NULL, EXPECT_OPERATOR}};

static enum opener innermost(const struct script_reading *reading)
{
    if (reading->depth)
        return reading->open[reading->depth - 1];
    return reading->forgot ? OPEN_UNKNOWN : OPEN_BLOCK;
}

static bool is_parenthesis(enum opener opener)
{
    return opener >= OPEN_PARENTHESIS && opener <= OPEN_LOOP_HEAD;
}

static void pop(struct script_reading *reading)
{
    if (reading->depth)
        reading->open[--reading->depth] = 0;
}

static bool forget_outermost(struct script_reading *reading)
{
    enum opener opener = reading->open[0];

    if (!reading->depth || opener == OPEN_HOLE || opener == OPEN_CONDITION ||
        opener == OPEN_LOOP_HEAD)
        return false;
    memmove(reading->open, reading->open + 1, reading->depth - 1U);
    pop(reading);
    reading->forgot = true;
    return true;
}

/* Blocks that only blocks enclose are not counted, so branches may open and close them freely. */
static void push(struct script_reading *reading, enum opener opener)
{
    if (opener == OPEN_BLOCK && !reading->depth && !reading->forgot)
        return;
    if (reading->depth == MAX_OPEN_BRACKETS && !forget_outermost(reading))
        reading->state = SCRIPT_LOST;
    else
        reading->open[reading->depth++] = (unsigned char)opener;
}

void reading_widen(struct script_reading *reading)
{
    while (forget_outermost(reading))
        continue;
}

void reading_open_hole(struct script_reading *reading)
{
    reading->state = SCRIPT_CODE;
    reading->expects = EXPECT_OPERAND;
    push(reading, OPEN_HOLE);
}

static bool wants_operand(enum expectation expects)
{
    return expects == EXPECT_OPERAND || expects == EXPECT_RESULT || expects == EXPECT_BINDING ||
           expects == EXPECT_LIST_ITEM;
}

static bool is_unsure(enum expectation expects)
{
    return expects == EXPECT_ANY_START || expects == EXPECT_ANYTHING;
}

/* ---- Words ---- */

static enum expectation after_name(const struct script_reading *reading)
{
    if (reading->expects == EXPECT_LABEL || reading->expects == EXPECT_BINDING ||
        reading->expects == EXPECT_AFTER_LET)
        return EXPECT_STATEMENT; /* nothing can divide it */
    return reading->expects == EXPECT_LIST_ITEM ? EXPECT_OPERATOR_OR_END : EXPECT_OPERATOR;
}

/* Some words are keywords in certain places only. */
static bool is_keyword_here(const struct script_reading *reading, const struct keyword *keyword)
{
    enum expectation expects = reading->expects;
    bool in_loop_head = innermost(reading) == OPEN_LOOP_HEAD;

    if (!keyword->word || expects == EXPECT_PROPERTY || expects == EXPECT_BINDING)
        return false;
    if (word_is(&reading->word, "of"))
        return in_loop_head && !wants_operand(expects) && expects != EXPECT_AFTER_LET &&
               expects != EXPECT_ARROW_BODY;
    if (expects == EXPECT_LABEL || expects == EXPECT_AFTER_LET)
        return keyword->next < EXPECT_ANYTHING || keyword->next == EXPECT_OPERATOR;
    if (keyword->next == EXPECT_MODULE)
        return expects != EXPECT_LIST_ITEM;
    if (keyword->next == EXPECT_AFTER_LET)
        return in_loop_head || (!wants_operand(expects) && expects != EXPECT_ARROW_BODY);
    return true;
}

static void begin_function_or_class(struct script_reading *reading)
{
    enum expectation expects =
        reading->expects == EXPECT_AFTER_ASYNC ? reading->expected : reading->expects;

    if (wants_operand(expects) || expects == EXPECT_ARROW_BODY)
        push(reading, OPEN_OPERAND_HEAD);
    else if (is_unsure(expects))
        push(reading, OPEN_UNKNOWN_HEAD);
}

static enum expectation after_word(struct script_reading *reading)
{
    const struct keyword *keyword = keywords;

    while (keyword->word && !word_is(&reading->word, keyword->word))
        keyword++;
    if (!is_keyword_here(reading, keyword))
        return after_name(reading);
    if (keyword->next == EXPECT_OPERATOR)
        begin_function_or_class(reading);
    if (reading->expects == EXPECT_LOOP_HEAD && word_is(&reading->word, "await"))
        return EXPECT_LOOP_HEAD;
    if (reading->expects == EXPECT_ANYTHING && word_is(&reading->word, "of"))
        return EXPECT_ANYTHING;
    return keyword->next;
}

void reading_end_word(struct script_reading *reading)
{
    if (reading->token != TOKEN_WORD)
        return;

    enum expectation next = after_word(reading);
    reading->expected = next == EXPECT_AFTER_ASYNC ? reading->expects : 0;
    reading->expects = (unsigned char)next;
    reading->token = TOKEN_NONE;
    word_clear(&reading->word);
}

void reading_settle(struct script_reading *reading)
{
    const struct keyword *keyword = keywords;

    if (reading->token != TOKEN_WORD)
        return;
    while (keyword->word && !word_is_start_of(&reading->word, keyword->word))
        keyword++;
    if (!keyword->word)
        word_forget(&reading->word);
}

void reading_end_operand(struct script_reading *reading)
{
    reading->state = SCRIPT_CODE;
    reading->token = TOKEN_NONE;
    reading->expects = EXPECT_OPERATOR;
    reading->expected = 0;
    reading->indexable = reading->in_line = true;
}

/* A line end can stand for a semicolon. */
void reading_end_line(struct script_reading *reading)
{
    enum expectation expects = reading->expects;

    if (expects == EXPECT_RESULT || expects == EXPECT_LABEL)
        reading->expects = EXPECT_STATEMENT;
    else if (expects == EXPECT_OPERATOR_OR_END)
        reading->expects = EXPECT_ANYTHING;
    else if (expects == EXPECT_AFTER_ASYNC)
        reading->expects = reading->expected == EXPECT_OPERAND ? EXPECT_OPERATOR : EXPECT_ANYTHING;
    reading->expected = 0;
    reading->in_line = false;
}

static bool is_in_number(enum script_token token)
{
    return token >= TOKEN_INTEGER && token <= TOKEN_NUMBER_END;
}

static enum script_token next_in_number(enum script_token token, char byte)
{
    if (token == TOKEN_EXPONENT || token == TOKEN_NUMBER_END)
        return TOKEN_NUMBER_END;
    if (!byte_is_digit(byte) && byte != '_')
        return byte_to_lower(byte) == 'e' ? TOKEN_EXPONENT : TOKEN_NUMBER_END;
    return token == TOKEN_FRACTION || token == TOKEN_DOT || token == TOKEN_QUESTION_DOT
               ? TOKEN_FRACTION
               : TOKEN_INTEGER;
}

static void read_name_byte(struct script_reading *reading, char byte)
{
    enum script_token token = reading->token;

    if (token == TOKEN_WORD || (!is_in_number(token) && !byte_is_digit(byte))) {
        reading->token = TOKEN_WORD;
        word_add(&reading->word, byte);
    } else {
        reading_end_operand(reading);
        reading->token = (unsigned char)next_in_number(token, byte);
        if (token == TOKEN_QUESTION_DOT) /* as in a?.5:1 */
            push(reading, OPEN_QUESTION);
    }
    reading->indexable = reading->token == TOKEN_WORD;
    reading->in_line = true;
}

/* Returns whether the byte belongs to a \u escape in a name, which is then no keyword. */
static bool read_name_escape(struct script_reading *reading, char byte)
{
    enum script_token token = reading->token;

    if (token == TOKEN_BACKSLASH && byte != 'u') {
        *reading = (struct script_reading){.state = SCRIPT_INVALID};
    } else if (token == TOKEN_BACKSLASH) {
        reading->token = TOKEN_WORD_U;
    } else if (token == TOKEN_WORD_U || token == TOKEN_WORD_BRACES) {
        bool in_braces = token == TOKEN_WORD_U ? byte == '{' : byte_is_hex(byte);
        reading->token = in_braces ? TOKEN_WORD_BRACES : TOKEN_WORD;
    } else if (byte == '\\') {
        reading->token = TOKEN_BACKSLASH;
        word_forget(&reading->word);
    } else {
        return false;
    }
    return true;
}

/* ---- Punctuation. Each of these gives what is expected after it. ---- */

static enum expectation open_brace(struct script_reading *reading)
{
    enum expectation expects = reading->expects;
    enum opener head = innermost(reading);
    enum opener opener = OPEN_BLOCK;

    if (wants_operand(expects) || expects == EXPECT_EXPORT) {
        opener = OPEN_OBJECT;
    } else if (head >= OPEN_OPERAND_HEAD && expects != EXPECT_ARROW_BODY) {
        pop(reading);
        opener = head == OPEN_OPERAND_HEAD ? OPEN_BODY : OPEN_UNKNOWN;
    } else if (is_unsure(expects) || (reading->forgot && !reading->depth)) {
        opener = expects == EXPECT_STATEMENT ? OPEN_BLOCK : OPEN_UNKNOWN;
    }
    push(reading, opener);
    return opener == OPEN_OBJECT ? EXPECT_OPERAND : EXPECT_STATEMENT;
}

static enum expectation close_brace(struct script_reading *reading)
{
    while (innermost(reading) >= OPEN_QUESTION)
        pop(reading);

    enum opener opener = innermost(reading);
    if (is_parenthesis(opener))
        return EXPECT_ANYTHING;
    pop(reading);
    if (opener == OPEN_HOLE)
        reading->state = SCRIPT_BACKTICK;
    return opener == OPEN_BLOCK     ? EXPECT_STATEMENT
           : opener == OPEN_UNKNOWN ? EXPECT_ANYTHING
                                    : EXPECT_OPERATOR;
}

/* Also closes braces that a branch has left open inside, so that the paths agree again. */
static enum expectation close_parenthesis(struct script_reading *reading)
{
    while (reading->depth && !is_parenthesis(innermost(reading)) && innermost(reading) != OPEN_HOLE)
        pop(reading);

    enum opener opener = innermost(reading);
    if (is_parenthesis(opener))
        pop(reading);
    reading->indexable = true;
    return opener == OPEN_CONDITION || opener == OPEN_LOOP_HEAD ? EXPECT_STATEMENT
                                                                : EXPECT_OPERATOR;
}

static enum expectation after_colon(struct script_reading *reading)
{
    enum opener opener = innermost(reading);

    if (opener >= OPEN_QUESTION) /* a head was a key, as in {class: 1} */
        pop(reading);
    return opener <= OPEN_BODY      ? EXPECT_STATEMENT
           : opener == OPEN_UNKNOWN ? EXPECT_ANY_START
                                    : EXPECT_OPERAND;
}

/* As ?. and ?? open nothing, their second byte takes back what the first did. */
static enum expectation after_question(struct script_reading *reading, enum script_token before)
{
    if (before == TOKEN_QUESTION) {
        pop(reading);
    } else {
        push(reading, OPEN_QUESTION);
        reading->token = TOKEN_QUESTION;
    }
    return EXPECT_OPERAND;
}

static enum expectation after_dot(struct script_reading *reading, enum script_token before)
{
    if (before == TOKEN_INTEGER) {
        reading->token = TOKEN_FRACTION;
        return EXPECT_OPERATOR;
    }
    reading->token = before == TOKEN_QUESTION ? TOKEN_QUESTION_DOT : TOKEN_DOT;
    reading->indexable = before == TOKEN_QUESTION;
    if (before == TOKEN_QUESTION)
        pop(reading);
    return before == TOKEN_DOT ? EXPECT_OPERAND : EXPECT_PROPERTY;
}

/* A ++ or -- belongs to the operand before it, if that is on the same line. */
static enum expectation after_sign(struct script_reading *reading, char byte,
                                   const struct script_reading *before)
{
    enum script_token own = byte == '+' ? TOKEN_PLUS : TOKEN_MINUS;

    if (byte == '-' && before->token == TOKEN_LESS_BANG) {
        reading->token = TOKEN_LESS_BANG_DASH;
        reading->expected = before->expected;
    } else if (byte == '-' && before->token == TOKEN_LESS_BANG_DASH) {
        reading->state = SCRIPT_LINE_COMMENT;
        return before->expected;
    } else if (byte == '-' && before->token == TOKEN_FIRST_MINUS) {
        reading->token = TOKEN_FIRST_MINUSES;
        reading->expected = before->expected;
    } else if (before->token == own) {
        return before->expected >= EXPECT_OPERATOR   ? EXPECT_OPERATOR
               : before->expected == EXPECT_ANYTHING ? EXPECT_ANYTHING
                                                     : EXPECT_OPERAND;
    } else if (before->in_line || byte == '-') {
        reading->token = (unsigned char)(before->in_line ? own : TOKEN_FIRST_MINUS);
        reading->expected = before->expects;
    }
    return EXPECT_OPERAND;
}

static enum expectation after_other(struct script_reading *reading, char byte,
                                    const struct script_reading *before)
{
    if ((byte == '>' && before->token == TOKEN_FIRST_MINUSES) ||
        (byte == '!' && before->token == TOKEN_HASH)) {
        reading->state = SCRIPT_LINE_COMMENT;
        return before->expected;
    }
    if (byte == '>' && before->token == TOKEN_EQUALS)
        return EXPECT_ARROW_BODY;
    if (byte == '!' && before->token == TOKEN_LESS)
        reading->token = TOKEN_LESS_BANG;
    else if (byte == '<' && before->token != TOKEN_LESS)
        reading->token = TOKEN_LESS;
    else if (byte == '=' || byte == '#')
        reading->token = byte == '=' ? TOKEN_EQUALS : TOKEN_HASH;
    if (reading->token >= TOKEN_LESS)
        reading->expected = byte == '<' ? before->expects : before->expected;
    return byte == '#' ? EXPECT_PROPERTY : EXPECT_OPERAND;
}

static enum expectation after_punctuation(struct script_reading *reading, char byte,
                                          const struct script_reading *before)
{
    switch (byte) {
    case '\'':
    case '"':
        reading->state = byte == '"' ? SCRIPT_DOUBLE : SCRIPT_SINGLE;
        return before->expects == EXPECT_MODULE ? EXPECT_MODULE : EXPECT_OPERATOR;
    case '`':
        reading->state = SCRIPT_BACKTICK;
        return EXPECT_OPERATOR;
    case '(':
        push(reading, before->expects == EXPECT_CONDITION   ? OPEN_CONDITION
                      : before->expects == EXPECT_LOOP_HEAD ? OPEN_LOOP_HEAD
                                                            : OPEN_PARENTHESIS);
        return EXPECT_OPERAND;
    case ')':
        return close_parenthesis(reading);
    case ']':
        reading->indexable = true;
        return EXPECT_OPERATOR;
    case '{':
        return open_brace(reading);
    case '}':
        return close_brace(reading);
    case ';':
        return is_parenthesis(innermost(reading)) ? EXPECT_OPERAND : EXPECT_STATEMENT;
    case ',':
        return innermost(reading) <= OPEN_BODY || innermost(reading) == OPEN_UNKNOWN
                   ? EXPECT_LIST_ITEM
                   : EXPECT_OPERAND;
    case ':':
        return after_colon(reading);
    case '?':
        return after_question(reading, before->token);
    case '.':
        return after_dot(reading, before->token);
    case '+':
    case '-':
        return after_sign(reading, byte, before);
    default:
        return after_other(reading, byte, before);
    }
}

void reading_read_code(struct script_reading *reading, char byte)
{
    if (read_name_escape(reading, byte))
        return;
    if (byte_is_in_name(byte) || (reading->token == TOKEN_EXPONENT && byte_is_any(byte, "+-"))) {
        read_name_byte(reading, byte);
        return;
    }
    reading_end_word(reading);

    struct script_reading before = *reading;
    reading->token = TOKEN_NONE;
    reading->indexable = false;
    if (reading->state == SCRIPT_LOST)
        return;
    if (byte_ends_line(byte)) {
        reading_end_line(reading);
    } else if (byte == '/') {
        reading->state = SCRIPT_SLASH;
    } else if (!byte_is_space(byte) && byte != '\v') {
        reading->expected = 0;
        reading->in_line = true;
        reading->expects = (unsigned char)after_punctuation(reading, byte, &before);
    }
}
