/* The formats that have one place only. */
#include "analyse/escape/rules.h"

static const struct refusal *read_nothing(void *position, char byte)
{
    (void)position;
    (void)byte;
    return NULL;
}

static const char *describe_text(const void *position)
{
    (void)position;
    return "text";
}

static struct verdict judge_header(const void *position, const struct tag_site *site)
{
    (void)position;
    (void)site;
    return verdict_escape(ESCAPE_HEADER);
}

const struct format_rules header_rules = {
    .position_size = 1, .read = read_nothing, .judge = judge_header, .describe = describe_text};
