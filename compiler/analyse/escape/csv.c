#include "analyse/escape/csv.h"

#include "analyse/escape/word.h"

static const struct refusal outside_quotes = {
    "outside the quotes of a field that has some",
    "put the tag inside the field's quotes, or write a comma or other separator before it"};

static bool is_in_quotes(enum csv_state state)
{
    return state == CSV_OPENED || state == CSV_QUOTED;
}

enum csv_state csv_step(enum csv_state state, char byte, char separator)
{
    if (is_in_quotes(state))
        return byte == '"' ? CSV_CLOSED : CSV_QUOTED;
    if (byte == separator || byte == '\n' || byte == '\r')
        return CSV_START;
    if (state == CSV_START || state == CSV_BARE)
        return state == CSV_START && byte == '"' ? CSV_OPENED : CSV_BARE;
    if (byte == '"' && state != CSV_BEYOND)
        return state == CSV_CLOSED ? CSV_QUOTED : CSV_OPENED;
    return byte_is_any(byte, CSV_SEPARATORS) ? CSV_OTHER_SEPARATOR : CSV_BEYOND;
}

static const struct refusal *read_csv(void *position, char byte, char separator)
{
    *(unsigned char *)position = (unsigned char)csv_step(csv_state_at(position), byte, separator);
    return NULL;
}

static struct verdict judge_csv(const void *position, enum escaping field)
{
    switch (csv_state_at(position)) {
    case CSV_START:
        return verdict_escape(field);
    case CSV_OPENED:
        return verdict_escape(ESCAPE_CSV_START);
    case CSV_QUOTED:
        return verdict_escape(ESCAPE_CSV_INSIDE);
    default:
        return verdict_refuse(field, &outside_quotes);
    }
}

static void pass_csv(void *position, const struct tag_site *site, bool trusted)
{
    (void)site;
    (void)trusted;
    read_csv(position, 'x', ',');
}

static const char *describe_csv(const void *position)
{
    return is_in_quotes(csv_state_at(position)) ? "a field's quotes" : "unquoted text";
}

#define RULES(name, separator, field)                                                     \
    static const struct refusal *read_##name(void *position, char byte)                   \
    {                                                                                     \
        return read_csv(position, byte, separator);                                       \
    }                                                                                     \
    static struct verdict judge_##name(const void *position, const struct tag_site *site) \
    {                                                                                     \
        (void)site;                                                                       \
        return judge_csv(position, field);                                                \
    }                                                                                     \
    static const struct format_rules name = {.position_size = 1,                          \
                                             .read = read_##name,                         \
                                             .judge = judge_##name,                       \
                                             .pass = pass_csv,                            \
                                             .describe = describe_csv}

RULES(commas, ',', ESCAPE_CSV_FIELD);
RULES(semicolons, ';', ESCAPE_CSV_SEMICOLON);
RULES(tabs, '\t', ESCAPE_CSV_TAB);
RULES(bars, '|', ESCAPE_CSV_BAR);

const struct format_rules *csv_rules_for(char separator)
{
    if (separator == ';')
        return &semicolons;
    return separator == '\t' ? &tabs : separator == '|' ? &bars : &commas;
}
