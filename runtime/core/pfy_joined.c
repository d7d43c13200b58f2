/* A text of the template and the field after it, where the field needs no escaper. */
#include "pfy_internal.h"

const char pfy_no_text[] PFY_IN_FLASH = "";

pfy_writer *pfy_text_alone(pfy_writer *out, const char *text)
{
    pfy_write_terminated(out, text);
    return out;
}

pfy_writer *pfy_text_and_string(pfy_writer *out, const char *text, const char *data, size_t len)
{
    pfy_write(pfy_text_alone(out, text), data, len);
    return out;
}

pfy_writer *pfy_text_and_string_or(pfy_writer *out, const char *text, const char *data, size_t len)
{
    if (!data && PFY_FLASH_APART)
        return pfy_text_alone(pfy_text_alone(out, text), pfy_next_text(text));
    if (!data) {
        data = pfy_next_text(text);
        len = PFY_UNMEASURED;
    }
    pfy_write_terminated(out, text);
    pfy_write_measured(out, data, len);
    return out;
}

pfy_writer *pfy_text_and_string_chars(pfy_writer *out, const char *text, const char *data,
                                      size_t size)
{
    pfy_text_alone(out, text);
    pfy_write(out, data, pfy_scan_text(data, size));
    return out;
}

pfy_writer *pfy_text_and_enum(pfy_writer *out, const char *text, const char *name, long number)
{
    pfy_write_enum(pfy_text_alone(out, text), name, number);
    return out;
}

pfy_writer *pfy_text_and_i32(pfy_writer *out, const char *text, int32_t number)
{
    pfy_write_i32(pfy_text_alone(out, text), number);
    return out;
}
