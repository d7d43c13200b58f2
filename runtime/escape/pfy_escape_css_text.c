/* Strings and URLs in CSS. Their escapes leave nothing that HTML or a CDATA section would mind. */
#include "pfy_escape_bytes.h"

static const char *spell_escape(unsigned char byte, char *spelling)
{
    spelling[0] = '\\';
    pfy_spell_hex(spelling + 1, byte, 'a');
    spelling[3] = ' ';
    spelling[4] = '\0';
    return spelling;
}

static const char *replace_in_string(unsigned char byte, char *spelling)
{
    bool is_special = byte < ' ' || byte == 0x7F || byte == '"' || byte == '\'' || byte == '\\' ||
                      byte == '<' || byte == '>' || byte == '&' || byte == ']';

    return is_special ? spell_escape(byte, spelling) : NULL;
}

static void write_string(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_string, pfy_write);
}

PFY_CONST_ESCAPER pfy_escape_css_string = PFY_ESCAPER(write_string);

static const char *replace_in_url(unsigned char byte, char *spelling)
{
    return byte == ' ' || byte == '(' || byte == ')' ? spell_escape(byte, spelling) : NULL;
}

static void write_url(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_in_url, write_string);
}

static void inspect_url(pfy_frame *frame)
{
    pfy_escape_url_start.inspect(frame);
}

static void inspect_image(pfy_frame *frame)
{
    pfy_escape_url_image.inspect(frame);
}

PFY_CONST_ESCAPER pfy_escape_css_url = PFY_INSPECTOR(write_url, inspect_url);
PFY_CONST_ESCAPER pfy_escape_css_image = PFY_INSPECTOR(write_url, inspect_image);
