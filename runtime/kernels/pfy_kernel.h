/* What the kernels share with each other, and with the built-ins that adapt values to them. */
#ifndef PFY_KERNEL_H
#define PFY_KERNEL_H

#include "../numbers/pfy_real.h"

/* Room for the digits of any uint64_t, and for those before the point of any double. */
#define PFY_INTEGER_SIZE 20
#define PFY_WHOLE_SIZE (DBL_MAX_10_EXP + 2)

/* ---- Arithmetic that links none of the C compiler's own ---- */

/* Divides in place by a divisor below 2^31, and gives the remainder. */
#if PFY_FAST
PFY_INLINE uint32_t pfy_divide(uint64_t *number, uint32_t divisor)
{
    uint32_t remainder = (uint32_t)(*number % divisor);

    *number /= divisor;
    return remainder;
}

PFY_INLINE uint32_t pfy_divide32(uint32_t *number, uint32_t divisor)
{
    uint32_t remainder = *number % divisor;

    *number /= divisor;
    return remainder;
}
#else
#define pfy_divide pfy_divide_bitwise
#define pfy_divide32 pfy_divide_bitwise32
#endif
uint32_t pfy_divide_bitwise32(uint32_t *number, uint32_t divisor);
uint32_t pfy_divide_bitwise(uint64_t *number, uint32_t divisor);

/* Stores the digits of number * 2^doublings so that they stop at `end`, and gives their start. */
char *pfy_spell(char *end, uint64_t number, int doublings);

/* The whole part. Gives PFY_ERR_ARGUMENT for a number that is beyond 64 bits or not finite. */
pfy_status pfy_whole_of_real(pfy_whole *whole, double number);

/* ---- Rounded floats ---- */

/* The digits from `first` to `point` stand before the point. Those up to `end` follow it, and then
 * `zeros` more. An infinity or a NaN has its three letters in place of digits. */
typedef struct pfy_spelled {
    char *first, *point, *end;
    int zeros;
    bool negative, finite;
} pfy_spelled;

/* Room to spell any float, and any double. */
#define PFY_SPELLED_FLOAT 44
#define PFY_SPELLED_DOUBLE (PFY_WIDE_DOUBLE ? PFY_WHOLE_SIZE : PFY_SPELLED_FLOAT)

/* Rounds as a form says, into the room that stops at `spelled->end`. */
void pfy_spell_fixed(pfy_spelled *spelled, const pfy_real *real, uint32_t form);

#if PFY_FAST
/* Rounds a finite number times 10^power to an integer, a tie to the even one. False if that would
 * take more than 128 bits, or give more than 64. */
bool pfy_scale_real(const pfy_real *real, int power, bool cuts, uint64_t *scaled);

/* Spells scaled / 10^decimals. */
void pfy_spell_scaled(pfy_spelled *spelled, uint64_t scaled, int decimals);
#endif

static inline void pfy_drop_last_zeros(pfy_spelled *spelled)
{
    spelled->zeros = 0;
    while (spelled->end != spelled->point && spelled->end[-1] == '0')
        spelled->end--;
}

/* Writes all that stands before a number's digits: spaces, the sign, and zeros. `padding` is the
 * width less all but the sign. Gives the number of spaces that belong after the number. */
int32_t pfy_open_number(pfy_writer *out, unsigned flags, bool negative, int32_t padding);

/* Writes a number with its sign and its point, and gives those spaces. */
int32_t pfy_write_spelled(pfy_writer *out, const pfy_spelled *spelled, unsigned flags,
                          int32_t width);

/* ---- Characters and words ---- */

/* pfy_write, with a short cut for fast builds. */
PFY_INLINE void pfy_write_run(pfy_writer *out, const char *first, const char *end)
{
#if PFY_FAST
    out->cursor = pfy_append(out, out->cursor, first, (size_t)(end - first));
#else
    pfy_write(out, first, (size_t)(end - first));
#endif
}

/* Stores a character as UTF-8, and gives its bytes. */
size_t pfy_store_code_point(char *to, uint32_t code);

/* Reads the character at the start of a text that is not empty, and gives its bytes. Unless it is
 * valid and below U+10000, that is a single byte and the code is PFY_NO_CODE. */
size_t pfy_read_code_point(const char *text, size_t len, uint16_t *code);

/* The same for the character at its end. */
size_t pfy_read_last_code_point(const char *text, size_t len, uint16_t *code);

#define PFY_NO_CODE 0xFFFFU

/* One of several words with | between them, or the last if there are too few. They may be in
 * mapped flash. */
const char *pfy_find_word(const char *words, unsigned index, size_t *len);
void pfy_write_word(pfy_writer *out, const char *words, unsigned index);

/* The places in PFY_WORDS_NUMBER. */
enum {
    PFY_DECIMAL_SIGN,
    PFY_GROUP_SIGN,
    PFY_MINUS_SIGN
};

#define PFY_UNASKED_DECIMALS 3 /* the most that NUMBER shows by itself, as in CLDR's pattern */

/* How many of `count` digits before the point are in the first group. */
int32_t pfy_first_group(const pfy_locale *locale, int32_t count);

PFY_INLINE char pfy_ascii_lower(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

static inline char pfy_ascii_upper(char letter)
{
    return (char)(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
}

static inline bool pfy_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/* Whether a byte is one of those in a terminated string. */
/* `bytes` is in flash. */
bool pfy_is_among(char byte, const char *bytes);

#endif
