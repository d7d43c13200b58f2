#include "analyse/escape/script.h"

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
static const struct refusal after_unsure_slash = {
    "here, as a / before it could divide or start a regular expression",
    "put parentheses around that regular expression, or around what is divided"};

void script_lose_track(struct script *script)
{
    *script = (struct script){.readings = {{.state = SCRIPT_LOST}}};
}

/* Splits each reading whose slash has started no comment and could be either. */
static void end_slashes(struct script *script)
{
    for (size_t i = 0; i <= script->last; i++) {
        struct script_reading *reading = &script->readings[i];

        if (reading->state == SCRIPT_SLASH && reading->expects == EXPECT_ANYTHING) {
            if (script->last + 1 == MAX_READINGS) {
                script_lose_track(script);
                return;
            }
            script->readings[++script->last] = *reading;
            script->readings[script->last].expects = EXPECT_OPERATOR;
        }
        reading_end_slash(reading);
    }
}

static bool is_needless(const struct script *script, size_t index)
{
    const struct script_reading *reading = &script->readings[index];

    for (size_t i = 0; i < index; i++) {
        if (memcmp(&script->readings[i], reading, sizeof *reading) == 0)
            return true;
    }
    return reading->state == SCRIPT_INVALID;
}

static void drop_needless_readings(struct script *script)
{
    for (size_t i = script->last + 1U; script->last && i--;) {
        if (is_needless(script, i)) {
            script->readings[i] = script->readings[script->last];
            script->readings[script->last--] = (struct script_reading){0};
        }
    }
}

static void read_character(struct script *script, char character)
{
    if (character != '/' && character != '*')
        end_slashes(script);
    for (size_t i = 0; i <= script->last; i++)
        reading_read(&script->readings[i], character);
    drop_needless_readings(script);
}

static char stand_in_for(unsigned code)
{
    if (code == 0x2028 || code == 0x2029)
        return LINE_SEPARATOR;
    if (code == 0xA0 || code == 0x1680 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F ||
        code == 0x205F || code == 0x3000 || code == 0xFEFF)
        return ' ';
    return OTHER_LETTER;
}

static void end_character(struct script *script, char stand_in)
{
    if (!script->partial_len)
        return;
    script->partial_len = script->partial[0] = script->partial[1] = 0;
    read_character(script, stand_in);
}

void script_read(struct script *script, char byte)
{
    unsigned char value = (unsigned char)byte;
    const unsigned char *partial = script->partial;

    if (!script->partial_len || (value & 0xC0) != 0x80) {
        end_character(script, OTHER_LETTER);
        if (value >= 0xC2 && value < 0xF0)
            script->partial[script->partial_len++] = value;
        else
            read_character(script, (char)(value < 0x80 ? byte : OTHER_LETTER));
    } else if (partial[0] < 0xE0) {
        end_character(script, stand_in_for((partial[0] & 0x1FU) << 6 | (value & 0x3FU)));
    } else if (script->partial_len == 1) {
        script->partial[script->partial_len++] = value;
    } else {
        end_character(script, stand_in_for((partial[0] & 0xFU) << 12 | (partial[1] & 0x3FU) << 6 |
                                           (value & 0x3FU)));
    }
}

static const struct refusal *refusal_at(const struct script_reading *reading)
{
    bool is_escaped = reading->token == TOKEN_BACKSLASH || reading->escape_left ||
                      reading->token == TOKEN_WORD_U || reading->token == TOKEN_WORD_BRACES;

    switch (reading->state) {
    case SCRIPT_CODE:
    case SCRIPT_SINGLE:
    case SCRIPT_DOUBLE:
        return is_escaped ? &in_escape : NULL;
    case SCRIPT_BACKTICK:
        return is_escaped ? &in_escape : &in_backticks;
    case SCRIPT_LINE_COMMENT:
    case SCRIPT_BLOCK_COMMENT:
        return &in_comment;
    case SCRIPT_REGEX:
    case SCRIPT_CLASS:
        return &in_regex;
    default:
        return &is_lost;
    }
}

static enum script_place place_of(const struct script_reading *reading)
{
    switch (reading->state) {
    case SCRIPT_CODE:
        return reading->indexable ? IN_SCRIPT_INDEX : IN_SCRIPT_CODE;
    case SCRIPT_SINGLE:
    case SCRIPT_DOUBLE:
    case SCRIPT_BACKTICK:
        return IN_SCRIPT_STRING;
    case SCRIPT_REGEX:
    case SCRIPT_CLASS:
        return IN_SCRIPT_REGEX;
    default:
        return IN_SCRIPT_PROSE;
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

static struct verdict judge_reading(const struct script_reading *reading,
                                    const struct tag_site *site)
{
    bool in_code = reading->state == SCRIPT_CODE;

    return (struct verdict){.escaping = in_code ? ESCAPE_SCRIPT_CODE : ESCAPE_SCRIPT_STRING,
                            .refusal = refusal_at(reading),
                            .takes_integers = refusal_at(reading) == &in_backticks,
                            .script_place = place_of(reading),
                            .is_code =
                                reading->indexable ||
                                (reading->token == TOKEN_DOLLAR && site_is_in_braces(site)) ||
                                (reading->state == SCRIPT_REGEX && is_character_class(site)),
                            .encodes_literals = true,
                            .nil_keeps_code = in_code};
}

struct verdict script_judge(const struct script *script, const struct tag_site *site)
{
    struct script ended = *script;

    end_character(&ended, OTHER_LETTER);
    end_slashes(&ended);

    struct verdict all = judge_reading(ended.readings, site);
    for (size_t i = 1; i <= ended.last; i++) {
        struct verdict one = judge_reading(&ended.readings[i], site);
        if (one.escaping != all.escaping || one.refusal != all.refusal ||
            one.is_code != all.is_code) {
            all.refusal = &after_unsure_slash;
            all.script_place = IN_SCRIPT_PROSE;
            all.takes_integers = false;
        }
        all.is_code &= one.is_code;
    }
    return all;
}

void script_pass(struct script *script, bool trusted)
{
    end_character(script, OTHER_LETTER);
    end_slashes(script);
    for (size_t i = 0; i <= script->last; i++) {
        struct script_reading *reading = &script->readings[i];

        reading_end_word(reading);
        if (reading->state == SCRIPT_CODE)
            reading_end_operand(reading);
        else
            reading_read(reading, ' ');
        reading->indexable &= !trusted;
    }
    drop_needless_readings(script);
}

bool script_is_in_code(const struct script *script)
{
    return script->readings[0].state == SCRIPT_CODE;
}

const char *script_describe(const struct script *script)
{
    struct script_reading first = script->readings[0];

    if (first.expects != EXPECT_ANYTHING)
        reading_end_slash(&first);
    switch (first.state) {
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
    for (size_t i = 0; i <= script->last; i++)
        reading_settle(&script->readings[i]);
}

void script_widen(struct script *script)
{
    for (size_t i = 0; i <= script->last; i++)
        reading_widen(&script->readings[i]);
    drop_needless_readings(script);
}
