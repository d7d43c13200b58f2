/* The elements and attributes that are not plain text. */
#include "analyse/escape/html.h"

static const char *const elements[ELEMENT_COUNT + 1] = {[ELEMENT_OTHER] = "",
                                                        [ELEMENT_SCRIPT] = "script",
                                                        [ELEMENT_STYLE] = "style",
                                                        [ELEMENT_TEXTAREA] = "textarea",
                                                        [ELEMENT_TITLE] = "title",
                                                        [ELEMENT_XMP] = "xmp",
                                                        [ELEMENT_IFRAME] = "iframe",
                                                        [ELEMENT_NOEMBED] = "noembed",
                                                        [ELEMENT_NOFRAMES] = "noframes",
                                                        [ELEMENT_PLAINTEXT] = "plaintext",
                                                        [ELEMENT_META] = "meta",
                                                        [ELEMENT_OBJECT] = "object",
                                                        [ELEMENT_IMG] = "img",
                                                        [ELEMENT_IMAGE] = "image",
                                                        [ELEMENT_INPUT] = "input",
                                                        [ELEMENT_FONT] = "font",
                                                        [ELEMENT_ANNOTATION] = "annotation-xml",
                                                        [ELEMENT_ANIMATE] = "animate",
                                                        [ELEMENT_SET] = "set"};

/* ELEMENT_OTHER stands for any element. */
static const struct {
    const char *name;
    enum element element;
    enum language language;
} attributes[] = {
    {"href", ELEMENT_OTHER, LANGUAGE_URL},
    {"src", ELEMENT_OTHER, LANGUAGE_URL},
    {"action", ELEMENT_OTHER, LANGUAGE_URL},
    {"formaction", ELEMENT_OTHER, LANGUAGE_URL},
    {"background", ELEMENT_OTHER, LANGUAGE_URL},
    {"cite", ELEMENT_OTHER, LANGUAGE_URL},
    {"codebase", ELEMENT_OTHER, LANGUAGE_URL},
    {"longdesc", ELEMENT_OTHER, LANGUAGE_URL},
    {"manifest", ELEMENT_OTHER, LANGUAGE_URL},
    {"ping", ELEMENT_OTHER, LANGUAGE_URL},
    {"poster", ELEMENT_OTHER, LANGUAGE_URL},
    {"usemap", ELEMENT_OTHER, LANGUAGE_URL},
    {"xlink:href", ELEMENT_OTHER, LANGUAGE_URL},
    {"xml:base", ELEMENT_OTHER, LANGUAGE_URL},
    {"data", ELEMENT_OBJECT, LANGUAGE_URL},
    {"srcset", ELEMENT_OTHER, LANGUAGE_URL_LIST},
    {"imagesrcset", ELEMENT_OTHER, LANGUAGE_URL_LIST},
    {"style", ELEMENT_OTHER, LANGUAGE_CSS},
    {"srcdoc", ELEMENT_OTHER, LANGUAGE_DOCUMENT},
    {"content", ELEMENT_META, LANGUAGE_REFRESH},
    {"type", ELEMENT_SCRIPT, LANGUAGE_SUBJECT},
    {"encoding", ELEMENT_ANNOTATION, LANGUAGE_SUBJECT},
    {"color", ELEMENT_FONT, LANGUAGE_SUBJECT},
    {"face", ELEMENT_FONT, LANGUAGE_SUBJECT},
    {"size", ELEMENT_FONT, LANGUAGE_SUBJECT},
    {"attributename", ELEMENT_ANIMATE, LANGUAGE_SUBJECT},
    {"attributename", ELEMENT_SET, LANGUAGE_SUBJECT},
};

/* Browsers keep adding events, so a name that starts with "on" is a handler's unless it is listed:
 * whole, or by a start that no event has. */
/* clang-format off */
static const char *const no_events[] = {
    "on", "once", "one", "oneline", "oneof", "onerow", "oneshot", "onetime", "oneway", "onair",
    "oncall", "onclass", "oncolor", "oncolour", "ondelay", "ondemand", "onduration", "onduty",
    "onhold", "onicon", "onimage", "onlabel", "onlevel", "onoff", "onsale", "onscreen", "onset",
    "onstate", "onstyle", "ontext", "ontime", "ontitle", "onto", "ontop", "onus", "onvalue", NULL};
