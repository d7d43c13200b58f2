/* Data in JavaScript: in a script element, an event handler or a javascript: URL. */
#include "pfy_escape_bytes.h"

PFY_CONST_ESCAPER pfy_escape_script_string = PFY_ESCAPER(pfy_escape_script_text);
PFY_CONST_ESCAPER pfy_escape_script_value = {
    pfy_escape_script_text, pfy_frame_quote, pfy_frame_quote, NULL, pfy_write_json, NULL};
PFY_CONST_ESCAPER pfy_escape_script_code = {
    pfy_escape_script_text, pfy_frame_quote, pfy_frame_quote, NULL, pfy_write_javascript, NULL};
PFY_CONST_ESCAPER pfy_escape_script_scalar = {
    pfy_escape_script_text, pfy_frame_quote, pfy_frame_quote, NULL, pfy_refuse_json, NULL};

/* The double quote is all that a script's escaping leaves for an attribute to mind. */
static const char *replace_quote(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '"' ? PFY_FLASH("\\&quot;") : NULL;
}

static void write_in_handler(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_quote, pfy_escape_script_text);
}

PFY_CONST_ESCAPER pfy_escape_handler_string = PFY_ESCAPER(write_in_handler);
PFY_CONST_ESCAPER pfy_escape_handler_value = {write_in_handler,       pfy_frame_quote_entity,
                                              pfy_frame_quote_entity, NULL,
                                              pfy_write_javascript,   NULL};

/* A browser percent-decodes a javascript: URL before it runs it. */
static const char *replace_percent(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '%' ? PFY_FLASH("\\u0025") : NULL;
}

static void write_in_link(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_percent, write_in_handler);
}

PFY_CONST_ESCAPER pfy_escape_link_string = PFY_ESCAPER(write_in_link);
PFY_CONST_ESCAPER pfy_escape_link_value = {write_in_link,          pfy_frame_quote_entity,
                                           pfy_frame_quote_entity, NULL,
                                           pfy_write_javascript,   NULL};

static const char *replace_ascii(unsigned char byte, char *spelling)
{
    if (byte >= 0x80 || pfy_is_digit_byte(byte))
        return NULL;
    PFY_LOCAL_TEXT(start, "\\u00");
    pfy_memcpy(spelling, start, 4);
    pfy_spell_hex(spelling + 4, byte, 'a');
    return spelling;
}

static void write_strictly(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_ascii, pfy_escape_script_text);
}

PFY_CONST_ESCAPER pfy_escape_script_strict = PFY_ESCAPER(write_strictly);
