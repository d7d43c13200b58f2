/* Integers as decimal text in small builds, with no table and no division. */
#include "../core/pfy_internal.h"

#if !PFY_FAST

/* Stores the digits before `end`, and gives the first. */
PFY_NOINLINE static char *spell_u32(char *end, uint32_t number)
{
    do {
        /* Multiplies by 0.8 with shifts and divides by 8, which falls short by at most one. */
        uint32_t tenth = (number >> 1) + (number >> 2);
        tenth += tenth >> 4;
        tenth += tenth >> 8;
        tenth += tenth >> 16;
        tenth >>= 3;

        uint32_t digit = number - tenth * 10;
        if (digit > 9) {
            digit -= 10;
            tenth++;
        }
        *--end = (char)('0' + digit);
        number = tenth;
    } while (number);
    return end;
}

void pfy_write_u32(pfy_writer *out, uint32_t number)
{
    char digits[10];
    char *first = spell_u32(digits + sizeof digits, number);

    pfy_write(out, first, (size_t)(digits + sizeof digits - first));
}

/* The deepest stack of most renders is here. So this does not call pfy_write_u32, and the number
 * waits in the padding beside its digits, and not in a register that would have to be saved. */
pfy_writer *pfy_text_and_u32(pfy_writer *out, const char *text, uint32_t number)
{
    volatile uint32_t waiting = number;
    char digits[12];

    pfy_write_terminated(out, text);
    char *first = spell_u32(digits + sizeof digits, waiting);
    pfy_write(out, first, (size_t)(digits + sizeof digits - first));
    return out;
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