static const char *const starts_of_no_event[] = {
    "once-", "once_", "one-", "one_", "onboard", "ongoing", "onion", "online", "only", "onsite",
    "ontolog", "onward", "onyx", NULL};
/* clang-format on */

enum element element_named(const struct word *name)
{
    for (int i = ELEMENT_OTHER + 1; i < ELEMENT_COUNT; i++) {
        if (word_is(name, elements[i]))
            return (enum element)i;
    }
    return ELEMENT_OTHER;
}

const char *element_name(enum element element)
{
    return elements[element];
}

static bool starts_with_on(const struct word *name)
{
    return name->text[0] == 'o' && name->text[1] == 'n';
}

static bool is_event_handler(const struct word *name)
{
    if (!starts_with_on(name) || word_is_any(name, no_events) || byte_is_digit(name->text[2]))
        return false;
    for (const char *const *start = starts_of_no_event; *start; start++) {
        if (strncmp(name->text, *start, strlen(*start)) == 0)
            return false;
    }
    return true;
}

void add_to_attribute_name(struct html *html, char byte)
{
    struct word *name = &html->name;

    /* A handler's name may be of any length, and frameworks write on-click for onclick. */
    if (starts_with_on(name)) {
        if (name->len < MAX_WORD && byte && !(name->len == 2 && byte_is_any(byte, "-_:")))
            word_add(name, byte_to_lower(byte));
    } else if (byte == ':' && html->is_xml && !word_is(name, "xml")) {
        *name = (struct word){sizeof "xlink:" - 1, "xlink:"}; /* for which any prefix may stand */
    } else {
        word_add(name, byte_to_lower(byte));
    }
}

bool attribute_is_image(const struct html *html)
{
    static const char *const anywhere[] = {"srcset", "imagesrcset", "poster", "background", NULL};
    const struct word *name = &html->name;

    if (html->element == ELEMENT_IMAGE && (word_is(name, "href") || word_is(name, "xlink:href")))
        return true;
    return word_is_any(name, anywhere) ||
           (word_is(name, "src") && html->element >= ELEMENT_IMG && html->element <= ELEMENT_INPUT);
}

enum language attribute_language(const struct html *html)
{
    if (is_event_handler(&html->name))
        return LANGUAGE_SCRIPT;
    /* An animation of a link sets it to one of a list of URLs. */
    if (html->element >= ELEMENT_ANIMATE && html->subject >= SUBJECT_SCRIPT)
        return LANGUAGE_UNKNOWN;

    for (size_t i = 0; i < COUNT_OF(attributes); i++) {
        if (attributes[i].element == ELEMENT_FONT && !html->foreign.depth)
            continue;
        if (!word_is(&html->name, attributes[i].name) ||
            (attributes[i].element != ELEMENT_OTHER && attributes[i].element != html->element))
            continue;
        /* Of two attributes with one name, the first counts. */
        if (attributes[i].language != LANGUAGE_SUBJECT || html->subject == SUBJECT_UNSTATED)
            return attributes[i].language;
    }
    return LANGUAGE_TEXT;
}

enum language content_language(const struct html *html)
{
    if (html->element == ELEMENT_XMP || html->element == ELEMENT_PLAINTEXT ||
        html->subject == SUBJECT_PLAIN)
        return LANGUAGE_RAW_TEXT;
    if (html->element != ELEMENT_SCRIPT)
        return html->element == ELEMENT_STYLE ? LANGUAGE_CSS : LANGUAGE_TEXT;
    if (html->subject == SUBJECT_UNKNOWN)
        return LANGUAGE_UNKNOWN;
    return html->subject == SUBJECT_OTHER ? LANGUAGE_TEXT : LANGUAGE_SCRIPT;
}

static bool may_name_attribute(const struct word *name)
{
    for (size_t i = 0; i < COUNT_OF(attributes); i++) {
        if (word_is_start_of(name, attributes[i].name))
            return true;
    }
    return word_is_start_of(name, "on") || starts_with_on(name);
}

void settle_name(struct html *html)
{
    bool in_attribute = html->state >= HTML_NAME && html->state <= HTML_BEFORE_VALUE;

    if (in_attribute
            ? !may_name_attribute(&html->name)
            : html->state == HTML_TAG_NAME && !word_is_start_of_any(&html->name, elements) &&
                  !foreign_minds_name(&html->foreign, &html->name))
        word_forget(&html->name);
}
