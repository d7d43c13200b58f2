/* Numbers as the built-in functions read them: from ints, floats and text, always exactly. */
#ifndef PFY_BUILTIN_DIGITS_H
#define PFY_BUILTIN_DIGITS_H

#include "pfy_builtin.h"

/* ---- Decimal text ---- */

typedef struct pfy_decimal {
    const char *digits, *end; /* a '.' among them means nothing */
    int32_t point;            /* how many of them stand before the point; may lie outside them */
    bool negative;
} pfy_decimal;

/* False unless the whole text is a number such as 12, -0.5 or 1e+16, no larger than a double. */
bool pfy_parse_decimal(const char *text, size_t len, pfy_decimal *decimal);

/* Takes the first digit off, or gives -1 if none is left. */
int pfy_take_digit(pfy_decimal *decimal);

/* ---- Whole numbers ---- */

/* Gives PFY_ERR_TYPE for what is no number, and PFY_ERR_ARGUMENT for one beyond 64 bits. */
pfy_status pfy_get_whole(const pfy_value *value, pfy_whole *whole);

/* The same, but it fails the render and gives false. */
bool pfy_read_whole(pfy_writer *out, const pfy_value *value, pfy_whole *whole);

/* Refuses a negative number and a fraction too. */
bool pfy_read_natural(pfy_writer *out, const pfy_value *value, uint64_t *natural);

/* ---- Any number of digits ----
 *
 * A double can have hundreds, so they are not stored but worked out twice: once to see how they
 * round, and once to write them. Place 0 is that of the first digit that is not zero. */

typedef struct pfy_digits {
    const char *special; /* "inf" or "nan" in flash, and then no digits; else NULL */
    bool negative;
    int32_t point; /* the place of the first digit after the point */
    int32_t len;   /* after rounding: from this place on all digits are zeros */

    pfy_decimal text, unread; /* the leading digits, which the binary fraction follows */
    uint64_t fraction;        /* in units of 2^-fraction_bits */
    int fraction_bits;
    int low, high; /* the bytes of `store` that hold what is left of the fraction */
    int ahead;     /* the next digit, or -1 */
    bool raised;   /* rounding added one to the last digit */
    char store[PFY_WHOLE_SIZE];
} pfy_digits;

void pfy_digits_of_real(pfy_digits *digits, double number);
void pfy_digits_of_whole(pfy_digits *digits, const pfy_whole *whole);

/* Fails the render and gives false for what is no number. */
bool pfy_read_digits(pfy_writer *out, const pfy_value *value, pfy_digits *digits);

/* Keeps the places before `end`. A tie goes to the even digit. */
void pfy_round(pfy_digits *digits, int32_t end);

/* Writes rounded digits. Calls must go through the places in order, and leave none out. */
void pfy_write_places(pfy_writer *out, pfy_digits *digits, int32_t from, int32_t end);

/* Applies a conversion of the letters e, f or g to digits that are not rounded yet. */
void pfy_write_exactly(pfy_writer *out, pfy_digits *digits, const pfy_conversion *conversion);

#endif
