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
    return byte == '\t' ? "&#9;" : byte == '\n' ? "&#10;" : byte == '\r' ? "&#13;" : "\xEF\xBF\xBD";
}

static const char *replace_in_text(unsigned char byte, char *spelling)
{
    return byte == '\t' || byte == '\n' ? NULL : replace_in_attribute(byte, spelling);
}

static void write_text(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_text, write_html);
}

static void write_attribute(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_attribute, write_html);
}

static void write_twice(pfy_writer *out, const char *text, size_t len)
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

#define ESCAPER(name, ...) const pfy_escaper pfy_escape_xhtml_##name = {__VA_ARGS__}
#define CODE(quote) .open = (quote), .close = (quote), .write_json = pfy_write_javascript

const pfy_escaper pfy_escape_xhtml = {.write = write_text};
ESCAPER(attribute, .write = write_attribute);
ESCAPER(comment, .write = write_text, .inspect = inspect_comment);
ESCAPER(cdata, .write = write_text, .inspect = inspect_html_cdata);
ESCAPER(twice, .write = write_twice);
ESCAPER(url_start, .write = write_attribute, .inspect = inspect_url_start);
ESCAPER(url_scheme, .write = write_attribute, .inspect = inspect_url_scheme);
ESCAPER(url_image, .write = write_attribute, .inspect = inspect_url_image);
ESCAPER(css, .write = write_css, .inspect = inspect_css);
ESCAPER(css_string, .write = write_css_string);
ESCAPER(css_url, .write = write_css_url, .inspect = inspect_url_start);
ESCAPER(css_image, .write = write_css_url, .inspect = inspect_url_image);
ESCAPER(script_string, .write = write_script_string);
ESCAPER(script_value, .write = write_script_string, .open = "\"", .close = "\"",
        .write_json = pfy_write_json);
ESCAPER(script_code, .write = write_script_string, CODE("\""));
ESCAPER(script_strict, .write = write_script_strict);
ESCAPER(handler_string, .write = write_handler_string);
ESCAPER(handler_value, .write = write_handler_string, CODE("&quot;"));
ESCAPER(link_string, .write = write_link_string);
ESCAPER(link_value, .write = write_link_string, CODE("&quot;"));
