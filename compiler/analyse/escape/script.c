#include "analyse/escape/script.h"

#include <limits.h>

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
    SCRIPT_LOST
};

/* The unfinished token that the next byte may continue. */
enum script_token {
    TOKEN_NONE,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_DOT,
    TOKEN_QUESTION,
    TOKEN_PLUS, /* after an operand, as in i++ */
    TOKEN_MINUS,
    TOKEN_LESS, /* and the next two: <!-- starts a comment */
    TOKEN_LESS_BANG,
    TOKEN_LESS_BANG_DASH,
    TOKEN_DOLLAR,    /* in a backtick string */
    TOKEN_STAR,      /* in a comment */
    TOKEN_BACKSLASH, /* in a string or regex */
    TOKEN_RETURN     /* a CR after that backslash */
};

/* A slash after these starts a regex. `of` is left out, as minifiers use it for a name. */
static const char *const operator_words[] = {"await", "case",  "delete",     "do",    "else",
                                             "in",    "new",   "return",     "throw", "typeof",
                                             "void",  "yield", "instanceof", NULL};
static const char *const control_words[] = {"if", "for", "while", "with", NULL};

static const struct refusal in_comment = {"in a script's comment",
                                          "move it into the code or a string" OR_VERBATIM};
static const struct refusal in_regex = {"in a regular expression",
                                        "put it in a string, and pass that to RegExp" OR_VERBATIM};
static const struct refusal in_backticks = {
    "in a backtick string", "put ${ } around it, or use ordinary quotes" OR_VERBATIM};
static const struct refusal in_escape = {
    "inside an escape sequence", "finish the sequence first; a plain backslash is written \\\\"};
static const struct refusal is_lost = {
    "here, as pfyc cannot follow the script before it",
    "close the string or regex that is left open, or set a variable in a script of its own"};

static bool is_name_byte(char byte)
{
    return byte_is_alphanumeric(byte) || byte == '_' || byte == '$' || (unsigned char)byte >= 0x80;
}

static bool is_line_end(char byte)
{
    return byte == '\n' || byte == '\r';
}

void script_lose_track(struct script *script)
{
    *script = (struct script){.state = SCRIPT_LOST};
}

static void open_bracket(struct script *script, struct brackets *brackets, bool matters)
{
    unsigned char *inner = &brackets->inner[brackets->count ? brackets->count - 1 : 0];

    if (matters ? brackets->count == MAX_OPEN_BRACKETS : *inner == UCHAR_MAX)
        script_lose_track(script);
    else if (matters)
        brackets->count++;
    else if (brackets->count)
        ++*inner;
}

/* Returns whether it was one that matters. */
static bool close_bracket(struct brackets *brackets)
{
    if (brackets->count == 0)
        return false;
    if (brackets->inner[brackets->count - 1]) {
        brackets->inner[brackets->count - 1]--;
        return false;
    }
    brackets->count--;
    return true;
}

static void end_word(struct script *script)
{
    if (script->token != TOKEN_WORD)
        return;
    script->after_operand = !word_is_any(&script->word, operator_words);
    script->after_control = word_is_any(&script->word, control_words);
    script->token = TOKEN_NONE;
    word_clear(&script->word);
}

static void end_operand(struct script *script)
{
    script->state = SCRIPT_CODE;
    script->token = TOKEN_NONE;
    script->after_operand = script->indexable = true;
    script->after_control = false;
}

static void read_name_byte(struct script *script, char byte)
{
    if (script->token != TOKEN_WORD && script->token != TOKEN_NUMBER) {
        /* A property is no keyword. */
        if (script->token == TOKEN_DOT && !byte_is_digit(byte))
            word_forget(&script->word);
        script->token = byte_is_digit(byte) ? TOKEN_NUMBER : TOKEN_WORD;
        script->after_operand = true;
        script->after_control = false;
    }
    script->indexable = script->token == TOKEN_WORD;
    if (script->token == TOKEN_WORD)
        word_add(&script->word, byte);
}

static void read_sign(struct script *script, char byte, const struct script *before)
{
    enum script_token own = byte == '+' ? TOKEN_PLUS : TOKEN_MINUS;

    if (byte == '-' && before->token == TOKEN_LESS_BANG)
        script->token = TOKEN_LESS_BANG_DASH;
    else if (byte == '-' && before->token == TOKEN_LESS_BANG_DASH)
        script->state = SCRIPT_LINE_COMMENT;
    else if (before->token == own)
        script->after_operand = true;
    else if (before->after_operand)
        script->token = (unsigned char)own;
}

