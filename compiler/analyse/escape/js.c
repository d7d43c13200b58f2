/* A file of JavaScript, which is read and escaped as a page's script is. */
#include "analyse/escape/script.h"

static const struct refusal *read_js(void *position, char byte)
{
    script_read(position, byte);
    return NULL;
}

static struct verdict judge_js(const void *position, const struct tag_site *site)
{
    return script_judge(position, site);
}

static void pass_js(void *position, const struct tag_site *site, bool trusted)
{
    (void)site;
    script_pass(position, trusted);
}

static const char *describe_js(const void *position)
{
    return script_describe(position);
}

static void settle_js(void *position)
{
    script_settle(position);
}

static void widen_js(void *position)
{
    script_widen(position);
}

const struct format_rules js_rules = {.position_size = sizeof(struct script),
                                      .read = read_js,
                                      .judge = judge_js,
                                      .pass = pass_js,
                                      .describe = describe_js,
                                      .settle = settle_js,
                                      .widen = widen_js};
