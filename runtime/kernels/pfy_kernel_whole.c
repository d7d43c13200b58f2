/* Integers: dividing them, spelling them, and taking them from floats. */
#include "pfy_kernel.h"

uint32_t pfy_divide_bitwise32(uint32_t *number, uint32_t divisor)
{
    uint32_t rest = *number;
    uint32_t remainder = 0;

    for (int bit = 0; bit < 32; bit++) {
        remainder = remainder * 2 + (rest >> 31);
        rest += rest;
        if (remainder >= divisor) {
            remainder -= divisor;
            rest++;
        }
    }
    *number = rest;
    return remainder;
}

uint32_t pfy_divide_bitwise(uint64_t *number, uint32_t divisor)
{
    uint64_t rest = *number;
    uint32_t remainder = 0;

    for (int bit = 0; bit < 64; bit++) {
        remainder = remainder * 2 + (uint32_t)(rest >> 63);
        rest += rest;
        if (remainder >= divisor) {
            remainder -= divisor;
            rest++;
        }
    }
    *number = rest;
    return remainder;
}

char *pfy_spell(char *end, uint64_t number, int doublings)
{
    char *first = end;

    do
        *--first = (char)('0' + pfy_divide(&number, 10));
    while (number);

    for (; doublings > 0; doublings--) {
        int carry = 0;
        for (char *digit = end; digit != first;) {
            int twice = (*--digit - '0') * 2 + carry;
            carry = twice >= 10;
            *digit = (char)('0' + twice - carry * 10);
        }
        if (carry)
            *--first = '1';
    }
    return first;
}

pfy_status pfy_whole_of_real(pfy_whole *whole, double number)
{
    pfy_real real;

    pfy_split_double(&real, number);
    whole->negative = real.negative;
    whole->magnitude = real.significand;
    whole->inexact = false;
    for (; real.exponent < 0 && whole->magnitude; real.exponent++, whole->magnitude >>= 1)
        whole->inexact |= (whole->magnitude & 1) != 0;
    for (; real.exponent > 0 && whole->magnitude <= UINT64_MAX / 2; real.exponent--)
        whole->magnitude *= 2;
    return real.finite && real.exponent <= 0 ? PFY_OK : PFY_ERR_ARGUMENT;
}

void pfy_floor_real(pfy_writer *out, pfy_whole *whole, double number)
{
    pfy_check(out, pfy_whole_of_real(whole, number));
    whole->magnitude += whole->negative && whole->inexact;
    whole->negative = whole->negative && whole->magnitude;
}

bool pfy_cut_real(int64_t *whole, double number)
{
    pfy_whole part;
    bool fits = pfy_whole_of_real(&part, number) == PFY_OK &&
                part.magnitude <= (uint64_t)INT64_MAX + part.negative;

    *whole = (int64_t)(part.negative ? 0 - part.magnitude : part.magnitude);
    return fits;
}

uint32_t pfy_large_operand(uint64_t count)
{
    return 1000000 + pfy_divide(&count, 1000000);
}
