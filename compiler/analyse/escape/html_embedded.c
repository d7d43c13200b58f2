/* Hands the text of values and of special elements to the readers of their languages. */
#include "analyse/escape/html.h"

static const char *const script_types[] = {"script", "module", "babel", "jsx", NULL};
static const char *const json_types[] = {"json", "importmap", "rules", NULL};
static const char *const plain_types[] = {"/plain", "/csv", "-values", NULL};
static const char *const html_types[] = {"text/html", "ation/xhtml+xml", NULL}; /* as words hold */

static const struct refusal link_after_data = {
    "this makes the data in the attributes before it a link, which cannot be checked",
    "put the data in the link's own href attribute"};

static bool ends_with_any(const struct word *word, const char *const *list)
{
    while (*list && !word_ends_with(word, *list))
        list++;
    return *list != NULL;
}

/* A type is known by a part of its name, since what is nearly a script is often run as one. */
static void read_subject(struct html *html, char byte)
{
    struct word *recent = &html->embedded.recent;

    word_slide(recent, byte_to_lower(byte));
    if (html->subject == SUBJECT_BLANK && !byte_is_space(byte))
        html->subject = SUBJECT_OTHER;
    if (html->element == ELEMENT_ANNOTATION && html->subject != SUBJECT_UNKNOWN)
        html->subject = word_is_any(recent, html_types) ? SUBJECT_HTML : SUBJECT_OTHER;
    if (html->subject != SUBJECT_OTHER)
        return;

    if (html->element == ELEMENT_SCRIPT && ends_with_any(recent, plain_types))
        html->subject = SUBJECT_PLAIN;
    else if (html->element == ELEMENT_SCRIPT ? ends_with_any(recent, script_types)
                                             : word_ends_with(recent, "href"))
        html->subject = SUBJECT_SCRIPT;
    else if (html->element == ELEMENT_SCRIPT && ends_with_any(recent, json_types))
        html->subject = SUBJECT_JSON;
}

/* As in "5; url='/next'", where the time may be data. */
static void read_refresh(struct embedded *embedded, char byte)
{
    if (embedded->recent.len == 0 && (byte_is_digit(byte) || byte_is_any(byte, ".;,")))
        return;
    if (!byte_is_space(byte))
        word_add(&embedded->recent, byte_to_lower(byte));
    if (word_is(&embedded->recent, "url="))
        *embedded = (struct embedded){.language = LANGUAGE_URL, .last = '='};
    else if (!word_is_start_of(&embedded->recent, "url="))
        *embedded = (struct embedded){.language = LANGUAGE_TEXT};
}

static const struct refusal *read_url(struct embedded *embedded, char byte)
{
    char last = embedded->last;

    embedded->last = '\0';
    if (last == '=' && (byte == '\'' || byte == '"'))
        return NULL;
    if (embedded->url.state != URL_SCRIPT)
        return url_read(&embedded->url, byte);

    /* The browser will percent-decode the script, of which only %20 is followed here. It also
     * drops tabs and line ends. */
    if (last == '%' ? byte_is_hex(byte) && byte != '2' : last == '2' && byte != '0')
        script_lose_track(&embedded->script);
    else if (last == '2')
        script_read(&embedded->script, ' ');
    else if (byte == '%' || (last == '%' && byte == '2'))
        embedded->last = byte;
    else if (!byte_is_any(byte, "\t\n\r"))
        script_read(&embedded->script, byte);
    return NULL;
}

/* A comma starts the next URL if it follows a descriptor or stands before a space. */
static const struct refusal *read_url_list(struct embedded *embedded, char byte)
{
    bool after_comma = embedded->last == ',';

    embedded->last = byte == ',' ? ',' : '\0';
    if (byte_is_space(byte) ? after_comma : byte == ',' && embedded->in_descriptor) {
        *embedded = (struct embedded){.language = LANGUAGE_URL_LIST, .is_image = true};
        return NULL;
    }
    /* A digit at the start is the descriptor of a URL that a tag has left empty. */
    if (embedded->url.state == URL_START ? byte_is_digit(byte) : byte_is_space(byte))
        embedded->in_descriptor = true;
    return url_read(&embedded->url, byte);
}

static const struct refusal *read_decoded(struct html *html, struct html *nested, char byte)
{
    struct embedded *embedded = &html->embedded;

    switch ((enum language)embedded->language) {
    case LANGUAGE_URL:
        return read_url(embedded, byte);
    case LANGUAGE_URL_LIST:
        return read_url_list(embedded, byte);
    case LANGUAGE_DOCUMENT:
        return nested ? html_read(nested, NULL, byte) : NULL;
    case LANGUAGE_REFRESH:
        read_refresh(embedded, byte);
        break;
    case LANGUAGE_SCRIPT:
        script_read(&embedded->script, byte);
        break;
    case LANGUAGE_CSS:
        return css_read(&embedded->css, byte);
    case LANGUAGE_RAW_TEXT: /* `last` is the quote that is open */
        if (embedded->last ? byte == embedded->last : byte_is_any(byte, "\"'`"))
            embedded->last = (char)(embedded->last ? '\0' : byte);
        break;
    case LANGUAGE_SUBJECT:
        read_subject(html, byte);
        return html->animates_data && html->subject == SUBJECT_SCRIPT ? &link_after_data : NULL;
    case LANGUAGE_TEXT:
    case LANGUAGE_UNKNOWN:
        break;
    }
    return NULL;
}

static const struct refusal *read_all(struct html *html, struct html *nested,
                                      struct decoded decoded)
{
    const struct refusal *fault = NULL;

    for (size_t i = 0; i < decoded.len; i++) {
        const struct refusal *objection = read_decoded(html, nested, decoded.bytes[i]);
        fault = fault ? fault : objection;
    }
    return fault;
}

const struct refusal *embedded_read(struct html *html, struct html *nested, char byte)
{
    struct embedded *embedded = &html->embedded;
    bool in_content = html->state == HTML_CONTENT;
    enum parsing parsing = foreign_parsing(&html->foreign);
    /* Unlike HTML's, the scripts and styles of SVG and XML have character references. */
    bool has_references =
        !in_content || (!html->section && (html->is_xml || parsing != PARSED_AS_HTML));

    if (embedded->language == LANGUAGE_TEXT)
        return NULL;
    if (has_references && (byte == '&' || reference_is_open(&embedded->reference))) {
        size_t held = embedded->reference.text.len;
        struct decoded decoded = reference_read(&embedded->reference, byte);
        bool was_reference =
            held > 1 && decoded.len && (decoded.len < held || decoded.bytes[0] != '&');
        if (was_reference && in_content && parsing == PARSED_AS_EITHER)
            embedded_lose_track(embedded);
        return read_all(html, nested, decoded);
    }
    return read_decoded(html, nested, byte);
}

void embedded_end_reference(struct html *html, struct html *nested)
{
    read_all(html, nested, reference_end(&html->embedded.reference));
}

void embedded_lose_track(struct embedded *embedded)
{
    if (embedded->language == LANGUAGE_CSS)
        embedded->css = (struct css){.state = CSS_LOST};
    else if (embedded->language == LANGUAGE_SCRIPT)
        script_lose_track(&embedded->script);
}
