/* Data in CSV, as RFC 4180 has it, and kept from being run as a spreadsheet's formula. */
#include "pfy_escape_bytes.h"

static const char *double_quote(unsigned char byte, char *spelling)
{
    (void)spelling;
    return byte == '"' ? PFY_FLASH("\"\"") : NULL;
}

static void write_in_quotes(pfy_writer *out, const char *text, size_t len)
{
    pfy_escape_bytes(out, text, len, double_quote, pfy_write);
}

static void guard_formula(pfy_frame *frame)
{
    if (frame->len == 0)
        return;

    char first = frame->text[0];
    if (first == '=' || first == '+' || first == '-' || first == '@' || first == '\t' ||
        first == '\r')
        frame->open = PFY_FLASH("'");
}

PFY_INLINE void quote_if_needed(pfy_frame *frame, char separator)
{
    for (size_t i = 0; i < frame->len; i++) {
        char byte = frame->text[i];
        if (byte == separator || byte == '"' || byte == '\r' || byte == '\n') {
            frame->open = frame->open ? PFY_FLASH("\"'") : PFY_FLASH("\"");
            frame->close = PFY_FLASH("\"");
            return;
        }
    }
}

/* The escapers of a whole field: for any text, and for a number's, which is no formula. */
#define FIELD_ESCAPERS(name, separator)                                                       \
    static void inspect_##name(pfy_frame *frame)                                              \
    {                                                                                         \
        guard_formula(frame);                                                                 \
        quote_if_needed(frame, separator);                                                    \
    }                                                                                         \
    static void inspect_##name##_number(pfy_frame *frame)                                     \
    {                                                                                         \
        quote_if_needed(frame, separator);                                                    \
    }                                                                                         \
    PFY_CONST_ESCAPER pfy_escape_csv_##name = PFY_INSPECTOR(write_in_quotes, inspect_##name); \
    PFY_CONST_ESCAPER pfy_escape_csv_##name##_number =                                        \
        PFY_INSPECTOR(write_in_quotes, inspect_##name##_number)

FIELD_ESCAPERS(field, ',');
FIELD_ESCAPERS(semicolon, ';');
FIELD_ESCAPERS(tab, '\t');
FIELD_ESCAPERS(bar, '|');

PFY_CONST_ESCAPER pfy_escape_csv_start = PFY_INSPECTOR(write_in_quotes, guard_formula);
PFY_CONST_ESCAPER pfy_escape_csv_inside = PFY_ESCAPER(write_in_quotes);
