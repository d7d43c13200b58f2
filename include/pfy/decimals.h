/* For generated code: floats with a set number of digits, and numbers in a locale's groups. */
#ifndef PFY_GEN_DECIMALS_H
#define PFY_GEN_DECIMALS_H

#include "pfy/builtins.h"
#include "pfy/digits.h"

PFY_BEGIN_C

/* What a form can say besides a conversion's flags. */
enum {
    PFY_FLAG_CAPITALS = 32, /* INF and NAN */
    PFY_FLAG_JSON = 64,     /* null for those */
    PFY_FLAG_CUT = 128      /* the whole part, as %d takes it */
};

/* The most that a form can hold. */
#define PFY_FORM_DECIMALS 31
#define PFY_FORM_WIDTH 524287

#define PFY_FORM(flags, width, decimals) \
    ((uint32_t)(width) << 13 | (uint32_t)(flags) << 5 | (uint32_t)(decimals))

/* As %f writes them. */
void pfy_write_fixed_float(pfy_writer *out, float number, uint32_t form);
void pfy_write_fixed_double(pfy_writer *out, double number, uint32_t form);

/* Any of the conversions e, f and g, and their capitals. */
void pfy_write_real(pfy_writer *out, double number, const pfy_conversion *conversion);

/* The same for an integer, which becomes the nearest double first. */
void pfy_write_as_real(pfy_writer *out, const pfy_whole *number, const pfy_conversion *conversion);

/* The conversions d, i and u of a float. */
void pfy_write_as_whole(pfy_writer *out, double number, const pfy_conversion *conversion);

/* ---- FIXED and SCALED ---- */

/* number / 10^digits, with no sign. */
void pfy_write_scaled32(pfy_writer *out, uint32_t number, int32_t digits);
void pfy_write_scaled64(pfy_writer *out, uint64_t number, int32_t digits);

PFY_INLINE void pfy_write_scaled(pfy_writer *out, uint64_t number, size_t size, int32_t digits)
{
    if (size <= 4)
        pfy_write_scaled32(out, (uint32_t)number, digits);
    else
        pfy_write_scaled64(out, number, digits);
}

/* For any number of decimals, at the price of more code. */
void pfy_write_decimals(pfy_writer *out, double number, int32_t decimals);

/* A count of decimals from the data. One that is out of range fails the render, and gives 0. */
PFY_INLINE int32_t pfy_check_decimals(pfy_writer *out, uint64_t count)
{
    if (count <= PFY_MAX_WIDTH)
        return (int32_t)count;
    pfy_fail(out, PFY_ERR_ARGUMENT);
    return 0;
}

enum {
    PFY_IS_FINITE,
    PFY_IS_INFINITE,
    PFY_IS_MINUS_INFINITE,
    PFY_IS_NAN
};

/* These give one of those, and link no floating-point arithmetic. */
unsigned pfy_classify_float(float number);
unsigned pfy_classify_double(double number);

/* Stores a float's whole part. False if that is no int64_t. */
bool pfy_cut_real(int64_t *whole, double number);

/* ---- NUMBER. `decimals` is at most PFY_FORM_DECIMALS, or else -1 for those that matter. ---- */

void pfy_write_grouped(pfy_writer *out, uint64_t number, const pfy_locale *locale);
void pfy_write_grouped_float(pfy_writer *out, float number, int decimals, const pfy_locale *locale);
void pfy_write_grouped_double(pfy_writer *out, double number, int decimals,
                              const pfy_locale *locale);

/* For any number of decimals, at the price of more code. It takes what NUMBER takes. */
void pfy_write_number(pfy_writer *out, pfy_value number, pfy_value decimals,
                      const pfy_locale *locale);

/* ---- Puts ---- */

#if PFY_FAST

/* The widest form that is stored in line, and the room for it: padding is stored as one block, and
 * a sign, six digits, a point and six more take less than another. */
#define PFY_FIXED_WIDTH 16
#define PFY_FIXED_ROOM (2 * PFY_FIXED_WIDTH)

PFY_INLINE uint32_t pfy_unit_of(uint32_t decimals)
{
    return (decimals >= 6   ? 1000000U
            : decimals >= 3 ? 1000U
                            : 1U) *
           (decimals % 3 == 2   ? 100U
            : decimals % 3 == 1 ? 10U
                                : 1U);
}

/* Rounds significand * 10^decimals / 2^shift. The product is below 2^63, and so is exact. */
PFY_INLINE uint64_t pfy_round_scaled(uint64_t significand, uint32_t shift, uint32_t form)
{
    uint64_t exact = shift < 64 ? significand * pfy_unit_of(form & PFY_FORM_DECIMALS) : 0;

    shift = shift < 64 ? shift : 63;
    return (exact + (((uint64_t)1 << (shift - 1)) - 1) + (exact >> shift & 1)) >> shift;
}

/* Stores one to six digits, and up to three bytes more. */
PFY_INLINE char *pfy_store_decimals(char *at, uint32_t fraction, uint32_t decimals)
{
    uint32_t lead = decimals > 3 ? decimals - 3 : decimals;
    size_t group = decimals > 3 ? fraction / 1000 : fraction;

    pfy_memcpy(at, pfy_padded_groups + 3 * group + 3 - lead, 4);
    return decimals > 3 ? pfy_store_later_group(at + lead, fraction % 1000) : at + lead;
}