static void read_punctuation(struct script *script, char byte)
{
    struct script before = *script;

    script->token = TOKEN_NONE;
    script->after_operand = script->after_control = script->indexable = false;
    switch (byte) {
    case '\'':
    case '"':
    case '`':
        script->state = byte == '`' ? SCRIPT_BACKTICK : byte == '"' ? SCRIPT_DOUBLE : SCRIPT_SINGLE;
        break;
    case '(':
        open_bracket(script, &script->conditions, before.after_control);
        break;
    case ')':
        script->after_operand = !close_bracket(&script->conditions);
        script->indexable = true;
        break;
    case ']':
        end_operand(script);
        break;
    case '{':
        open_bracket(script, &script->holes, false);
        break;
    case '}':
        /* Nobody divides an object or a function, so a slash after this starts a regex. */
        script->state = close_bracket(&script->holes) ? SCRIPT_BACKTICK : SCRIPT_CODE;
        break;
    case '.':
        script->token = before.token == TOKEN_NUMBER ? TOKEN_NUMBER : TOKEN_DOT;
        script->after_operand = before.token == TOKEN_NUMBER;
        script->indexable = before.token == TOKEN_QUESTION;
        break;
    case '+':
    case '-':
        read_sign(script, byte, &before);
        break;
    case '!':
        script->token = before.token == TOKEN_LESS ? TOKEN_LESS_BANG : TOKEN_NONE;
        break;
    default:
        script->token = byte == '<' ? TOKEN_LESS : byte == '?' ? TOKEN_QUESTION : TOKEN_NONE;
        break;
    }
}

static void read_code(struct script *script, char byte)
{
    if (is_name_byte(byte)) {
        read_name_byte(script, byte);
        return;
    }
    end_word(script);
    if (byte == '/' || byte_is_space(byte) || byte == '\v') {
        script->state = byte == '/' ? SCRIPT_SLASH : SCRIPT_CODE;
        script->token = TOKEN_NONE;
        script->indexable = false;
    } else {
        read_punctuation(script, byte);
    }
}

/* Returns whether the byte belongs to an escape sequence. */
static bool read_escape(struct script *script, char byte)
{
    enum script_token token = script->token;

    script->token = TOKEN_NONE;
    if (token == TOKEN_BACKSLASH) {
        script->escape_left = byte == 'u' ? 4 : byte == 'x' ? 2 : 0;
        script->token = byte == '\r' ? TOKEN_RETURN : TOKEN_NONE;
        return true;
    }
    script->escape_left = byte_is_hex(byte) && script->escape_left ? script->escape_left - 1 : 0;
    if (byte == '\\')
        script->token = TOKEN_BACKSLASH;
    return byte == '\\' || (byte == '\n' && token == TOKEN_RETURN);
}

static void read_backtick_string(struct script *script, char byte)
{
    bool after_dollar = script->token == TOKEN_DOLLAR;

    if (read_escape(script, byte))
        return;
    if (byte == '`') {
        end_operand(script);
    } else if (byte == '{' && after_dollar) {
        script->state = SCRIPT_CODE;
        open_bracket(script, &script->holes, true);
    } else if (byte == '$') {
        script->token = TOKEN_DOLLAR;
    }
}

/* For strings in quotes and for regexes, none of which may hold a line end. */
static void read_literal(struct script *script, char byte)
{
    enum script_state state = script->state;

    if (read_escape(script, byte))
        return;
    if (is_line_end(byte))
        script_lose_track(script);
    else if (state == SCRIPT_CLASS)
        script->state = byte == ']' ? SCRIPT_REGEX : SCRIPT_CLASS;
    else if (state == SCRIPT_REGEX && byte == '[')
        script->state = SCRIPT_CLASS;
    else if (byte == (state == SCRIPT_REGEX ? '/' : state == SCRIPT_DOUBLE ? '"' : '\''))
        end_operand(script);
}

