/* Bools and floats as text. */
#include "../core/pfy_internal.h"

void pfy_write_bool(pfy_writer *out, const pfy_escaper *escaper, bool truth)
{
    bool python = out->style & PFY_STYLE_PYTHON && !(escaper && escaper->write_json);

    pfy_write(out, &"trueTruefalseFalse"[truth ? 4 * python : 8 + 5 * python], truth ? 4 : 5);
}

#ifndef PFY_NO_FLOAT

static void write_real(pfy_writer *out, const pfy_escaper *escaper, const char *text, size_t len)
{
    bool finite = text[len - 1] <= '9';

    if (!finite && escaper && escaper->write_json) {
        pfy_write(out, "null", 4);
        return;
    }
    if (out->style & PFY_STYLE_BARE_WHOLE && text[len - 1] == '0' && text[len - 2] == '.')
        len -= 2;
    pfy_write_through(out, escaper, text, len);
}

/* Where to format a float: at the cursor if it may stay there as it is, or else in `spare`. */
PFY_INLINE char *place_for_real(pfy_writer *out, const pfy_escaper *escaper, char *spare)
{
    bool direct = pfy_has_room(out, out->cursor, PFY_REAL_SIZE) &&
                  (!escaper || escaper->write_json) && !(out->style & PFY_STYLE_BARE_WHOLE);

    return direct ? out->cursor : spare;
}

PFY_INLINE void finish_real(pfy_writer *out, const pfy_escaper *escaper, char *text, size_t len)
{
    if (!PFY_FAST || text != out->cursor)
        write_real(out, escaper, text, len);
    else if (escaper && text[len - 1] > '9')
        pfy_write(out, "null", 4);
    else
        out->cursor += len;
}

void pfy_write_double(pfy_writer *out, const pfy_escaper *escaper, double number)
{
    char spare[PFY_REAL_SIZE];
    char *text = place_for_real(out, escaper, spare);

    finish_real(out, escaper, text, pfy_format_double(text, number));
}

void pfy_write_float(pfy_writer *out, const pfy_escaper *escaper, float number)
{
    char spare[PFY_REAL_SIZE];
    char *text = place_for_real(out, escaper, spare);

    finish_real(out, escaper, text, pfy_format_float(text, number));
}

#endif
