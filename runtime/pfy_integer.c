/* Integers as decimal text in small builds, with no table and no division. */
#include "pfy_internal.h"

#if !PFY_FAST

static void write_digit(pfy_writer *out, char digit)
{
    pfy_write(out, &digit, 1);
}

void pfy_write_u32(pfy_writer *out, uint32_t number)
{
    uint32_t powers[10];
    size_t count = 1;

    for (powers[0] = 1; count < 10 && powers[count - 1] * 10 <= number; count++)
        powers[count] = powers[count - 1] * 10;
    while (count--) {
        char digit = '0';
        for (; number >= powers[count]; number -= powers[count])
            digit++;
        write_digit(out, digit);
    }
}

void pfy_write_u64(pfy_writer *out, uint64_t number)
{
    char digits[20];
    char *first = digits + sizeof digits;

    /* Long division by ten, a bit at a time: the quotient shifts in as the number shifts out. */
    do {
        unsigned remainder = 0;
        for (int bit = 0; bit < 64; bit++) {
            remainder = remainder * 2 + (unsigned)(number >> 63);
            number += number;
            if (remainder >= 10) {
                remainder -= 10;
                number |= 1;
            }
        }
        *--first = (char)('0' + remainder);
    } while (number);
    pfy_write(out, first, (size_t)(digits + sizeof digits - first));
}

void pfy_write_i32(pfy_writer *out, int32_t number)
{
    if (number < 0)
        write_digit(out, '-');
    pfy_write_u32(out, number < 0 ? 0 - (uint32_t)number : (uint32_t)number);
}

void pfy_write_i64(pfy_writer *out, int64_t number)
{
    if (number < 0)
        write_digit(out, '-');
    pfy_write_u64(out, number < 0 ? 0 - (uint64_t)number : (uint64_t)number);
}

#endif
