/* A text of the template and the field after it, where the field needs no escaper. */
#include "pfy_internal.h"

const char pfy_no_text[] PFY_IN_FLASH = "";

/* Where the runtime is one file, gcc would copy this into its callers, and make them longer. */
PFY_NOINLINE pfy_writer *pfy_text_alone(pfy_writer *out, const char *text)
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
    if (!name)
        return pfy_text_and_signed(out, text, number, sizeof number);
    pfy_write_flash_name(pfy_text_alone(out, text), name);
    return out;
}

pfy_writer *pfy_text_and_i32(pfy_writer *out, const char *text, int32_t number)
{
    uint32_t magnitude = (uint32_t)number;

    if (number < 0) {
        out = pfy_text_alone(out, text);
        text = PFY_FLASH("-");
        magnitude = 0 - magnitude;
    }
    return pfy_text_and_u32(out, text, magnitude);
}
