/* Floating-point numbers taken apart. Working on their bits links no soft-float library. */
#ifndef PFY_REAL_H
#define PFY_REAL_H

#include <float.h>

#include "../core/pfy_internal.h"

#define PFY_WIDE_DOUBLE (DBL_MANT_DIG > FLT_MANT_DIG)

/* Holds a double's bits. */
#if PFY_WIDE_DOUBLE
typedef uint64_t pfy_bits;
#else
typedef uint32_t pfy_bits;
#endif

/* If it is finite, its size is significand * 2^exponent. If not, only a NaN has a significand. */
typedef struct pfy_real {
    pfy_bits significand;
    int exponent;
    bool negative, finite;
    bool uneven; /* the next smaller number is twice as near as the next larger one */
} pfy_real;

PFY_INLINE void pfy_split_bits(pfy_real *real, pfy_bits bits, int fraction_bits, int exponent_bits)
{
    pfy_bits hidden = (pfy_bits)1 << fraction_bits;
    int highest = (1 << exponent_bits) - 1;
    int biased = (int)(bits >> fraction_bits) & highest;

    real->negative = bits >> (fraction_bits + exponent_bits) != 0;
    real->finite = biased != highest;
    real->significand = bits & (hidden - 1);
    real->uneven = real->significand == 0 && biased > 1;
    real->exponent = (biased ? biased : 1) - highest / 2 - fraction_bits;
    if (biased && real->finite)
        real->significand |= hidden;
}

PFY_INLINE void pfy_split_float(pfy_real *real, float number)
{
    union {
        float number;
        uint32_t bits;
    } both = {number};

    pfy_split_bits(real, both.bits, 23, 8);
}

PFY_INLINE void pfy_split_double(pfy_real *real, double number)
{
    union {
        double number;
        pfy_bits bits;
    } both = {number};

    pfy_split_bits(real, both.bits, DBL_MANT_DIG - 1, PFY_WIDE_DOUBLE ? 11 : 8);
}

#endif
