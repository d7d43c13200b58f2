/* A position in HTML, shared by the tokenizer and the rules for tags. */
#ifndef PFYC_ESCAPE_HTML_H
#define PFYC_ESCAPE_HTML_H

#include "analyse/escape/css.h"
#include "analyse/escape/html_foreign.h"
#include "analyse/escape/reference.h"
#include "analyse/escape/script.h"
#include "analyse/escape/url.h"

/* Those of the HTML standard's tokenizer, less the ones that make no difference to a place. */
enum html_state {
    HTML_TEXT,
    HTML_CONTENT, /* of an element that only its own end tag ends */
    HTML_VALUE,   /* in quotes */
    HTML_CDATA,

    HTML_TAG_OPEN,
    HTML_END_TAG_OPEN,
    HTML_TAG_NAME,
    HTML_BEFORE_NAME,
    HTML_NAME,
    HTML_AFTER_NAME,
    HTML_BEFORE_VALUE,
    HTML_UNQUOTED_VALUE,
    HTML_SELF_CLOSING,
    HTML_DECLARATION, /* <! */
    HTML_DECLARATION_DASH,
    HTML_CDATA_OPEN, /* <![ */

    HTML_BOGUS_COMMENT, /* or a DOCTYPE: anything up to a > */
    HTML_COMMENT_START,
    HTML_COMMENT_START_DASH,
    HTML_COMMENT,
    HTML_COMMENT_DASH,
    HTML_COMMENT_END,
    HTML_COMMENT_END_BANG
};

enum element {
    ELEMENT_OTHER,
    ELEMENT_SCRIPT,
    ELEMENT_STYLE,
    ELEMENT_TEXTAREA,
    ELEMENT_TITLE,
    ELEMENT_XMP,
    ELEMENT_IFRAME,
    ELEMENT_NOEMBED,
    ELEMENT_NOFRAMES,
    ELEMENT_PLAINTEXT, /* the last one with content of its own kind */
    ELEMENT_META,
    ELEMENT_OBJECT,
    ELEMENT_IMG,
    ELEMENT_IMAGE,
    ELEMENT_INPUT,
    ELEMENT_FONT,
    ELEMENT_ANNOTATION,
    ELEMENT_ANIMATE, /* and the next: the animations */
    ELEMENT_SET,
    ELEMENT_COUNT
};

/* What an attribute's value or an element's content is written in. */
enum language {
    LANGUAGE_TEXT,
    LANGUAGE_RAW_TEXT, /* which is shown or read as it stands, with no entities */
    LANGUAGE_URL,
    LANGUAGE_URL_LIST, /* srcset */
    LANGUAGE_REFRESH,  /* a meta element's content, until it is clear whether a URL follows */
    LANGUAGE_SCRIPT,
    LANGUAGE_CSS,
    LANGUAGE_DOCUMENT, /* srcdoc */
    LANGUAGE_SUBJECT,  /* an attribute that says what its element is, such as a script's type */
    LANGUAGE_UNKNOWN
};

/* What an element's LANGUAGE_SUBJECT attribute has said. */
enum subject {
    SUBJECT_UNSTATED,
    SUBJECT_BLANK,
    SUBJECT_OTHER,
    SUBJECT_PLAIN,  /* text that is not meant to become markup */
    SUBJECT_HTML,   /* of an annotation-xml */
    SUBJECT_SCRIPT, /* for an animation: a link, which can run one */
    SUBJECT_JSON,
    SUBJECT_UNKNOWN /* it holds data */
};

/* The text inside a value or an element, as its own language reads it. */
struct embedded {
    unsigned char language;
    char last;                   /* kept only where the language needs it */
    unsigned char in_descriptor; /* of a srcset, such as 2x */
    unsigned char is_image;      /* the URL can load nothing else */
    struct word recent;          /* for LANGUAGE_REFRESH and LANGUAGE_SUBJECT */
    struct reference reference;
    struct url url;
    struct css css;
    struct script script;
};

/* In SVG and XML, the content of a script or a style is markup too. */
enum section {
    SECTION_NONE,
    SECTION_CDATA,
    SECTION_COMMENT
};

struct html {
    unsigned char state, element, subject, in_end_tag;
    unsigned char animates_data; /* data stands in an attribute before the subject is stated */
    unsigned char is_xml;
    unsigned char section;
    unsigned char hidden;  /* in a script: 1 after <!--, and 2 after a <script inside that */
    unsigned char closers; /* the dashes or brackets just read, while hidden or in a section */
    char quote;
    struct word name; /* of the tag or attribute; in content, what may become a tag */
    struct foreign foreign;
    struct embedded embedded;
};

/* The position of the formats html and xhtml. */
struct page {
    struct html html, nested;
};

/* `nested` is for the document in a srcdoc attribute, and is NULL inside that document. */
const struct refusal *html_read(struct html *html, struct html *nested, char byte);

/* Whether the content of a script or a style has tags, sections and references. */
static inline bool content_is_markup(const struct html *html)
{
    return html->is_xml || foreign_parsing(&html->foreign) == PARSED_AS_FOREIGN;
}

static inline bool ends_name(char byte)
{
    return byte_is_space(byte) || byte == '/' || byte == '>';
}

/* ---- html_content.c ---- */

/* Takes a byte of HTML_CONTENT, unless it follows the name of the end tag: then it gives false. */
bool content_read(struct html *html, char byte, const struct refusal **fault);

/* Takes what might have become markup for text, since a tag follows. */
void content_end_markup(struct html *html);

/* ---- html_names.c ---- */

enum element element_named(const struct word *name);
const char *element_name(enum element element);

/* The language of the value of the attribute in `html->name`. */
enum language attribute_language(const struct html *html);

/* Whether the URLs in that value can only load images. */
bool attribute_is_image(const struct html *html);

/* Adds a byte to the name of an attribute. */
void add_to_attribute_name(struct html *html, char byte);

/* The language of the content of `html->element`. */
enum language content_language(const struct html *html);

/* Forgets a tag's or attribute's name if it cannot become one that matters. */
void settle_name(struct html *html);

/* ---- html_embedded.c ---- */

/* Takes a byte of a value or of content, with its character references still in it. */
const struct refusal *embedded_read(struct html *html, struct html *nested, char byte);

/* Gives up on a script or a style, so that no data is trusted to its quotes any more. */
void embedded_lose_track(struct embedded *embedded);

/* Reads an unfinished character reference as it stands. */
void embedded_end_reference(struct html *html, struct html *nested);

#endif
