#include "analyse/escape/csv.h"

#include "analyse/escape/word.h"

static const struct refusal outside_quotes = {
    "outside the quotes of a field that has some",
    "put the tag inside the field's quotes, or write a comma before it"};

static bool is_in_quotes(enum csv_state state)
{
    return state == CSV_OPENED || state == CSV_QUOTED;
}

enum csv_state csv_step(enum csv_state state, char byte)
{
    if (is_in_quotes(state))
        return byte == '"' ? CSV_CLOSED : CSV_QUOTED;
    if (byte == ',' || byte == '\n' || byte == '\r')
        return CSV_START;
    if (state == CSV_START || state == CSV_BARE)
        return state == CSV_START && byte == '"' ? CSV_OPENED : CSV_BARE;
    if (byte == '"' && state != CSV_BEYOND)
        return state == CSV_CLOSED ? CSV_QUOTED : CSV_OPENED;
    return byte_is_any(byte, ";\t|") ? CSV_OTHER_SEPARATOR : CSV_BEYOND;
}

static const struct refusal *read_csv(void *position, char byte)
{
    *(unsigned char *)position = (unsigned char)csv_step(csv_state_at(position), byte);
    return NULL;
}

static struct verdict judge_csv(const void *position, const struct tag_site *site)
{
    (void)site;
    switch (csv_state_at(position)) {
    case CSV_START:
        return verdict_escape(ESCAPE_CSV_FIELD);
    case CSV_OPENED:
        return verdict_escape(ESCAPE_CSV_START);
    case CSV_QUOTED:
        return verdict_escape(ESCAPE_CSV_INSIDE);
    default:
        return verdict_refuse(ESCAPE_CSV_FIELD, &outside_quotes);
    }
}

static void pass_csv(void *position, const struct tag_site *site, bool trusted)
{
    (void)site;
    (void)trusted;
    read_csv(position, 'x');
}

static const char *describe_csv(const void *position)
{
    return is_in_quotes(csv_state_at(position)) ? "a field's quotes" : "unquoted text";
}

const struct format_rules csv_rules = {1, read_csv, judge_csv, pass_csv, describe_csv, NULL};
