/* Data in JavaScript: in a script element, an event handler or a javascript: URL. */
#include "pfy_escape_bytes.h"

const pfy_escaper pfy_escape_script_string = PFY_ESCAPER(pfy_escape_script_text);
const pfy_escaper pfy_escape_script_value = {pfy_escape_script_text, "\"", "\"", NULL,
                                             pfy_write_json,         NULL};
const pfy_escaper pfy_escape_script_code = {pfy_escape_script_text, "\"", "\"", NULL,
                                            pfy_write_javascript,   NULL};
const pfy_escaper pfy_escape_script_scalar = {pfy_escape_script_text, "\"", "\"", NULL,
                                              pfy_refuse_json,        NULL};

/* The double quote is all that a script's escaping leaves for an attribute to mind. */
static const char *replace_quote(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '"' ? "\\&quot;" : NULL;
}

static void write_in_handler(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_quote, pfy_escape_script_text);
}

const pfy_escaper pfy_escape_handler_string = PFY_ESCAPER(write_in_handler);
const pfy_escaper pfy_escape_handler_value = {write_in_handler,     "&quot;", "&quot;", NULL,
                                              pfy_write_javascript, NULL};

/* A browser percent-decodes a javascript: URL before it runs it. */
static const char *replace_percent(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '%' ? "\\u0025" : NULL;
}

static void write_in_link(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_percent, write_in_handler);
}

const pfy_escaper pfy_escape_link_string = PFY_ESCAPER(write_in_link);
const pfy_escaper pfy_escape_link_value = {write_in_link,        "&quot;", "&quot;", NULL,
                                           pfy_write_javascript, NULL};

static const char *replace_ascii(unsigned char byte, char *spelling)
{
    if (byte >= 0x80 || pfy_is_digit_byte(byte))
        return NULL;
    pfy_memcpy(spelling, "\\u00", 4);
    pfy_spell_hex(spelling + 4, byte, 'a');
    return spelling;
}

static void write_strictly(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_ascii, pfy_escape_script_text);
}

const pfy_escaper pfy_escape_script_strict = PFY_ESCAPER(write_strictly);
