/* JSON: a tag stands inside a string, or for a whole value. */
#include "analyse/escape/rules.h"

struct json {
    unsigned char in_string, after_backslash, digits_left;
};

static const struct refusal in_escape = {
    "inside an escape sequence", "finish the sequence first; a plain backslash is written \\\\"};

static const struct refusal *read_json(void *position, char byte)
{
    struct json *json = position;

    if (json->after_backslash) {
        json->after_backslash = false;
        json->digits_left = byte == 'u' ? 4 : 0;
    } else if (byte == '"') {
        *json = (struct json){.in_string = !json->in_string};
    } else if (json->digits_left) {
        json->digits_left--;
    } else {
        json->after_backslash = json->in_string && byte == '\\';
    }
    return NULL;
}

static struct verdict judge_json(const void *position, const struct tag_site *site)
{
    const struct json *json = position;

    (void)site;
    return (struct verdict){.escaping = json->in_string ? ESCAPE_JSON_STRING : ESCAPE_JSON_VALUE,
                            .refusal =
                                json->after_backslash || json->digits_left ? &in_escape : NULL,
                            .encodes_literals = true};
}

static void pass_json(void *position, const struct tag_site *site, bool trusted)
{
    struct json *json = position;

    (void)site;
    (void)trusted;
    *json = (struct json){.in_string = json->in_string};
}

static const char *describe_json(const void *position)
{
    return ((const struct json *)position)->in_string ? "a string" : "the JSON between strings";
}

const struct format_rules json_rules = {.position_size = sizeof(struct json),
                                        .read = read_json,
                                        .judge = judge_json,
                                        .pass = pass_json,
                                        .describe = describe_json};
