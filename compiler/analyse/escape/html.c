/* Decides how data is written in each place of an HTML page. */
#include "analyse/escape/html.h"

_Static_assert(sizeof(struct page) <= MAX_POSITION_SIZE, "a position must fit its copies");

#define OR_RAW "; RAW passes text that you trust"

static const struct refusal in_tag_name = {
    "in a tag's name", "choose among fixed names with branches, or write < as &lt;" OR_RAW};
static const struct refusal in_attribute_name = {"where an attribute's name stands",
                                                 "choose among fixed names with branches" OR_RAW};
static const struct refusal in_unquoted_value = {"in an attribute's value without quotes",
                                                 "put double quotes around the whole value"};
static const struct refusal in_end_tag = {
    "where it could continue the element's end tag",
    "put a space before it, or write < as &lt; in text and \\3c in CSS"};
static const struct refusal in_reference = {"where it could continue a character reference",
                                            "write & as &amp;"};
static const struct refusal in_percent_escape = {"after a % in a javascript: URL",
                                                 "move the script to an onclick attribute"};
static const struct refusal in_unknown_script = {"in a script whose type is data",
                                                 "write the type yourself, or use branches"};
static const struct refusal in_link_animation = {"in an animation that may set a link",
                                                 "put it in the link's own href attribute"};
static const struct refusal in_nested_document = {
    "in this part of a srcdoc document",
    "keep data to its text and plain attributes, or load the document with src"};

static bool is_script(const struct embedded *embedded)
{
    return embedded->language == LANGUAGE_SCRIPT ||
           (embedded->language == LANGUAGE_URL && embedded->url.state == URL_SCRIPT);
}

/* Data has no >, but its dashes could make a closing of the > that follows it. */
static bool could_end_comment(struct slice following)
{
    for (size_t i = 0; i < following.len && i < strlen("--->"); i++) {
        if (following.data[i] == '>')
            return i < 2 || following.data[0] != '-' || following.data[1] != '-';
        if (following.data[i] != '-' && following.data[i] != '!')
            return false;
    }
    return true;
}

/* The brackets at the end of a script's data could make a ]]> of these. */
static bool could_end_cdata(struct slice following)
{
    size_t at = following.len && following.data[0] == ']';

    return at < following.len && following.data[at] == '>';
}

/* As in <![CDATA[x]]>, where [x] is no tag. */
static bool opens_cdata(const struct word *read, const char *opening, const struct tag_site *site)
{
    return word_is(read, opening) && site->source.len && site->source.data[0] == '[';
}

static struct verdict judge_script(const struct html *html, const struct tag_site *site,
                                   bool in_markup)
{
    const struct embedded *embedded = &html->embedded;
    struct verdict verdict = script_judge(&embedded->script, site);
    bool is_value = verdict.escaping == ESCAPE_SCRIPT_CODE;

    if (embedded->language == LANGUAGE_URL)
        verdict.escaping = is_value ? ESCAPE_LINK_VALUE : ESCAPE_LINK_STRING;
    else if (html->state == HTML_VALUE)
        verdict.escaping = is_value ? ESCAPE_HANDLER_VALUE : ESCAPE_HANDLER_STRING;
    if (in_markup && !is_value)
        verdict.escaping = ESCAPE_SCRIPT_STRICT;
    if (embedded->last && !verdict.refusal)
        verdict.refusal = &in_percent_escape;
    verdict.takes_integers &= !embedded->last && !in_markup;
    verdict.in_handler = html->state == HTML_VALUE;
    if (!verdict.in_handler && html->subject == SUBJECT_JSON) {
        verdict.escaping = is_value ? ESCAPE_SCRIPT_VALUE : verdict.escaping;
        verdict.script_place = IN_NO_SCRIPT;
        verdict.nil_keeps_code = false;
    }
    return verdict;
}

static struct verdict judge(const struct html *html, const struct html *nested,
                            const struct tag_site *site);

static struct verdict judge_document(const struct html *nested, const struct tag_site *site)
{
    if (!nested)
        return verdict_refuse(ESCAPE_HTML_TWICE, &in_nested_document);

    struct verdict verdict = judge(nested, NULL, site);
    /* These leave nothing that the outer attribute would decode. */
    if (verdict.escaping == ESCAPE_URL ||
        (verdict.escaping >= ESCAPE_CSS && verdict.escaping <= ESCAPE_CSS_IMAGE) ||
        (verdict.escaping >= ESCAPE_URL_HOST && verdict.escaping <= ESCAPE_URL_IPV6))
        return verdict;
    if (verdict.escaping == ESCAPE_HTML_RAW || verdict.escaping == ESCAPE_HTML_CDATA)
        verdict.escaping = ESCAPE_HTML;
    if (verdict.escaping != ESCAPE_HTML && !verdict.refusal)
        verdict.refusal = &in_nested_document;
    if (verdict.for_nothing) /* whose quotes would end the outer attribute */
        verdict.for_nothing = "&amp;#32;";
    verdict.escaping = ESCAPE_HTML_TWICE;
    return verdict;
}

