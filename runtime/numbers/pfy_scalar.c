/* Bools and floats as text. */
#include "pfy_real.h"

void pfy_write_bool(pfy_writer *out, const pfy_escaper *escaper, bool truth)
{
    bool python = out->style & PFY_STYLE_PYTHON && !(escaper && escaper->write_json);
    PFY_LOCAL_TEXT(words, "trueTruefalseFalse");

    (escaper && escaper->write_scalar ? escaper->write_scalar : pfy_write)(
        out, &words[truth ? 4 * python : 8 + 5 * python], truth ? 4 : 5);
}

static void write_real(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len)
{
    bool finite = text[len - 1] <= '9';

    if (!finite && escaper && escaper->write_json) {
        pfy_write_text(out, PFY_FLASH("null"), 4);
        return;
    }
    if (out->style & PFY_STYLE_BARE_WHOLE && text[len - 1] == '0' && text[len - 2] == '.')
        len -= 2;
    if (escaper && escaper->write_scalar)
        escaper->write_scalar(out, text, len);
    else
        pfy_write_through(out, escaper, text, len);
}

void pfy_write_numeral(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len)
{
    if (len && text[len - 1] > '9')
        write_real(out, escaper, text, len);
    else
        pfy_write_inside(out, escaper, text, len);
}

#ifndef PFY_NO_FLOAT

/* Whether a float may be formatted at the cursor, and stay there as it is. */
PFY_INLINE bool goes_in_place(const pfy_writer *out, const pfy_escaper *escaper,
                              const pfy_real *real)
{
    return pfy_has_room(out, out->cursor, PFY_REAL_SIZE) && real->finite &&
           (!escaper || (escaper->write_json && !escaper->write_scalar)) &&
           !(out->style & PFY_STYLE_BARE_WHOLE);
}

/* Fast builds keep the array out of the usual path. */
#if PFY_FAST
#define BY_COPY static PFY_NOINLINE
#else
#define BY_COPY PFY_INLINE
#endif

BY_COPY void write_double_by_copy(pfy_writer *out, const pfy_escaper *escaper, double number)
{
    char text[PFY_REAL_SIZE];

    write_real(out, escaper, text, pfy_format_double(text, number));
}

BY_COPY void write_float_by_copy(pfy_writer *out, const pfy_escaper *escaper, float number)
{
    char text[PFY_REAL_SIZE];

    write_real(out, escaper, text, pfy_format_float(text, number));
}

void pfy_write_double(pfy_writer *out, const pfy_escaper *escaper, double number)
{
    char *at = out->cursor;
    pfy_real real;

    pfy_split_double(&real, number);
    if (PFY_LIKELY(goes_in_place(out, escaper, &real)))
        out->cursor = at + pfy_format_double(at, number);
    else
        write_double_by_copy(out, escaper, number);
}

void pfy_write_float(pfy_writer *out, const pfy_escaper *escaper, float number)
{
    char *at = out->cursor;
    pfy_real real;

    pfy_split_float(&real, number);
    if (PFY_LIKELY(goes_in_place(out, escaper, &real)))
        out->cursor = at + pfy_format_float(at, number);
    else
        write_float_by_copy(out, escaper, number);
}

pfy_writer *pfy_text_and_double(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                                double number)
{
    pfy_write_double(pfy_text_alone(out, text), escaper, number);
    return out;
}

pfy_writer *pfy_text_and_float(pfy_writer *out, const char *text, const pfy_escaper *escaper,
                               float number)
{
    pfy_write_float(pfy_text_alone(out, text), escaper, number);
    return out;
}

#endif
