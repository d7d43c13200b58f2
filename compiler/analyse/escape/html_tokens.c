/* The HTML standard's tokenizer, a byte at a time. */
#include "analyse/escape/html.h"

static void start_text(struct html *html)
{
    *html = (struct html){.state = HTML_TEXT, .is_xml = html->is_xml, .foreign = html->foreign};
}

/* In doubt, taking raw text for markup is the safe mistake, as no escaper lets a < through. */
static bool has_content_of_its_own(const struct html *html, bool self_closing)
{
    if (html->in_end_tag || html->element == ELEMENT_OTHER || html->element > ELEMENT_PLAINTEXT)
        return false;
    if (!html->is_xml && foreign_parsing(&html->foreign) == PARSED_AS_HTML)
        return true;
    return !self_closing && content_language(html) > LANGUAGE_RAW_TEXT;
}

static struct start_tag start_tag_of(const struct html *html, bool self_closing)
{
    return (struct start_tag){.self_closing = self_closing,
                              .leaves_foreign = html->element == ELEMENT_FONT &&
                                                html->subject != SUBJECT_UNSTATED,
                              .annotation = html->subject == SUBJECT_HTML      ? PARSED_AS_HTML
                                            : html->subject == SUBJECT_UNKNOWN ? PARSED_AS_EITHER
                                                                               : PARSED_AS_FOREIGN};
}

static void end_tag(struct html *html, bool self_closing)
{
    if (has_content_of_its_own(html, self_closing)) {
        html->state = HTML_CONTENT;
        html->embedded.language = (unsigned char)content_language(html);
        word_clear(&html->name);
        foreign_skip_tag(&html->foreign);
        return;
    }
    if (html->in_end_tag)
        foreign_end_tag(&html->foreign);
    else
        foreign_start_tag(&html->foreign, start_tag_of(html, self_closing));
    start_text(html);
}

/* Reads what comes where an attribute could start. */
static void read_before_name(struct html *html, char byte)
{
    bool self_closing = html->state == HTML_SELF_CLOSING;

    word_clear(&html->name);
    html->state = byte == '/' ? HTML_SELF_CLOSING : ends_name(byte) ? HTML_BEFORE_NAME : HTML_NAME;
    if (byte == '>')
        end_tag(html, self_closing);
    else if (html->state == HTML_NAME)
        word_add(&html->name, byte_to_lower(byte));
}

static void read_tag_name(struct html *html, char byte)
{
    html->state = HTML_TAG_NAME;
    if (ends_name(byte)) {
        html->element = (unsigned char)element_named(&html->name);
        if (!html->is_xml)
            foreign_name_tag(&html->foreign, &html->name);
        read_before_name(html, byte);
    } else if (byte == ':' && html->is_xml) {
        word_clear(&html->name); /* any prefix may stand for HTML or SVG */
    } else {
        word_add(&html->name, byte_to_lower(byte));
    }
}

static void read_tag_open(struct html *html, char byte)
{
    if (byte_is_letter(byte) || (html->is_xml && (byte == '_' || (unsigned char)byte >= 0x80))) {
        html->in_end_tag = html->state == HTML_END_TAG_OPEN;
        read_tag_name(html, byte);
    } else if (html->state == HTML_END_TAG_OPEN) {
        html->state = byte == '>' ? HTML_TEXT : HTML_BOGUS_COMMENT;
    } else {
        html->state = byte == '/'   ? HTML_END_TAG_OPEN
                      : byte == '!' ? HTML_DECLARATION
                      : byte == '?' ? HTML_BOGUS_COMMENT
                      : byte == '<' ? HTML_TAG_OPEN
                                    : HTML_TEXT;
    }
}

static void read_name(struct html *html, char byte)
{
    if (byte == '=')
        html->state = HTML_BEFORE_VALUE;
    else if (byte_is_space(byte))
        html->state = HTML_AFTER_NAME;
    else if (html->state == HTML_AFTER_NAME || ends_name(byte))
        read_before_name(html, byte);
    else
        add_to_attribute_name(html, byte);
}

static void end_value(struct html *html, struct html *nested)
{
    embedded_end_reference(html, nested);
    html->state = HTML_BEFORE_NAME;
    html->quote = '\0';
    html->embedded = (struct embedded){.language = LANGUAGE_TEXT};
    if (nested)
        *nested = (struct html){.state = HTML_TEXT};
}

static const struct refusal *read_unquoted_value(struct html *html, struct html *nested, char byte)
{
    if (byte_is_space(byte) || byte == '>') {
        end_value(html, nested);
        read_before_name(html, byte);
    } else if (html->embedded.language == LANGUAGE_SUBJECT) {
        return embedded_read(html, nested, byte);
    } else if (!byte_is_alphanumeric(byte) && byte != '#' && byte != '{') {
        html->embedded.last = (char)byte_is_any(byte, "&%\\"); /* an escape may be open */
    }
    return NULL;
}