static struct verdict judge_url(const struct embedded *embedded, const struct tag_site *site)
{
    struct verdict verdict = url_judge(&embedded->url, site);

    if (embedded->is_image && verdict.escaping == ESCAPE_URL_START)
        verdict.escaping = ESCAPE_URL_IMAGE;
    return verdict;
}

static struct verdict judge_language(const struct html *html, const struct html *nested,
                                     const struct tag_site *site)
{
    const struct embedded *embedded = &html->embedded;

    switch (embedded->language) {
    case LANGUAGE_URL:
    case LANGUAGE_URL_LIST:
        return judge_url(embedded, site);
    case LANGUAGE_CSS:
        return css_judge(&embedded->css, site);
    case LANGUAGE_RAW_TEXT:
        /* The template's quotes suggest code that is run later, which data must not leave. */
        return verdict_escape(embedded->last ? ESCAPE_HTML : ESCAPE_HTML_RAW);
    case LANGUAGE_DOCUMENT:
        return judge_document(nested, site);
    case LANGUAGE_UNKNOWN:
        return verdict_refuse(ESCAPE_HTML,
                              html->state == HTML_VALUE ? &in_link_animation : &in_unknown_script);
    case LANGUAGE_SUBJECT:
        return verdict_refuse(ESCAPE_HTML, html->animates_data ? &in_link_animation : NULL);
    default:
        return verdict_escape(ESCAPE_HTML);
    }
}

/* For a tag in a quoted value, or in the content of a special element. */
static struct verdict judge_embedded(const struct html *html, const struct html *nested,
                                     const struct tag_site *site)
{
    const struct reference *reference = &html->embedded.reference;
    bool after_ampersand = reference_is_open(reference);
    bool after_less = html->state == HTML_CONTENT && html->name.len;
    struct page page = {*html, nested ? *nested : (struct html){.state = HTML_TEXT}};
    struct verdict verdict;

    content_end_markup(&page.html);
    embedded_end_reference(&page.html, &page.nested);
    if (after_less && opens_cdata(&html->name, "<![CDATA", site))
        return (struct verdict){.escaping = ESCAPE_HTML, .is_code = true};
    if (is_script(&page.html.embedded)) {
        bool may_end_cdata = html->state == HTML_CONTENT && (html->is_xml || html->section) &&
                             could_end_cdata(site->following);
        verdict = judge_script(&page.html, site, after_ampersand || after_less || may_end_cdata);
        verdict.needs_space |= may_end_cdata && escaping_writes_value(verdict.escaping);
        if (reference_is_numeric(reference))
            verdict.refusal = &in_reference;
        return verdict;
    }

    verdict = judge_language(&page.html, nested ? &page.nested : NULL, site);
    /* Once a URL's scheme is certain, no character can do harm, and ?a=1&[KEY]= is common. */
    if (after_ampersand && html->embedded.url.state < URL_SAFE_SCHEME)
        verdict.refusal = &in_reference;
    if (after_less)
        verdict.refusal = &in_end_tag;
    return verdict;
}

static struct verdict refuse_but_integers(const struct refusal *refusal)
{
    return (struct verdict){.escaping = ESCAPE_HTML, .refusal = refusal, .takes_integers = true};
}

static struct verdict judge_unquoted_value(const struct html *html, const struct tag_site *site)
{
    struct verdict verdict = refuse_but_integers(&in_unquoted_value);

    /* Digits could spell any character in an escape. */
    verdict.takes_integers = !html->embedded.last;
    /* With nothing after its =, an attribute would take the next one for its value. */
    if (html->state == HTML_BEFORE_VALUE && !site->following.len)
        verdict.for_nothing = "&#32;";
    else if (html->state == HTML_BEFORE_VALUE && byte_is_any(site->following.data[0], " \t\n\f\r>"))
        verdict.for_nothing = "\"\"";
    return verdict;
}

static struct verdict judge(const struct html *html, const struct html *nested,
                            const struct tag_site *site)
{
    switch (html->state) {
    case HTML_TEXT:
    case HTML_BOGUS_COMMENT:
        return verdict_escape(ESCAPE_HTML);
    case HTML_CDATA:
        return verdict_escape(ESCAPE_HTML_CDATA);
    case HTML_CDATA_OPEN:
        return (struct verdict){.escaping = ESCAPE_HTML,
                                .refusal = &in_tag_name,
                                .is_code = opens_cdata(&html->name, "[CDATA", site)};
    case HTML_CONTENT:
    case HTML_VALUE:
        return judge_embedded(html, nested, site);
    case HTML_TAG_NAME:
        /* In SVG it matters whether this is a heading. */
        return html->foreign.depth ? verdict_refuse(ESCAPE_HTML, &in_tag_name)
                                   : refuse_but_integers(&in_tag_name);
    case HTML_TAG_OPEN:
    case HTML_END_TAG_OPEN:
    case HTML_DECLARATION:
    case HTML_DECLARATION_DASH:
        return verdict_refuse(ESCAPE_HTML, &in_tag_name);
    case HTML_NAME:
        return refuse_but_integers(&in_attribute_name);
    case HTML_BEFORE_NAME:
    case HTML_AFTER_NAME:
    case HTML_SELF_CLOSING:
        return verdict_refuse(ESCAPE_HTML, &in_attribute_name);
    case HTML_BEFORE_VALUE:
    case HTML_UNQUOTED_VALUE:
        return judge_unquoted_value(html, site);
    default:
        return verdict_escape(could_end_comment(site->following) ? ESCAPE_HTML_COMMENT
                                                                 : ESCAPE_HTML);
    }
}

