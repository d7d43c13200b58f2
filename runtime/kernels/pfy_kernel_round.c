/* Rounds a float to a number of decimals, exactly and with no floating-point arithmetic. */
#include "pfy_kernel.h"

#if PFY_FAST

static const uint64_t powers_of_ten[] = {1U,
                                         10U,
                                         100U,
                                         1000U,
                                         10000U,
                                         100000U,
                                         1000000U,
                                         10000000U,
                                         100000000U,
                                         1000000000U,
                                         10000000000U,
                                         100000000000U,
                                         1000000000000U,
                                         10000000000000U,
                                         100000000000000U,
                                         1000000000000000U,
                                         10000000000000000U,
                                         100000000000000000U,
                                         1000000000000000000U,
                                         10000000000000000000U};

#define MOST_POWER 19
#define HALF ((uint64_t)1 << 63)

PFY_INLINE uint64_t multiply(uint64_t left, uint64_t right, uint64_t *high)
{
#ifdef __SIZEOF_INT128__
    __extension__ unsigned __int128 product = (unsigned __int128)left * right;

    *high = (uint64_t)(product >> 64);
#else
    uint64_t lows = (uint64_t)(uint32_t)left * (uint32_t)right;
    uint64_t upper = (left >> 32) * (uint32_t)right + (lows >> 32);
    uint64_t lower = (uint32_t)left * (right >> 32) + (uint32_t)upper;

    *high = (left >> 32) * (right >> 32) + (upper >> 32) + (lower >> 32);
#endif
    return left * right;
}

bool pfy_scale_real(const pfy_real *real, int power, bool cuts, uint64_t *scaled)
{
    int shift = -real->exponent;
    uint64_t high;
    uint64_t whole;
    uint64_t fraction; /* in units of 2^-64. Its last bit also stands for all that follow. */

    if (power > MOST_POWER || power < -MOST_POWER || shift <= 0)
        return false;

    uint64_t low = multiply(real->significand, powers_of_ten[power > 0 ? power : 0], &high);
    if (shift < 64) {
        if (high >> (shift - 1))
            return false;
        whole = high << (64 - shift) | low >> shift;
        fraction = low << (64 - shift);
    } else if (shift == 64) {
        whole = high;
        fraction = low;
    } else if (shift < 128) {
        whole = high >> (shift - 64);
        fraction = high << (128 - shift) | (low != 0);
    } else {
        whole = fraction = 0;
    }

    bool odd = whole & 1;
    bool up = fraction + odd > HALF || fraction > HALF;
    if (power < 0) {
        uint64_t unit = powers_of_ten[-power];
        uint64_t rest = whole % unit;
        whole /= unit;
        up = rest + (fraction || whole & 1) > unit / 2;
    }
    *scaled = whole + (up && !cuts);
    return true;
}

void pfy_spell_scaled(pfy_spelled *spelled, uint64_t scaled, int decimals)
{
    char *first = spelled->end;

    spelled->point = first - decimals;
    do {
        first -= 3;
        pfy_memcpy(first, pfy_padded_groups + 3 * (scaled % 1000), 3);
        scaled /= 1000;
    } while (scaled || first >= spelled->point);
    while (*first == '0' && first + 1 < spelled->point)
        first++;
    spelled->first = first;
    spelled->zeros = 0;
}

#endif

/* Doubles the digits before `end`, and adds `carry`. Gives their new start. */
static char *double_digits(char *first, char *end, unsigned carry)
{
    while (end != first) {
        unsigned twice = (unsigned)(*--end - '0') * 2 + carry;
        carry = twice > 9;
        *end = (char)('0' + twice - carry * 10);
    }
    if (carry)
        *--first = '1';
    return first;
}

/* Gives true if something is left over. */
static bool halve_digits(char *digit, const char *end)
{
    unsigned rest = 0;

    for (; digit != end; digit++) {
        rest = rest * 10 + (unsigned)(*digit - '0');
        *digit = (char)('0' + rest / 2);
        rest %= 2;
    }
    return rest != 0;
}

/* The significand goes into decimal digits a bit at a time, and these are then doubled or halved.
 * Halving needs just one digit more than is shown, and whether anything fell off after that. */
static void spell_by_bits(pfy_spelled *spelled, const pfy_real *real, int decimals, bool cuts)
{
    char *end = spelled->end;
    char *first = end;
    pfy_bits bits = real->significand;
    int exponent = real->exponent;
    bool more = false;

    spelled->zeros = exponent < 0 ? 0 : decimals;
    /* Volatile, or the C compiler would link memset for this loop. */
    for (int count = exponent < 0 ? decimals + 2 : 1; count; count--)
        *(volatile char *)--first = '0';
    spelled->point = first + 1;
    for (int count = 8 * (int)sizeof bits + (exponent < 0 ? 0 : exponent); count; count--) {
        first = double_digits(first, spelled->point, (unsigned)(bits >> (8 * sizeof bits - 1)));
        bits += bits;
    }

    if (exponent < 0) {
        for (; exponent; exponent++)
            more |= halve_digits(first, end);
        spelled->end = --end;
        /* The first digit has been halved, so a carry stops there at the latest. */
        if (!cuts && *end + (more | (end[-1] & 1)) > '5') {
            while (*--end == '9')
                *end = '0';
            ++*end;
        }
    }
    while (*first == '0' && first + 1 < spelled->point)
        first++;
    spelled->first = first;
}

void pfy_spell_fixed(pfy_spelled *spelled, const pfy_real *real, uint32_t form)
{
    int decimals = (int)(form & PFY_FORM_DECIMALS);
    bool cuts = form & PFY_FORM(PFY_FLAG_CUT, 0, 0);

    spelled->negative = real->negative;
    spelled->finite = real->finite;
    if (!real->finite) {
        const char *word = real->significand ? PFY_FLASH("nan") : PFY_FLASH("inf");
        spelled->negative &= !real->significand;
        spelled->point = spelled->end;
        spelled->first = spelled->end - 3;
        spelled->zeros = 0;
        for (int i = 0; i < 3; i++)
            spelled->first[i] =
                (char)(pfy_flash_byte(word + i) ^ (char)(form >> 5 & PFY_FLAG_CAPITALS));
        return;
    }
#if PFY_FAST
    uint64_t scaled;
    if (pfy_scale_real(real, decimals, cuts, &scaled)) {
        pfy_spell_scaled(spelled, scaled, decimals);
        return;
    }
#endif
    spell_by_bits(spelled, real, decimals, cuts);
}
