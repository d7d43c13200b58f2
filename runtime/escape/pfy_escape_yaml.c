/* Data in YAML: as in JSON, but for what YAML reads differently. */
#include "pfy_escape_bytes.h"
#include "pfy_text_json.h"

/* The character at `bytes` if YAML forbids it or takes it for a line break, and else 0. */
static unsigned special_character(const unsigned char *bytes, size_t len)
{
    if (bytes[0] == 0x7F)
        return 0x7F;
    if (len > 1 && bytes[0] == 0xC2 && bytes[1] >= 0x80 && bytes[1] <= 0x9F)
        return bytes[1];
    if ((bytes[0] != 0xE2 && bytes[0] != 0xEF) || pfy_sequence_length(bytes, len) != 3)
        return 0;

    unsigned code = (bytes[0] & 0x0FU) << 12 | (bytes[1] & 0x3FU) << 6 | (bytes[2] & 0x3FU);
    return code == 0x2028 || code == 0x2029 || code == 0xFEFF || code >= 0xFFFE ? code : 0;
}

static void write_yaml_string(pfy_writer *out, const char *text, size_t len)
{
    size_t start = 0;

    for (size_t i = 0; i < len; i++) {
        unsigned code = special_character((const unsigned char *)text + i, len - i);
        char escape[PFY_LONGEST_ESCAPE];
        if (!code)
            continue;
        if (i > start)
            pfy_escape_json_text(out, text + start, i - start);
        escape[0] = '\\';
        pfy_write(out, escape, pfy_spell_code(escape, code));
        start = i + (code < 0x80 ? 1U : code < 0x800 ? 2U : 3U);
    }
    if (len > start)
        pfy_escape_json_text(out, text + start, len - start);
}

/* YAML 1.1 takes 1e+16 for a string, and 1.0e+16 for a number. */
static void write_yaml_scalar(pfy_writer *out, const char *text, size_t len)
{
    size_t digits = len && text[0] == '-';

    while (digits < len && pfy_is_digit_byte((unsigned char)text[digits]))
        digits++;
    pfy_write(out, text, digits);
    if (digits && digits < len && (text[digits] | 0x20) == 'e')
        pfy_write_text(out, PFY_FLASH(".0"), 2);
    pfy_write(out, text + digits, len - digits);
}

PFY_CONST_ESCAPER pfy_escape_yaml_string = PFY_ESCAPER(write_yaml_string);
PFY_CONST_ESCAPER pfy_escape_yaml_value = {
    write_yaml_string, pfy_frame_quote, pfy_frame_quote, NULL, pfy_write_json, write_yaml_scalar};

/* Spaces next to a line break are dropped, and --- or ... after one ends the document. */
static const char *replace_at_edge(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == ' '   ? PFY_FLASH("\\u0020")
           : byte == '-' ? PFY_FLASH("\\u002d")
           : byte == '.' ? PFY_FLASH("\\u002e")
                         : NULL;
}

static void write_at_edge(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, replace_at_edge, write_yaml_string);
}

PFY_CONST_ESCAPER pfy_escape_yaml_edge = PFY_ESCAPER(write_at_edge);

/* A conversion has one digit before its exponent, and only the ends of its text can be changed. */
static void inspect_yaml_number(pfy_frame *frame)
{
    static const char openings[][5] PFY_IN_FLASH = {"-0.0", "-1.0", "-2.0", "-3.0", "-4.0",
                                                    "-5.0", "-6.0", "-7.0", "-8.0", "-9.0"};

    pfy_escape_json_number.inspect(frame);

    bool negative = frame->open && pfy_flash_byte(frame->open) == '-';
    if (frame->len > 1 && (frame->text[1] | 0x20) == 'e') {
        frame->open = openings[*frame->text++ - '0'] + !negative;
        frame->len--;
    } else if (frame->len && frame->open && (frame->text[0] | 0x20) == 'e') {
        frame->open = openings[pfy_flash_byte(frame->open + negative) - '0'] + !negative;
    }
}

PFY_CONST_ESCAPER pfy_escape_yaml_number = PFY_INSPECTOR(pfy_write, inspect_yaml_number);