static void pass(struct html *html, struct html *nested, const struct tag_site *site, bool trusted);

static void pass_embedded(struct html *html, struct html *nested, const struct tag_site *site,
                          bool trusted)
{
    struct embedded *embedded = &html->embedded;

    content_end_markup(html);
    embedded_end_reference(html, nested);
    word_clear(&html->name);
    html->closers = 0;
    if (embedded->language == LANGUAGE_RAW_TEXT)
        return;
    embedded->last = '\0';
    if (is_script(embedded))
        script_pass(&embedded->script, trusted);
    else if (embedded->language == LANGUAGE_URL || embedded->language == LANGUAGE_URL_LIST)
        url_pass(&embedded->url, site, trusted);
    else if (embedded->language == LANGUAGE_CSS)
        css_pass(&embedded->css, site, trusted);
    else if (embedded->language == LANGUAGE_DOCUMENT && nested)
        pass(nested, NULL, site, trusted);
    else if (embedded->language == LANGUAGE_SUBJECT)
        html->subject = SUBJECT_UNKNOWN;
    else if (html->element >= ELEMENT_ANIMATE && html->subject == SUBJECT_UNSTATED && !trusted)
        html->animates_data = true;
}

static void pass(struct html *html, struct html *nested, const struct tag_site *site, bool trusted)
{
    if (html->state == HTML_CONTENT || html->state == HTML_VALUE) {
        pass_embedded(html, nested, site, trusted);
        return;
    }
    /* What follows <script without a space is more likely attributes than the rest of a name. */
    if (html->state == HTML_TAG_NAME && trusted)
        html_read(html, nested, ' ');
    html_read(html, nested, html->state == HTML_TAG_NAME || html->state == HTML_NAME ? '0' : 'x');
    if (html->embedded.language == LANGUAGE_SUBJECT)
        html->subject = SUBJECT_UNKNOWN;
}

static void settle(struct html *html)
{
    settle_name(html);
    url_settle(&html->embedded.url);
    css_settle(&html->embedded.css);
    script_settle(&html->embedded.script);
}

static const char *describe_embedded(const struct html *html)
{
    /* One branch may write a link, and another javascript:void(0). */
    if (html->embedded.language == LANGUAGE_URL && script_is_in_code(&html->embedded.script))
        return "a URL";
    if (is_script(&html->embedded))
        return script_describe(&html->embedded.script);
    switch (html->embedded.language) {
    case LANGUAGE_URL:
    case LANGUAGE_URL_LIST:
        return "a URL";
    case LANGUAGE_CSS:
        return "CSS";
    default:
        return html->state == HTML_VALUE ? "an attribute's value" : "an element without markup";
    }
}

static const struct refusal *read_page(void *position, char byte)
{
    struct page *page = position;

    return html_read(&page->html, &page->nested, byte);
}

static struct verdict judge_page(const void *position, const struct tag_site *site)
{
    const struct page *page = position;

    return judge(&page->html, &page->nested, site);
}

static void pass_page(void *position, const struct tag_site *site, bool trusted)
{
    struct page *page = position;

    pass(&page->html, &page->nested, site, trusted);
}

static const char *describe_page(const void *position)
{
    const struct html *html = &((const struct page *)position)->html;

    if (html->state == HTML_CONTENT || html->state == HTML_VALUE)
        return describe_embedded(html);
    if (html->state == HTML_CDATA)
        return "a CDATA section";
    return html->state == HTML_TEXT           ? "text"
           : html->state < HTML_BOGUS_COMMENT ? "a tag"
                                              : "a comment";
}

static void settle_page(void *position)
{
    struct page *page = position;

    settle(&page->html);
    settle(&page->nested);
}

static void widen_page(void *position)
{
    struct page *page = position;

    script_widen(&page->html.embedded.script);
    script_widen(&page->nested.embedded.script);
}

const struct format_rules html_rules = {.position_size = sizeof(struct page),
                                        .read = read_page,
                                        .judge = judge_page,
                                        .pass = pass_page,
                                        .describe = describe_page,
                                        .settle = settle_page,
                                        .widen = widen_page};
