/* A number's exact decimal digits, rounded at any place. */
#include "pfy_builtin_digits.h"

/* Multiplies the fraction by ten. What overflows is the digit. */
static int fraction_digit(pfy_digits *digits)
{
    unsigned char *bytes = (unsigned char *)digits->store;
    int high = digits->high;
    int low = digits->low;
    unsigned carry = 0;

    while (low < high && !bytes[low])
        low++;
    digits->low = low;
    if (low == high)
        return -1;
    for (; low < high; low++, carry >>= 8) {
        carry += bytes[low] * 10U;
        bytes[low] = (unsigned char)carry;
    }
    return (int)carry;
}

/* Gives -1 when only zeros are left. */
static int next_digit(pfy_digits *digits)
{
    int digit = digits->ahead;

    digits->ahead = pfy_take_digit(&digits->unread);
    if (digits->ahead < 0)
        digits->ahead = fraction_digit(digits);
    return digit;
}

/* Goes to place 0. The whole part lies at the other end of the store, and is short if there is a
 * fraction. */
static void restart(pfy_digits *digits)
{
    uint64_t fraction = digits->fraction << (-digits->fraction_bits & 7);

    digits->low = 0;
    digits->high = (digits->fraction_bits + 7) >> 3;
    for (int i = 0; i < digits->high; i++, fraction >>= 8)
        digits->store[i] = (char)(unsigned char)fraction;

    digits->unread = digits->text;
    digits->point = digits->text.point + 1;
    for (digits->ahead = 0; digits->ahead == 0; digits->point--)
        next_digit(digits);
    if (digits->ahead < 0)
        digits->point = 1;
}

static void set_whole_part(pfy_digits *digits, uint64_t whole, int doublings)
{
    char *end = digits->store + sizeof digits->store;

    digits->text.digits = pfy_spell(end, whole, doublings);
    digits->text.end = end;
    digits->text.point = (int32_t)(end - digits->text.digits);
}

static void start_digits(pfy_digits *digits, bool negative)
{
    digits->special = NULL;
    digits->fraction = 0;
    digits->fraction_bits = 0;
    digits->negative = digits->text.negative = negative;
}

void pfy_digits_of_real(pfy_digits *digits, double number)
{
    pfy_real real;

    pfy_split_double(&real, number);
    start_digits(digits, real.negative && (real.finite || !real.significand));
    if (!real.finite) {
        digits->special = real.significand ? PFY_FLASH("nan") : PFY_FLASH("inf");
        real.significand = 0;
    }
    if (real.exponent < 0 && real.significand) {
        digits->fraction = real.significand;
        digits->fraction_bits = -real.exponent;
        real.significand = -real.exponent < DBL_MANT_DIG ? real.significand >> -real.exponent : 0;
    }
    set_whole_part(digits, real.significand, real.exponent);
    restart(digits);
}

void pfy_digits_of_whole(pfy_digits *digits, const pfy_whole *whole)
{
    start_digits(digits, whole->negative);
    set_whole_part(digits, whole->magnitude, 0);
    restart(digits);
}

bool pfy_read_digits(pfy_writer *out, const pfy_value *value, pfy_digits *digits)
{
    pfy_whole whole;

    if (pfy_is_real(value)) {
        pfy_digits_of_real(digits, value->as.real);
    } else if (value->kind == PFY_KIND_STRING) {
        if (!pfy_parse_decimal(value->as.string.data, value->as.string.len, &digits->text))
            return pfy_refuse(out, PFY_ERR_TYPE);
        start_digits(digits, digits->text.negative);
        restart(digits);
    } else {
        if (!pfy_read_whole(out, value, &whole))
            return false;
        pfy_digits_of_whole(digits, &whole);
    }
    return true;
}

static bool rounds_up(pfy_digits *digits, bool last_is_odd)
{
    int digit = next_digit(digits);

    if (digit != 5)
        return digit > 5;
    while (digits->ahead == 0)
        next_digit(digits);
    return digits->ahead > 0 || last_is_odd;
}

void pfy_round(pfy_digits *digits, int32_t end)
{
    int32_t before_zeros = 0;
    int32_t before_nines = 0;
    int digit = 0;

    for (int32_t place = 0; place < end && digits->ahead >= 0; place++) {
        digit = next_digit(digits);
        if (digit != 0)
            before_zeros = place + 1;
        if (digit != 9)
            before_nines = place + 1;
    }
    digits->raised = end >= 0 && rounds_up(digits, digit & 1);
    digits->len = digits->raised ? before_nines : before_zeros;
    restart(digits);

    /* All were nines, so it is a zero in front of them that is raised. */
    if (digits->raised && !digits->len) {
        digits->ahead = 0;
        digits->len = 1;
        digits->point++;
    }
}

void pfy_write_places(pfy_writer *out, pfy_digits *digits, int32_t from, int32_t end)
{
    for (int32_t place = from; place < end; place++) {
        int digit = 0;
        if (place >= digits->len) {
            pfy_write_repeated(out, '0', end - place);
            return;
        }
        if (place == digits->len - 1 && place >= 0)
            digit = digits->ahead + digits->raised;
        else if (place >= 0)
            digit = next_digit(digits);
        pfy_write_char(out, (char)('0' + digit));
    }
}