/* Where there is no code to follow, a[MAX] is still taken for an index. */
static void read_prose(struct script *script, char byte)
{
    bool ends = script->state == SCRIPT_LINE_COMMENT ? is_line_end(byte)
                                                     : script->token == TOKEN_STAR && byte == '/';

    script->token = script->state == SCRIPT_BLOCK_COMMENT && byte == '*' ? TOKEN_STAR : TOKEN_NONE;
    script->indexable = is_name_byte(byte) || byte == ')' || byte == ']';
    if (ends)
        script->state = SCRIPT_CODE;
}

/* For a slash that has turned out to start no comment. */
static void end_slash(struct script *script)
{
    if (script->state != SCRIPT_SLASH)
        return;
    script->state = script->after_operand ? SCRIPT_CODE : SCRIPT_REGEX;
    script->after_operand = script->after_control = false;
}

void script_read(struct script *script, char byte)
{
    if (script->state == SCRIPT_SLASH && (byte == '/' || byte == '*')) {
        script->state = byte == '/' ? SCRIPT_LINE_COMMENT : SCRIPT_BLOCK_COMMENT;
        return;
    }
    end_slash(script);
    if (script->state == SCRIPT_CODE)
        read_code(script, byte);
    else if (script->state == SCRIPT_BACKTICK)
        read_backtick_string(script, byte);
    else if (script->state >= SCRIPT_LINE_COMMENT)
        read_prose(script, byte);
    else
        read_literal(script, byte);
}

static enum script_state state_for_tag(const struct script *script)
{
    struct script after = *script;

    end_slash(&after);
    return after.state;
}

static const struct refusal *refusal_at(const struct script *script)
{
    switch (state_for_tag(script)) {
    case SCRIPT_CODE:
        return NULL;
    case SCRIPT_SINGLE:
    case SCRIPT_DOUBLE:
        return script->token == TOKEN_BACKSLASH || script->escape_left ? &in_escape : NULL;
    case SCRIPT_BACKTICK:
        return &in_backticks;
    case SCRIPT_LINE_COMMENT:
    case SCRIPT_BLOCK_COMMENT:
        return &in_comment;
    case SCRIPT_LOST:
        return &is_lost;
    default:
        return &in_regex;
    }
}

/* Brackets such as [01_], [T|t] or [AEIOU]+, which nobody writes for a value. Nor does anybody
 * need a class for one letter. */
static bool is_character_class(const struct tag_site *site)
{
    struct slice source = site->source;

    if (source.len <= strlen("[A]") || source.data[0] != '[')
        return false;
    return byte_is_digit(source.data[1]) || (source.len == 5 && source.data[2] == '|') ||
           (site->following.len && byte_is_any(site->following.data[0], "+*?{"));
}

struct verdict script_judge(const struct script *script, const struct tag_site *site)
{
    enum script_state state = state_for_tag(script);
    bool in_code = state == SCRIPT_CODE;

    return (struct verdict){.escaping = in_code ? ESCAPE_SCRIPT_VALUE : ESCAPE_SCRIPT_STRING,
                            .refusal = refusal_at(script),
                            .is_code = script->indexable ||
                                       (script->token == TOKEN_DOLLAR && site_is_in_braces(site)) ||
                                       (state == SCRIPT_REGEX && is_character_class(site)),
                            .encodes_literals = true,
                            .nil_keeps_code = in_code};
}

void script_pass(struct script *script, bool trusted)
{
    end_slash(script);
    if (script->state == SCRIPT_CODE) {
        end_word(script);
        end_operand(script);
    } else {
        script_read(script, ' ');
    }
    script->indexable &= !trusted;
}

bool script_is_in_code(const struct script *script)
{
    return script->state == SCRIPT_CODE;
}

const char *script_describe(const struct script *script)
{
    switch (script->state) {
    case SCRIPT_SINGLE:
    case SCRIPT_DOUBLE:
    case SCRIPT_BACKTICK:
        return "a script's string";
    case SCRIPT_REGEX:
    case SCRIPT_CLASS:
        return "a regular expression";
    case SCRIPT_LINE_COMMENT:
    case SCRIPT_BLOCK_COMMENT:
        return "a script's comment";
    default:
        return "a script's code";
    }
}

void script_settle(struct script *script)
{
    if (script->token == TOKEN_WORD && !word_is_start_of_any(&script->word, operator_words) &&
        !word_is_start_of_any(&script->word, control_words))
        word_forget(&script->word);
}