static void read_before_value(struct html *html, struct html *nested, char byte)
{
    if (byte_is_space(byte))
        return;
    html->embedded.language = (unsigned char)attribute_language(html);
    html->embedded.is_image = html->embedded.language != LANGUAGE_TEXT && attribute_is_image(html);
    if (html->embedded.language == LANGUAGE_SUBJECT)
        html->subject = SUBJECT_BLANK;
    word_clear(&html->name);

    if (byte == '"' || byte == '\'') {
        html->state = HTML_VALUE;
        html->quote = byte;
    } else {
        html->state = HTML_UNQUOTED_VALUE;
        read_unquoted_value(html, nested, byte);
    }
}

static enum html_state after_comment_byte(enum html_state state, char byte)
{
    if (byte == '>')
        return state == HTML_COMMENT || state == HTML_COMMENT_DASH ? HTML_COMMENT : HTML_TEXT;
    if (state <= HTML_BOGUS_COMMENT && (byte != '-' || state == HTML_BOGUS_COMMENT))
        return HTML_BOGUS_COMMENT;
    if (byte != '-')
        return byte == '!' && state == HTML_COMMENT_END ? HTML_COMMENT_END_BANG : HTML_COMMENT;

    switch (state) {
    case HTML_DECLARATION:
        return HTML_DECLARATION_DASH;
    case HTML_DECLARATION_DASH:
        return HTML_COMMENT_START;
    case HTML_COMMENT_START:
        return HTML_COMMENT_START_DASH;
    case HTML_COMMENT:
    case HTML_COMMENT_END_BANG:
        return HTML_COMMENT_DASH;
    default:
        return HTML_COMMENT_END;
    }
}

static const struct refusal *read_content(struct html *html, char byte)
{
    const struct refusal *fault = NULL;

    if (!content_read(html, byte, &fault)) {
        start_text(html);
        html->in_end_tag = true;
        read_before_name(html, byte);
    }
    return fault;
}

static void read_cdata(struct html *html, char byte)
{
    if (byte == '>' && html->closers == 2)
        start_text(html);
    else if (byte != ']')
        html->closers = 0;
    else if (html->closers < 2)
        html->closers++;
}

/* What follows <! or <?, up to the text of a CDATA section or the end of anything else. */
static void read_declaration(struct html *html, char byte)
{
    if (html->state == HTML_CDATA_OPEN ||
        (html->state == HTML_DECLARATION && byte == '[' && content_is_markup(html))) {
        word_add(&html->name, byte);
        html->state = word_is(&html->name, "[CDATA[")            ? HTML_CDATA
                      : word_is_start_of(&html->name, "[CDATA[") ? HTML_CDATA_OPEN
                      : byte == '>'                              ? HTML_TEXT
                                                                 : HTML_BOGUS_COMMENT;
        if (html->state != HTML_CDATA_OPEN)
            word_clear(&html->name);
        return;
    }
    html->state = (unsigned char)after_comment_byte(html->state, byte);
    /* In XML only --> ends a comment. */
    if (html->is_xml && (html->state == HTML_COMMENT_START || html->state == HTML_COMMENT_END_BANG))
        html->state = HTML_COMMENT;
}

const struct refusal *html_read(struct html *html, struct html *nested, char byte)
{
    switch (html->state) {
    case HTML_TEXT:
        html->state = byte == '<' ? HTML_TAG_OPEN : HTML_TEXT;
        break;
    case HTML_CONTENT:
        return read_content(html, byte);
    case HTML_CDATA:
        read_cdata(html, byte);
        break;
    case HTML_VALUE:
        if (byte != html->quote)
            return embedded_read(html, nested, byte);
        end_value(html, nested);
        break;
    case HTML_TAG_OPEN:
    case HTML_END_TAG_OPEN:
        read_tag_open(html, byte);
        break;
    case HTML_TAG_NAME:
        read_tag_name(html, byte);
        break;
    case HTML_BEFORE_NAME:
    case HTML_SELF_CLOSING:
        read_before_name(html, byte);
        break;
    case HTML_NAME:
    case HTML_AFTER_NAME:
        read_name(html, byte);
        break;
    case HTML_BEFORE_VALUE:
        read_before_value(html, nested, byte);
        break;
    case HTML_UNQUOTED_VALUE:
        return read_unquoted_value(html, nested, byte);
    default:
        read_declaration(html, byte);
        break;
    }
    return NULL;
}
