/* For generated code: comparing and printing the numbers in the user's structs. */
#ifndef PFY_GEN_NUMBERS_H
#define PFY_GEN_NUMBERS_H

#include "pfy/struct.h"

/* Functions, so that no compiler warns of a comparison that a narrow type already decides. */
PFY_INLINE int64_t pfy_widen_signed(int64_t number)
{
    return number;
}

PFY_INLINE uint64_t pfy_widen_unsigned(uint64_t number)
{
    return number;
}

#define PFY_SIGNED(number) pfy_widen_signed((int64_t)(number))
#define PFY_UNSIGNED(number) pfy_widen_unsigned((uint64_t)(number))

/* PFY_LESS, PFY_EQUAL or PFY_GREATER. */
PFY_INLINE unsigned pfy_order_mixed(int64_t left, uint64_t right)
{
    if (left < 0 || (uint64_t)left < right)
        return PFY_LESS;
    return (uint64_t)left == right ? PFY_EQUAL : PFY_GREATER;
}

/* Prints a number of a type that only the C compiler knows. Only one branch is linked. */
#define PFY_WRITE_SCALAR(out, escaper, type, number)                                 \
    (PFY_IS_BOOL(type) ? pfy_write_bool(out, escaper, PFY_SIGNED(number) != 0)       \
     : PFY_IS_REAL(type) && sizeof(type) == sizeof(float)                            \
         ? pfy_write_float(out, escaper, (float)(number))                            \
     : PFY_IS_REAL(type)   ? pfy_write_double(out, escaper, (double)(number))        \
     : PFY_IS_SIGNED(type) ? pfy_write_signed(out, PFY_SIGNED(number), sizeof(type)) \
                           : pfy_write_unsigned(out, PFY_UNSIGNED(number), sizeof(type)))

#endif