PFY_INLINE char *pfy_store_padding(char *at, char byte, int32_t count)
{
    pfy_memset(at, byte, PFY_FIXED_WIDTH);
    return at + (count > 0 ? count : 0);
}

/* Stores scaled / 10^decimals in a form, unless it is a million or more. */
PFY_INLINE bool pfy_store_fixed(char **at, bool negative, uint64_t scaled, uint32_t form)
{
    uint32_t decimals = form & PFY_FORM_DECIMALS;
    uint32_t flags = form >> 5;
    uint32_t unit = pfy_unit_of(decimals);

    if (!PFY_LIKELY(scaled < (uint64_t)unit * 1000000))
        return false;

    uint32_t whole = decimals <= 3 ? (uint32_t)scaled / unit : (uint32_t)(scaled / unit);
    bool has_plus = flags & (PFY_FLAG_PLUS | PFY_FLAG_SPACE);
    bool has_sign = negative || has_plus;
    bool is_padded = form >> 13 != 0;
    int32_t padding = (int32_t)(form >> 13) - has_sign - (int32_t)(decimals + (decimals != 0)) -
                      (whole < 1000 ? 0 : 3) -
                      pfy_decimal_groups.groups[whole < 1000 ? whole : whole / 1000].len;
    char *to = *at;

    if (is_padded && !(flags & (PFY_FLAG_LEFT | PFY_FLAG_ZEROS)))
        to = pfy_store_padding(to, ' ', padding);
    *to = (!has_plus ? "--" : flags & PFY_FLAG_PLUS ? "+-" : " -")[has_plus && negative];
    to += has_sign;
    if (is_padded && (flags & (PFY_FLAG_LEFT | PFY_FLAG_ZEROS)) == PFY_FLAG_ZEROS)
        to = pfy_store_padding(to, '0', padding);
    to = pfy_store_below_million(to, whole);
    if (decimals) {
        *to = '.';
        to = pfy_store_decimals(to + 1, (uint32_t)scaled - whole * unit, decimals);
    }
    *at = is_padded && flags & PFY_FLAG_LEFT ? pfy_store_padding(to, ' ', padding) : to;
    return true;
}

PFY_INLINE bool pfy_is_inline_form(uint32_t form, uint32_t most_decimals)
{
    return (form & PFY_FORM_DECIMALS) <= most_decimals && form >> 13 <= PFY_FIXED_WIDTH &&
           !(form & PFY_FORM(PFY_FLAG_ALTERNATE | PFY_FLAG_CUT, 0, 0));
}

#endif

/* Zero and the tiniest numbers have no hidden bit, but are shifted out with or without it. */
PFY_INLINE void pfy_put_fixed_float(pfy_writer *out, char **at, float number, uint32_t form)
{
#if PFY_FAST
    uint32_t bits = 0;

    pfy_memcpy(&bits, &number, sizeof bits);
    uint32_t biased = bits >> 23 & 0xFF;
    if (pfy_is_inline_form(form, 6) && pfy_has_room(out, *at, PFY_FIXED_ROOM) &&
        PFY_LIKELY(biased < 150) &&
        pfy_store_fixed(at, bits >> 31 != 0,
                        pfy_round_scaled((bits & 0x7FFFFF) | 0x800000, 150 - biased, form), form))
        return;
#endif
    PFY_CALL(out, at, pfy_write_fixed_float(out, number, form));
}

PFY_INLINE void pfy_put_fixed_double(pfy_writer *out, char **at, double number, uint32_t form)
{
#if PFY_FAST && __DBL_MANT_DIG__ == 53
    const uint64_t hidden = (uint64_t)1 << 52;
    uint64_t bits = 0;

    pfy_memcpy(&bits, &number, sizeof bits);
    uint32_t biased = (uint32_t)(bits >> 52) & 0x7FF;
    if (pfy_is_inline_form(form, 3) && pfy_has_room(out, *at, PFY_FIXED_ROOM) &&
        PFY_LIKELY(biased < 1075) &&
        pfy_store_fixed(at, bits >> 63 != 0,
                        pfy_round_scaled((bits & (hidden - 1)) | hidden, 1075 - biased, form),
                        form))
        return;
#endif
    PFY_CALL(out, at, pfy_write_fixed_double(out, number, form));
}

PFY_INLINE void pfy_put_scaled(pfy_writer *out, char **at, uint64_t number, size_t size,
                               int32_t digits)
{
#if PFY_FAST
    if (PFY_KNOWN(digits <= 6) && pfy_has_room(out, *at, PFY_FIXED_ROOM) &&
        pfy_store_fixed(at, false, number, (uint32_t)digits))
        return;
#endif
    PFY_CALL(out, at, pfy_write_scaled(out, number, size, digits));
}

/* With no library, and -0.0 too gives 0.0. */
#define PFY_ABS(number) ((number) <= 0 ? 0 - (number) : (number))

PFY_INLINE bool pfy_is_real(const pfy_value *value)
{
    return value->kind == PFY_KIND_DOUBLE || value->kind == PFY_KIND_FLOAT;
}

PFY_END_C

#endif
