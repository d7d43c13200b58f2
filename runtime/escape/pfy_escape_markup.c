/* Places in HTML where the usual five entities are not enough. */
#include "pfy_escape_bytes.h"

static const char *replace_in_comment(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '-' ? PFY_FLASH("&#45;") : byte == '!' ? PFY_FLASH("&#33;") : NULL;
}

static void write_in_comment(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_comment, pfy_escape_html_text);
}

PFY_CONST_ESCAPER pfy_escape_html_comment = PFY_ESCAPER(write_in_comment);

static const char *replace_twice(unsigned char byte, char *spelling)
{
    (void)spelling;
    switch (byte) {
    case '&':
        return PFY_FLASH("&amp;amp;");
    case '<':
        return PFY_FLASH("&amp;lt;");
    case '>':
        return PFY_FLASH("&amp;gt;");
    case '"':
        return PFY_FLASH("&amp;quot;");
    case '\'':
        return PFY_FLASH("&amp;#39;");
    default:
        return NULL;
    }
}

static void write_twice(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_twice, pfy_write);
}

PFY_CONST_ESCAPER pfy_escape_html_twice = PFY_ESCAPER(write_twice);

/* A < could end the element, and nothing else can stand for it there. */
static const char *replace_less(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '<' ? PFY_FLASH("&lt;") : NULL;
}

static void write_raw(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_less, pfy_write);
}

PFY_CONST_ESCAPER pfy_escape_html_raw = PFY_ESCAPER(write_raw);
