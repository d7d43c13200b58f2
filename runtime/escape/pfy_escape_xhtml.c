/* HTML's escapers for a page that is read as XML, which forbids some characters everywhere. */
#include "pfy_escape_bytes.h"

/* Defines write_NAME and inspect_NAME over those of pfy_escape_NAME. */
#define WRITER(name)                                                        \
    static void write_##name(pfy_writer *out, const char *text, size_t len) \
    {                                                                       \
        pfy_escape_xml_characters(out, text, len, pfy_escape_##name.write); \
    }
#define INSPECTOR(name)                          \
    static void inspect_##name(pfy_frame *frame) \
    {                                            \
        pfy_escape_##name.inspect(frame);        \
    }

WRITER(html)
WRITER(html_twice)
WRITER(css)
WRITER(css_string)
WRITER(css_url)
WRITER(script_string)
WRITER(script_strict)
WRITER(handler_string)
WRITER(link_string)
INSPECTOR(url_start)
INSPECTOR(url_scheme)
INSPECTOR(url_image)
INSPECTOR(css)
INSPECTOR(html_cdata)

/* A parser reads a carriage return as a line feed, and in an attribute all three as spaces. */
static const char *replace_in_attribute(unsigned char byte, char *spelling)
{
    (void)spelling;
    if (byte >= ' ')
        return NULL;
    return byte == '\t'   ? PFY_FLASH("&#9;")
           : byte == '\n' ? PFY_FLASH("&#10;")
           : byte == '\r' ? PFY_FLASH("&#13;")
                          : PFY_FLASH("\xEF\xBF\xBD");
}

static const char *replace_in_xhtml(unsigned char byte, char *spelling)
{
    return byte == '\t' || byte == '\n' ? NULL : replace_in_attribute(byte, spelling);
}

static void write_xhtml_text(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_xhtml, write_html);
}

static void write_xhtml_attribute(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_attribute, write_html);
}

static void write_xhtml_twice(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_attribute, write_html_twice);
}

/* A comment may not hold two dashes in a row, and the other may be the template's. */
static void inspect_comment(pfy_frame *frame)
{
    for (size_t i = 0; i < frame->len; i++) {
        if (frame->text[i] == '-' && (i == 0 || i + 1 == frame->len || frame->text[i + 1] == '-'))
            frame->through = &pfy_escape_xml_comment;
    }
}

PFY_CONST_ESCAPER pfy_escape_xhtml = PFY_ESCAPER(write_xhtml_text);
PFY_CONST_ESCAPER pfy_escape_xhtml_attribute = PFY_ESCAPER(write_xhtml_attribute);
PFY_CONST_ESCAPER pfy_escape_xhtml_comment = PFY_INSPECTOR(write_xhtml_text, inspect_comment);
PFY_CONST_ESCAPER pfy_escape_xhtml_cdata = PFY_INSPECTOR(write_xhtml_text, inspect_html_cdata);
PFY_CONST_ESCAPER pfy_escape_xhtml_twice = PFY_ESCAPER(write_xhtml_twice);
PFY_CONST_ESCAPER pfy_escape_xhtml_url_start =
    PFY_INSPECTOR(write_xhtml_attribute, inspect_url_start);
PFY_CONST_ESCAPER pfy_escape_xhtml_url_scheme =
    PFY_INSPECTOR(write_xhtml_attribute, inspect_url_scheme);
PFY_CONST_ESCAPER pfy_escape_xhtml_url_image =
    PFY_INSPECTOR(write_xhtml_attribute, inspect_url_image);
PFY_CONST_ESCAPER pfy_escape_xhtml_css = PFY_INSPECTOR(write_css, inspect_css);
PFY_CONST_ESCAPER pfy_escape_xhtml_css_string = PFY_ESCAPER(write_css_string);
PFY_CONST_ESCAPER pfy_escape_xhtml_css_url = PFY_INSPECTOR(write_css_url, inspect_url_start);
PFY_CONST_ESCAPER pfy_escape_xhtml_css_image = PFY_INSPECTOR(write_css_url, inspect_url_image);
PFY_CONST_ESCAPER pfy_escape_xhtml_script_string = PFY_ESCAPER(write_script_string);
PFY_CONST_ESCAPER pfy_escape_xhtml_script_value = {
    write_script_string, pfy_frame_quote, pfy_frame_quote, NULL, pfy_write_json, NULL};
PFY_CONST_ESCAPER pfy_escape_xhtml_script_code = {
    write_script_string, pfy_frame_quote, pfy_frame_quote, NULL, pfy_write_javascript, NULL};
PFY_CONST_ESCAPER pfy_escape_xhtml_script_strict = PFY_ESCAPER(write_script_strict);
PFY_CONST_ESCAPER pfy_escape_xhtml_handler_string = PFY_ESCAPER(write_handler_string);
PFY_CONST_ESCAPER pfy_escape_xhtml_handler_value = {write_handler_string,   pfy_frame_quote_entity,
                                                    pfy_frame_quote_entity, NULL,
                                                    pfy_write_javascript,   NULL};
PFY_CONST_ESCAPER pfy_escape_xhtml_link_string = PFY_ESCAPER(write_link_string);
PFY_CONST_ESCAPER pfy_escape_xhtml_link_value = {write_link_string,      pfy_frame_quote_entity,
                                                 pfy_frame_quote_entity, NULL,
                                                 pfy_write_javascript,   NULL};
