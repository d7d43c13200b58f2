/* Integers that count tenths, hundredths and so on, and what FIXED asks about a float. */
#include "pfy_kernel.h"

static void write_with_point(pfy_writer *out, const char *first, const char *end, int32_t digits)
{
    int32_t zeros = digits - (int32_t)(end - first);
    const char *point = zeros < 0 ? end - digits : first;

    pfy_write_run(out, first, point);
    pfy_write_text(out, &PFY_FLASH("0.")[zeros < 0], (size_t)(zeros >= 0) + (digits != 0));
    pfy_write_repeated(out, '0', zeros);
    pfy_write_run(out, point, end);
}

void pfy_write_scaled32(pfy_writer *out, uint32_t number, int32_t digits)
{
    char text[10];
    char *first = text + sizeof text;

    do
        *--first = (char)('0' + pfy_divide32(&number, 10));
    while (number);
    write_with_point(out, first, text + sizeof text, digits);
}

void pfy_write_scaled64(pfy_writer *out, uint64_t number, int32_t digits)
{
    char text[PFY_INTEGER_SIZE];

    write_with_point(out, pfy_spell(text + sizeof text, number, 0), text + sizeof text, digits);
}

static unsigned classify(const pfy_real *real)
{
    if (real->finite)
        return PFY_IS_FINITE;
    if (real->significand)
        return PFY_IS_NAN;
    return real->negative ? PFY_IS_MINUS_INFINITE : PFY_IS_INFINITE;
}

unsigned pfy_classify_float(float number)
{
    pfy_real real;

    pfy_split_float(&real, number);
    return classify(&real);
}

unsigned pfy_classify_double(double number)
{
    pfy_real real;

    pfy_split_double(&real, number);
    return classify(&real);
}
