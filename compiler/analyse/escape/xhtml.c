/* XHTML has the places of HTML, but is read as XML and may hold only XML's characters. */
#include "analyse/escape/html.h"

static const enum escaping twins[ESCAPING_COUNT] = {
    [ESCAPE_HTML_COMMENT] = ESCAPE_XHTML_COMMENT,
    [ESCAPE_HTML_CDATA] = ESCAPE_XHTML_CDATA,
    [ESCAPE_HTML_TWICE] = ESCAPE_XHTML_TWICE,
    [ESCAPE_URL_START] = ESCAPE_XHTML_URL_START,
    [ESCAPE_URL_SCHEME] = ESCAPE_XHTML_URL_SCHEME,
    [ESCAPE_URL_IMAGE] = ESCAPE_XHTML_URL_IMAGE,
    [ESCAPE_CSS] = ESCAPE_XHTML_CSS,
    [ESCAPE_CSS_STRING] = ESCAPE_XHTML_CSS_STRING,
    [ESCAPE_CSS_URL] = ESCAPE_XHTML_CSS_URL,
    [ESCAPE_CSS_IMAGE] = ESCAPE_XHTML_CSS_IMAGE,
    [ESCAPE_SCRIPT_STRING] = ESCAPE_XHTML_SCRIPT_STRING,
    [ESCAPE_SCRIPT_CODE] = ESCAPE_XHTML_SCRIPT_CODE,
    [ESCAPE_SCRIPT_VALUE] = ESCAPE_XHTML_SCRIPT_VALUE,
    [ESCAPE_SCRIPT_STRICT] = ESCAPE_XHTML_SCRIPT_STRICT,
    [ESCAPE_HANDLER_STRING] = ESCAPE_XHTML_HANDLER_STRING,
    [ESCAPE_HANDLER_VALUE] = ESCAPE_XHTML_HANDLER_VALUE,
    [ESCAPE_LINK_STRING] = ESCAPE_XHTML_LINK_STRING,
    [ESCAPE_LINK_VALUE] = ESCAPE_XHTML_LINK_VALUE};

static const struct refusal *read_xhtml(void *position, char byte)
{
    struct page *page = position;

    page->html.is_xml = true;
    return html_rules.read(page, byte);
}

static enum escaping escaping_for_text(enum html_state state)
{
    if (state == HTML_VALUE)
        return ESCAPE_XHTML_ATTRIBUTE;
    return state > HTML_BOGUS_COMMENT ? ESCAPE_XHTML_COMMENT : ESCAPE_XHTML;
}

static struct verdict judge_xhtml(const void *position, const struct tag_site *site)
{
    const struct page *page = position;
    struct verdict verdict = html_rules.judge(page, site);

    if (verdict.escaping == ESCAPE_HTML)
        verdict.escaping = escaping_for_text(page->html.state);
    else if (twins[verdict.escaping])
        verdict.escaping = twins[verdict.escaping];
    /* Every value needs its quotes. */
    if (page->html.state == HTML_BEFORE_VALUE || page->html.state == HTML_UNQUOTED_VALUE)
        verdict.takes_integers = false;
    return verdict;
}

static void pass_xhtml(void *position, const struct tag_site *site, bool trusted)
{
    html_rules.pass(position, site, trusted);
}

static const char *describe_xhtml(const void *position)
{
    return html_rules.describe(position);
}

static void settle_xhtml(void *position)
{
    html_rules.settle(position);
}

static void widen_xhtml(void *position)
{
    html_rules.widen(position);
}

const struct format_rules xhtml_rules = {.position_size = sizeof(struct page),
                                         .read = read_xhtml,
                                         .judge = judge_xhtml,
                                         .pass = pass_xhtml,
                                         .describe = describe_xhtml,
                                         .settle = settle_xhtml,
                                         .widen = widen_xhtml};
