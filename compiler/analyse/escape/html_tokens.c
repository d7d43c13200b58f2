/* The HTML standard's tokenizer, a byte at a time. */
#include "analyse/escape/html.h"

enum {
    MAX_FOREIGN_DEPTH = 4
};

static bool ends_name(char byte)
{
    return byte_is_space(byte) || byte == '/' || byte == '>';
}

static void start_text(struct html *html)
{
    *html = (struct html){.state = HTML_TEXT, .foreign_depth = html->foreign_depth};
}

/* Taking raw text for markup is the safe mistake, as no escaper lets a < through. So it does no
 * harm that the ways back from SVG into HTML are not followed. */
static bool has_content_of_its_own(const struct html *html, bool self_closing)
{
    if (html->in_end_tag || html->element == ELEMENT_OTHER || html->element > ELEMENT_PLAINTEXT)
        return false;
    return !html->foreign_depth || (html->element <= ELEMENT_STYLE && !self_closing);
}

static void end_tag(struct html *html, bool self_closing)
{
    if (has_content_of_its_own(html, self_closing)) {
        html->state = HTML_CONTENT;
        html->embedded.language = (unsigned char)content_language(html);
        word_clear(&html->name);
        return;
    }
    if (html->element == ELEMENT_SVG || html->element == ELEMENT_MATH) {
        if (html->in_end_tag && html->foreign_depth)
            html->foreign_depth--;
        else if (!html->in_end_tag && !self_closing && html->foreign_depth < MAX_FOREIGN_DEPTH)
            html->foreign_depth++;
    }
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
        read_before_name(html, byte);
    } else {
        word_add(&html->name, byte_to_lower(byte));
    }
}

static void read_tag_open(struct html *html, char byte)
{
    if (byte_is_letter(byte)) {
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
    /* A handler's name may be of any length, and only its start matters. */
    else if (!word_is(&html->name, "on"))
        word_add(&html->name, byte_to_lower(byte));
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

/* Whether the word is the start of the element's end tag, or with `whole`, its < / and name. */
static bool is_end_tag(const struct html *html, bool whole)
{
    const struct word *seen = &html->name;
    const char *name = element_name(html->element);

    if (seen->len <= 2)
        return !whole && word_is_start_of(seen, "</");
    return html->element != ELEMENT_PLAINTEXT && seen->text[1] == '/' &&
           strncmp(seen->text + 2, name, whole ? MAX_WORD : seen->len - 2U) == 0;
}

/* After <!-- in a script, a <script keeps the next </script from ending the element. */
static void follow_hiding(struct html *html, char byte)
{
    if (byte == '>' && html->dashes == 2)
        html->hidden = 0;
    else if (html->hidden == 1 && ends_name(byte) && word_is(&html->name, "<script"))
        html->hidden = 2;
    else if (html->hidden == 0 && byte == '-' && word_is(&html->name, "<!-"))
        html->hidden = html->dashes = 1;

    if (!html->hidden || byte != '-')
        html->dashes = 0;
    else if (html->dashes < 2)
        html->dashes++;
}

static void follow_possible_tag(struct html *html, char byte)
{
    struct word *seen = &html->name;

    if (byte == '<')
        word_clear(seen);
    else if (seen->len == 0)
        return;
    word_add(seen, byte_to_lower(byte));

    bool may_hide =
        html->element == ELEMENT_SCRIPT && word_is_start_of(seen, html->hidden ? "<script" : "<!-");
    if (!may_hide && !is_end_tag(html, false))
        word_clear(seen);
}

static void read_content(struct html *html, struct html *nested, char byte)
{
    if (html->name.len && ends_name(byte) && is_end_tag(html, true)) {
        if (html->hidden < 2) {
            start_text(html);
            html->in_end_tag = true;
            read_before_name(html, byte);
            return;
        }
        html->hidden = 1;
    }
    if (html->element == ELEMENT_SCRIPT)
        follow_hiding(html, byte);
    follow_possible_tag(html, byte);
    embedded_read(html, nested, byte);
}

const struct refusal *html_read(struct html *html, struct html *nested, char byte)
{
    switch (html->state) {
    case HTML_TEXT:
        html->state = byte == '<' ? HTML_TAG_OPEN : HTML_TEXT;
        break;
    case HTML_CONTENT:
        read_content(html, nested, byte);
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
        html->state = (unsigned char)after_comment_byte(html->state, byte);
        break;
    }
    return NULL;
}
