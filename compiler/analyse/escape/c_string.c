/* The inside of a C string literal, where data must not finish what the text before it began. */
#include "analyse/escape/rules.h"
#include "analyse/escape/word.h"

enum c_state {
    C_PLAIN,
    C_BACKSLASH,
    C_HEX,    /* takes any number of digits */
    C_DIGITS, /* takes `digits_left` more */
    C_QUESTION,
    C_TRIGRAPH /* two question marks */
};

struct c_string {
    unsigned char state, digits_left, octal;
};

static const struct refusal in_escape = {
    "where it could continue an escape sequence",
    "write a backslash as \\\\ and a byte as three octal digits, such as \\033"};
static const struct refusal in_trigraph = {"after two question marks, as it could end a trigraph",
                                           "write the second one as \\077"};

static struct c_string after_backslash(char byte)
{
    if (byte >= '0' && byte <= '7')
        return (struct c_string){C_DIGITS, 2, true};
    if (byte == 'u' || byte == 'U')
        return (struct c_string){C_DIGITS, byte == 'u' ? 4 : 8, false};
    return (struct c_string){.state = byte == 'x' ? C_HEX : byte == '?' ? C_QUESTION : C_PLAIN};
}

static const struct refusal *read_c(void *position, char byte)
{
    struct c_string *c = position;
    bool is_digit = c->octal ? byte >= '0' && byte <= '7' : byte_is_hex(byte);
    bool after_question = c->state == C_QUESTION || c->state == C_TRIGRAPH;

    if (c->state == C_BACKSLASH)
        *c = after_backslash(byte);
    else if (c->state == C_DIGITS && is_digit && c->digits_left > 1)
        c->digits_left--;
    else if (byte == '?')
        *c = (struct c_string){.state = after_question ? C_TRIGRAPH : C_QUESTION};
    else if (c->state != C_HEX || !is_digit)
        *c = (struct c_string){.state = byte == '\\' ? C_BACKSLASH : C_PLAIN};
    return NULL;
}

static struct verdict judge_c(const void *position, const struct tag_site *site)
{
    const struct c_string *c = position;

    (void)site;
    if (c->state == C_PLAIN || c->state == C_QUESTION)
        return verdict_escape(ESCAPE_C);
    return verdict_refuse(ESCAPE_C, c->state == C_TRIGRAPH ? &in_trigraph : &in_escape);
}

static void pass_c(void *position, const struct tag_site *site, bool trusted)
{
    (void)site;
    (void)trusted;
    *(struct c_string *)position = (struct c_string){.state = C_PLAIN};
}

static const char *describe_c(const void *position)
{
    (void)position;
    return "C";
}

const struct format_rules c_rules = {.position_size = sizeof(struct c_string),
                                     .read = read_c,
                                     .judge = judge_c,
                                     .pass = pass_c,
                                     .describe = describe_c};
