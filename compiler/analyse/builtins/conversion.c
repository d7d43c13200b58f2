/* Python's % conversions, read once here and kept as constants. */
#include <string.h>

#include "analyse/builtins/builtins.h"
#include "analyse/builtins/catalogue.h"
#include "support/c_syntax.h"

/* Beyond a conversion's precision, and what the argument's own text needs. */
enum {
    MOST_FOR_CHARACTER = 4,
    MOST_FOR_NONE = 4,
    MOST_FOR_DECIMAL = 1 + PFY_MAX_WHOLE_DIGITS,
    MOST_FOR_BITS = 1 + 2 + 22,                /* "-0o" and 64 bits */
    MOST_FOR_FIXED = MOST_FOR_DECIMAL + 2 + 6, /* a carry, the point and the default decimals */
    MOST_FOR_SCIENTIFIC = 3 + 6 + 7            /* "-1.", those decimals and "e-20009" */
};

static const struct family {
    const char *letters;
    struct native native;
} families[] = {
    {"s", {RUNS(pfy_convert_text), .overhead = MOST_FOR_NONE, .growth = 1}},
    {"c", {RUNS(pfy_convert_character), .overhead = MOST_FOR_CHARACTER, .growth = 1}},
    {"diu", {RUNS(pfy_convert_decimal), .overhead = MOST_FOR_DECIMAL}},
    {"oxX", {RUNS(pfy_convert_bits), .overhead = MOST_FOR_BITS}},
    {"fF", {RUNS(pfy_convert_real), .overhead = MOST_FOR_FIXED}},
    {"eEgG", {RUNS(pfy_convert_real), .overhead = MOST_FOR_SCIENTIFIC}},
};

const char *builtin_flags(struct arena *arena, unsigned flags)
{
    static const char *const names[] = {"LEFT",  "PLUS",     "SPACE", "ALTERNATE",
                                        "ZEROS", "CAPITALS", "JSON",  "CUT"};

    return c_flags(arena, "PFY_FLAG_", names, flags);
}

void conversion_describe(struct arena *arena, const pfy_conversion *conversion,
                         struct native *native)
{
    const struct family *family = families;
    pfy_conversion *kept = ARENA_NEW(arena, pfy_conversion);

    while (!strchr(family->letters, conversion->letter))
        family++;
    *kept = *conversion;
    *native = family->native;
    native->data = kept;
    native->data_type = "pfy_conversion";
    native->data_value =
        arena_format(arena, "PFY_CONVERSION('%c', %s, %ld, %ld, %zu, %zu)", kept->letter,
                     builtin_flags(arena, kept->flags), (long)kept->width, (long)kept->precision,
                     kept->start, kept->end);
    native->bounded = true;
    native->overhead += (size_t)kept->width + (size_t)(kept->precision > 0 ? kept->precision : 0);
}

const struct native *builtin_conversion(struct arena *arena, const pfy_conversion *conversion)
{
    struct native *native = ARENA_NEW(arena, struct native);

    conversion_describe(arena, conversion, native);
    return native;
}

bool builtin_is_decimal_conversion(const struct native *native)
{
    return native && (native->run == pfy_convert_decimal || native->run == pfy_convert_real) &&
           !((const pfy_conversion *)native->data)->end;
}

bool builtin_starts_with_number(const struct native *native)
{
    pfy_function run = native ? native->run : NULL;

    if (run == pfy_convert_decimal || run == pfy_convert_bits || run == pfy_convert_real)
        return ((const pfy_conversion *)native->data)->start == 0;
    return run == pfy_builtin_number || run == pfy_builtin_styled_number;
}

bool builtin_gives_integer(const struct native *native)
{
    if (!native || native->run != pfy_convert_decimal)
        return native && (native->run == pfy_builtin_length || native->run == pfy_builtin_as_int);

    const pfy_conversion *conversion = native->data;
    return !conversion->end &&
           (conversion->flags == PFY_FLAG_ZEROS || (!conversion->flags && !conversion->width));
}
