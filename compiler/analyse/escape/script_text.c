/* Follows a script's strings, regexes and comments. */
#include "analyse/escape/script_reading.h"

enum {
    LONGEST_BRACED_ESCAPE = 100 /* as in \u{1F600}, which may have leading zeros */
};

/* Returns whether the byte belongs to an escape sequence. */
static bool read_escape(struct script_reading *reading, char byte)
{
    enum script_token token = reading->token;

    reading->token = TOKEN_NONE;
    if (token == TOKEN_BACKSLASH) {
        reading->escape_left = byte == 'u' ? 4 : byte == 'x' ? 2 : 0;
        reading->token = byte == '\r' ? TOKEN_RETURN : TOKEN_NONE;
        return true;
    }
    if (byte == '{' && reading->escape_left == 4)
        reading->escape_left = LONGEST_BRACED_ESCAPE;
    else if (reading->escape_left)
        reading->escape_left = byte_is_hex(byte) ? reading->escape_left - 1 : 0;
    if (byte == '\\')
        reading->token = TOKEN_BACKSLASH;
    return byte == '\\' || (byte == '\n' && token == TOKEN_RETURN);
}

static void read_backtick_string(struct script_reading *reading, char byte)
{
    bool after_dollar = reading->token == TOKEN_DOLLAR;

    if (read_escape(reading, byte))
        return;
    if (byte == '`')
        reading_end_operand(reading);
    else if (byte == '{' && after_dollar)
        reading_open_hole(reading);
    else if (byte == '$')
        reading->token = TOKEN_DOLLAR;
}

/* For strings in quotes and for regexes, none of which may hold a line end. */
static void read_literal(struct script_reading *reading, char byte)
{
    enum script_state state = reading->state;
    bool names_module = reading->expects == EXPECT_MODULE;

    if (read_escape(reading, byte))
        return;
    if (byte == '\n' || byte == '\r') {
        *reading = (struct script_reading){.state = SCRIPT_INVALID};
    } else if (state == SCRIPT_CLASS) {
        reading->state = byte == ']' ? SCRIPT_REGEX : SCRIPT_CLASS;
    } else if (state == SCRIPT_REGEX && byte == '[') {
        reading->state = SCRIPT_CLASS;
    } else if (byte == (state == SCRIPT_REGEX ? '/' : state == SCRIPT_DOUBLE ? '"' : '\'')) {
        reading_end_operand(reading);
        reading->expects = names_module ? EXPECT_OPERATOR_OR_END : EXPECT_OPERATOR;
    }
}

/* Where there is no code to follow, a[MAX] is still taken for an index. */
static void read_prose(struct script_reading *reading, char byte)
{
    bool ends = reading->state == SCRIPT_LINE_COMMENT ? byte_ends_line(byte)
                                                      : reading->token == TOKEN_STAR && byte == '/';

    reading->token =
        reading->state == SCRIPT_BLOCK_COMMENT && byte == '*' ? TOKEN_STAR : TOKEN_NONE;
    reading->indexable = byte_is_in_name(byte) || byte == ')' || byte == ']';
    if (byte_ends_line(byte))
        reading_end_line(reading);
    if (ends)
        reading->state = SCRIPT_CODE;
}

void reading_end_slash(struct script_reading *reading)
{
    if (reading->state != SCRIPT_SLASH)
        return;
    reading->state = reading->expects >= EXPECT_OPERATOR ? SCRIPT_CODE : SCRIPT_REGEX;
    reading->expects = EXPECT_OPERAND;
    reading->expected = 0;
    reading->in_line = true;
}

void reading_read(struct script_reading *reading, char byte)
{
    if (reading->state == SCRIPT_SLASH && (byte == '/' || byte == '*')) {
        reading->state = byte == '/' ? SCRIPT_LINE_COMMENT : SCRIPT_BLOCK_COMMENT;
        return;
    }
    reading_end_slash(reading);
    if (reading->state == SCRIPT_CODE)
        reading_read_code(reading, byte);
    else if (reading->state == SCRIPT_BACKTICK)
        read_backtick_string(reading, byte);
    else if (reading->state >= SCRIPT_LINE_COMMENT)
        read_prose(reading, byte);
    else
        read_literal(reading, byte);
}
