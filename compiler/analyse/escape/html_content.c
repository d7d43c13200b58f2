/* The content of an element that only its own end tag ends. */
#include "analyse/escape/html.h"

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
    if (byte == '>' && html->closers == 2)
        html->hidden = 0;
    else if (html->hidden == 1 && ends_name(byte) && word_is(&html->name, "<script"))
        html->hidden = 2;
    else if (html->hidden == 0 && byte == '-' && word_is(&html->name, "<!-"))
        html->hidden = html->closers = 1;

    if (!html->hidden || byte != '-')
        html->closers = 0;
    else if (html->closers < 2)
        html->closers++;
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

static bool read_raw_text(struct html *html, char byte, const struct refusal **fault)
{
    if (html->name.len && ends_name(byte) && is_end_tag(html, true)) {
        if (html->hidden < 2)
            return false;
        html->hidden = 1;
    }
    if (html->element == ELEMENT_SCRIPT)
        follow_hiding(html, byte);
    follow_possible_tag(html, byte);
    *fault = embedded_read(html, NULL, byte);
    return true;
}

/* ---- In SVG and XML. What may yet become markup is held back from the language. ---- */

static char closer_of(const struct html *html)
{
    return html->section == SECTION_CDATA ? ']' : '-';
}

void content_end_markup(struct html *html)
{
    if (html->state != HTML_CONTENT || !content_is_markup(html))
        return;
    for (; html->closers; html->closers--)
        embedded_read(html, NULL, closer_of(html));
    if (word_is(&html->name, "<"))
        embedded_read(html, NULL, '<');
    else if (html->name.len)
        embedded_lose_track(&html->embedded);
    word_clear(&html->name);
}

/* A comment is read as code, which it is where the page is served as HTML. */
static void read_section(struct html *html, char byte, const struct refusal **fault)
{
    struct embedded *embedded = &html->embedded;

    if (byte == '>' && html->closers == 2) {
        if (html->section == SECTION_COMMENT &&
            !(embedded->language == LANGUAGE_CSS ? embedded->css.state == CSS_CODE
                                                 : script_is_in_code(&embedded->script)))
            embedded_lose_track(embedded);
        html->section = SECTION_NONE;
        html->closers = 0;
    } else if (byte == closer_of(html) && html->closers < 2) {
        html->closers++;
    } else {
        if (byte != closer_of(html))
            content_end_markup(html);
        *fault = embedded_read(html, NULL, byte);
    }
}

static bool read_end_tag(struct html *html, char byte)
{
    if (ends_name(byte) && is_end_tag(html, true))
        return false;
    if (ends_name(byte) || byte == '<')
        content_end_markup(html);
    if (byte == ':' && html->is_xml)
        html->name = (struct word){2, "</"};
    else if (!ends_name(byte))
        word_add(&html->name, byte_to_lower(byte));
    return true;
}

static bool read_markup(struct html *html, char byte, const struct refusal **fault)
{
    struct word *held = &html->name;

    if (html->section) {
        read_section(html, byte, fault);
        return true;
    }
    if (held->len > MAX_WORD || held->text[1] == '/')
        return read_end_tag(html, byte);
    if (held->len > 1 || (held->len && (byte_is_letter(byte) || byte_is_any(byte, "/!?")))) {
        word_add(held, byte);
        if (word_is(held, "<![CDATA[") || word_is(held, "<!--")) {
            html->section = word_is(held, "<!--") ? SECTION_COMMENT : SECTION_CDATA;
            word_clear(held);
        }
        if (word_is(held, "</") || word_is_start_of(held, "<![CDATA[") ||
            word_is_start_of(held, "<!--"))
            return true;
    }
    content_end_markup(html);
    if (byte == '<') {
        embedded_end_reference(html, NULL);
        word_add(held, byte);
    } else {
        *fault = embedded_read(html, NULL, byte);
    }
    return true;
}

bool content_read(struct html *html, char byte, const struct refusal **fault)
{
    return (content_is_markup(html) ? read_markup : read_raw_text)(html, byte, fault);
}
