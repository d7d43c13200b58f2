/* Floats with a fixed number of decimals, and the padding around any number. */
#include "pfy_kernel.h"

int32_t pfy_open_number(pfy_writer *out, unsigned flags, bool negative, int32_t padding)
{
    char sign = (char)(negative                 ? '-'
                       : flags & PFY_FLAG_PLUS  ? '+'
                       : flags & PFY_FLAG_SPACE ? ' '
                                                : 0);

    padding -= sign != 0;
    if (!(flags & (PFY_FLAG_LEFT | PFY_FLAG_ZEROS)))
        pfy_write_repeated(out, ' ', padding);
    pfy_write_repeated(out, sign, sign != 0);
    if (flags & PFY_FLAG_LEFT)
        return padding;
    if (flags & PFY_FLAG_ZEROS)
        pfy_write_repeated(out, '0', padding);
    return 0;
}

int32_t pfy_write_spelled(pfy_writer *out, const pfy_spelled *spelled, unsigned flags,
                          int32_t width)
{
    int32_t len = (int32_t)(spelled->end - spelled->first) + spelled->zeros;
    bool has_point =
        spelled->finite && (len > spelled->point - spelled->first || flags & PFY_FLAG_ALTERNATE);
    int32_t after = pfy_open_number(out, flags, spelled->negative, width - len - has_point);

    pfy_write_run(out, spelled->first, spelled->point);
    pfy_write_repeated(out, '.', has_point);
    pfy_write_run(out, spelled->point, spelled->end);
    pfy_write_repeated(out, '0', spelled->zeros);
    return after;
}

static void write_fixed(pfy_writer *out, const pfy_real *real, uint32_t form, char *end)
{
    unsigned flags = (unsigned)(form >> 5 & 0xFF);
    pfy_spelled spelled;

#if PFY_FAST
    uint64_t scaled;
    if (pfy_is_inline_form(form, 6) && real->finite &&
        pfy_has_room(out, out->cursor, PFY_FIXED_ROOM) &&
        pfy_scale_real(real, (int)(form & PFY_FORM_DECIMALS), false, &scaled) &&
        pfy_store_fixed(&out->cursor, real->negative, scaled, form))
        return;
#endif
    spelled.end = end;
    pfy_spell_fixed(&spelled, real, form);
    /* A whole part of zero has no sign. */
    if (flags & PFY_FLAG_CUT && *spelled.first == '0')
        spelled.negative = false;
    if (!spelled.finite && flags & PFY_FLAG_CUT)
        pfy_fail(out, PFY_ERR_ARGUMENT);
    else if (!spelled.finite && flags & PFY_FLAG_JSON)
        pfy_write_text(out, PFY_FLASH("null"), 4);
    else
        pfy_write_repeated(out, ' ',
                           pfy_write_spelled(out, &spelled, flags, (int32_t)(form >> 13)));
}

void pfy_write_fixed_float(pfy_writer *out, float number, uint32_t form)
{
    char room[PFY_SPELLED_FLOAT];
    pfy_real real;

    pfy_split_float(&real, number);
    write_fixed(out, &real, form, room + sizeof room);
}

void pfy_write_fixed_double(pfy_writer *out, double number, uint32_t form)
{
    char room[PFY_SPELLED_DOUBLE];
    pfy_real real;

    pfy_split_double(&real, number);
    write_fixed(out, &real, form, room + sizeof room);
}

pfy_writer *pfy_text_and_fixed_float(pfy_writer *out, const char *text, float number, uint32_t form)
{
    pfy_write_fixed_float(pfy_text_alone(out, text), number, form);
    return out;
}

pfy_writer *pfy_text_and_fixed_double(pfy_writer *out, const char *text, double number,
                                      uint32_t form)
{
    pfy_write_fixed_double(pfy_text_alone(out, text), number, form);
    return out;
}
