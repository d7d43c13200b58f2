/* Integers as decimal text in small builds, with no division. */
#include "../core/pfy_internal.h"

#if !PFY_FAST

/* A tenth of a power of ten, or 0 for 1. Modulo 2^32, the factor is the inverse of 5. */
static uint32_t next_place(uint32_t place)
{
    return (place >> 1) * 0xCCCCCCCD;
}

/* The deepest stack of most renders is here, so the digits go out one by one, with no buffer. */
pfy_writer *pfy_text_and_u32(pfy_writer *out, const char *text, uint32_t number)
{
    uint32_t place = 1;

    pfy_write_terminated(out, text);
    while (place * 10 <= number && place < 1000000000)
        place *= 10;
    do {
        const char *digit = PFY_FLASH("0123456789");
        for (; number >= place; number -= place)
            digit++;
        pfy_write_text(out, digit, 1);
        place = next_place(place);
    } while (place);
    return out;
}

void pfy_write_u32(pfy_writer *out, uint32_t number)
{
    pfy_text_and_u32(out, pfy_no_text, number);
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
    pfy_write_text(out, PFY_FLASH("-"), number < 0);
    pfy_write_u32(out, number < 0 ? 0 - (uint32_t)number : (uint32_t)number);
}

void pfy_write_i64(pfy_writer *out, int64_t number)
{
    uint64_t magnitude = (uint64_t)number;

    if (number < 0) {
        magnitude = 0 - magnitude;
        pfy_write_text(out, PFY_FLASH("-"), 1);
    }
    pfy_write_u64(out, magnitude);
}

#else

pfy_writer *pfy_text_and_u32(pfy_writer *out, const char *text, uint32_t number)
{
    pfy_write_u32(pfy_text_alone(out, text), number);
    return out;
}

#endif
