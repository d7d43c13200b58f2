/* Integers with zeros before them, in any of three bases, and padding. */
#include "pfy_kernel.h"

void pfy_write_char(pfy_writer *out, char byte)
{
    if (pfy_has_room(out, out->cursor, 1))
        *out->cursor++ = byte;
    else
        pfy_write(out, &byte, 1);
}

void pfy_write_repeated(pfy_writer *out, char byte, int32_t count)
{
#if PFY_FAST
    char run[256];

    if (count <= 16 && pfy_has_room(out, out->cursor, 16)) {
        pfy_memset(out->cursor, byte, 16);
        out->cursor += count > 0 ? count : 0;
        return;
    }
    pfy_memset(run, byte, sizeof run);
    for (; count > 0; count -= (int32_t)sizeof run)
        pfy_write(out, run, count < (int32_t)sizeof run ? (size_t)count : sizeof run);
#else
    for (; count > 0; count--)
        pfy_write(out, &byte, 1);
#endif
}

int32_t pfy_count_digits32(uint32_t number, unsigned base)
{
    int32_t most = base == 16 ? 8 : base == 10 ? 10 : 11;
    int32_t count = 1;

    for (uint32_t power = base; count < most && number >= power; power *= base)
        count++;
    return count;
}

int32_t pfy_count_digits64(uint64_t number, unsigned base)
{
    int32_t count = 0;

    if (PFY_FAST && number <= UINT32_MAX)
        return pfy_count_digits32((uint32_t)number, base);
    do {
        if (base == 10)
            pfy_divide(&number, 10);
        else
            number = base == 16 ? number >> 4 : number >> 3;
        count++;
    } while (number);
    return count;
}

void pfy_write_digits32(pfy_writer *out, uint32_t number, int32_t least)
{
    pfy_write_repeated(out, '0', least - pfy_count_digits32(number, 10));
    pfy_write_u32(out, number);
}

void pfy_write_digits64(pfy_writer *out, uint64_t number, int32_t least)
{
    pfy_write_repeated(out, '0', least - pfy_count_digits64(number, 10));
    pfy_write_u64(out, number);
}

void pfy_write_pair(pfy_writer *out, char before, unsigned number)
{
    /* A tenth by multiplying, which is exact far beyond 99. */
    unsigned tens = number * 205 >> 11;
    char text[3];

    text[0] = before;
    text[1] = (char)('0' + tens);
    text[2] = (char)('0' + number - 10 * tens);
    pfy_write(out, text + !before, 2U + (before != 0));
}

PFY_INLINE char low_digit(unsigned bits, char letter)
{
    unsigned digit = bits & (letter == 'o' ? 7 : 15);

    return (char)(digit + (digit < 10 ? '0' : (unsigned)(letter - 'x' + 'a' - 10)));
}

PFY_INLINE void write_after_zeros(pfy_writer *out, const char *first, const char *end,
                                  int32_t least)
{
    pfy_write_repeated(out, '0', least - (int32_t)(end - first));
    pfy_write_run(out, first, end);
}

void pfy_write_bits32(pfy_writer *out, uint32_t number, int32_t least, char letter)
{
    char digits[11];
    char *first = digits + sizeof digits;

    do {
        *--first = low_digit((unsigned)number, letter);
        number >>= letter == 'o' ? 3 : 4;
    } while (number);
    write_after_zeros(out, first, digits + sizeof digits, least);
}

void pfy_write_bits64(pfy_writer *out, uint64_t number, int32_t least, char letter)
{
    char digits[22];
    char *first = digits + sizeof digits;

    do {
        *--first = low_digit((unsigned)number, letter);
        number = letter == 'o' ? number >> 3 : number >> 4;
    } while (number);
    write_after_zeros(out, first, digits + sizeof digits, least);
}
