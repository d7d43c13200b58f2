/* Multiplies, divides and shifts integers of 65 bits. */
#include "pfy_kernel.h"

static uint64_t magnitude_of(uint64_t bits, bool negative)
{
    return negative ? 0 - bits : bits;
}

static bool set_magnitude(pfy_wide *wide, uint64_t magnitude, bool negative)
{
    return pfy_settle_wide(wide, magnitude_of(magnitude, negative), -(int)(negative && magnitude));
}

bool pfy_multiply_wide(pfy_wide *left, uint64_t bits, bool negative)
{
    uint64_t first = magnitude_of(left->bits, left->negative);
    uint64_t second = magnitude_of(bits, negative);
    uint64_t small = first < second ? first : second;
    uint64_t large = first < second ? second : first;
    uint64_t upper = (large >> 32) * small + ((large & UINT32_MAX) * small >> 32);

    return !((small | upper) >> 32) &&
           set_magnitude(left, first * second, left->negative != negative);
}

bool pfy_divide_wide(pfy_wide *left, uint64_t bits, bool negative, bool gives_remainder)
{
    uint64_t dividend = magnitude_of(left->bits, left->negative);
    uint64_t divisor = magnitude_of(bits, negative);

    if (!divisor)
        return false;
    if (gives_remainder)
        return set_magnitude(left, dividend % divisor, left->negative);
    return set_magnitude(left, dividend / divisor, left->negative != negative);
}

/* A negative count has bits that are too large. */
bool pfy_shift_wide(pfy_wide *left, uint64_t count, bool leftwards)
{
    uint64_t magnitude = magnitude_of(left->bits, left->negative);

    if (count > 63)
        return false;
    if (leftwards)
        return magnitude << count >> count == magnitude &&
               set_magnitude(left, magnitude << count, left->negative);
    left->bits = left->negative ? ~(~left->bits >> count) : left->bits >> count;
    return true;
}
